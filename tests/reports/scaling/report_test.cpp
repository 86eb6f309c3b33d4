#include "drivers/reports/scaling/report.hpp"

#include <gmock/gmock.h>

#include "tests/reports/scaling/made_up_results.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

class Report : public testing::Test {
 protected:
  Report() {
    results.manifest.name = "sweep";
    results.manifest.datasets = {{.name = "net", .kind = "generated", .credit = "made up for a test"}};
    add_times(results, point_of("sequential", 1, 1), {9, 10, 12});
    add_times(results, point_of("mpi", 4, 1), {3, 4, 6});
  }

  void save() const {
    save_manifest(scratch.path(), results.manifest);
    for (const RunRecord& record : results.records) append_record(scratch.path(), record);
  }
  ReportSummary report() const {
    save();
    return write_report(scratch.path());
  }
  std::string file(const std::string& name) const { return read_file(scratch.path() / name); }

  Scratch scratch;
  Results results;
};

TEST_F(Report, WritesEveryNumberAndLeavesTheUnavailableEmpty) {
  EXPECT_THAT(report().notices, testing::IsEmpty());
  EXPECT_EQ(file("scaling.csv"),
            "dataset,task,kernel,engine,ranks,threads,processors,basis,seconds,seconds_low,seconds_high,"
            "speedup,speedup_low,speedup_high,efficiency,efficiency_low,efficiency_high,"
            "relative_speedup,relative_speedup_low,relative_speedup_high,karp_flatt,karp_flatt_low,"
            "karp_flatt_high,seconds_coverage,speedup_coverage,relative_speedup_coverage,repetitions,"
            "peak_memory_bytes,shares,status,dataset_kind,format_version,"
            "platform,network,compute_seconds,communication_seconds,waiting_seconds,serial_seconds,"
            "variant,weak_series,weak_efficiency,weak_efficiency_low,weak_efficiency_high,"
            "cpu_seconds,sources,edges_traversed,bytes_sent,instructions,"
            "energy_joules,paired_ratio,paired_ratio_low,paired_ratio_high,speedup_band_low,speedup_band_"
            "high,costs,answer,timed\n"
            "net,betweenness,sequential,tuned,1,1,1,measured,10,9,12,1,,,1,,,1,,,,,,0.75,,,3,,,ok,generated,"
            "1,,,,,,,,,,,,,,,,,,,,,,,,checked,part\n"
            "net,betweenness,mpi,tuned,4,1,4,measured,4,3,6,2.5,1.5,4,0.625,0.375,1,,,,0.2,0,0.555555556,"
            "0.75,0.5,,3,,static,ok,generated,1,,,,,,,,,,,,,,,,,,,,,,,,checked,part\n");
  EXPECT_THAT(file("scaling.md"),
              HasSubstr("| mpi | 4×1 | measured | 3 | 4.00 (3.00–6.00)† | 2.50 (1.50–4.00)† |"));
  EXPECT_THAT(file("plots/speedup-net-betweenness-tuned.dat"), HasSubstr("4\t2.5\tNaN\tNaN\t1.5\t4\n"));
  EXPECT_THAT(file("report.html"),
              AllOf(HasSubstr("src=\"data:image/svg+xml,"), HasSubstr("made up for a test"),
                    Not(HasSubstr("src=\"plots")), Not(HasSubstr("<script"))));
}

TEST_F(Report, MarksBasesAndGeneratedNetworks) {
  add_times(results, point_of("sequential", 1, 1, Basis::simulated), {20});
  add_times(results, point_of("mpi", 16, 1, Basis::simulated), {2});
  add_times(results, point_of("mpi", 32, 1, Basis::simulated), {1});
  EXPECT_THAT(report().terminal_table,
              AllOf(HasSubstr("net (generated)"), testing::ContainsRegex("mpi +simulated +10.0 +20.0")));
  EXPECT_THAT(file("plots/speedup-net-betweenness-tuned.svg"),
              AllOf(HasSubstr("net (generated)"), HasSubstr("mpi (measured)"), HasSubstr("mpi (simulated)"),
                    HasSubstr("ideal")));
  EXPECT_THAT(
      file("plots/speedup-net-betweenness-tuned.gp"),
      AllOf(HasSubstr("dashtype '-' pointtype hollow(1)"), HasSubstr("dashtype solid pointtype filled(1)")));
}

