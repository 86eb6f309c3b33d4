#include "drivers/reproduce/further_repetitions.hpp"

#include <algorithm>

namespace betwixt {

Plan with_one_more_round(Plan plan, std::span<const RunRecord> records, const std::vector<Point>& wanted,
                         int most) {
  int round = most + 1;
  for (const Point& point : wanted)
    round = std::min(round, 1 + static_cast<int>(std::ranges::count(records, point, &RunRecord::point)));
  for (Workload& workload : plan.workloads) {
    std::erase_if(workload.points, [&](const PlannedPoint& planned) {
      return round > most || std::ranges::count(wanted, planned.point) == 0;
    });
    for (PlannedPoint& planned : workload.points) planned.repetitions = round;
  }
  std::erase_if(plan.workloads, [](const Workload& workload) { return workload.points.empty(); });
  return plan;
}

}  // namespace betwixt
