#include <gmock/gmock.h>

#include <set>

#include "drivers/base/system/processors.hpp"
#include "drivers/harness/predict/simulator.hpp"
#include "tests/harness/experiment/run_fixture.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

TEST_F(RunCommand, SweepsAllFiveKernelsAndLeavesOnlyResults) {
  SKIP_WITHOUT_MPI();
  describe(R"("kernels": ["mpi", "omp-coarse", "omp-fine", "hybrid"], "processors": [2])");
  Invocation sweep = invocation({"--oversubscribe", "--repetitions", "2"});
  const Scratch temporary;
  sweep.environment["TMPDIR"] = temporary.path();
  const ProcessResult result = run_process(sweep);
  ASSERT_EQ(result.exit_status, 0) << result.errors;
  EXPECT_THAT(result.output, HasSubstr("report.html"));
  for (const auto& left : fs::directory_iterator(temporary.path())) {
    EXPECT_THAT(left.path().filename().string(), Not(HasSubstr("betwixt")));
  }
  const auto [manifest, records] = load_results(out);
  EXPECT_EQ(manifest.datasets.at(0).edges, 2U);
  EXPECT_THAT(read_file(out / "manifest.json"), Not(HasSubstr(scratch.path().string())));
  ASSERT_EQ(records.size(), 10U);
  for (const RunRecord& record : records) {
    EXPECT_EQ(record.checked_against, "sequential reference");
    EXPECT_EQ(std::ssize(record.measurement.value_or(Measurement{}).bindings), record.point.processors());
  }
}

TEST_F(RunCommand, StaysInsideTheAffinityMask) {
  SKIP_WITHOUT_MPI();
  describe(R"("kernels": ["mpi"], "processors": [1, 2], "repetitions": 1)");
  Invocation confined = invocation();
  confined.processors = {allowed_processors().back()};
  ASSERT_EQ(run_process(confined).exit_status, 0);
  const auto [manifest, records] = load_results(out);
  EXPECT_EQ(manifest.skipped.size(), 1U);
  ASSERT_EQ(records.size(), 2U);
  for (const RunRecord& record : records) {
    EXPECT_EQ(record.measurement.value_or(Measurement{}).bindings.at(0).cpus,
              std::to_string(confined.processors[0]));
  }
}

TEST_F(RunCommand, TheUsersOpenMpBindingDoesNotShrinkTheMachine) {
  if (usable_processors() < 2) GTEST_SKIP() << "needs two processors";
  describe(R"("kernels": ["omp-coarse"], "processors": [2], "repetitions": 1)");
  Invocation bound = invocation();
  bound.environment = {{"OMP_PROC_BIND", "true"}, {"OMP_PLACES", "threads"}};
  ASSERT_EQ(run_process(bound).exit_status, 0);
  std::set<std::string> used;
  for (const RunRecord& record : load_results(out).records) {
    for (const auto& binding : record.measurement.value_or(Measurement{}).bindings) used.insert(binding.cpus);
  }
  EXPECT_EQ(used.size(), 2U);
}

TEST_F(RunCommand, AWorkersWrongAnswerGivesNoTiming) {
  script("liar",
         std::string("'") + real_worker + R"(' "$@" && sed -i -E 's/^(answer.scores) [^ ]+/\1 2/' "$2")");
  const ProcessResult result = run({"--build=liar=" + (scratch.path() / "liar").string()});
  EXPECT_EQ(result.exit_status, 3);
  EXPECT_THAT(result.errors, HasSubstr("wrong-answer: vertex 0 scores 2 instead of 0"));
  EXPECT_EQ(load_results(out).records.size(), 3U);
  EXPECT_THAT(read_file(out / "runs.jsonl"), Not(HasSubstr(R"("seconds")")));
}

TEST_F(RunCommand, GoesOnPastPeersThatFail) {
  const auto peer = [this](const std::string& name, const std::string& body) {
    script(name,
           "[ $1 = describe ] && exec printf 'protocol 1\\nversion 0.1\\ntasks betweenness\\n'\n" + body);
  };
  peer("right", "printf 'seconds 1e-6\\nvalues 0 1 0'");
  peer("wrong", "printf 'seconds 1e-6\\nvalues 0 2 0'");
  peer("crash", "printf 'bad \\377 byte' >&2; exit 1");
  peer("hang", "sleep 100");
  describe(R"("repetitions": 1, "time_limit_seconds": 3, "peers": [
      {"name": "ok", "command": ["./right"]}, {"name": "wrong-answer", "command": ["./wrong"]},
      {"name": "failed", "command": ["./crash"]}, {"name": "timed-out", "command": ["./hang"]}])");
  EXPECT_EQ(run().exit_status, 3);
  const auto [manifest, records] = load_results(out);
  EXPECT_EQ(manifest.peers.at(0).version, "0.1");
  ASSERT_EQ(records.size(), 5U);
  for (const RunRecord& record : records) {
    EXPECT_EQ(name_of(record.status), record.point.kernel == "peer" ? record.point.engine : "ok");
  }
  EXPECT_EQ(run({"--resume"}).exit_status, 3);
}

TEST_F(RunCommand, ADryRunOrAMissingDatasetWritesNothing) {
  EXPECT_THAT(run({"--dry-run"}).output, HasSubstr("Timed runs: 3."));
  fs::remove(scratch.path() / "n.tsv");
  EXPECT_EQ(run().exit_status, 2);
  EXPECT_FALSE(fs::exists(out));
}

