#include <fmt/format.h>
#include <gmock/gmock.h>

#include "drivers/harness/experiment/description/platforms.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"
#include "drivers/harness/predict/recorded_run.hpp"
#include "tests/harness/graphs.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

/// One job, with its costs in whole seconds.
struct MadeUpJob {
  Trace trace;
  std::vector<StageCosts> stages;

  MadeUpJob(Stage stage, Costs seconds, std::vector<TeamStep> steps = {}) {
    stage.call = KernelCall::job;
    stage.steps = steps.size();
    for (std::uint64_t& cost : seconds) cost *= 1'000'000'000;
    trace = {.stages = {stage}, .steps = std::move(steps), .least = std::move(seconds)};
    stages = stage_costs(trace, trace.least);
  }
};

TEST(ThreadModel, CoarseThreadsTakeTheNextUnitAsTheyComeFree) {
  const MadeUpJob job({.numbers = 64, .units = 5, .timed_units = 5}, {7, 0, 0, 4, 1, 1, 1, 3});
  const ThreadLoad two = run_load(job.stages, {}, 2);
  EXPECT_DOUBLE_EQ(two.compute, 5);
  EXPECT_DOUBLE_EQ(two.waiting, 1);  // the second thread starts the last unit at 3
  EXPECT_DOUBLE_EQ(run_load(job.stages, {}, 100).seconds({}), 7 + 4);

  const ThreadPrices prices{.serial = 2, .parallel = 3, .barrier_seconds = 10, .line_move_seconds = 1};
  EXPECT_DOUBLE_EQ(run_load(job.stages, {}, 1).seconds(prices), 2 * 7 + 3 * 10);
  EXPECT_DOUBLE_EQ(run_load(job.stages, {}, 4).usage(prices).communication_seconds, 3 * 2 * 10 + 6);
  EXPECT_DOUBLE_EQ(coarse_load(job.stages[0], {.end = 1}, 4).seconds(prices),
                   3 * 4);  // one unit wakes no team
}

TEST(ThreadModel, EachThreadMakesItsWorkspaceOnce) {
  const MadeUpJob job({.units = 8, .timed_units = 1}, {0, 6, 1, 1});
  EXPECT_DOUBLE_EQ(coarse_load(job.stages[0], {.end = 8}, 1).seconds({}), 5 + 8);
  EXPECT_DOUBLE_EQ(coarse_load(job.stages[0], {.end = 8}, 4).seconds({}), 5 + 2);
  EXPECT_DOUBLE_EQ(coarse_load(job.stages[0], {.end = 8}, 4, 4).seconds({}), 2);
}

TEST(ThreadModel, FinePiecesAreDealtForthAndBackAndLinesAreCharged) {
  const MadeUpJob job(
      {.units = 10, .timed_units = 1}, {0, 0, 0, 3, 8, 4, 2, 1, 1},
      {{.pieces = 5}, {.lines = 100, .reads = 200}, {.lines = 40, .reads = 4000, .by_one_thread = true}});
  EXPECT_DOUBLE_EQ(fine_load(job.stages[0], 2).seconds({}), 10 * (3 + 8 + 1 + 1));
  EXPECT_DOUBLE_EQ(fine_load(job.stages[0], 1).seconds({1, 1, 9, 9, 9}), 10 * (3 + 16));
  // Each of two threads makes 100 reads, which touch 63 of the lines, and half of those are the other's.
  EXPECT_NEAR(fine_load(job.stages[0], 2).line_moves, 10 * (63.2 + 40) / 2, 0.1);
}

TEST(NodeModel, AResourceDelaysOnlyThoseWhoShareItAndIsNeverOverused) {
  EXPECT_NEAR(round_seconds(3, std::array{SharedResource{1, 1}}), 4, 1e-9);
  EXPECT_NEAR(round_seconds(0, std::array{SharedResource{1, 4}}), 4, 1e-9);
  // Exact analysis gives 4.25 for two threads.
  EXPECT_NEAR(round_seconds(3, std::array{SharedResource{1, 2}}), 4.25, 0.06);
  for (const double threads : {4.0, 32.0, 1000.0}) {
    const double round = round_seconds(3, std::array{SharedResource{1, threads}});
    EXPECT_GE(round, threads);
    EXPECT_LE(round, 3 + threads);
  }
}

