#include <gmock/gmock.h>

#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/recipe_runner.hpp"
#include "drivers/reproduce/reproduction_report.hpp"
#include "drivers/reproduce/whole_run.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST(Published, AFaultIsNamed) {
  const Scratch scratch;
  const auto fault = [&](const std::string& tested, const std::string& tolerance) {
    const fs::path file = scratch.write(
        "p.json", R"({"version": 1, "authors": "", "title": "", "findings": [{"says": "", "claims": [")" +
                      tested +
                      R"("]}], "claims": [{"name": "a", "source": "", "quantity": "", "kind": "result",
                      "written": "beforehand", "rule": "within", "values": [[1, 2]], ")" +
                      tolerance + R"(": 1}]})");
    return input_error_of([&] { return load_published(file); });
  };
  EXPECT_THAT(fault("a", "tolerence"), AllOf(HasSubstr("p.json"), HasSubstr("tolerence")));
  EXPECT_THAT(fault("b", "tolerance"), AllOf(HasSubstr("p.json"), HasSubstr("the claim 'b'")));
}

TEST(Papers, EveryShippedExperimentLoads) {
  const Scratch scratch;
  for (const std::string& name : covered_papers()) {
    const Paper& paper = find_paper(name);
    for (const Effort effort : {Effort::quick, Effort::standard, Effort::full}) {
      const Recipe recipe = paper.recipe(published_numbers(paper), effort);
      EXPECT_FALSE(recipe.timings.empty());
      for (const TimingJob& job : recipe.timings)
        EXPECT_FALSE(make_plan(load_experiment(job.experiment), 2).workloads.empty());
    }
  }
}

std::string claim_row(const fs::path& folder, const std::string& claim) {
  const std::string csv = read_file(folder / "claims.csv");
  const std::size_t start = csv.find(',' + claim + ',');
  return start == std::string::npos ? "" : csv.substr(start + 1, csv.find('\n', start) - start - 1);
}

TEST(Report, FlagsTheContradictionsOfTableOneWithoutAnyRun) {
  const Scratch out;
  save_reproduction(out.path(), {Effort::standard, covered_papers()});
  EXPECT_EQ(run_betwixt({"report", out.path()}).exit_status, 0);
  EXPECT_THAT(
      read_file(out.path() / "claims.csv"),
      testing::StartsWith("paper,claim,published,ours,basis,verdict,note,kind,in_tolerance,rule_written\n"));
  EXPECT_THAT(claim_row(out.path(), "table-1/one-sequential-time"),
              AllOf(HasSubstr(",published,differs,"), HasSubstr("from 5842 to 11774"),
                    testing::EndsWith(",consistency,no,after-result")));
  EXPECT_THAT(claim_row(out.path(), "table-1/efficiency/10"), HasSubstr(",0.83,0.831,published,reproduced,"));
  EXPECT_THAT(claim_row(out.path(), "table-1/efficiency/8"), HasSubstr(",differs,"));
  EXPECT_THAT(claim_row(out.path(), "table-1/clusters/dip-fly"),
              AllOf(HasSubstr(",914,,"), HasSubstr("not-testable"), HasSubstr("--resume")));
  // Seven checks have verdicts, and none is counted.
  const std::string report = read_file(out.path() / "report.md");
  EXPECT_THAT(report, HasSubstr("| bocu-tabirca | 0 | 0 | 0 | "));
  EXPECT_THAT(report.substr(0, report.find("\n| ")),
              HasSubstr("Of 7 checks, 3 are reproduced and 4 differ."));
}

struct MadeUpRun {
  int threads;
  Basis basis;
  /// 0 for a wrong answer.
  double seconds;
  /// A replay on a platform has one.
  std::optional<SpeedupBand> band;
};

/// The row for Bader and Madduri's speedup of 16, given such runs.
std::string sixteenfold_claim(const std::vector<MadeUpRun>& runs, int repetitions = 7) {
  const Scratch out;
  save_reproduction(out.path(), {Effort::standard, {"bader-madduri"}});
  const fs::path folder = evidence_folder(out.path(), "bader-madduri") / "threads";
  fs::create_directories(folder);
  save_manifest(folder, {});
  for (const auto& [threads, basis, seconds, band] : runs) {
    RunRecord record{.point = {.dataset = "net",
                               .task = "betweenness",
                               .kernel = "omp-coarse",
                               .engine = "reference",
                               .threads = threads,
                               .basis = basis},
                     .repetition = 1,
                     .status = seconds > 0 ? Status::ok : Status::wrong_answer};
    if (seconds > 0) record.measurement = {.seconds = seconds, .speedup_band = band};
    if (band) {
      record.point.platform = "sun-fire-t2000";
      record.recording = "recordings/one.txt";
    }
    for (; record.repetition <= repetitions; ++record.repetition) append_record(folder, record);
  }
  EXPECT_TRUE(fs::exists(write_reproduction_report(out.path()).page));
  return claim_row(out.path(), "figure-1/speedup/32");
}

