#include "drivers/harness/experiment/plan/plan.hpp"
#include "drivers/harness/experiment/running/further_rounds.hpp"
#include "drivers/harness/experiment/slurm/point_job.hpp"
#include "tests/harness/experiment/run_fixture.hpp"

namespace betwixt {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Experiment paired_experiment(const std::string& members) {
  return parse_experiment(R"({"version": 1, "name": "e", "paired": true, "tasks": ["betweenness"],
                              "datasets": [{"generator": "ring", "vertices": 9, "name": "r"}], )" +
                          members + "}");
}

std::vector<std::string> planned_names(const std::string& members) {
  const Plan plan = make_plan(paired_experiment(members), 2);
  std::vector<std::string> names;
  for (const PlannedPoint& planned : plan.workloads.at(0).points)
    names.push_back(describe(planned.point).substr(std::string("r betweenness ").size()));
  return names;
}

constexpr const char* two_variants = R"("environment": {"V": [1, 2]})";

TEST(PairedPlan, KeepsAMeasuredPointOnlyWhereASpeedupNeedsIt) {
  EXPECT_THAT(planned_names(two_variants),
              ElementsAre("sequential tuned 1x1 [V=1] paired", "sequential tuned 1x1 [V=2] paired"));
  EXPECT_THAT(planned_names(two_variants + std::string(R"(, "kernels": ["omp-coarse"], "processors": [2])")),
              ElementsAre("sequential tuned 1x1 [V=1]", "sequential tuned 1x1 [V=1] paired",
                          "omp-coarse tuned 1x2 [V=1]", "sequential tuned 1x1 [V=2]",
                          "sequential tuned 1x1 [V=2] paired", "omp-coarse tuned 1x2 [V=2]"));
  EXPECT_THAT(planned_names(R"("seed": 1)"), ElementsAre("sequential tuned 1x1"));
}

TEST(PairedPlan, RefusesACrowdAndSlurmJobs) {
  EXPECT_THAT(
      input_error_of([] { planned_names(R"("environment": {"V": [1, 2, 3, 4, 5], "W": [1, 2, 3, 4]})"); }),
      HasSubstr("20 variants"));
  EXPECT_THAT(input_error_of([] { require_fit_for_jobs(paired_experiment(two_variants)); }),
              HasSubstr("one job"));
}

TEST(PairedPlan, IsPreciseOnceTheRatiosAreThoughTheTimesDrift) {
  const Plan plan = make_plan(paired_experiment(two_variants), 2);
  std::vector<RunRecord> records;
  for (int round = 1; round <= 9; ++round) {
    for (const PlannedPoint& planned : plan.workloads[0].points)
      records.push_back(
          {.point = planned.point, .repetition = round, .measurement = Measurement{1.0 * round}});
  }
  EXPECT_EQ(count_too_wide(records, {}), 0);
  EXPECT_TRUE(FurtherRounds(plan, {}, 1).next(records).empty());
  records.back().measurement = Measurement{20};
  EXPECT_EQ(FurtherRounds(plan, {}, 1).next(records).size(), 2);
}

class PairedRun : public RunCommand {
 protected:
  PairedRun() { describe(R"("repetitions": 1, "time_limit_seconds": 20, "placement": "none")"); }

  /// A program that ends only if its partner is alive at the same time.
  void meeting(const std::string& file, const std::string& own, const std::string& other) const {
    const std::string folder = scratch.path();
    script(file, "touch '" + folder + "/" + own + "'\nuntil [ -e '" + folder + "/" + other +
                     "' ]; do sleep 0.01; done");
  }
};

