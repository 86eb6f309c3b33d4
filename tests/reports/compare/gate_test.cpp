#include "drivers/reports/compare/gate.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <random>

#include "drivers/reports/compare/gate_rules.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/compare/side_by_side.hpp"
#include "tests/reports/scaling/made_up_results.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;
using Values = std::vector<double>;

const Point sequential = point_of("sequential", 1, 1);
const Point threaded = point_of("omp-coarse", 1, 2);

/// Distinct times within 1% of `middle`.
Values about(double middle, int count = 9) {
  Values times;
  for (int i = 0; i < count; ++i) times.push_back(middle * (0.99 + 0.02 * i / count));
  return times;
}

Results run_of(const std::vector<std::pair<Point, Values>>& points) {
  Results results;
  for (const auto& [point, times] : points) add_times(results, point, times);
  return results;
}

struct Judged {
  std::vector<Side> sides;
  GateResult result;

  Judged(std::vector<Side> all, const GateChoices& choices)
      : sides(std::move(all)), result(run_gate(sides, make_rules(choices))) {}
  Judged(const Results& base, const Results& next, const GateChoices& choices = {})
      : Judged({labelled(base, "old"), labelled(next, "new")}, choices) {}

  static Side labelled(const Results& results, const std::string& label) {
    Side side = side_of_run(results);
    side.origin = side.label = label;
    return side;
  }
  [[nodiscard]] Change verdict() const { return result.findings.at(0).verdict; }
  [[nodiscard]] int status() const { return static_cast<int>(result.status()); }
};

Change verdict_on(const Values& before, const Values& after, const GateChoices& choices = {}) {
  return Judged(run_of({{sequential, before}}), run_of({{sequential, after}}), choices).verdict();
}

TEST(Gate, GivesEachVerdict) {
  EXPECT_EQ(verdict_on(about(1), about(1.1)), Change::slower);
  EXPECT_EQ(verdict_on(about(1), about(0.9)), Change::faster);
  EXPECT_EQ(verdict_on(about(1), about(1.03)), Change::same);
  EXPECT_EQ(verdict_on(about(1), about(1.1), {.threshold = 20}), Change::same);
  EXPECT_EQ(verdict_on(about(1), {.7, .8, .9, 1, 1.1, 1.2, 1.3, 1.4, 1.5}), Change::inconclusive);
}

TEST(Gate, SeparateRunsMustClearTheDrift) {
  EXPECT_EQ(verdict_on(about(1), about(1.03), {.threshold = 1}), Change::inconclusive);
  EXPECT_EQ(verdict_on(about(1), about(1.03), {.threshold = 1, .drift = 0}), Change::slower);
}

TEST(Gate, InconclusiveBlocksOnlyIfStrict) {
  const Results noisy = run_of({{sequential, {.7, .8, .9, 1, 1.1, 1.2, 1.3, 1.4, 1.5}}});
  EXPECT_EQ(Judged(noisy, noisy).status(), 0);
  EXPECT_EQ(Judged(noisy, noisy, {.strict = true}).status(), 2);
}

/// One run of two variants, whose records are in the order in which `seconds(point, is_new)` was asked.
std::vector<Side> two_variants(int points, int rounds, bool interleaved, const auto& seconds) {
  Results results;
  for (int turn = 0; turn < 2 * rounds; ++turn) {
    const bool is_new = interleaved ? turn % 2 == 1 : turn >= rounds;
    for (int index = 0; index < points; ++index) {
      Point point = point_of("omp-coarse", 1, index + 1);
      point.variant = is_new ? "new" : "old";
      results.records.push_back({.point = point,
                                 .repetition = 1 + (interleaved ? turn / 2 : turn % rounds),
                                 .measurement = Measurement{.seconds = seconds(index, is_new)}});
    }
  }
  return {side_of_run(results, "old"), side_of_run(results, "new")};
}

TEST(Gate, PairsRoundsOnlyIfTheyTookTurns) {
  double clock = 1;
  const auto drifting = [&](int /*point*/, bool is_new) { return (clock *= 1.02) * (is_new ? 1.1 : 1); };
  const Judged paired(two_variants(1, 10, true, drifting), {});
  EXPECT_EQ(paired.result.findings[0].evidence, TestKind::paired);
  EXPECT_EQ(paired.verdict(), Change::slower);
  EXPECT_NEAR(paired.result.findings[0].ratio->value, 1.1 * 1.02, 1e-9);

  const Judged in_blocks(two_variants(1, 10, false, drifting), {});
  EXPECT_EQ(in_blocks.result.findings[0].evidence, TestKind::unpaired);
  EXPECT_THAT(in_blocks.result.notes, testing::Contains(HasSubstr("not interleaved")));
}

TEST(Gate, ManyNoisyPointsRaiseFewFalseAlarms) {
  std::mt19937 random(1);
  const auto noise = [&](int /*point*/, bool /*is_new*/) {
    return 1 + static_cast<double>(random() % 100000) / 1e5;
  };
  int alarms = 0;
  int uncorrected = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Judged judged(two_variants(12, 11, true, noise), {.threshold = 0});
    alarms += judged.result.count(Change::slower) + judged.result.count(Change::faster) > 0 ? 1 : 0;
    for (const MetricFinding& finding : judged.result.findings)
      uncorrected += *finding.p_value <= 0.05 ? 1 : 0;
  }
  EXPECT_LE(alarms, 9);
  EXPECT_GE(uncorrected, 30);
}

