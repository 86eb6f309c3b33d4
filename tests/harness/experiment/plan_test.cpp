#include <gmock/gmock.h>

#include <set>

#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/running/schedule.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "tests/support/parts.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Experiment experiment_with(const std::string& members, const ExperimentOverrides& overrides = {}) {
  static const Scratch scratch;  // peers start in it
  return load_experiment(scratch.write("e.json", "{\"version\": 1, \"name\": \"e\",\n" + members + "}"),
                         overrides);
}

Experiment closeness_with(const std::string& members, const ExperimentOverrides& overrides = {}) {
  return experiment_with(R"("datasets": ["d"], "tasks": ["closeness"], )" + members, overrides);
}

std::vector<std::string> points_of(const Plan& plan) {
  std::vector<std::string> points;
  for (const Workload& workload : plan.workloads) {
    for (const PlannedPoint& planned : workload.points) points.push_back(describe(planned.point));
  }
  return points;
}

TEST(Experiment, AFaultIsNamedWithItsPlace) {
  const std::map<std::string, std::string> cases{
      {R"("repetitons": 3)", R"(e.json: unknown key "repetitons"; did you mean "repetitions"?)"},
      {R"("kernels": ["mpi", "omp_fine"])",
       R"(e.json: kernels[1]: unknown kernel "omp_fine"; did you mean "omp-fine"?)"},
      {R"("sweeps": [{}, {"engines": ["tund"]}])", R"(sweeps[1].engines[0]: unknown engine "tund")"},
      {R"("sweeps": [{"tasks": ["diametre"]}])",
       R"(sweeps[0].tasks[0]: unknown value "diametre"; did you mean "diameter"?)"},
      {R"("sweeps": [{"tasks": [{"name": "girvan-newman", "max_removal": 2}]}])",
       R"(did you mean "max_removals"?)"},
      {R"("sweeps": [{"tasks": [{"name": "diameter", "clusters": 2}]}])", "diameter takes no options"},
      {R"("sweeps": [{"datasets": [{"name": "x"}]}])", R"(datasets[0]: give either "path" or "generator")"},
      {R"("sweeps": [{"datasets": ["/a/n.tsv", "/b/n.tsv"]}])", R"(another dataset is also called "n.tsv")"},
      {R"("shares": "ondemand")", R"(shares: unknown value "ondemand"; did you mean "on-demand"?)"},
      {R"("platforms": ["modrn"])", R"(platforms[0]: unknown platform "modrn"; did you mean "modern"?)"},
      {R"("platforms": [{"platform": "modern", "name": "this-machine"}])", "no other platform may take it"},
      {R"("platforms": ["modern", {"platform": "yang-lonardi", "name": "modern"}])",
       "another platform is also called"},
      {R"("peers": ["igrph"])", R"(did you mean "igraph"?)"},
      {R"("processors": [1, 0])", "processors[1]: 0 is not between 1 and 65536"},
      {R"("processors": 4)", "processors: expected array or string, but found 4"},
      {R"("warmups": "1")", R"(warmups: expected integer, but found "1")"},
      {R"("warmups": 1.5)", "warmups: expected integer"},
      {R"("tasks": [])", R"(the key "tasks" is given twice)"},
      {"\n\"seed\" 1", "line 3, column 8"}};
  for (const auto& fault : cases) {
    EXPECT_THAT(input_error_of([&] { closeness_with(fault.first); }), HasSubstr(fault.second));
  }
  EXPECT_THAT(input_error_of([] { experiment_with(R"("datasets": ["d"])"); }),
              HasSubstr(R"("tasks" is missing)"));
}

TEST(Experiment, OptionsAreInATasksLabel) {
  const Experiment experiment = experiment_with(R"("datasets": ["d"], "ties": "name", "tasks": ["diameter",
      {"name": "girvan-newman", "ties": "input"}, {"name": "girvan-newman", "max_removals": 20},
      {"name": "girvan-newman", "ties": "random", "seed": 4}])");
  std::vector<std::string> labels;
  for (const TaskChoice& task : experiment.sweeps.at(0).tasks) labels.push_back(task.label);
  EXPECT_THAT(labels, ElementsAre("diameter", "girvan-newman", "girvan-newman(max_removals=20,ties=name)",
                                  "girvan-newman(ties=random,seed=4)"));
}

