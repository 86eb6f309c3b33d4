#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"
#include "drivers/harness/tasks/answer_check.hpp"
#include "drivers/networks/datasets/network_source.hpp"
#include "tests/harness/graphs.hpp"
#include "tests/support/parts.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// Every kernel at 1, 2 and 3 processors, with hybrid split both ways.
std::vector<Execution> every_shape(const std::string& engine) {
  std::vector<Execution> shapes;
  for (const KernelEntry& kernel : kernel_table()) {
    const std::string name(kernel.name);
    shapes.push_back({name, engine});
    for (const int processors : {2, 3}) {
      if (kernel.uses_ranks) shapes.push_back({name, engine, processors, 1});
      if (kernel.uses_threads) shapes.push_back({name, engine, 1, processors});
    }
  }
  return shapes;
}

class RealNetwork : public testing::TestWithParam<std::string> {};

TEST_P(RealNetwork, EveryKernelAndEngineGivesTheExpectedDistances) {
  SKIP_WITHOUT_MPI();
  SKIP_WITHOUT_DATASET(GetParam());
  const auto expected = nlohmann::json::parse(read_file(expected_answers_file())).at(GetParam());
  const Graph graph = keep_largest_component(load_network({GetParam()}).network).graph;
  for (const EngineEntry& engine : engine_table()) {
    for (const Execution& how : every_shape(std::string(engine.name))) {
      SCOPED_TRACE(testing::Message()
                   << how.kernel << ' ' << how.engine << ' ' << how.ranks << 'x' << how.threads);
      const DistanceSummary found =
          as<DistanceSummary>(WorkerLauncher().launch(graph, {diameter_task(), how}).answer);
      EXPECT_EQ(found.diameter, expected["diameter"].get<unsigned>());
      EXPECT_NEAR(found.mean_distance, expected["mean_distance"].get<double>(), 1e-9);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Worker, RealNetwork, testing::Values("dip-human", "dip-pylori", "worm-metabolic"));

TEST(Worker, CarriesEveryTaskThroughRanksAndThreads) {
  SKIP_WITHOUT_MPI();
  const Graph graph = in_three_parts();
  const Execution how{.kernel = "hybrid", .ranks = 2, .threads = 2, .shares = Shares::on_demand};
  for (const TaskPtr& task : every_task()) {
    EXPECT_EQ(AnswerCheck(graph, task).fault_in(compute(graph, task, how).answer), std::nullopt);
  }
}

TEST(Worker, TakesMoreProcessorsThanVertices) {
  SKIP_WITHOUT_MPI();
  const Graph path(3, {{0, 1}, {1, 2}});
  const TaskPtr task = girvan_newman_task({.tie_rank = {1, 0}});
  for (const char* engine : {"reference", "tuned"}) {
    for (const Execution& how :
         {Execution{"mpi", engine, 4, 1}, Execution{"hybrid", engine, 2, 3},
          Execution{"omp-coarse", engine, 1, 5}, Execution{"omp-fine", engine, 1, 5}}) {
      const Dendrogram found = as<Dendrogram>(WorkerLauncher().launch(path, {task, how}).answer);
      ASSERT_EQ(found.removals.size(), 2U) << how.kernel;
      EXPECT_EQ(found.removals[0].edge, 1U);
      EXPECT_EQ(found.removals[0].betweenness, 2);
    }
  }
}

TEST(Worker, CpuTimeCoversEveryThread) {
  const Graph graph = generate({.model = "ring", .vertices = 2500});
  const auto cpu_seconds = [&graph](int threads) {
    const Trial trial{.execution = {"omp-coarse", "reference", 1, threads}};
    return WorkerLauncher().launch(graph, trial).measurement.cpu_seconds.value_or(0);
  };
  // The first thread's alone would be about an eighth.
  EXPECT_GT(cpu_seconds(8), 0.4 * cpu_seconds(1));
}

TEST(Worker, CountsAllRanksButNoWarmUp) {
  SKIP_WITHOUT_MPI();
  const Graph graph = generate({.model = "ring", .vertices = 500});
  const Measurement taken =
      WorkerLauncher().launch(graph, {.execution = {"mpi", "reference", 2}, .warmups = 2}).measurement;
  const Usage usage = taken.usage.value_or(Usage{});
  EXPECT_EQ(usage.work.sources, 500U);
  EXPECT_GT(usage.bytes_sent, 0U);
  EXPECT_LE(usage.compute_seconds + usage.communication_seconds + usage.waiting_seconds, taken.seconds);
  EXPECT_GT(taken.cpu_seconds.value_or(0), 0);
  EXPECT_GT(taken.peak_memory_bytes.value_or(0), 1'000'000U);
}

TEST(Worker, ResumesAndReportsEachNewRemovalThroughMpirun) {
  SKIP_WITHOUT_MPI();
  const Graph graph = in_three_parts();
  const Answer whole = compute(graph, gmean_task(), {}).answer;
  std::vector<Removal> heard = as<Dendrogram>(whole).removals;
  ASSERT_GT(heard.size(), 5U);
  heard.resize(5);
  const TaskPtr task = girvan_newman_task({.stop = {.geometric_mean = true}, .resume_from = heard});
  const Answer resumed =
      compute(graph, task, {"mpi", "tuned", 2}, [&heard](std::size_t made, const Removal& removal) {
        heard.push_back(removal);
        EXPECT_EQ(made, heard.size());
      }).answer;
  EXPECT_EQ(task->difference(resumed, whole), std::nullopt);
  EXPECT_TRUE(std::ranges::equal(
      heard, as<Dendrogram>(resumed).removals,
      [](const Removal& a, const Removal& b) { return a.edge == b.edge && a.betweenness == b.betweenness; }));
}

TEST(Worker, CarriesEveryStopRule) {
  const Graph graph = in_three_parts();
  for (const StopRule& stop :
       {StopRule{.clusters = 5}, StopRule{.modularity = 0.2}, StopRule{.geometric_mean = true}}) {
    const TaskPtr task = girvan_newman_task({.stop = stop});
    const Answer answer = WorkerLauncher().launch(graph, {task}).answer;
    EXPECT_EQ(AnswerCheck(graph, task).fault_in(answer), std::nullopt);
    EXPECT_LT(as<Dendrogram>(answer).removals.size(), graph.edge_count());
  }
}

TEST(Worker, TimesMultilevelByPhase) {
  const Graph graph = generate({.vertices = 300});
  const TaskPtr task = multilevel_task({.clusters = 6, .levels = 2, .matching = Matching::rvrm, .seed = 7});
  const TrialResult result = WorkerLauncher().launch(graph, {task});
  EXPECT_EQ(AnswerCheck(graph, task).fault_in(result.answer), std::nullopt);
  EXPECT_FALSE(result.measurement.usage);
  ASSERT_EQ(result.measurement.phases.size(), multilevel_phase_names.size());
  double seconds = 0;
  for (const PhaseTime& phase : result.measurement.phases) seconds += phase.seconds;
  EXPECT_GT(seconds, 0);
  EXPECT_LE(seconds, result.measurement.seconds);
}

TEST(Worker, HasRanksOrSaysHowToGetThem) {
  const auto on_one_rank = [] { std::ignore = compute(three_by_three(), betweenness_task(), {"mpi"}); };
  if (built_with_mpi()) {
    EXPECT_NO_THROW(on_one_rank());
  } else {
    EXPECT_THAT(on_one_rank, ThrowsMessage<RunError>(HasSubstr("-DBETWIXT_WITH_MPI=ON")));
  }
}

TEST(Worker, AFailedRankIsAnErrorWithItsMessage) {
  SKIP_WITHOUT_MPI();
  const TaskPtr bad_ties = girvan_newman_task({.tie_rank = {0}});
  EXPECT_THAT(
      [&] {
        std::ignore = compute(three_by_three(), bad_ties, {"mpi", "tuned", 2});
      },
      ThrowsMessage<RunError>(HasSubstr("tie ranks")));
  EXPECT_THAT([] { std::ignore = WorkerLauncher("true").launch(three_by_three(), {}); },
              ThrowsMessage<RunError>(HasSubstr("without a reply")));
}

TEST(Worker, RefusesWhatTheKernelLacks) {
  EXPECT_THAT(input_error_of([] {
                check_execution({"mpi", "tuned", 1, 2});
              }),
              HasSubstr("one thread a rank"));
  EXPECT_THAT(input_error_of([] { check_execution({"omp-fine", "tuned", 2, 1}); }), HasSubstr("one rank"));
}

}  // namespace
}  // namespace betwixt
