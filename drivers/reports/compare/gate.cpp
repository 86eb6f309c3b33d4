#include "drivers/reports/compare/gate.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/statistics/rank_tests.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/compare/gate_steps.hpp"

namespace betwixt {
namespace {

/// One family for all points, metrics and sides, as a false alarm in any of them fails the gate.
void correct_for_their_number(GateResult& result) {
  std::vector<double> p_values;
  for (const MetricFinding& finding : result.findings) {
    if (finding.p_value) p_values.push_back(*finding.p_value);
  }
  const std::vector<double> adjusted = holm_adjusted(p_values);
  for (MetricFinding& finding : result.findings) {
    if (finding.p_value) finding.adjusted_p_value = adjusted[result.tests++];
  }
}

void judge(GateResult& result, MetricFinding& finding) {
  const GateRules& rules = result.rules;
  give_verdict(finding, rules);
  const bool found_change = finding.verdict == Change::slower || finding.verdict == Change::faster;
  if (finding.p_value && !found_change && !could_reject(finding, result.tests, rules.alpha)) {
    if (finding.verdict == Change::inconclusive) finding.reason = "too few";
    finding.gap = Gap::repetitions;
    result.add_problem(
        Gap::repetitions,
        fmt::format("Too few repetitions in {} ({}) and {} ({}): as one of {} tests, no slowdown could be "
                    "significant with fewer than {} on each side.",
                    result.base->label, finding.samples_before, finding.side->label, finding.samples_after,
                    result.tests, repetitions_needed(finding.evidence, result.tests, rules.alpha)),
        finding.subject);
  } else if (finding.verdict == Change::inconclusive) {
    if (!finding.gap) finding.gap = Gap::inconclusive;
    result.add_problem(Gap::inconclusive,
                       finding.reason == "drift?"
                           ? "A change is significant, but drift between the runs could explain it."
                           : "Neither a change nor the lack of one is shown. More repetitions may decide.",
                       finding.subject);
  }
}

void note_drift(GateResult& result) {
  if (std::ranges::none_of(result.findings, is_open_to_drift)) return;
  result.add_note(fmt::format(
      "The runs were not interleaved, so the machine's drift can pass for a change, or hide one. A change "
      "counts only if its whole interval lies beyond {:g}% (--drift).{}",
      result.rules.drift,
      result.base->format == SideFormat::betwixt ? " 'betwixt run --build' interleaves two builds." : ""));
}

}  // namespace

std::map<Metric, double> GateRules::thresholds_for(const Subject& subject) const {
  std::map<Metric, double> own = subject.basis == Basis::paired ? paired_thresholds : thresholds;
  own.insert(thresholds.begin(), thresholds.end());
  return own;
}

std::size_t GateResult::count(Change verdict) const {
  return std::ranges::count(findings, verdict, &MetricFinding::verdict);
}

ExitStatus GateResult::status() const {
  const auto has = [&](Gap gap) {
    return blocks(gap) && std::ranges::count(problems, gap, &Problem::gap) > 0;
  };
  if (has(Gap::failed) || has(Gap::failed_base)) return ExitStatus::run_failed;
  if (count(Change::slower) > 0) return ExitStatus::regression;
  return std::ranges::any_of(problems, has, &Problem::gap) ? ExitStatus::bad_input : ExitStatus::success;
}

void GateResult::add_problem(Gap gap, const std::string& message, const Subject* subject) {
  const auto known = std::ranges::find(problems, message, &Problem::message);
  Problem& problem = known == problems.end() ? problems.emplace_back(Problem{gap, message}) : *known;
  if (subject != nullptr && std::ranges::count(problem.subjects, subject->name()) == 0) {
    problem.subjects.push_back(subject->name());
  }
}

void GateResult::add_note(const std::string& note) { add_once(notes, note); }

GateResult run_gate(const std::vector<Side>& sides, const GateRules& rules) {
  GateResult result{.sides = sides, .base = &sides.at(0), .rules = rules};
  for (std::size_t index = 1; index < sides.size(); ++index) pair_with_base(result, sides[index]);
  correct_for_their_number(result);
  for (MetricFinding& finding : result.findings) {
    if (finding.evidence != TestKind::none) judge(result, finding);
  }
  note_drift(result);
  std::ranges::stable_sort(result.problems, {}, &Problem::gap);
  return result;
}

}  // namespace betwixt