TEST(Experiment, TheShippedOnesAreValidAndSoAreTheirResolvedForms) {
  const Scratch scratch;
  for (const std::string name : {"scaling", "quickstart", "quickstart-generated", "peers"}) {
    const std::string resolved =
        load_experiment(find_resource("experiments/" + name + ".json")).resolved_json;
    EXPECT_EQ(load_experiment(scratch.write("again.json", resolved)).resolved_json, resolved);
  }
}

TEST(Plan, AlwaysHasTheSequentialPointAndSkipsWhatIsBeyondTheMachine) {
  SKIP_WITHOUT_MPI();
  const std::string members =
      R"("kernels": ["hybrid"], "processors": [2, 8], "shares": ["static", "on-demand"])";
  const Plan plan = make_plan(closeness_with(members), 4);
  EXPECT_THAT(points_of(plan), ElementsAre("d closeness sequential tuned 1x1", "d closeness hybrid tuned 1x2",
                                           "d closeness hybrid tuned 1x2 on-demand"));
  ASSERT_EQ(plan.skipped.size(), 2U);
  EXPECT_EQ(describe(plan.skipped[0].point), "d closeness hybrid tuned 2x4");
  EXPECT_THAT(plan.skipped[0].reason, HasSubstr("than the 4"));

  const Plan crowded = make_plan(closeness_with(members, {.oversubscribe = true}), 4);
  EXPECT_TRUE(crowded.skipped.empty());
  for (const PlannedPoint& planned : crowded.workloads.at(0).points) {
    EXPECT_EQ(planned.point.basis, planned.point.processors() == 8 ? Basis::oversubscribed : Basis::measured);
  }
}

TEST(Plan, SweepsOverrideAndShareTheirPoints) {
  SKIP_WITHOUT_MPI();
  const Plan plan = make_plan(closeness_with(R"("repetitions": 2, "sweeps": [{}, {"datasets": ["e"]},
      {"kernels": ["mpi"], "repetitions": 5}])"),
                              1);
  EXPECT_THAT(points_of(plan), ElementsAre("d closeness sequential tuned 1x1", "d closeness mpi tuned 1x1",
                                           "e closeness sequential tuned 1x1"));
  EXPECT_EQ(interleave(plan, 1).size(), 5U + 5 + 2);
}

TEST(Plan, SkipsWhatAPeerCannotDo) {
  const Plan plan = make_plan(experiment_with(R"("datasets": ["d"], "tasks": ["closeness", "diameter"],
      "processors": [2], "peers": [{"name": "gone", "command": ["./gone"]},
      {"name": "p", "command": ["sh", "-c", "echo protocol 1; echo version 2; echo tasks diameter"]}])"),
                              2);
  EXPECT_THAT(points_of(plan), testing::Contains("d diameter peer p 1x1"));
  std::set<std::string> reasons;
  for (const SkippedPoint& skipped : plan.skipped) reasons.insert(skipped.reason);
  EXPECT_THAT(reasons, ElementsAre(HasSubstr("gone is not installed"), "p does not offer closeness",
                                   "p runs on one thread only"));
}

TEST(Schedule, EachRoundHasEveryPointInAnotherOrder) {
  SKIP_WITHOUT_MPI();
  const Plan plan = make_plan(closeness_with(R"("kernels": ["mpi"], "processors": [1, 2, 3, 4])"), 4);
  const std::vector<Repetition> runs = interleave(plan, 1);
  ASSERT_EQ(runs.size(), 5U * 7);
  std::set<std::pair<const PlannedPoint*, int>> distinct;
  std::set<const PlannedPoint*> went_first;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    EXPECT_EQ(runs[i].repetition, static_cast<int>(i / 5 + 1));
    distinct.emplace(runs[i].planned, runs[i].repetition);
    if (i % 5 == 0) went_first.insert(runs[i].planned);
  }
  EXPECT_EQ(distinct.size(), runs.size());
  EXPECT_GT(went_first.size(), 2U);

  TimeForecast forecast;
  EXPECT_FALSE(forecast.seconds_for(runs));
  forecast.observe(runs[0], 1);
  forecast.observe(runs[1], 5);
  EXPECT_EQ(forecast.seconds_for(runs), 7 * (1 + 5 + 3 * 3));
}

