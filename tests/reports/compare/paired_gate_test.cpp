#include <gmock/gmock.h>

#include "drivers/reports/compare/gate_rules.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/compare/side_by_side.hpp"
#include "drivers/reports/history/trends.hpp"
#include "drivers/reports/scaling/scaling.hpp"
#include "tests/reports/scaling/made_up_results.hpp"

namespace betwixt {
namespace {

/// Nine rounds on a machine that slows threefold. The second point takes `factor` times as long, give or take
/// 0.4%.
Results rounds_of(const Point& first, const Point& second, double factor, double wall_factor = 1) {
  Results results;
  for (int round = 1; round <= 9; ++round) {
    const double seconds = 1 + round / 4.0;
    const double noise = 1 + (round - 5) / 1000.0;
    results.records.push_back({.point = first, .repetition = round, .measurement = Measurement{seconds}});
    results.records.push_back(
        {.point = second, .repetition = round, .measurement = Measurement{seconds * factor * noise}});
    if (first.basis != Basis::paired) continue;
    results.records.end()[-2].measurement.value().paired_wall_seconds = 2 * seconds;
    results.records.back().measurement.value().paired_wall_seconds = 2 * seconds * wall_factor * noise;
  }
  return results;
}

Results paired_run(double factor, double wall_factor = 1) {
  Point old = point_of("sequential", 1, 1, Basis::paired);
  Point next = old;
  old.variant = "old";
  next.variant = "new";
  return rounds_of(old, next, factor, wall_factor);
}

std::vector<Side> partners_in(const Results& results) {
  return {side_of_run(results, "old"), side_of_run(results, "new")};
}

ExitStatus paired_status(const std::vector<Side>& sides, const GateChoices& choices = {}) {
  return run_gate(sides, make_rules(choices)).status();
}

TEST(Rounds, GiveASpeedupItsIntervalOnlyIfThePointsTookTurns) {
  const auto interval_in = [](const Results& results) {
    return analyse_scaling(collect_points(results)).at(1).speedup.value().interval.value();
  };
  const auto one_after_the_other = [](Results results) {
    std::ranges::stable_sort(results.records, {},
                             [](const RunRecord& record) { return record.point.threads; });
    return results;
  };
  const Results measured = rounds_of(point_of("sequential", 1, 1), point_of("omp-coarse", 1, 2), 0.5);
  EXPECT_DOUBLE_EQ(interval_in(measured).low, 2 / 1.003);
  EXPECT_DOUBLE_EQ(interval_in(measured).high, 2 / 0.997);
  EXPECT_GT(interval_in(one_after_the_other(measured)).high, 4);
  const Results modelled = rounds_of(point_of("sequential", 1, 1, Basis::modelled),
                                     point_of("omp-coarse", 1, 2, Basis::modelled), 0.5);
  EXPECT_DOUBLE_EQ(interval_in(one_after_the_other(modelled)).high, 2 / 0.997);
}

TEST(Rounds, IntervalHoldsTheRatioOfTheMedians) {
  const Samples ones{{1, 1}, {2, 1}, {3, 1}};
  EXPECT_EQ(with_interval_of_rounds({1.5}, ones, ones, Stopping::fixed).interval.value().high, 1.5);
}

TEST(PairedTimes, GiveARatioAndNothingElse) {
  const Results results = paired_run(1.03);
  const std::vector<ScalingRow> rows = analyse_scaling(collect_points(results));
  EXPECT_DOUBLE_EQ(rows.at(1).paired_ratio.value().value, 1.03);
  for (const ScalingRow& row : rows) EXPECT_FALSE(row.median_seconds || row.speedup || row.relative_speedup);
  const std::vector<Side> sides = partners_in(results);
  const SideRow row = set_side_by_side(sides).rows.at(1);
  EXPECT_DOUBLE_EQ(row.speed.value().value, 1 / 1.03);
  EXPECT_FALSE(row.seconds || row.speed_per_core);
  EXPECT_TRUE(entry_of_side(sides[1], {}, "m").readings.at(0).values.empty());
}

TEST(PairedTimes, AreGatedAtTwoPerCentAndOnWaiting) {
  EXPECT_EQ(paired_status(partners_in(paired_run(1.01))), ExitStatus::success);
  EXPECT_EQ(paired_status(partners_in(paired_run(1.03))), ExitStatus::regression);
  EXPECT_EQ(paired_status(partners_in(paired_run(1.03)), {.threshold = 4}), ExitStatus::success);
  EXPECT_EQ(paired_status(partners_in(paired_run(1, 1.1))), ExitStatus::regression);
  EXPECT_EQ(paired_status(partners_in(paired_run(1, 1.1)), {.gates = {"time,waiting=20"}}),
            ExitStatus::success);
}

TEST(PairedTimes, AreNeverJudgedAcrossRuns) {
  std::vector<Side> sides = partners_in(paired_run(5));
  sides[1].origin = "another run";
  EXPECT_EQ(paired_status(sides), ExitStatus::bad_input);
  EXPECT_FALSE(set_side_by_side(sides).rows.at(1).speed);
}

TEST(PairedTimes, ShowAStepOfThreePerCentInAHistory) {
  std::vector<HistoryEntry> entries;
  for (int commit = 0; commit < 20; ++commit) {
    const std::vector<Side> sides =
        partners_in(paired_run((commit < 10 ? 1 : 1.03) + commit * 7 % 5 / 1000.0));
    entries.push_back(entry_against(sides[1], sides[0], {.id = std::to_string(commit)}, "m"));
  }
  std::vector<Trend> trends = trends_of(entries, {.metrics = {Metric::time}});
  mark_steps(trends, std::nullopt);
  ASSERT_EQ(trends.at(0).steps.size(), 1);
  EXPECT_EQ(trends[0].steps[0].at, 10);
}

}  // namespace
}  // namespace betwixt