TEST(Gate, NamesWhatIsNotAlike) {
  Results base = run_of({{sequential, about(1)}, {threaded, about(0.5)}});
  base.manifest.machine.cpu_model = "one";
  base.manifest.build.flags = "-O3";
  base.manifest.datasets = {{.name = "net", .graph_sha256 = "aa"}};
  const auto expect_gap = [&](Gap gap, const auto& change) {
    Results next = base;
    change(next);
    const Judged judged(base, next);
    EXPECT_EQ(std::ranges::count(judged.result.problems, gap, &Problem::gap), 1) << name_of(gap);
    EXPECT_EQ(judged.status(), gap == Gap::failed ? 3 : 2) << name_of(gap);
    EXPECT_EQ(Judged(base, next, {.allowed = {name_of(gap)}}).status(), 0) << name_of(gap);
  };
  EXPECT_EQ(Judged(base, base).status(), 0);
  expect_gap(Gap::machine, [](Results& next) { next.manifest.machine.cpu_model = "two"; });
  expect_gap(Gap::build, [](Results& next) { next.manifest.build.flags = "-O2"; });
  expect_gap(Gap::data, [](Results& next) { next.manifest.datasets[0].graph_sha256 = "bb"; });
  expect_gap(Gap::failed, [](Results& next) { add_failure(next, threaded, Status::wrong_answer, "off"); });
  expect_gap(Gap::repetitions, [](Results& next) { next.records.pop_back(); });
  expect_gap(Gap::missing, [](Results& next) {
    next.manifest.planned.pop_back();
    next.records.resize(9);
  });
  expect_gap(Gap::basis, [](Results& next) {
    next.manifest.planned[1].point.basis = Basis::modelled;
    for (std::size_t place = 9; place < 18; ++place) next.records[place].point.basis = Basis::modelled;
  });
}

TEST(Gate, NeverPassesWhatItCouldNotHaveFailed) {
  const Judged few(run_of({{sequential, about(1, 3)}}), run_of({{sequential, about(2, 3)}}));
  EXPECT_EQ(few.status(), 2);
  EXPECT_THAT(few.result.problems.at(0).message, HasSubstr("fewer than 4"));
  const Results times = run_of({{sequential, about(1)}});
  for (const char* gate : {"instructions", "work", "memory", "efficiency"}) {
    EXPECT_EQ(Judged(times, times, {.gates = {gate}}).status(), 2) << gate;
  }
}

TEST(Gate, JudgesMemoryWorkAndInstructions) {
  const auto run_with = [](std::uint64_t amount, bool repeatable = true) {
    Results results = run_of({{sequential, about(1)}});
    for (RunRecord& record : results.records) {
      record.measurement->peak_memory_bytes = amount;
      record.measurement->usage = Usage{.work = {.sources = amount}};
    }
    results.records[0].measurement->instructions =
        InstructionCount{.total = amount, .repeatable = repeatable};
    return results;
  };
  for (const char* gate : {"instructions", "work", "memory=1"}) {
    EXPECT_EQ(Judged(run_with(1000), run_with(1020), {.gates = {gate}}).verdict(), Change::slower) << gate;
    EXPECT_EQ(Judged(run_with(1000), run_with(1005), {.gates = {gate}}).verdict(), Change::same) << gate;
  }
  EXPECT_EQ(Judged(run_with(1000, false), run_with(2000, false), {.gates = {"instructions"}}).status(), 2);
}

TEST(Gate, LessEfficiencyIsARegression) {
  const Results base = run_of({{sequential, about(1)}, {threaded, about(0.5)}});
  const GateChoices gate{.gates = {"efficiency"}};
  EXPECT_EQ(Judged(base, run_of({{sequential, about(1)}, {threaded, about(0.7)}}), gate).status(), 1);
  EXPECT_EQ(Judged(base, run_of({{sequential, about(2)}, {threaded, about(1)}}), gate).verdict(),
            Change::same);
}

TEST(SideBySide, ReckonsSpeedPerCoreFromTheBaselinesOneCore) {
  const Point wide = point_of("omp-coarse", 1, 8);
  const std::vector<Side> sides{
      Judged::labelled(run_of({{sequential, about(8)}, {threaded, about(5)}}), "small"),
      Judged::labelled(run_of({{sequential, about(4)}, {threaded, about(2)}, {wide, about(1)}}), "big")};
  const SideBySide comparison = set_side_by_side(sides);
  ASSERT_EQ(comparison.rows.size(), 5);
  EXPECT_NEAR(comparison.rows[2].speed_per_core->value, 0.8, 1e-9);
  EXPECT_NEAR(comparison.rows[3].speed->value, 2.5, 1e-9);
  const SideRow& only_on_big = comparison.rows[4];
  EXPECT_FALSE(only_on_big.speed);
  EXPECT_NEAR(only_on_big.speed_per_core->value, 1, 1e-9);
  EXPECT_NEAR(only_on_big.efficiency->value, 0.5, 1e-9);
  EXPECT_THAT(comparison.warnings, testing::Contains(HasSubstr("Missing from small")));
}

TEST(SideBySide, SetsNothingAgainstOtherData) {
  Results results = run_of({{sequential, about(1)}});
  std::vector<Side> sides;
  for (const char* checksum : {"aa", "bb"}) {
    results.manifest.datasets = {{.name = "net", .graph_sha256 = checksum}};
    sides.push_back(Judged::labelled(results, checksum));
  }
  const SideBySide comparison = set_side_by_side(sides);
  EXPECT_FALSE(comparison.rows.at(1).speed || comparison.rows[1].speed_per_core);
  EXPECT_THAT(comparison.warnings, testing::Contains(HasSubstr("other data")));
}

}  // namespace
}  // namespace betwixt