TEST_F(Report, PlotsSpeedupBySizeOnceThereAreFourNetworks) {
  for (const std::uint64_t edges : {800, 100, 400, 200}) {
    static_cast<void>(report());
    EXPECT_THAT(file("scaling.md"), Not(HasSubstr("Speedup by network size")));
    std::filesystem::remove(scratch.path() / "runs.jsonl");
    Point alone = point_of("sequential", 1, 1);
    Point shared = point_of("omp-fine", 1, 2);
    alone.dataset = shared.dataset = std::to_string(edges);
    results.manifest.datasets.push_back({.name = alone.dataset, .kind = "file", .edges = edges});
    add_times(results, alone, {static_cast<double>(edges)});
    add_times(results, shared, {400});
  }
  EXPECT_THAT(report().notices, testing::IsEmpty());
  EXPECT_THAT(file("plots/size-betweenness-tuned.dat"),
              testing::ContainsRegex("100\t0.25\t[^\n]*\n200\t0.5\t[^\n]*\n400\t1\t[^\n]*\n800\t2\t"));
}

TEST_F(Report, ShowsFailedAndSkippedPointsWithoutTimes) {
  add_failure(results, point_of("mpi", 4, 1), Status::wrong_answer, "vertex 3 differs");
  results.manifest.skipped = {{point_of("mpi", 64, 1), "only 4 processors"}};
  const ReportSummary summary = report();
  EXPECT_THAT(summary.notices, Contains("1 of 2 points gave a wrong answer, and so no time."));
  EXPECT_THAT(summary.terminal_table, AllOf(HasSubstr("wrong-answer"), Not(HasSubstr("4.00"))));
  EXPECT_THAT(file("scaling.csv"), HasSubstr("4,1,4,measured,,,,,,,,,,,,,,,,,,,0,,static,wrong-answer"));
  EXPECT_THAT(file("report.html"),
              AllOf(HasSubstr("vertex 3 differs"), HasSubstr("<td>mpi 64×1</td><td>only 4 processors</td>")));
}

TEST_F(Report, SetsPeersAndEnginesAgainstOurs) {
  Point reference = point_of("sequential", 1, 1);
  reference.engine = "reference";
  Point pass = peer_point("igraph");
  pass.task = "edge-betweenness";
  Point whole = point_of("sequential", 1, 1);
  whole.task = "girvan-newman";
  add_times(results, reference, {70});
  add_times(results, peer_point("igraph"), {90, 100, 120});
  add_times(results, pass, {2});
  add_times(results, whole, {12});
  results.manifest.experiment_json = R"({"sweeps": [{"tasks": ["girvan-newman"]}]})";
  EXPECT_THAT(report().notices, testing::IsEmpty());
  EXPECT_THAT(file("scaling.md"),
              AllOf(HasSubstr("| mpi | tuned | 4×1 | igraph | measured | 4.00 | 100 | 25.0 (15.0–40.0)† |"),
                    HasSubstr("| sequential | 1×1 | measured | 10.0 | 70.0 | 7.00 |"),
                    HasSubstr("| igraph | measured | 12.0 | 2.00 | 6.00 |")));
  EXPECT_THAT(file("plots/peers-net-betweenness.svg"), HasSubstr("igraph (measured)"));
  EXPECT_THAT(file("plots/speedup-net-betweenness-tuned.svg"), Not(HasSubstr("igraph")));
}