TEST(Report, OnlyAMachineWithTheCoresTestsTheSixteenfoldSpeedup) {
  EXPECT_THAT(sixteenfold_claim({{1, Basis::modelled, 16}, {32, Basis::modelled, 1}}),
              HasSubstr(",16,16,modelled,not-testable,"));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::measured, 16}, {32, Basis::oversubscribed, 1}}),
              HasSubstr("not-testable"));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::modelled, 32},
                                 {32, Basis::modelled, 1},
                                 {1, Basis::measured, 17},
                                 {32, Basis::measured, 1}}),
              HasSubstr(",16,17,measured,reproduced,"));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::measured, 30}, {32, Basis::measured, 1}}),
              AllOf(HasSubstr(",measured,differs,"), HasSubstr("shared 8 cores")));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::measured, 5}, {32, Basis::measured, 1}}),
              AllOf(HasSubstr(",measured,differs,"), Not(HasSubstr("shared 8 cores"))));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::measured, 16}, {32, Basis::measured, 1}}, 3),
              HasSubstr(",measured,inconclusive,"));
  EXPECT_THAT(sixteenfold_claim({{1, Basis::measured, 16}, {32, Basis::measured, 0}}),
              HasSubstr(",16,,published,not-testable,"));
}

TEST(Report, AModelDecidesOnlyIfItsWholeBandDoes) {
  const auto with_band = [](double speedup, SpeedupBand band) {
    return sixteenfold_claim({{1, Basis::modelled, speedup, {{1, 1}}}, {32, Basis::modelled, 1, band}});
  };
  EXPECT_THAT(with_band(16, {15, 17}), HasSubstr(",modelled,reproduced,"));
  EXPECT_THAT(with_band(16, {12, 17}),
              AllOf(HasSubstr(",modelled,inconclusive,"), HasSubstr("12.0 to 17.0")));
  EXPECT_THAT(with_band(25, {20, 30}), HasSubstr(",modelled,differs,"));
}

TEST(RecipeRunner, EstimatesCalibratesResumesAndStoresNoNames) {
  const Scratch scratch;
  const fs::path network = scratch.write("net.tsv", "secretA B\nB C\nC secretA\nC D\nD E\nE F\nF D\n");
  const fs::path experiment =
      scratch.write("whole.json", R"({"version": 1, "name": "whole", "datasets": ["net.tsv"],
      "tasks": ["girvan-newman"], "engines": ["reference"], "repetitions": 1, "beyond_machine": "simulate",
      "kernels": ["omp-coarse"], "processors": [1], "recording_seconds": 0})");
  const fs::path simulated =
      scratch.write("simulated.json", R"({"version": 1, "name": "simulated", "datasets": ["net.tsv"],
      "tasks": ["edge-betweenness"], "kernels": ["mpi"], "processors": [3], "beyond_machine": "simulate",
      "network_variants": [], "repetitions": 1, "recording_seconds": 0})");
  const Recipe recipe{{{"stopped", network, 0.3}},
                      {{"estimated", experiment, 1},
                       {"full", experiment},
                       {"simulated", simulated, 0, {{"modern", 0.01, "estimated", "a test"}}}}};
  const fs::path out = scratch.path() / "out";
  EXPECT_EQ(RecipeRunner(recipe, {}).run(out), 0);

  const Evidence evidence = load_evidence(out, Effort::standard);
  EXPECT_EQ(evidence.clusterings.at("stopped").removals, 2);
  EXPECT_THAT(evidence.clusterings.at("stopped").largest_sizes, ElementsAre(3, 3));
  EXPECT_EQ(estimator_check_table(evidence, "estimated", "full").rows.size(), 2);
  const double seconds_here =
      evidence.timings.at("estimated").rows.at(0).median_seconds.value_or(Estimate{}).value;
  for (const Platform& platform : evidence.timings.at("simulated").results.manifest.platforms) {
    EXPECT_DOUBLE_EQ(platform.processor_slowdown.value, 0.01 / seconds_here);
  }
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(out)) {
    if (!entry.is_regular_file()) continue;
    EXPECT_THAT(read_file(entry), AllOf(Not(HasSubstr("secretA")), Not(HasSubstr(scratch.path().string()))));
  }

  const auto on_record = [](const RunRecord&) { ADD_FAILURE() << "ran again"; };
  EXPECT_EQ(RecipeRunner(recipe, {}).run(out, {.sweep = {.on_record = on_record}}), 0);
  EXPECT_THAT(input_error_of([&] {
                return RecipeRunner({.timings = {{"wrong", simulated, 1}}}, {});
              }),
              HasSubstr("to be estimated"));
}

