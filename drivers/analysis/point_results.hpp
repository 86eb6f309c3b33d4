#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/experiment/result_store.hpp"

namespace betwixt {

/// What a point can be, besides the statuses of its records.
namespace point_status {
/// Timed, but fewer times than planned.
inline constexpr std::string_view incomplete = "incomplete";
inline constexpr std::string_view not_run = "not-run";
/// A record claims success without a positive time.
inline constexpr std::string_view invalid_time = "invalid-time";
}  // namespace point_status

/// All repetitions of one point.
struct PointResult {
  Point point;
  std::string status;
  /// What went wrong; empty if the status is ok.
  std::string problem;
  /// Empty if any repetition failed: a wrong answer discredits the others, and the survivors of crashes or
  /// time limits are a biased sample.
  std::vector<double> seconds;
  /// The largest of any repetition.
  std::optional<std::uint64_t> peak_memory_bytes;

  [[nodiscard]] bool timed() const { return !seconds.empty(); }
};

/// A result for each planned point, in the plan's order, then for any other that has records.
[[nodiscard]] std::vector<PointResult> collect_points(const Results& results);

/// Null unless the point is there and has times.
[[nodiscard]] const PointResult* find_timed(std::span<const PointResult> results, const Point& point);

/// The basis of the times that a time of this basis may be set against. It is the same one, except that
/// oversubscribed runs are real runs on the same machine as the measured ones.
[[nodiscard]] std::string baseline_basis(const std::string& basis);

}  // namespace betwixt
