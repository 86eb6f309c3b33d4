#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/harness/results/result_store.hpp"
#include "drivers/reports/scaling/rounds.hpp"

namespace betwixt {

/// Seconds that add up to a wall time.
struct TimeSplit {
  double compute = 0;
  double communication = 0;
  double waiting = 0;
  double serial = 0;

  [[nodiscard]] double total() const { return compute + communication + waiting + serial; }
};

struct TimePart {
  const char* name;
  double TimeSplit::*seconds;
};

inline constexpr std::array<TimePart, 4> time_parts{{{"compute", &TimeSplit::compute},
                                                     {"communication", &TimeSplit::communication},
                                                     {"waiting", &TimeSplit::waiting},
                                                     {"serial", &TimeSplit::serial}}};

/// Medians over the repetitions that have them, of totals over all threads and ranks.
struct Counts {
  std::optional<double> cpu_seconds;
  std::optional<double> sources;
  std::optional<double> edges_traversed;
  std::optional<double> bytes_sent;
  /// By callgrind.
  std::optional<double> instructions;
  /// By PAPI event.
  std::map<std::string, double> counters;
  std::optional<double> energy_joules;
};

/// All repetitions of one point.
struct PointResult {
  Point point;
  Status status = Status::not_run;
  /// What went wrong; empty if the status is ok.
  std::string problem;
  /// Empty if any repetition failed: a wrong answer discredits the others, and the survivors of crashes or
  /// time limits are a biased sample.
  std::vector<double> seconds;
  /// The largest of any repetition.
  std::optional<std::uint64_t> peak_memory_bytes;
  /// Of the median repetition, or the mean of the middle two. Absent for a peer.
  std::optional<TimeSplit> split;
  Stopping stopping = Stopping::fixed;
  Counts counts;
  /// Set if its dataset grows with the processors. Such a point has no speedup.
  std::optional<WeakStep> weak;
  /// The median repetition, or the faster of the middle two: its bindings and each thread's counts.
  Measurement typical;
  /// The first repetition's that has one.
  std::optional<InstructionCount> instruction_count;
  /// Each one's median, in the order in which they ran.
  std::vector<PhaseTime> phases;
  /// Of the repetition that `problem` names.
  std::string error_output;
  /// As in its records.
  bool is_unchecked = false;
  bool is_process_time = false;
  /// `seconds` again, and when each was taken.
  Samples seconds_by_round;
  Moments moments;

  [[nodiscard]] bool is_replayed() const { return stopping == Stopping::jackknife; }
  [[nodiscard]] bool timed() const { return !seconds.empty(); }
};

/// A result for each planned point, in the plan's order, then for any other that has records.
[[nodiscard]] std::vector<PointResult> collect_points(const Results& results);

/// Null unless the point is there and has times.
[[nodiscard]] const PointResult* find_timed(std::span<const PointResult> results, const Point& point);

/// Both of these have the intervals that suit how the repetitions stopped.
[[nodiscard]] Estimate median_time(const PointResult& timed);
/// The ratio of the medians. Its interval is that of the rounds' own ratios if the points took turns, or are
/// predicted from the same passes.
[[nodiscard]] Estimate time_ratio(const PointResult& numerator, const PointResult& denominator);

}  // namespace betwixt
