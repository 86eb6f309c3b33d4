#include "drivers/harness/recording/recorder.hpp"

#include <gmock/gmock.h>

#include "drivers/harness/recording/thread_model.hpp"
#include "drivers/harness/tasks/answer_check.hpp"
#include "drivers/harness/trial/recording_text.hpp"
#include "kernels/parallel/kernel_table.hpp"
#include "tests/harness/graphs.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

TEST(Recorder, GivesTheRightAnswerAndTheRealWorkInEveryManner) {
  const Graph graph = generate({.vertices = 300});
  for (const TaskPtr& task :
       {edge_betweenness_task(), closeness_task(), girvan_newman_task({.stop = {.max_removals = 4}})}) {
    const AnswerCheck check(graph, task);
    for (const char* engine : {"reference", "tuned"}) {
      SCOPED_TRACE(label_of(task) + ' ' + engine);
      const auto [answer, recording] =
          record(graph, *task, engine, {},
                 {.manners = {{}, {.has_ranks = true}, {.team_size = 3}}, .groups = 2, .seconds = 0});
      EXPECT_EQ(check.fault_in(answer), std::nullopt);
      EXPECT_EQ(recording.passes, 2U);
      const auto kernel = make_kernel("sequential");
      std::ignore = task->solve(graph, *make_engine(engine), *kernel, {});
      EXPECT_EQ(recording.traces.at(0).work.sources, kernel->usage().work.sources);
      ASSERT_NE(recording.find({.has_ranks = true}), nullptr);
      EXPECT_EQ(recording.find({.team_size = 4}), nullptr);
      EXPECT_EQ(recording_to_text(recording_from_text(recording_to_text(recording))),
                recording_to_text(recording));
    }
  }
}

TEST(Recorder, ASharedTraversalHasStepsAndMovesLines) {
  for (const char* engine : {"reference", "tuned"}) {
    const Trace trace = record(generate({.vertices = 900}), *betweenness_task(), engine, {},
                               {.manners = {{.team_size = 2}}, .groups = 1, .seconds = 0})
                            .recording.traces.at(0);
    const std::vector<StageCosts> stages = stage_costs(trace, trace.least);
    EXPECT_EQ(run_load(stages, trace.manner, 1).line_moves, 0);
    EXPECT_GT(run_load(stages, trace.manner, 2).line_moves, 0) << engine;
    EXPECT_GT(run_load(stages, trace.manner, 2).line_waits, 0) << engine;
  }
}

TEST(Recorder, ASampleOfSourcesStandsForAllOfOnePass) {
  const Graph ring = generate({.model = "ring", .vertices = 100});
  const RecordingOptions options{.groups = 1, .seconds = 0, .sources = 10};
  const Trace trace = record(ring, *edge_betweenness_task(), "reference", {}, options).recording.traces.at(0);
  EXPECT_EQ(trace.stages.at(0).timed_units, 10U);
  EXPECT_EQ(trace.work.sources, 100U);
  EXPECT_THAT([&] { return record(ring, *girvan_newman_task(), "reference", {}, options); },
              testing::ThrowsMessage<RunError>(testing::HasSubstr("one pass")));
}

TEST(Recorder, NoInterruptionSurvivesAndEachGroupCanBeLeftOut) {
  constexpr std::uint64_t ms = 1'000'000;
  FastestPasses passes;
  passes.add({.least = {5 * ms, 90 * ms, 3 * ms}}, 0);
  passes.add({.least = {4 * ms, 8 * ms, 70 * ms}}, 0);
  passes.add({.least = {6 * ms, 7 * ms, 80 * ms}}, 1);
  passes.add({.least = {60 * ms, 6 * ms, 9 * ms}}, 2);
  EXPECT_THROW(passes.add({.stages = {{}}, .least = {ms, ms, ms}}, 2), RunError);
  EXPECT_FALSE(passes.is_settled());
  FastestPasses later = passes;
  later.add({.least = {4 * ms, 6 * ms, 3 * ms}}, 1);
  EXPECT_TRUE(later.is_settled());
  const Trace trace = passes.take();
  EXPECT_EQ(trace.least, (Costs{4 * ms, 6 * ms, 3 * ms}));
  EXPECT_EQ(costs_without(trace, 0), (Costs{6 * ms, 6 * ms, 9 * ms}));
  EXPECT_EQ(costs_without(trace, 1), trace.least);
  EXPECT_EQ(costs_without(trace, 2), (Costs{4 * ms, 7 * ms, 3 * ms}));
}

TEST(Recorder, AThinnedRunKeepsItsTimeAndItsLargeJobs) {
  Trace trace;
  for (std::uint64_t index = 0; index < 1000; ++index) {
    const std::uint64_t work = index == 333 ? 1'000'000 : 100 + index % 17;
    trace.stages.push_back({.call = KernelCall::job, .units = 2, .timed_units = 2, .work = work});
    trace.least.insert(trace.least.end(), {5000 + index * index, 0, 0, 1000 * work, 700 * work});
  }
  trace.least_of_others = trace.least;
  trace.group.resize(trace.least.size());
  const Trace thin = thinned(trace, 40);
  EXPECT_LE(thin.stages.size(), 40U);
  EXPECT_THAT(thin.stages, testing::Contains(trace.stages[333]));
  for (const int threads : {1, 2}) {
    const auto load = [&](const Trace& of) { return run_load(stage_costs(of, of.least), {}, threads); };
    EXPECT_NEAR(load(thin).seconds({}) / load(trace).seconds({}), 1, 1e-4);
    EXPECT_NEAR(load(thin).barriers, load(trace).barriers, 0.05 * load(trace).barriers);
  }
}

TEST(Recorder, ADamagedFileIsNamed) {
  const Scratch scratch;
  const std::string text = recording_to_text(
      record(three_by_three(), *betweenness_task(), "reference", {}, {.groups = 1, .seconds = 0}).recording);
  const auto refusal = [&](const std::string& was, const std::string& now) {
    const auto file = scratch.write("r.txt", std::string(text).replace(text.find(was), was.size(), now));
    return input_error_of([&] { return load_recording(file); });
  };
  using testing::HasSubstr;
  EXPECT_THAT(refusal("recording 1", "recording 2"),
              testing::AllOf(HasSubstr("r.txt"), HasSubstr("version 2")));
  EXPECT_THAT(refusal("\nend\n", ""), HasSubstr("cut short"));
  EXPECT_THAT(refusal("timed_units 9", "timed_units 8"), HasSubstr("more steps or costs"));
  EXPECT_THAT(refusal(".least ", ".least x"), HasSubstr("damaged at traces.0.least"));
}

}  // namespace
}  // namespace betwixt
