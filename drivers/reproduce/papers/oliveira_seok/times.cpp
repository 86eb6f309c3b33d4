#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/harness/results/task_json.hpp"
#include "drivers/reports/scaling/rounds.hpp"
#include "drivers/reproduce/papers/oliveira_seok/parts.hpp"

namespace betwixt::oliveira_seok {
namespace {

Finding no_times(const Evidence& evidence) {
  return {.why_not_testable = evidence.timings.contains(timing_name)
                                  ? "Its runs failed, gave a wrong answer or are unfinished."
                                  : why_not_run(evidence.effort)};
}

/// Null unless the point has times.
const ScalingRow* timed_row(const Evidence& evidence, int levels, Refinement refinement) {
  const auto timing = evidence.timings.find(timing_name);
  if (timing == evidence.timings.end()) return nullptr;
  const std::map<std::string, TaskPtr> tasks = stored_tasks(timing->second.results.manifest);
  const std::vector<ScalingRow>& rows = timing->second.rows;
  const auto found = std::ranges::find_if(rows, [&](const ScalingRow& one) {
    if (!one.timed() || !tasks.contains(one.point.task)) return false;
    const auto options = multilevel_options_of(*tasks.at(one.point.task));
    return options && std::cmp_equal(options->levels, levels) && options->refinement == refinement;
  });
  return found == rows.end() ? nullptr : &*found;
}

struct TimedPhase {
  int levels = 0;
  /// Empty for the whole run.
  std::string_view phase;
  Refinement refinement = Refinement::kl;
};

Samples by_round(const std::vector<double>& times) {
  Samples rounds;
  for (const double time : times) rounds.emplace(static_cast<int>(rounds.size()) + 1, time);
  return rounds;
}

Finding ratio(const Evidence& evidence, const TimedPhase& above, const TimedPhase& below) {
  std::vector<double> numerator = seconds(evidence, above.levels, above.refinement, above.phase);
  std::vector<double> denominator = seconds(evidence, below.levels, below.refinement, below.phase);
  // Only the rounds that have both saw the same drift.
  const std::size_t rounds = std::min(numerator.size(), denominator.size());
  if (rounds == 0) return no_times(evidence);
  numerator.resize(rounds);
  denominator.resize(rounds);
  const ScalingRow& first = *timed_row(evidence, above.levels, above.refinement);
  const ScalingRow& second = *timed_row(evidence, below.levels, below.refinement);
  return {.ours = with_interval_of_rounds({estimate_ratio(numerator, denominator).value}, by_round(numerator),
                                          by_round(denominator), first.stopping),
          .basis = Basis::measured,
          .note = fmt::format("{:.2f} ms over {:.2f} ms, in {} with one seed.",
                              1000 * estimate_median(numerator).value,
                              1000 * estimate_median(denominator).value, counted(rounds, "round")),
          .conditions = {"The times are this machine's."},
          .rests_on = {{timing_name, first.point}, {timing_name, second.point}}};
}

}  // namespace

std::vector<double> seconds(const Evidence& evidence, int levels, Refinement refinement,
                            std::string_view phase) {
  const ScalingRow* const row = timed_row(evidence, levels, refinement);
  if (row == nullptr) return {};
  if (phase.empty()) return row->seconds;

  std::vector<double> times;
  for (const RunRecord& record : evidence.timings.at(timing_name).results.records) {
    if (record.point != row->point || !record.measurement) continue;
    for (const PhaseTime& one : record.measurement->phases) {
      if (one.name == phase) times.push_back(one.seconds);
    }
  }
  return times;
}

Finding time_finding(const Claim& claim, const Evidence& evidence) {
  const int levels = claim.number();
  const std::string quantity = claim.name.substr(claim.name.find('/') + 1);
  if (quantity == "speedup") return ratio(evidence, {0}, {levels});
  if (quantity == "partitioning-speedup")
    return ratio(evidence, {levels - 1, "partitioning"}, {levels, "partitioning"});
  if (quantity == "refinement-share" || quantity == "fm-speedup") {
    Finding finding = ratio(
        evidence, {levels, "refinement"},
        quantity == "fm-speedup" ? TimedPhase{levels, "refinement", Refinement::fm} : TimedPhase{levels});
    finding.guess =
        "our version of the paper's refinement keeps its sums up to date, so a pass costs O(m + n k), and "
        "not "
        "the paper's O(n²).";
    return finding;
  }
  const std::vector<double> times = seconds(
      evidence, levels, Refinement::kl, quantity == "seconds" ? "" : quantity.substr(0, quantity.find('-')));
  if (times.empty()) return no_times(evidence);
  return {.ours = estimate_median(times),
          .basis = Basis::measured,
          .why_not_testable = "The paper names neither its machine nor its language."};
}

}  // namespace betwixt::oliveira_seok