TEST(NodeModel, WorkspacesThatOutgrowTheCacheWaitForMemory) {
  const MadeUpJob job({.units = 10, .timed_units = 1, .workspace_bytes = 1000}, {0, 0, 0, 1});
  const Platform platform{
      .processor_slowdown = {1}, .shared_cache_bytes = {8000}, .memory_bytes_per_second = {2000}};
  const auto slowdown = [&](int threads, Manner manner = {}) {
    return prices_on(platform, {job.stages, manner, threads}).parallel;
  };
  EXPECT_DOUBLE_EQ(slowdown(8), 1);
  // Each of 80 threads fetches 900 bytes for a unit.
  EXPECT_NEAR(slowdown(80), 80 * 900.0 / 2000, 0.1);
  EXPECT_DOUBLE_EQ(slowdown(80, {.team_size = 80}), 1);
}

TEST(NodeModel, HardwareThreadsAndOneFloatingPointUnitBendTheCurve) {
  const MadeUpJob job({.units = 1, .timed_units = 1}, {0, 0, 0, 1});
  const Platform t2000 = load_platform("sun-fire-t2000", {});
  const auto speedup = [&](int threads, const UnitProfile& unit) {
    const ThreadPrices prices = prices_on(t2000, {job.stages, {}, threads, unit, unit});
    return threads * prices.serial / prices.parallel;
  };
  EXPECT_NEAR(speedup(8, {.instructions = 1000}), 8, 1e-6);
  EXPECT_LT(speedup(32, {.instructions = 1000}), 8 * t2000.cycles_per_instruction.value);
  EXPECT_GT(speedup(32, {.instructions = 1000, .core_misses = 1000}), 31);
  EXPECT_LT(speedup(32, {.instructions = 10, .float_operations = 10, .divisions = 10}), 2);
  EXPECT_EQ(cache_shares(t2000, 32, {}, 0), (CacheSizes{2048, 98304}));
}

TEST(NodeModel, APlatformInCyclesTakesItsCountsFromCallgrind) {
  if (const std::string reason = WorkerLauncher().abilities().why_no_instructions; !reason.empty())
    GTEST_SKIP() << reason;
  const Scratch scratch;
  const Graph graph = generate({.vertices = 2000});
  const Trial trial{.execution = {.engine = "reference"}};
  RecordedRun run(graph, trial,
                  WorkerLauncher().record(graph, trial, {.groups = 1, .seconds = 0, .sources = 4}).recording,
                  scratch.path() / "recording.txt");
  const Platform t2000 = load_platform("sun-fire-t2000", {});
  const Measurement many =
      run.predict({.kernel = "omp-coarse", .engine = "reference", .threads = 32}, t2000).at(0);
  const double speedup = run.predict(trial.execution, t2000).at(0).seconds / many.seconds;
  EXPECT_THAT(speedup, testing::AllOf(testing::Gt(4), testing::Lt(30)));
  EXPECT_LT(many.speedup_band.value().low, speedup);
  EXPECT_GT(many.speedup_band.value().high, speedup);
  const std::vector<UnitProfile>& profiles = run.recording().profiles;
  ASSERT_EQ(profiles.size(), 2U);
  EXPECT_GT(profiles[0].instructions, 2 * graph.edge_count());
  EXPECT_THAT(profiles[0].divisions, testing::AllOf(testing::Gt(1000), testing::Le(graph.edge_count())));
  EXPECT_GT(profiles[1].core_misses, profiles[0].core_misses);
}

TEST(Platforms, ValuesThatGoTogetherAreAskedFor) {
  const Scratch scratch;
  const auto with = [&](const std::string& more) {
    std::string text = R"({"version": 1, "name": "mine")";
    for (const char* key : {"nodes", "cores_per_node", "local_latency_seconds", "local_bytes_per_second"})
      text += fmt::format(R"(, "{}": {{"value": 1, "origin": "given", "source": "s"}})", key);
    scratch.write("mine.json", text + more + "}");
    return load_platform("mine.json", scratch.path());
  };
  const auto value = [](const char* key, const char* range = "") {
    return fmt::format(R"(, "{}": {{"value": 2, {} "origin": "assumed", "source": "s"}})", key, range);
  };
  const auto refusal = [&](const std::string& more) { return input_error_of([&] { with(more); }); };
  using testing::HasSubstr;
  EXPECT_EQ(with(value("processor_slowdown")).cache_line_seconds.origin, "assumed");
  EXPECT_THAT(refusal(""), testing::AllOf(HasSubstr("mine.json"), HasSubstr("processor_slowdown")));
  EXPECT_THAT(refusal(value("processor_slowdown", R"("low": 3, "high": 4,)")), HasSubstr("between them"));
  EXPECT_THAT(refusal(value("processor_slowdown") + value("threads_per_core")), HasSubstr("go together"));
}

}  // namespace
}  // namespace betwixt