TEST(RecipeRunner, RepeatsAPointUntilItIsDecidedOrTheBudgetIsSpent) {
  const Scratch scratch;
  scratch.write("net.tsv", "A B\nB C\n");
  const fs::path experiment = scratch.write("three.json", R"({"version": 1, "name": "three", "repetitions": 2,
      "datasets": ["net.tsv"], "tasks": ["betweenness", "closeness", "diameter"]})");
  const std::map<std::string, std::size_t> decided_after{
      {"betweenness", 1}, {"closeness", 4}, {"diameter", 99}};
  const Recipe recipe{.timings = {{.name = "job", .experiment = experiment, .most_repetitions = 6}},
                      .undecided = [&](const Evidence& evidence) {
                        std::vector<TimedPoint> points;
                        for (const ScalingRow& row : evidence.timings.at("job").rows) {
                          if (row.seconds.size() < decided_after.at(row.point.task))
                            points.push_back({"job", row.point});
                        }
                        return points;
                      }};
  const fs::path out = scratch.path() / "out";
  for (const char* run : {"first", "resumed"}) {
    EXPECT_EQ(RecipeRunner(recipe, {}).run(out), 0);
    const std::vector<ScalingRow> rows = load_timing(out / "job").rows;
    ASSERT_EQ(rows.size(), 3);
    for (std::size_t i = 0; i < rows.size(); ++i) EXPECT_EQ(rows[i].seconds.size(), 2 + 2 * i) << run;
    // A count that was fixed beforehand would give six runs 96.9%.
    EXPECT_LT(rows[2].median_seconds.value().interval.value().coverage, 0.9);
  }
}

TEST(Reproduce, RefusesBeforeAnythingRuns) {
  const Scratch scratch;
  const std::string out = scratch.path() / "out";
  const auto refusal = [&](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "reproduce");
    const ProcessResult result = run_betwixt(
        std::move(arguments), {{"BETWIXT_DATA", scratch.path()}, {"XDG_CACHE_HOME", scratch.path()}});
    EXPECT_EQ(result.exit_status, 2);
    return result.errors;
  };
  EXPECT_THAT(refusal({"yang-lonardy", "--out", out}), HasSubstr("did you mean \"yang-lonardi\""));
  EXPECT_THAT(refusal({"--quick", "--full", "--out", out}), HasSubstr("not both"));
  EXPECT_THAT(refusal({}), HasSubstr("--out DIR"));
  EXPECT_THAT(refusal({"--out", out}),
              AllOf(HasSubstr("betwixt datasets fetch dip-fly"), HasSubstr("hprd-2007")));
  EXPECT_FALSE(fs::exists(out));

  EXPECT_THAT(refusal({"--out", scratch.write("mine/claims.csv", "mine").parent_path()}),
              HasSubstr("already holds claims.csv"));
  save_reproduction(out, {Effort::quick, {"yang-lonardi"}});
  EXPECT_THAT(refusal({"yang-lonardi", "--quick", "--out", out}), HasSubstr("--resume"));
  EXPECT_THAT(refusal({"yang-lonardi", "--resume", "--out", out}), HasSubstr("a quick run of yang-lonardi"));
}

TEST(Latex, KeepsTextAsText) {
  const Table table{"50% & more", {{"a_b"}, numbers("n")}, {{R"([x] \input{y} $^~#)", "1 (0–2)†"}}};
  EXPECT_THAT(
      to_latex(table),
      AllOf(
          HasSubstr(R"(\caption{50\% \& more})"), HasSubstr(R"(\begin{tabular}{lr})"),
          HasSubstr(R"(a\_b & n \\)"),
          HasSubstr(
              R"({[}x] \textbackslash{}input\{y\} \$\textasciicircum{}\textasciitilde{}\# & 1 (0\textendash{}2)\dag{} \\)")));
}

TEST(ExhaustiveReproduce, YangAndLonardisTablesComeOut) {
  SKIP_WITHOUT_EVERY_DATASET();
  const Scratch out;
  const ProcessResult result = run_betwixt({"reproduce", "yang-lonardi", "--quick", "--out", out.path()});
  ASSERT_EQ(result.exit_status, 0) << result.errors;
  int checked = 0;
  for (const Claim& claim : published_numbers(yang_lonardi_paper).claims) {
    const bool is_enriched = claim.name == "table-2/function" && claim.number() <= 7;
    if (!claim.name.starts_with("table-1/") && claim.name != "table-2/size" && !is_enriched) continue;
    EXPECT_THAT(claim_row(out.path(), claim.id()), HasSubstr(",measured,reproduced,"));
    ++checked;
  }
  EXPECT_EQ(checked, 37);
  EXPECT_THAT(
      claim_row(out.path(), "table-1/clusters/dip-pylori"),
      AllOf(HasSubstr("listed first"), HasSubstr("2 random tie orders gave"), HasSubstr("later release")));
  EXPECT_THAT(claim_row(out.path(), "figure-2/yeast-efficiency/2"), Not(HasSubstr(",reproduced,")));
  EXPECT_THAT(claim_row(out.path(), "table-2/function/10"), HasSubstr(",measured,differs,"));
  for (const char* file : {"plots/yang-lonardi-figure-2-dip-yeast.pdf", "tables/yang-lonardi-table-1.tex"})
    EXPECT_TRUE(fs::exists(out.path() / file));
}

}  // namespace
}  // namespace betwixt