TEST_F(Report, GivesCountersPerThreadWithRatesAndNeverAZeroForTheUnavailable) {
  results.manifest.counters = {"PAPI_TOT_INS", "PAPI_TOT_CYC", "PAPI_L2_DCM", "PAPI_BR_MSP"};
  results.manifest.warnings = {"The governor is powersave."};
  for (RunRecord& record : results.records) {
    if (record.point.kernel != "mpi" || !record.measurement) continue;
    Measurement& taken = *record.measurement;
    taken.usage.emplace().work.edges_traversed = 12'345'678'900;
    taken.counters = {{"PAPI_TOT_INS", 300, 1, {{0, 0, 100}, {1, 0, 200}}},
                      {"PAPI_TOT_CYC", 200},
                      {"PAPI_L2_DCM", 123'456'789}};
    if (record.repetition == 3) taken.instructions = {987'654'321'012, "avx2", false};
  }
  EXPECT_THAT(report().terminal_table, testing::ContainsRegex("instructions per cycle +1.50"));
  EXPECT_THAT(file("counters.csv"),
              AllOf(HasSubstr(",PAPI_TOT_INS,total,,,300\n"), HasSubstr(",PAPI_TOT_INS,thread,1,0,200\n"),
                    HasSubstr(",PAPI_L2_DCM per edge,rate,,,0.01\n"), Not(HasSubstr("PAPI_BR_MSP")),
                    Not(HasSubstr("sequential"))));
  EXPECT_THAT(file("scaling.csv"), HasSubstr(",12345678900,0,987654321012,,,,,,,,checked,part\n"));
  EXPECT_THAT(file("scaling.md"),
              AllOf(HasSubstr("| PAPI\\_BR\\_MSP | unavailable |"), HasSubstr("| 300 | 100 | 200 |"),
                    HasSubstr("avx2; may vary"), HasSubstr("> The governor is powersave.")));
}

TEST_F(Report, SetsVariantsSideBySide) {
  results = {.manifest = {.variants = {{.name = "old", .vector_target = "sse4"},
                                       {.name = "new", .vector_target = "avx2"}}}};
  for (const auto& [variant, alone, parallel] : {std::tuple("old", 12.0, 6.0), std::tuple("new", 6.0, 2.0)}) {
    for (Point point : {point_of("sequential", 1, 1), point_of("mpi", 4, 1)}) {
      point.variant = variant;
      add_times(results, point, {point.ranks == 1 ? alone : parallel});
    }
  }
  EXPECT_THAT(report().notices, testing::IsEmpty());
  EXPECT_THAT(file("scaling.md"),
              AllOf(HasSubstr("| mpi | 4×1 | tuned | new | measured | 2.00 | 6.00 | 3.00 |"),
                    HasSubstr("| new | avx2 |\n"), HasSubstr("differs by variant")));
  EXPECT_THAT(file("plots/speedup-net-betweenness-tuned-old.dat"), HasSubstr("4\t2\t"));
  EXPECT_THAT(file("plots/speedup-net-betweenness-tuned-new.dat"), HasSubstr("4\t3\t"));
  EXPECT_THAT(file("plots/variants-net-betweenness.svg"), HasSubstr("new (measured)"));
}

TEST_F(Report, GivesAWeakSeriesAnEfficiencyByItsRealWorkAndNoSpeedup) {
  results = {.manifest = {.datasets = {{.name = "w@1", .weak = WeakStep{"w", "work", 1, 100}},
                                       {.name = "w@4", .weak = WeakStep{"w", "work", 4, 480}}}}};
  for (Point point : {point_of("sequential", 1, 1), point_of("mpi", 4, 1)}) {
    point.dataset = "w@" + std::to_string(point.ranks);
    add_times(results, point, {point.ranks == 1 ? 2.0 : 3.0});
  }
  EXPECT_THAT(report().notices, testing::IsEmpty());
  EXPECT_THAT(file("scaling.csv"), AllOf(HasSubstr("4,1,4,measured,3,,,,,,,"), HasSubstr(",w,0.8,")));
  EXPECT_THAT(file("plots/weak-efficiency-w-betweenness-tuned.svg"), HasSubstr("w (generated)"));
}

TEST_F(Report, GivesEachPhaseItsMedian) {
  results = {};
  add_times(results, {.dataset = "net", .task = "multilevel", .kernel = "sequential", .engine = "none"},
            {4, 5, 20});
  for (RunRecord& record : results.records) {
    if (auto& taken = record.measurement) taken->phases = {{"split", taken->seconds - 1}, {"refine", 1}};
  }
  EXPECT_THAT(report().terminal_table, testing::ContainsRegex("refine\n +5.00 +4.00 +1.00"));
  EXPECT_THAT(file("phases.csv"), HasSubstr(",split,4\n"));
  EXPECT_THAT(file("plots/phases-net.svg"), HasSubstr("refine (measured)"));
}

TEST_F(Report, ShowsACrashWithItsStderrAsText) {
  add_failure(results, point_of("mpi", 4, 1), Status::out_of_memory, "killed");
  results.records.back().error_output = "first\n```\n<script>\x1B[2J";
  EXPECT_THAT(report().notices, Contains("1 of 2 points failed, and so gave no time (out-of-memory)."));
  EXPECT_THAT(file("report.html"), HasSubstr("<pre>first\n```\n&#60;script&#62; [2J\n</pre>"));
  EXPECT_THAT(file("scaling.md"), HasSubstr("\n\n    first\n    ```\n    <script> [2J\n"));
}

TEST_F(Report, WarnsOfSharedProcessorsAndOfAPrecisionNotReached) {
  results.manifest.precision = {.relative_width = 0.1};
  add_times(results, point_of("omp-fine", 1, 2), std::vector(8, 5.0));
  for (RunRecord& record : results.records) {
    if (!record.measurement) continue;
    if (record.point.threads == 2) record.measurement->bindings = {{0, 0, "3"}, {0, 1, "3"}};
    if (record.point.ranks == 4)
      record.measurement->bindings = {{0, 0, "0,2"}, {1, 0, "0,2"}, {2, 0, "0-1", 1}, {3, 0, "0-1", 1}};
  }
  EXPECT_THAT(report().notices,
              testing::ElementsAre(HasSubstr("2 of 3 points have an interval wider than the 10%"),
                                   HasSubstr("1 of 3 points had more threads")));
  EXPECT_THAT(file("scaling.md"), HasSubstr("| host 0: 0,2; 0,2; host 1: 0-1; 0-1 |"));
  // A fixed eight would claim 99.2%.
  EXPECT_THAT(file("scaling.md"), HasSubstr("| 8 | by the precision | 95% |"));
}

TEST_F(Report, KeepsUsersNamesAsTextAndInsideTheFolder) {
  const std::string name = "=/../../<b>`touch ran`'\"|\n";
  results.manifest.name = results.manifest.description = results.manifest.datasets[0].name = name;
  results.manifest.planned.clear();
  results.manifest.counters = results.manifest.warnings = {name};
  results.manifest.variants = {{.name = "", .environment = {{name, name}}}, {.name = name}};
  for (RunRecord& record : results.records) {
    record.point.dataset = name;
    if (record.measurement) record.measurement->counters = {{name, 1}};
  }
  for (RunRecord record : std::vector(results.records)) {
    record.point.variant = name;
    results.records.push_back(record);
  }
  (void)report();
  const std::string stem = "plots/time-b-touch-ran-betweenness-tuned";
  for (const std::string& output : {file("report.html"), file("scaling.md"), file(stem + ".svg")}) {
    EXPECT_THAT(output, AllOf(HasSubstr("touch ran"), Not(HasSubstr("<b>"))));
  }
  EXPECT_THAT(file("scaling.csv"), HasSubstr("\n\"'=/../../<b>`touch ran`'\"\"| \",betweenness,"));
  EXPECT_THAT(file("counters.csv"), Not(testing::ContainsRegex("(^|[,\n])\"?=")));
  EXPECT_FALSE(exists(scratch.path() / "plots/ran"));
}

TEST_F(Report, CommandRebuildsTheSameFiles) {
  const ReportSummary summary = report();
  const std::string page = file("report.html");
  remove_all(scratch.path() / "plots");
  remove(summary.page);
  const ProcessResult result = run_betwixt({"report", scratch.path()});
  EXPECT_EQ(result.exit_status, 0) << result.errors;
  EXPECT_EQ(result.output, summary.terminal_table);
  EXPECT_EQ(file("report.html"), page);
}

TEST_F(Report, WithoutGnuplotWritesTheTablesAndSaysSo) {
  save();
  const ProcessResult result = run_betwixt({"report", scratch.path()}, {{"PATH", scratch.path()}});
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.errors, HasSubstr("gnuplot was not found"));
  EXPECT_THAT(file("report.html"),
              AllOf(HasSubstr("gnuplot was not found"), HasSubstr("2.50"), Not(HasSubstr("<img"))));
}

TEST_F(Report, FailsIfGnuplotLeavesNoImagesButKeepsTheTables) {
  save();
  permissions(scratch.write("bin/gnuplot", "#!/bin/sh\n"), std::filesystem::perms::owner_all);
  const ProcessResult result = run_betwixt({"report", scratch.path()}, {{"PATH", scratch.path() / "bin"}});
  EXPECT_EQ(result.exit_status, 3);
  EXPECT_THAT(result.errors, HasSubstr("gnuplot did not finish"));
  EXPECT_THAT(file("report.html"), AllOf(HasSubstr("gnuplot failed"), HasSubstr("2.50")));
}

TEST_F(Report, RefusesAFolderWithoutARun) {
  const ProcessResult result = run_betwixt({"report", scratch.path()});
  EXPECT_EQ(result.exit_status, 2);
  EXPECT_THAT(result.errors, HasSubstr("manifest.json"));
}

}  // namespace
}  // namespace betwixt
