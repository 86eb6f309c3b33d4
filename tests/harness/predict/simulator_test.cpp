#include <gmock/gmock.h>

#include "drivers/harness/predict/recorded_run.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "drivers/harness/tasks/answer_check.hpp"
#include "tests/harness/graphs.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

double total(const Usage& usage) {
  return usage.compute_seconds + usage.communication_seconds + usage.waiting_seconds;
}

/// Its messages take so long that the computing between them is lost in the rounding.
class Simulator : public testing::Test {
 protected:
  void SetUp() override {
    if (const std::string reason = why_no_simulator(); !reason.empty()) GTEST_SKIP() << reason;
  }

  Platform platform{.name = "slow",
                    .nodes = {4},
                    .cores_per_node = {2},
                    .processor_slowdown = {1},
                    .network_latency_seconds = {20},
                    .network_bytes_per_second = {1000},
                    .local_latency_seconds = {2},
                    .local_bytes_per_second = {5000}};
};

TEST_F(Simulator, MessagesTakeWhatThePlatformStates) {
  const auto expect_link = [](const Platform& simulated, double latency, double bandwidth) {
    const Link link = SimulatedLauncher(simulated).ping_pong();
    EXPECT_NEAR(link.latency_seconds / latency, 1, 0.02);
    EXPECT_NEAR(link.bytes_per_second / bandwidth, 1, 0.02);
  };
  expect_link(platform, 2, 5000);
  platform.cores_per_node.value = 1;
  expect_link(platform, 20, 1000);
  expect_link(with_network(platform, "slower"), 200, 100);
  expect_link(with_network(platform, "faster"), 2, 10000);
}

TEST_F(Simulator, AnswersEveryTaskRightlyOnRanksThatTheMachineLacks) {
  const Graph graph = in_three_parts();
  for (const TaskPtr& task : every_task()) {
    const AnswerCheck check(graph, task);
    for (const auto& [engine, shares] :
         {std::pair{"reference", Shares::on_demand}, {"tuned", Shares::fixed}}) {
      const auto [answer, taken, notices] = SimulatedLauncher(platform).launch(
          graph,
          {.task = task, .execution = {.kernel = "mpi", .engine = engine, .ranks = 7, .shares = shares}});
      EXPECT_EQ(check.fault_in(answer), std::nullopt) << label_of(task) << " " << engine;
      EXPECT_LE(total(taken.usage.value_or(Usage{})), taken.seconds * (1 + 1e-9));
      EXPECT_EQ(taken.peak_memory_bytes, std::nullopt);
      EXPECT_EQ(taken.cpu_seconds, std::nullopt);
    }
  }
}

TEST_F(Simulator, ASumThatCrossesNodesCountsAsCommunication) {
  const Graph graph = generate({.vertices = 3000});
  const Measurement taken =
      SimulatedLauncher(platform)
          .launch(graph, {.execution = {.kernel = "mpi", .engine = "reference", .ranks = 8}})
          .measurement;
  // The master takes one message from its own node, then one from each of two others.
  const double bytes = 8.0 * graph.vertex_count();
  EXPECT_NEAR(
      taken.usage.value_or(Usage{}).communication_seconds / (2 + bytes / 5000 + 2 * (20 + bytes / 1000)), 1,
      0.3);
}

TEST_F(Simulator, TheBaselineRunsOnThePlatformsProcessor) {
  platform.processor_slowdown.value = 1e6;
  const Measurement taken = SimulatedLauncher(platform)
                                .launch(generate({.vertices = 500}), {.execution = {.engine = "reference"}})
                                .measurement;
  EXPECT_GT(taken.usage.value_or(Usage{}).compute_seconds, 300);  // longer than this test may run
}

/// A run of `serial` seconds, and then a job whose units each take `unit` seconds, without any sums.
Recording made_up_recording(std::uint64_t serial, std::size_t units, std::uint64_t unit) {
  constexpr std::uint64_t second = 1'000'000'000;
  Trace trace{.stages = {{.call = KernelCall::job, .units = units, .timed_units = 1}, {}},
              .least = {serial * second, 0, 0, unit * second, 0, 0, 0}};
  trace.least_of_others = trace.least;
  trace.least_of_others[3] *= 2;
  trace.group.assign(trace.least.size(), 1);
  return {.groups = 2, .manners = {{}, {.has_ranks = true}}, .traces = {trace}};
}

