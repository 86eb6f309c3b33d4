#include "drivers/harness/experiment/running/further_rounds.hpp"

#include <algorithm>
#include <utility>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/harness/experiment/running/paired_runs.hpp"
#include "kernels/generators/random.hpp"

namespace betwixt {

FurtherRounds::FurtherRounds(const Plan& plan, const Precision& precision, std::uint64_t seed)
    : precision_(precision), seed_(seed) {
  std::map<std::pair<std::string, std::string>, std::size_t> group_numbers;
  for (const Workload& workload : plan.workloads) {
    const DatasetChoice& dataset = workload.dataset;
    const auto [entry, is_new] = group_numbers.try_emplace(
        {dataset.weak ? dataset.weak->series : dataset.label, workload.task.label}, groups_.size());
    if (is_new) groups_.emplace_back();
    for (const PlannedPoint& planned : workload.points) {
      if (!Precision::governs(planned.point)) continue;
      groups_[entry->second].push_back({&workload, &planned, planned.repetitions});
      tallies_[planned.point] = {};
    }
  }
}

double FurtherRounds::budget_left() const {
  return std::max(0.0, precision_.budget_seconds - spent_seconds_);
}

int FurtherRounds::rounds_begun(const Group& group) const {
  int rounds = 0;
  for (const Repetition& planned : group)
    rounds = std::max(rounds, tally_of(planned).last_repetition - planned.repetition);
  return rounds;
}

std::vector<Repetition> FurtherRounds::runs_lacking(const Group& group, int round) const {
  std::vector<Repetition> runs = group;
  Random(seed_ + round).shuffle(std::span(runs));
  for (Repetition& run : runs) run.repetition += round;
  // A point that has failed would spend the budget on failing again.
  std::erase_if(runs, [this](const Repetition& run) {
    const Tally& tally = tally_of(run);
    return run.repetition <= tally.last_repetition || run.repetition > precision_.max_repetitions ||
           tally.failed;
  });
  return runs;
}

bool FurtherRounds::is_worth_running(std::span<const Repetition> runs) const {
  double cost = 0;
  for (const Repetition& run : runs) cost += tally_of(run).last_elapsed;
  return cost < budget_left() && std::ranges::any_of(runs, [this](const Repetition& run) {
           return !is_narrow_enough(tally_of(run).seconds, precision_.relative_width);
         });
}

std::vector<Repetition> FurtherRounds::next(std::span<const RunRecord> records) {
  for (const RunRecord& record : records.subspan(std::exchange(records_seen_, records.size()))) {
    Tally& tally = tallies_[record.point];
    if (record.measurement) tally.seconds.push_back(record.measurement->seconds);
    tally.failed = tally.failed || !record.measurement;
    tally.last_repetition = std::max(tally.last_repetition, record.repetition);
    tally.last_elapsed = record.elapsed_seconds.value_or(0);
    spent_seconds_ += tally.last_elapsed;
  }
  // A paired point's own times drift with the machine, and only its ratios need to be narrow.
  for (auto& [point, ratios] : ratios_to_first_partner(records)) tallies_[point].seconds = std::move(ratios);
  if (std::exchange(may_be_cut_short_, false)) {
    for (const Group& group : groups_) {
      if (auto rest = runs_lacking(group, rounds_begun(group)); !rest.empty()) return rest;
    }
  }
  while (!groups_.empty()) {
    const auto behind =
        std::ranges::min_element(groups_, {}, [this](const Group& group) { return rounds_begun(group); });
    if (auto runs = runs_lacking(*behind, rounds_begun(*behind) + 1); is_worth_running(runs)) return runs;
    groups_.erase(behind);
  }
  return {};
}

std::size_t count_too_wide(std::span<const RunRecord> records, const Precision& precision) {
  std::map<Point, std::vector<double>> seconds;
  for (const RunRecord& record : records) {
    if (record.measurement && Precision::governs(record.point))
      seconds[record.point].push_back(record.measurement->seconds);
  }
  for (auto& [point, ratios] : ratios_to_first_partner(records)) seconds[point] = std::move(ratios);
  return std::ranges::count_if(seconds, [&precision](const auto& point) {
    return !is_narrow_enough(point.second, precision.relative_width);
  });
}

}  // namespace betwixt
