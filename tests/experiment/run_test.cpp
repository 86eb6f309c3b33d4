#include <gmock/gmock.h>

#include <set>

#include "drivers/experiment/run_folder.hpp"
#include "drivers/measure/simulator.hpp"
#include "drivers/system/processors.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::Not;

/// The real program on a path of three vertices, whose betweenness is 0, 1, 0.
class RunCommand : public testing::Test {
 protected:
  RunCommand() { describe(R"("repetitions": 3)"); }

  void describe(const std::string& members) const {
    scratch.write("n.tsv", "a\tb\nb\tc\n");
    scratch.write("e.json", R"({"version": 1, "name": "e", "tasks": ["betweenness"], "datasets": [")" +
                                (scratch.path() / "n.tsv").string() + "\"], " + members + "}");
  }

  [[nodiscard]] Invocation invocation(const std::vector<std::string>& flags = {}) const {
    Invocation run{.arguments = {betwixt_program(), "run", scratch.path() / "e.json", "--out", out}};
    run.arguments.insert(run.arguments.end(), flags.begin(), flags.end());
    return run;
  }

  [[nodiscard]] ProcessResult run(const std::vector<std::string>& flags = {}) const {
    return run_process(invocation(flags));
  }

  void script(const std::string& name, const std::string& body) const {
    fs::permissions(scratch.write(name, "#!/bin/sh\n" + body), fs::perms::owner_all);
  }

  void peer(const std::string& name, const std::string& body) const {
    script(name,
           "[ $1 = describe ] && exec printf 'protocol 1\\nversion 0.1\\ntasks betweenness\\n'\n" + body);
  }

  Scratch scratch;
  fs::path out = scratch.path() / "out";
};

TEST_F(RunCommand, SweepsAllFiveKernelsAndLeavesOnlyResults) {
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
  // A stand-in that turns the reply's first score, its third word, from 0 into 2.
  script("bin/betwixt-worker", "'" BETWIXT_BUILD_DIR
                               "/betwixt-worker' \"$@\"\n"
                               "printf @ | dd of=\"$2\" bs=1 seek=23 conv=notrunc");
  Invocation beside_it = invocation();
  beside_it.arguments[0] = scratch.path() / "bin/betwixt";
  fs::copy_file(betwixt_program(), beside_it.arguments[0]);
  const ProcessResult result = run_process(beside_it);
  EXPECT_EQ(result.exit_status, 3);
  EXPECT_THAT(result.errors, HasSubstr("wrong-answer: vertex 0 scores 2 instead of 0"));
  EXPECT_EQ(load_results(out).records.size(), 3U);
  EXPECT_THAT(read_file(out / "runs.jsonl"), Not(HasSubstr("seconds")));
}

TEST_F(RunCommand, GoesOnPastPeersThatFail) {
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
    EXPECT_EQ(record.status, record.point.kernel == "peer" ? record.point.engine : "ok");
  }
  EXPECT_EQ(run({"--resume"}).exit_status, 3);
}

TEST_F(RunCommand, ResumesAfterATornLineAndOverwritesNothing) {
  ASSERT_EQ(run().exit_status, 0);
  const std::string whole = read_file(out / "runs.jsonl");
  const ProcessResult again = run();
  EXPECT_EQ(again.exit_status, 2);
  EXPECT_THAT(again.errors, HasSubstr("--resume"));
  EXPECT_EQ(read_file(out / "runs.jsonl"), whole);

  const std::size_t first_line = whole.find('\n') + 1;
  write_file(out / "runs.jsonl", whole.substr(0, first_line + 30));
  ASSERT_EQ(run({"--resume"}).exit_status, 0);
  EXPECT_THAT(read_file(out / "runs.jsonl"), testing::StartsWith(whole.substr(0, first_line)));
  std::vector<int> repetitions;
  for (const RunRecord& record : load_results(out).records) repetitions.push_back(record.repetition);
  EXPECT_THAT(repetitions, testing::ElementsAre(1, 2, 3));

  EXPECT_THAT(run({"--resume", "--repetitions", "4"}).errors, HasSubstr("repetitions was 3 and is now 4"));
  scratch.write("n.tsv", "a\tb\na\tc\n");
  EXPECT_THAT(run({"--resume"}).errors, HasSubstr("datasets/0/sha256 was"));
}

TEST_F(RunCommand, ADryRunOrAMissingDatasetWritesNothing) {
  EXPECT_THAT(run({"--dry-run"}).output, HasSubstr("Timed runs: 3."));
  fs::remove(scratch.path() / "n.tsv");
  EXPECT_EQ(run().exit_status, 2);
  EXPECT_FALSE(fs::exists(out));
}

TEST_F(RunCommand, TwoRunsCannotShareAFolder) {
  const RunFolder held(out, {}, EarlierResults::refuse);
  EXPECT_THAT(run({"--resume"}).errors, HasSubstr("another run is writing"));
}

TEST_F(RunCommand, ADamagedOrNewerResultIsRefusedByPlace) {
  fs::create_directory(out);
  save_manifest(out, {});
  const auto complaint = [this](const std::string& line) {
    write_file(out / "runs.jsonl", "");
    append_record(out, {.measurement = Measurement{.seconds = 1}});
    append_to_file(out / "runs.jsonl", line + "\n");
    return input_error_of([this] { std::ignore = load_results(out); });
  };
  EXPECT_THAT(complaint("{"), HasSubstr("runs.jsonl:2: not a JSON object"));
  EXPECT_THAT(complaint(R"({"version": 2})"), HasSubstr("format version 2 is newer"));
  EXPECT_THAT(complaint(R"({"version": 1, "dataset": 5})"), HasSubstr(R"("dataset" has the wrong type)"));
}

TEST(MachineCommand, CountsTheUsableProcessors) {
  EXPECT_THAT(run_betwixt({"machine", "--json"}).output,
              HasSubstr("\"usable_processors\": " + std::to_string(usable_processors()) + ","));
  EXPECT_THAT(run_betwixt({"machine"}).output, HasSubstr("Vector targets"));
}

TEST_F(RunCommand, GoesBeyondTheMachineAndResumesThere) {
  if (const std::string reason = why_no_simulator(); !reason.empty()) GTEST_SKIP() << reason;
  if (usable_processors() < 2) GTEST_SKIP() << "the model and the ping-pong need two processors";
  describe(
      R"("beyond_machine": "simulate", "repetitions": 1, "engines": ["reference"], "network_variants": ["faster"],
      "platforms": ["yang-lonardi", "this-machine"], "kernels": ["mpi", "omp-coarse"], "processors": [2, 4, 8, 16])");
  Invocation sweep = invocation({"--resume"});
  sweep.processors = allowed_processors();
  sweep.processors.resize(2);
  // smpirun splits its arguments at spaces.
  sweep.environment["TMPDIR"] = scratch.write("a b/keep", "").parent_path();
  const ProcessResult result = run_process(sweep);
  ASSERT_EQ(result.exit_status, 0) << result.errors;
  EXPECT_THAT(result.output, HasSubstr("predicted against measured"));
  EXPECT_THAT(read_file(out / "fits.csv"),
              HasSubstr("mpi,reference,static,simulated,yang-lonardi,faster,observed"));
  EXPECT_THAT(read_file(out / "scaling.csv"), HasSubstr("omp-coarse,reference,1,16,16,modelled"));
  EXPECT_THAT(read_file(out / "plots/speedup-n-tsv-betweenness-reference.dat"),
              HasSubstr("mpi, yang-lonardi, faster network (simulated)"));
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

}  // namespace
}  // namespace betwixt
