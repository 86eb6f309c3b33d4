#include "drivers/harness/experiment/running/schedule.hpp"

#include <algorithm>
#include <set>

#include "kernels/generators/random.hpp"

namespace betwixt {

std::vector<Repetition> interleave(const Plan& plan, std::uint64_t seed, std::span<const RunRecord> done) {
  Random random(seed);
  std::vector<Repetition> runs;
  for (int round = 1;; ++round) {
    const std::size_t round_start = runs.size();
    for (const Workload& workload : plan.workloads) {
      const std::size_t group_start = runs.size();
      for (const PlannedPoint& planned : workload.points) {
        if (round <= planned.repetitions) runs.push_back({&workload, &planned, round});
      }
      const std::span group = std::span(runs).subspan(group_start);
      random.shuffle(group);
      // A recording takes long, and would part real runs that are compared.
      std::stable_partition(group.begin(), group.end(),
                            [](const Repetition& run) { return is_predicted(run.planned->point.basis); });
    }
    if (runs.size() == round_start) break;
  }
  std::set<std::pair<Point, int>> recorded;
  for (const RunRecord& record : done) recorded.emplace(record.point, record.repetition);
  std::erase_if(runs, [&recorded](const Repetition& run) {
    return recorded.contains({run.planned->point, run.repetition});
  });
  return runs;
}

void TimeForecast::observe(const Repetition& run, double seconds) {
  // A predicted point's first repetition mostly does the work of all the others.
  if (is_predicted(run.planned->point.basis) && run.repetition == 1) {
    by_point_[run.planned].count += 1;
    return;
  }
  for (Mean* mean : {&by_point_[run.planned], &overall_}) {
    mean->total += seconds;
    ++mean->count;
  }
}

std::optional<double> TimeForecast::seconds_for(std::span<const Repetition> runs) const {
  if (overall_.count == 0) return std::nullopt;
  double seconds = 0;
  for (const Repetition& run : runs) {
    const auto seen = by_point_.find(run.planned);
    const Mean& mean = seen != by_point_.end() ? seen->second : overall_;
    seconds += mean.total / mean.count;
  }
  return seconds;
}

}  // namespace betwixt