TEST(MachineCommand, CountsTheUsableProcessors) {
  EXPECT_THAT(run_betwixt({"machine", "--json"}).output,
              HasSubstr("\"usable_processors\": " + std::to_string(usable_processors()) + ","));
  EXPECT_THAT(run_betwixt({"machine"}).output, HasSubstr("Vector targets"));
}

TEST_F(RunCommand, GoesBeyondTheMachineAndResumesThere) {
  SKIP_WITHOUT_MPI();
  if (const std::string reason = why_no_simulator(); !reason.empty()) GTEST_SKIP() << reason;
  if (usable_processors() < 2) GTEST_SKIP() << "the model and the ping-pong need two processors";
  describe(
      R"("beyond_machine": "simulate", "repetitions": 1, "engines": ["reference"], "network_variants": ["faster"],
      "platforms": ["yang-lonardi", "this-machine"], "kernels": ["mpi", "omp-coarse"], "processors": [2, 16],
      "recording_seconds": 0)");
  Invocation sweep = invocation({"--resume"});
  sweep.processors = allowed_processors();
  sweep.processors.resize(2);
  // smpirun splits its arguments at spaces.
  sweep.environment["TMPDIR"] = scratch.write("a b/keep", "").parent_path();
  const ProcessResult result = run_process(sweep);
  ASSERT_EQ(result.exit_status, 0) << result.errors;
  EXPECT_THAT(result.output, HasSubstr("predicted against measured"));
  EXPECT_THAT(read_file(out / "fits.csv"), HasSubstr("mpi,reference,static,simulated,yang-lonardi,faster,"));
  EXPECT_THAT(read_file(out / "scaling.csv"), HasSubstr("omp-coarse,reference,1,16,16,modelled"));
  EXPECT_THAT(read_file(out / "plots/speedup-n-tsv-betweenness-reference.dat"),
              HasSubstr("mpi, yang-lonardi (simulated)\n# x\ty\tx_low\tx_high\ty_low\ty_high\tband_low"));
  EXPECT_TRUE(exists(out / "plots/split-n-tsv-betweenness-reference-mpi-yang-lonardi.svg"));
  const Results results = load_results(out);
  EXPECT_GT(results.manifest.platforms.at(1).local_latency_seconds.value, 0);
  for (const RunRecord& record : results.records) EXPECT_EQ(record.checked_against, "sequential reference");

  // The second ping-pong gives other figures, which must not count as a changed experiment.
  const std::string records = read_file(out / records_file_name);
  scratch.write("out/runs.jsonl", records.substr(0, records.rfind('\n', records.size() - 2) + 1));
  EXPECT_EQ(run_process(sweep).exit_status, 0);
  EXPECT_EQ(load_results(out).records.size(), results.records.size());
}

TEST_F(RunCommand, ReplaysAnEarlierRunsRecordingOnAnotherPlatform) {
  const auto predict = [&](const std::string& platform, const std::vector<std::string>& flags) {
    describe(
        R"("beyond_machine": "simulate", "repetitions": 1, "engines": ["reference"], "kernels": ["omp-coarse"],
        "processors": [2], "recording_seconds": 0, "platforms": [")" +
        platform + "\"]");
    const ProcessResult result = run(flags);
    EXPECT_EQ(result.exit_status, 0) << result.errors;
    return load_results(out).records;
  };
  const auto sequential_seconds = [](const std::vector<RunRecord>& records) {
    return std::ranges::find_if(records,
                                [](const RunRecord& record) {
                                  return record.point.kernel == sequential_kernel &&
                                         !record.recording.empty() && record.repetition == 1;
                                })
        ->measurement.value()
        .seconds;
  };
  const std::vector<RunRecord> first = predict("modern", {"--no-report"});
  const std::filesystem::path earlier = std::exchange(out, scratch.path() / "again");
  const std::vector<RunRecord> again = predict("yang-lonardi", {"--no-report", "--replay", earlier});
  EXPECT_DOUBLE_EQ(sequential_seconds(again), 10 * sequential_seconds(first));
  for (const RunRecord& record : again) {
    EXPECT_EQ(read_file(out / record.recording), read_file(earlier / record.recording));
    EXPECT_THAT(record.notices, testing::ElementsAre(HasSubstr("earlier recording")));
  }
  EXPECT_THAT(run({"--replay", scratch.path()}).errors, HasSubstr("has no recordings"));
}

TEST_F(RunCommand, RanksThatAreTimedOnTheHostSaySo) {
  if (const std::string reason = why_no_simulator(); !reason.empty()) GTEST_SKIP() << reason;
  describe(
      R"("beyond_machine": "simulate", "simulated_costs": "timed-on-host", "repetitions": 1,
      "kernels": ["mpi"], "processors": [1], "network_variants": [])");
  ASSERT_EQ(run().exit_status, 0);
  EXPECT_THAT(read_file(out / "scaling.csv"), HasSubstr(",timed-on-host,checked,"));
  EXPECT_THAT(read_file(out / "scaling.md"), HasSubstr("timed on the host"));
  EXPECT_FALSE(exists(out / recordings_folder_name));
}

}  // namespace
}  // namespace betwixt