TEST_F(Simulator, RanksAreChargedTheRecordedCostsOfTheirShares) {
  const Scratch scratch;
  const Graph graph = three_by_three();
  RecordedRun run(graph, {}, made_up_recording(1000, 9, 10'000), scratch.path() / "a b/recording.txt");
  const auto seconds = [&](const Execution& how, std::size_t without = 0) {
    return run.predict(how, platform).at(without).seconds;
  };
  platform.processor_slowdown.value = 3;
  EXPECT_DOUBLE_EQ(seconds({}), 3 * 91'000);
  // The rest is the barrier.
  EXPECT_NEAR(seconds({.kernel = "mpi", .ranks = 2}), 3 * 51'000, 10);
  EXPECT_NEAR(seconds({.kernel = "mpi", .ranks = 2}, 1), 3 * 101'000, 10);
  EXPECT_NEAR(seconds({.kernel = "mpi", .ranks = 8}), 3 * 21'000, 200);
  EXPECT_NEAR(seconds({.kernel = "hybrid", .ranks = 3, .threads = 2}), 3 * 21'000, 200);
  EXPECT_THAT([&] { seconds({.kernel = "hybrid", .ranks = 5, .threads = 2}); },
              testing::ThrowsMessage<RunError>(HasSubstr("do not fit")));
}

TEST_F(Simulator, AWholeRunRepeatsExactlyAndASlowerNetworkIsSlower) {
  const Scratch scratch;
  const Graph graph = generate({.vertices = 400});
  const Trial trial{.task = girvan_newman_task()};
  Recording recording =
      WorkerLauncher()
          .record(graph, trial, {.manners = {{}, {.has_ranks = true}}, .groups = 1, .seconds = 0})
          .recording;
  // Only among ranks does the tuned engine exchange distances.
  ASSERT_EQ(recording.traces.size(), 2U);
  EXPECT_EQ(std::ranges::count(recording.traces[0].stages, KernelCall::gather, &Stage::call), 0);
  EXPECT_GT(std::ranges::count(recording.traces[1].stages, KernelCall::gather, &Stage::call), 0);
  RecordedRun run(graph, trial, std::move(recording), scratch.path() / "recording.txt");
  const auto seconds = [&](const char* network) {
    return run.predict({.kernel = "mpi", .ranks = 4}, with_network(platform, network)).at(0).seconds;
  };
  const double usual = seconds("");
  EXPECT_EQ(seconds(""), usual);
  EXPECT_GT(seconds("slower"), 5 * usual);
}

TEST_F(Simulator, RefusesWhatItCannotDo) {
  const SimulatedLauncher launcher(platform);
  const auto refusal = [&](const Execution& execution) {
    return
        [&launcher, execution] { std::ignore = launcher.launch(three_by_three(), {.execution = execution}); };
  };
  EXPECT_THAT(refusal({.kernel = "mpi", .ranks = 9}),
              testing::ThrowsMessage<RunError>(HasSubstr("only 8 cores")));
  EXPECT_THAT(refusal({.kernel = "hybrid", .threads = 2}),
              testing::ThrowsMessage<RunError>(HasSubstr("threads")));
}

TEST(SimulatedMemory, CountsADistanceMatrixForEachRank) {
  const Graph graph = generate({.model = "ring", .vertices = 10'000});
  const auto why = [&](const TaskPtr& task, int ranks) {
    return why_ranks_cannot_fit(graph, *task, {.ranks = ranks}, 8'000'000'000);
  };
  EXPECT_EQ(why(girvan_newman_task(), 16), "");
  EXPECT_THAT(why(girvan_newman_task(), 64), HasSubstr("over half of this machine's memory"));
  EXPECT_EQ(why(betweenness_task(), 64), "");
}

}  // namespace
}  // namespace betwixt