TEST_F(PairedRun, HoldsAWorkerUntilItsPartnerIsReadyOnTheSameCore) {
  // The late one fails if the early one has replied by then.
  const ProcessResult result = run(
      {"--paired", build("early", R"(grep -q '!starting_line' "$1" && echo "$2" >reply-path)"),
       build("late",
             "grep -q '!starting_line' \"$1\" && { until [ -s reply-path ]; do sleep 0.01; done; sleep 0.3;"
             "[ -d \"$(dirname \"$(cat reply-path)\")\" ] || exit 1; }")});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  expect_complete();
  const std::vector<RunRecord> records = load_results(out).records;
  ASSERT_EQ(records.size(), 2);
  for (const RunRecord& record : records) {
    const Measurement& taken = record.measurement.value();
    EXPECT_EQ(record.point.basis, Basis::paired);
    EXPECT_EQ(taken.seconds, taken.cpu_seconds);
    EXPECT_GT(taken.paired_wall_seconds, 0);
    EXPECT_THAT(taken.bindings.at(0).cpus, testing::MatchesRegex("[0-9]+"));
    EXPECT_EQ(taken.bindings, records[0].measurement.value().bindings);
  }
  EXPECT_THAT(result.output,
              testing::AllOf(HasSubstr("paired on one core"), testing::Not(HasSubstr("speedup"))));
  EXPECT_THAT(read_file(out / "scaling.csv"), HasSubstr(",paired,,,,,,,,,,,,,,,,"));
}

TEST_F(PairedRun, GoesOnWhenAPartnerDiesBeforeTheStart) {
  const ProcessResult result = run({"--paired", "--no-report", build("good", ""),
                                    build("bad", "grep -q '!starting_line' \"$1\" && kill -SEGV $$")});
  EXPECT_EQ(result.exit_status, 3);
  const std::vector<RunRecord> records = load_results(out).records;
  ASSERT_EQ(records.size(), 2);
  for (const RunRecord& record : records)
    EXPECT_EQ(record.status, record.point.variant == "good" ? Status::ok : Status::crashed);
}

TEST_F(PairedRun, StartsAnOlderWorkerWithoutTheLine) {
  script("old", std::string("grep -q '!starting_line' \"$1\" && exit 3\n'") + real_worker +
                    R"(' "$@" && sed -i /has_starting_line/d "$2")");
  const ProcessResult result =
      run({"--paired", "--no-report", build("new", ""), "--build=old=" + (scratch.path() / "old").string()});
  EXPECT_TRUE(result.succeeded()) << result.errors;
  EXPECT_THAT(result.errors, HasSubstr("too old to wait"));
}

TEST_F(PairedRun, RunsTwoProgramsAtOnceAndComparesThem) {
  meeting("a", "a-ran", "b-ran");
  meeting("b", "b-ran", "a-ran");
  scratch.write("e.json", R"({"version": 1, "name": "e", "paired": true, "repetitions": 2, "warmups": 0,
      "time_limit_seconds": 10,
      "programs": [{"name": "a", "command": ["./a"]}, {"name": "b", "command": ["./b"], "seconds": "unused"}]})");
  const ProcessResult result = run({"--no-report"});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  EXPECT_THAT(result.errors, HasSubstr("paired times of b are the CPU times"));
  EXPECT_THAT(run_betwixt({"compare", out}).output, HasSubstr("b against a"));
}

TEST_F(PairedRun, TakesEachBuildsProgramsFromItsOwnFolder) {
  meeting("old/mine", "old-ran", "new-ran");
  scratch.write("e.json",
                R"({"version": 1, "name": "e", "repetitions": 1, "warmups": 0, "time_limit_seconds": 10,
      "builds": [{"name": "old", "programs_in": "old"}], "programs": [{"name": "mine", "command": ["./mine"]}]})");
  const std::vector<std::string> flags{"--paired", "--no-report",
                                       "--programs-in=new=" + (scratch.path() / "new").string()};
  EXPECT_THAT(run(flags).errors, HasSubstr("there is no folder"));
  scratch.write("new/other", "");
  EXPECT_THAT(run(flags).errors, HasSubstr(R"(program "mine" of "new": "./mine" is not found)"));
  meeting("new/mine", "new-ran", "old-ran");
  ASSERT_TRUE(run(flags).succeeded());
  const std::vector<ProgramSummary> programs = load_results(out).manifest.programs;
  ASSERT_EQ(programs.size(), 2);
  EXPECT_NE(programs[0].sha256, programs[1].sha256);
}

}  // namespace
}  // namespace betwixt
