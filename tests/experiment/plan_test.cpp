#include <gmock/gmock.h>

#include <set>

#include "drivers/experiment/schedule.hpp"
#include "drivers/system/resources.hpp"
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
      {R"("peers": ["igrph"])", R"(did you mean "igraph"?)"},
      {R"("processors": [1, 0])", "processors[1]: 0 is not between 1 and 65536"},
      {R"("processors": 4)", "processors: expected array, but found 4"},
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
    EXPECT_EQ(planned.point.basis, planned.point.processors() == 8 ? "oversubscribed" : "measured");
  }
}

TEST(Plan, SweepsOverrideAndShareTheirPoints) {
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
  const Plan plan = make_plan(closeness_with(R"("kernels": ["mpi"], "processors": [1, 2, 3, 4])"), 4);
  const std::vector<Turn> turns = interleave(plan, 1);
  ASSERT_EQ(turns.size(), 5U * 7);
  std::set<std::pair<const PlannedPoint*, int>> distinct;
  std::set<const PlannedPoint*> went_first;
  for (std::size_t i = 0; i < turns.size(); ++i) {
    EXPECT_EQ(turns[i].repetition, static_cast<int>(i / 5 + 1));
    distinct.emplace(turns[i].planned, turns[i].repetition);
    if (i % 5 == 0) went_first.insert(turns[i].planned);
  }
  EXPECT_EQ(distinct.size(), turns.size());
  EXPECT_GT(went_first.size(), 2U);

  TimeForecast forecast;
  EXPECT_FALSE(forecast.seconds_for(turns));
  forecast.observe(turns[0], 1);
  forecast.observe(turns[1], 5);
  EXPECT_EQ(forecast.seconds_for(turns), 7 * (1 + 5 + 3 * 3));
}

}  // namespace
}  // namespace betwixt