TEST(Plan, SimulatesRanksModelsThreadsAndSaysWhatItCannot) {
  if (const std::string reason = why_no_simulator(); !reason.empty()) GTEST_SKIP() << reason;
  const Plan plan =
      make_plan(closeness_with(R"("beyond_machine": "simulate", "network_variants": ["slower"], "sweeps": [
      {"kernels": ["mpi"], "processors": [32, 64], "platforms": ["bocu-tabirca"]},
      {"kernels": ["omp-fine", "hybrid"], "processors": [8], "platforms": ["yang-lonardi"]}])"),
                2);
  const std::string d = "d closeness ";
  const std::string there = " on bocu-tabirca";
  const std::string wide = " modelled on wide-node";
  const std::string slower = there + " (slower network)";
  EXPECT_THAT(points_of(plan), ElementsAre(d + "sequential tuned 1x1", d + "sequential tuned 1x1" + there,
                                           d + "mpi tuned 1x1" + there, d + "mpi tuned 32x1" + there,
                                           d + "sequential tuned 1x1" + slower, d + "mpi tuned 1x1" + slower,
                                           d + "mpi tuned 32x1" + slower, d + "sequential tuned 1x1" + wide,
                                           d + "omp-fine tuned 1x1" + wide, d + "omp-fine tuned 1x8" + wide));
  const PlannedPoint& simulated = plan.workloads.at(0).points.at(3);
  EXPECT_EQ(std::pair(simulated.repetitions, simulated.warmups), std::pair(7, 0));
  ASSERT_EQ(plan.skipped.size(), 2U);
  EXPECT_EQ(plan.skipped[0].reason, "bocu-tabirca has only 32 cores");
  EXPECT_THAT(plan.skipped[1].reason, HasSubstr("do not fit on the nodes of yang-lonardi"));
}

TEST(Plan, ASampleOfSourcesIsOnlyPredicted) {
  const auto sampled = [](const std::string& members) {
    return parse_experiment(
        R"({"version": 1, "name": "e", "datasets": ["d"], "kernels": ["omp-coarse"], "processors": [2],
        "recorded_sources": 8, "engines": ["reference"], )" +
        members + "}");
  };
  const Plan plan = make_plan(sampled(R"("beyond_machine": "simulate", "tasks": ["betweenness"])"), 2);
  EXPECT_THAT(points_of(plan),
              testing::AllOf(testing::SizeIs(3), testing::Each(HasSubstr("modelled on modern"))));
  EXPECT_THAT(input_error_of([&] { return sampled(R"("tasks": ["betweenness"])"); }), HasSubstr("simulate"));
  EXPECT_THAT(
      input_error_of([&] { return sampled(R"("beyond_machine": "simulate", "tasks": ["girvan-newman"])"); }),
      HasSubstr("edge-betweenness"));
}

TEST(Experiment, APlatformsSpeedComesFromSequentialTimes) {
  Experiment experiment = closeness_with(R"("platforms": [{"platform": "yang-lonardi", "name": "old",
      "calibration": {"seconds_there": 60, "seconds_here": 4, "source": "a job"}}])");
  const Stated& slowdown = experiment.platforms.at(0).processor_slowdown;
  EXPECT_EQ(slowdown.value, 15);
  EXPECT_EQ(slowdown.origin, "calibrated");
  calibrate(experiment, "old", {6, 3, "another"});
  EXPECT_EQ(slowdown.value, 2);
  EXPECT_THAT(input_error_of([&] { calibrate(experiment, "old", {6, 0, "none"}); }), HasSubstr("in seconds"));
  EXPECT_THAT(input_error_of([&] { calibrate(experiment, "new", {6, 3, "any"}); }), HasSubstr("no platform"));
}

TEST(Experiment, AUsersPlatformIsCheckedAgainstTheSchema) {
  const Scratch scratch;
  const std::string modern = read_file(find_resource("experiments/platforms/modern.json"));
  const auto load_with_nodes = [&](const std::string& nodes) {
    scratch.write("mine.json", std::string(modern).replace(modern.find(": 16") + 2, 2, nodes));
    return load_platform("mine.json", scratch.path());
  };
  EXPECT_EQ(load_with_nodes("3").nodes.value, 3);
  for (const char* nodes : {"0", "2.5", "\"4\""}) {
    EXPECT_THAT(input_error_of([&] { load_with_nodes(nodes); }), HasSubstr("mine.json: nodes.value"));
  }
}

TEST(Experiment, AModularityStopIsPartOfTheTasksName) {
  const TaskChoice task =
      experiment_with(R"("datasets": ["d"], "tasks": [{"name": "girvan-newman", "modularity": 0.8}])")
          .sweeps.at(0)
          .tasks.at(0);
  EXPECT_EQ(task.label, "girvan-newman(modularity=0.8)");
  EXPECT_EQ(stop_rule_of(*task.definition).value().modularity, 0.8);
}

}  // namespace
}  // namespace betwixt
