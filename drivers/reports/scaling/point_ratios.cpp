#include "drivers/reports/scaling/point_ratios.hpp"

#include <functional>
#include <set>

#include "drivers/harness/results/task_json.hpp"

namespace betwixt {
namespace {

std::vector<PointRatio> ratios_where(
    std::span<const PointResult> results,
    const std::function<bool(const Point& ours, const Point& other)>& matched) {
  std::vector<PointRatio> ratios;
  for (const PointResult& ours : results) {
    if (!ours.timed() || ours.point.kernel == peer_kernel || ours.point.basis == Basis::paired) continue;
    // These are there to test the simulator and its assumptions.
    if (ours.point.platform == this_machine || !ours.point.network.empty()) continue;
    for (const PointResult& other : results) {
      if (other.timed() && other.point.dataset == ours.point.dataset && matched(ours.point, other.point) &&
          baseline_basis(other.point.basis) == baseline_basis(ours.point.basis)) {
        ratios.push_back(
            {ours.point, other.point, median_time(ours), median_time(other), time_ratio(other, ours)});
      }
    }
  }
  return ratios;
}

}  // namespace

std::vector<PointRatio> ratios_to_peers(std::span<const PointResult> results) {
  return ratios_where(results, [](const Point& ours, const Point& other) {
    return other.kernel == peer_kernel && other.task == ours.task;
  });
}

std::vector<PointRatio> ratios_to_peer_passes(const Manifest& manifest,
                                              std::span<const PointResult> results) {
  std::set<std::string> whole_clusterings;
  for (const auto& [label, task] : stored_tasks(manifest)) {
    const auto stop = stop_rule_of(*task);
    if (stop && !stop->max_removals && !stop->clusters && !stop->modularity && !stop->geometric_mean)
      whole_clusterings.insert(label);
  }
  const std::string pass = label_of(edge_betweenness_task());
  return ratios_where(results, [&](const Point& ours, const Point& other) {
    return whole_clusterings.contains(ours.task) && other.kernel == peer_kernel && other.task == pass &&
           other.processors() == 1;
  });
}

std::vector<PointRatio> ratios_to_variant(std::span<const PointResult> results, const std::string& baseline) {
  return ratios_where(results, [&baseline](const Point& ours, const Point& other) {
    if (ours.variant == baseline || other.variant != baseline) return false;
    Point twin = other;
    twin.variant = ours.variant;
    return twin == ours;
  });
}

std::vector<PointRatio> ratios_to_reference_engine(std::span<const PointResult> results) {
  return ratios_where(results, [](const Point& ours, const Point& other) {
    if (ours.engine != "tuned" || other.engine != "reference") return false;
    Point twin = other;
    twin.engine = ours.engine;
    return twin == ours;
  });
}

}  // namespace betwixt
