#include "drivers/reports/scaling/scaling.hpp"

#include <algorithm>
#include <utility>

namespace betwixt {
namespace {

/// The timed points that others may be set against.
class Baselines {
 public:
  explicit Baselines(std::span<const PointResult> results) {
    for (const PointResult& result : results) {
      if (!result.timed() || result.point.processors() > 1) continue;
      by_point_[in_series(result.point, result.weak)] = &result;
      if (result.point.basis == Basis::paired) first_partners_.emplace(partner_key(result.point), &result);
    }
  }

  /// For a timed point that is paired.
  [[nodiscard]] const PointResult& first_partner(const Point& point) const {
    return *first_partners_.at(partner_key(point));
  }

  /// Null if there is none. For a weak series, it ran on the first network.
  [[nodiscard]] const PointResult* find(const Point& point, const std::optional<WeakStep>& weak) const {
    const auto found = by_point_.find(in_series(point, weak));
    return found == by_point_.end() ? nullptr : found->second;
  }

 private:
  using Key = std::pair<Point, bool>;
  static Key in_series(Point point, const std::optional<WeakStep>& weak) {
    if (weak) point.dataset = weak->series;
    return {std::move(point), weak.has_value()};
  }

  std::map<Key, const PointResult*> by_point_;
  std::map<Point, const PointResult*> first_partners_;
};

std::optional<Estimate> speedup_over(const PointResult* baseline, const PointResult& result) {
  if (baseline == nullptr) return std::nullopt;
  if (baseline == &result) return Estimate{.value = 1};  // by definition, so there is nothing to be unsure of
  return time_ratio(*baseline, result);
}

ScalingRow scaling_row(const PointResult& result, const Baselines& baselines) {
  ScalingRow row{result};
  if (!result.timed()) return row;
  if (result.point.basis == Basis::paired) {
    if (result.point.processors() > 1) return row;  // no run makes such a record
    const PointResult& first = baselines.first_partner(result.point);
    row.paired_ratio = &first == &result
                           ? Estimate{.value = 1}
                           : ratio_by_round(result.seconds_by_round, first.seconds_by_round, result.stopping);
    return row;
  }
  row.median_seconds = median_time(result);
  const double p = result.point.processors();
  const PointResult* sequential = baselines.find(sequential_twin(result.point), result.weak);
  const std::optional<Estimate> speedup = speedup_over(sequential, result);
  if (result.weak) {
    if (!speedup || !sequential->weak || sequential->weak->work <= 0) return row;
    const double growth = result.weak->work / sequential->weak->work;
    row.weak_efficiency = transformed(*speedup, [=](double s) { return s * growth / p; });
    return row;
  }
  row.relative_speedup = speedup_over(baselines.find(on_one_processor(result.point), {}), result);
  row.speedup = speedup;
  row.speedup_band = result.typical.speedup_band;
  if (!speedup) return row;
  row.efficiency = transformed(*speedup, [p](double s) { return s / p; });
  if (p > 1) row.karp_flatt = transformed(*speedup, [p](double s) { return (p / s - 1) / (p - 1); });
  return row;
}

}  // namespace

void add_network_bands(std::vector<ScalingRow>& rows) {
  std::map<Point, ScalingRow*> plain;
  for (ScalingRow& row : rows) plain[row.point] = &row;
  for (const ScalingRow& variant : rows) {
    Point point = variant.point;
    if (std::exchange(point.network, {}).empty() || !variant.speedup || !plain.contains(point)) continue;
    ScalingRow& row = *plain[point];
    if (!row.speedup) continue;
    const auto [low, high] = row.speedup_band.value_or(SpeedupBand{row.speedup->value, row.speedup->value});
    row.speedup_band = {std::min(low, variant.speedup->value), std::max(high, variant.speedup->value)};
  }
}

std::vector<ScalingRow> analyse_scaling(std::span<const PointResult> results) {
  const Baselines baselines(results);
  std::vector<ScalingRow> rows;
  rows.reserve(results.size());
  for (const PointResult& result : results) rows.push_back(scaling_row(result, baselines));
  add_network_bands(rows);
  return rows;
}

}  // namespace betwixt
