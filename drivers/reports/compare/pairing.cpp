#include <fmt/format.h>

#include <algorithm>

#include "drivers/reports/compare/gate_steps.hpp"

namespace betwixt {
namespace {

std::string_view cure_for_absent(Metric metric, SideFormat format) {
  if (format == SideFormat::google_benchmark) return "Google Benchmark did not record it.";
  if (metric == Metric::instructions)
    return "It needs valgrind, and \"instructions\": true in the experiment.";
  if (metric == Metric::paired_wall) return "It needs a paired run.";
  if (metric == Metric::efficiency) return "It needs times on one processor and on several.";
  return "The run did not record it.";
}

bool is_all_zero(const Samples& samples) {
  return std::ranges::all_of(samples, [](const auto& sample) { return sample.second == 0; });
}

/// By its own choice, and not because a run stopped early.
bool is_skipped(const Subject& subject) {
  return subject.outcome == Outcome::not_run && subject.problem.starts_with("skipped: ");
}

class Pairing {
 public:
  Pairing(GateResult& result, const Side& side) : result_(result), base_(*result.base), side_(side) {}

  void run() {
    compare_facts();
    const auto in_side = subjects_by_name(side_);
    for (const Subject& before : base_.subjects) {
      const auto after = in_side.find(before.name());
      after == in_side.end() ? report_missing(before) : pair(before, *after->second);
    }
    const auto in_base = subjects_by_name(base_);
    for (const Subject& after : side_.subjects) {
      if (in_base.contains(after.name()) || report_failure(after, side_)) continue;
      result_.add_note(fmt::format("Only {} has {}, so it is not judged.", side_.label, after.name()));
    }
    require_each_gate();
  }

 private:
  /// Variants of one run differ on purpose.
  [[nodiscard]] bool is_one_run() const { return are_one_run(base_, side_); }

  void compare_facts() {
    const auto sentence = [&](std::string_view what, const std::string& list) {
      return fmt::format("{} and {} differ in {}: {}.", base_.label, side_.label, what, list);
    };
    const auto report = [&](FactKind kind, Gap gap, std::string_view what) {
      const std::string list = differences(base_, side_, kind);
      if (list.empty()) return false;
      is_one_run() ? result_.add_note(sentence(what, list)) : result_.add_problem(gap, sentence(what, list));
      return !is_one_run() && result_.blocks(gap);
    };
    on_other_machine_ = report(FactKind::machine, Gap::machine, "their machines");
    report(FactKind::build, Gap::build, "their builds or settings");
    if (const std::string list = differences(base_, side_, FactKind::circumstance); !list.empty()) {
      result_.add_note(sentence("their circumstances", list));
    }
    if (base_.origin == side_.origin && !is_one_run()) {
      result_.add_note(fmt::format("{} and {} are the same measurements.", base_.label, side_.label));
    } else if (!side_.fact("worker").empty() && side_.fact("worker") == base_.fact("worker")) {
      result_.add_note(fmt::format("{} and {} ran the very same worker.", base_.label, side_.label));
    }
    for (const Side* side : {&base_, &side_}) {
      for (const std::string& warning : side->warnings) {
        result_.add_note(fmt::format("{}: {}", is_one_run() ? "The run" : side->label, warning));
      }
      if (side->stopping == Stopping::adaptive) {
        result_.add_note(
            "Repetitions went on until the times looked steady, so the p-values are approximate.");
      }
    }
  }

  MetricFinding& add_finding(const Subject& subject, Metric metric) {
    return result_.findings.emplace_back(
        MetricFinding{.side = &side_,
                      .subject = &subject,
                      .metric = metric,
                      .threshold = result_.rules.thresholds_for(subject).at(metric)});
  }

  void refuse(const Subject& subject, Metric metric, Gap gap, const std::string& message) {
    MetricFinding& finding = add_finding(subject, metric);
    finding.gap = gap;
    finding.reason = gap == Gap::metric ? "absent" : name_of(gap);
    result_.add_problem(gap, message, &subject);
  }

  /// Once, whatever the number of metrics.
  void refuse(const Subject& subject, Gap gap, const std::string& message) {
    refuse(subject, result_.rules.thresholds.begin()->first, gap, message);
  }

  bool report_failure(const Subject& subject, const Side& side) {
    if (subject.outcome != Outcome::failed) return false;
    refuse(subject, &side == &base_ ? Gap::failed_base : Gap::failed,
           fmt::format("Failed in {}: {}", side.label, subject.problem));
    return true;
  }

