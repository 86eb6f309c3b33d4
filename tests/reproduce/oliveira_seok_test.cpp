#include <gmock/gmock.h>

#include "tests/reproduce/judged.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::Field;
using testing::HasSubstr;
using testing::Not;

Judgement judged(const std::string& id, const Evidence& evidence) {
  return judged_in(oliveira_seok_paper, id, evidence);
}

TEST(OliveiraSeok, ALeadIsOverTheBetterRivalSeedBySeed) {
  Evidence evidence;
  evidence.studies["scores"].numbers = {
      {"residual/size/vertices", {100}},     {"table-1/size/lvrm-3", {10, 11, 12}},
      {"table-1/size/rvrm-3", {30, 30, 30}}, {"table-1/size/hesn-3", {15, 13, 20}},
      {"table-1/tau/hesn-3", {50, 60, 70}},  {"table-1/tau/rvrm-3", {10, 10, 10}},
      {"table-1/tau/lvrm-3", {52, 61, 60}},  {"table-3/tau/0", {40}},
      {"table-3/tau/1", {39, 43, 47}}};
  EXPECT_EQ(judged("table-1/lvrm-smallest/3", evidence).finding.ours->value, 5);
  EXPECT_EQ(judged("table-3/level-gain-tau/1", evidence).finding.ours->value, 3);
  const Judgement behind = judged("table-1/hesn-lead-tau/3", evidence);
  EXPECT_EQ(behind.finding.ours->value, -1);
  EXPECT_EQ(behind.verdict, Verdict::inconclusive);
  EXPECT_THAT(behind.finding.note, AllOf(HasSubstr("lvrm-3"), HasSubstr("1 of 3 seeds")));
}

TEST(OliveiraSeok, TimesComeFromTheRightRunsAndNoneFromAWrongAnswer) {
  Evidence evidence;
  std::vector<RunRecord>& records = evidence.timings["levels"].results.records;
  evidence.timings["levels"].results.manifest.experiment_json = R"({"sweeps": [{"tasks": [
      {"name": "multilevel", "clusters": 60, "levels": 0, "refinement": "kl"},
      {"name": "multilevel", "clusters": 60}, {"name": "multilevel", "clusters": 60, "refinement": "kl"}]}]})";
  const auto analyse = [&timing = evidence.timings["levels"]] {
    timing.rows = analyse_scaling(collect_points(timing.results));
  };
  const auto add = [&](const char* task, double seconds, double refinement) {
    records.push_back(
        {.point = {.task = task},
         .measurement = Measurement{.seconds = seconds, .phases = {{"refinement", refinement}}}});
    analyse();
  };
  add("multilevel(clusters=60,levels=0,refinement=kl)", 12, 1);
  add("multilevel(clusters=60)", 5, 2);
  add("multilevel(clusters=60,refinement=kl)", 4, 3);
  EXPECT_EQ(judged("table-3/speedup/3", evidence).finding.ours->value, 3);
  EXPECT_THAT(recipe_of(oliveira_seok_paper, Effort::standard).undecided(evidence),
              testing::Contains(Field(&TimedPoint::point, records[0].point)));
  EXPECT_EQ(judged("table-3/refinement-share/3", evidence).finding.ours->value, 0.75);
  EXPECT_EQ(judged("table-3/fm-speedup/3", evidence).finding.ours->value, 1.5);
  EXPECT_EQ(judged("table-3/refinement-seconds/0", evidence).finding.ours->value, 1);

  records.push_back({.point = records[0].point, .repetition = 2, .status = Status::wrong_answer});
  analyse();
  EXPECT_FALSE(judged("table-3/speedup/3", evidence).finding.ours);
  EXPECT_FALSE(judged("table-3/refinement-seconds/0", evidence).finding.ours);
}

TEST(MultilevelTask, RunsUnderAnExperimentAndIsTimedByPhase) {
  const Scratch scratch;
  scratch.write("network.txt", "a b\nb c\nc a\nc d\nd e\ne f\nf d\nf leaf\n");
  const auto experiment = scratch.write("experiment.json", R"({"version": 1, "name": "phases",
      "datasets": ["network.txt"], "repetitions": 2,
      "tasks": [{"name": "multilevel", "clusters": 2, "residual": true, "core": 2, "put_back": true}]})");
  const ProcessResult result = run_betwixt({"run", experiment, "--out", scratch.path() / "out"});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  const std::vector<RunRecord> records = load_results(scratch.path() / "out").records;
  ASSERT_EQ(records.size(), 2U);
  const auto timed = [](const char* name) {
    return AllOf(Field(&PhaseTime::name, name), Field(&PhaseTime::seconds, testing::Gt(0)));
  };
  EXPECT_THAT(records[0].measurement.value().phases,
              ElementsAre(timed("residual"), timed("coarsening"), timed("partitioning"), timed("refinement"),
                          timed("put-back")));
}

TEST(OliveiraSeok, AQuickRunHasAValueForEveryClaim) {
  SKIP_WITHOUT_DATASET("dip-yeast-orf");
  SKIP_WITHOUT_DATASET("mips-complexes");
  const Scratch out;
  const ProcessResult result = run_betwixt({"reproduce", "oliveira-seok", "--quick", "--out", out.path()});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  EXPECT_THAT(read_file(out.path() / "claims.csv"),
              AllOf(HasSubstr(",residual/size/vertices,1078,1087,measured,differs,"),
                    Not(HasSubstr(",,published,"))));
  const Evidence evidence = load_evidence(evidence_folder(out.path(), "oliveira-seok"), Effort::quick);
  for (const char* id : {"table-1/size/hesn-3", "table-1/inside/rvrm-4", "table-1/lvrm-smallest/5",
                         "table-1/hesn-lead-inside/3", "table-1/hesn-lead-tau/4"})
    EXPECT_EQ(judged(id, evidence).verdict, Verdict::reproduced) << id;
}

}  // namespace
}  // namespace betwixt
