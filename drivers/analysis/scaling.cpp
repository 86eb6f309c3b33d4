#include "drivers/analysis/scaling.hpp"

namespace betwixt {
namespace {

Point sequential_twin(const Point& point) {
  Point twin = on_one_processor(point);
  twin.kernel = sequential_kernel;
  twin.shares.clear();
  return twin;
}

std::optional<Estimate> speedup_over(const PointResult* baseline, const PointResult& result) {
  if (baseline == nullptr) return std::nullopt;
  if (baseline == &result) return Estimate{.value = 1};  // by definition, so there is nothing to be unsure of
  return estimate_ratio(baseline->seconds, result.seconds);
}

ScalingRow scaling_row(const PointResult& result, std::span<const PointResult> results) {
  ScalingRow row{result};
  if (!result.timed()) return row;
  row.median_seconds = estimate_median(result.seconds);
  row.relative_speedup = speedup_over(find_timed(results, on_one_processor(result.point)), result);
  row.speedup = speedup_over(find_timed(results, sequential_twin(result.point)), result);
  if (!row.speedup) return row;

  const Estimate speedup = *row.speedup;
  const double p = result.point.processors();
  row.efficiency = transformed(speedup, [p](double s) { return s / p; });
  if (p > 1) row.karp_flatt = transformed(speedup, [p](double s) { return (p / s - 1) / (p - 1); });
  return row;
}

}  // namespace

std::vector<ScalingRow> analyse_scaling(std::span<const PointResult> results) {
  std::vector<ScalingRow> rows;
  rows.reserve(results.size());
  for (const PointResult& result : results) rows.push_back(scaling_row(result, results));
  return rows;
}

}  // namespace betwixt