  void report_missing(const Subject& before) {
    if (report_failure(before, base_)) return;
    if (is_one_run()) {
      return result_.add_note(fmt::format("The experiment runs {} for {} but not for {}.", before.name(),
                                          base_.label, side_.label));
    }
    const auto in_base = subjects_by_name(base_);
    const auto twin = std::ranges::find_if(side_.subjects, [&](const Subject& other) {
      return other.workload == before.workload && other.method == before.method &&
             !in_base.contains(other.name());
    });
    if (twin != side_.subjects.end()) {
      return refuse(before, Gap::basis,
                    fmt::format("The bases differ: {} in {}, {} in {}.", name_of(before.basis), base_.label,
                                name_of(twin->basis), side_.label));
    }
    const auto skipped = std::ranges::find(side_.skipped, before.name(), &Subject::name);
    refuse(before, Gap::missing,
           skipped == side_.skipped.end() ? fmt::format("Missing from {}.", side_.label)
                                          : fmt::format("Skipped in {}: {}.", side_.label, skipped->problem));
  }

  void pair(const Subject& before, const Subject& after) {
    if (report_failure(after, side_) || report_failure(before, base_)) return;
    if (is_skipped(before) && is_skipped(after)) {
      return result_.add_note(
          fmt::format("{} is not judged, as on both sides it was {}.", before.name(), after.problem));
    }
    for (const auto& [subject, side] : {std::pair(&after, &side_), std::pair(&before, &base_)}) {
      if (subject->problem.empty()) continue;
      const std::string message = fmt::format("In {}: {}", side->label, subject->problem);
      if (subject->outcome == Outcome::not_run) return refuse(before, Gap::missing, message);
      result_.add_problem(Gap::repetitions, message, &before);
    }
    if (before.data != after.data) {
      const std::string message = fmt::format("The data differ: {} in {}; {} in {}.", before.data,
                                              base_.label, after.data, side_.label);
      if (result_.blocks(Gap::data)) return refuse(before, Gap::data, message);
      result_.add_problem(Gap::data, message, &before);
    }
    for (const auto& gated : result_.rules.thresholds_for(before)) weigh(before, after, gated.first);
  }

  void weigh(const Subject& before, const Subject& after, Metric metric) {
    if (before.exempt.contains(metric) && after.exempt.contains(metric)) {
      if (metric != Metric::instructions) return;
      return result_.add_note(fmt::format("{} has no repeatable count of instructions.", before.name()));
    }
    if (before.basis == Basis::paired && is_time(metric) && !is_one_run()) {
      return result_.add_note(
          "Paired times are judged only against their partners', which are variants of the same run.");
    }
    const std::string_view gate = entry_of(metric).gate;
    for (const auto& [subject, side] : {std::pair(&after, &side_), std::pair(&before, &base_)}) {
      if (subject->samples.contains(metric)) continue;
      answered_gates_.insert(gate);
      return refuse(
          before, metric, Gap::metric,
          fmt::format("{} has no {}. {}", side->label, gate, cure_for_absent(metric, side->format)));
    }
    if (is_all_zero(before.samples.at(metric)) && is_all_zero(after.samples.at(metric))) return;

    MetricFinding& finding = add_finding(before, metric);
    weigh_evidence(finding, before.samples.at(metric), after.samples.at(metric),
                   is_one_run() && took_turns(before.moments, after.moments));
    if (before.basis != Basis::oversubscribed) answered_gates_.insert(gate);
    if (before.basis == Basis::oversubscribed ||
        on_other_machine_) {  // the ratio is shown, but decides nothing
      finding.evidence = TestKind::none;
      finding.p_value.reset();
      finding.reason = on_other_machine_ ? "machine" : "basis";
      if (on_other_machine_) finding.gap = Gap::machine;
    }
  }

  /// A gate that no point answers to would always pass.
  void require_each_gate() {
    for (const auto& gated : result_.rules.thresholds) {
      const std::string_view gate = entry_of(gated.first).gate;
      if (answered_gates_.contains(gate)) continue;
      result_.add_problem(Gap::metric,
                          fmt::format("No point of {} could be judged by its {}.", side_.label, gate));
    }
  }

  GateResult& result_;
  const Side& base_;
  const Side& side_;
  bool on_other_machine_ = false;
  std::set<std::string_view> answered_gates_;
};

}  // namespace

void pair_with_base(GateResult& result, const Side& side) { Pairing(result, side).run(); }

}  // namespace betwixt
