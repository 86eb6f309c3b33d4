#include <gmock/gmock.h>

#include <set>

#include "tests/cli/json_run.hpp"
#include "tests/support/loopback_server.hpp"
#include "tests/support/parts.hpp"

namespace betwixt {
namespace {

using nlohmann::json;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Commands : public testing::Test {
 protected:
  // With no datasets but those in the scratch folder.
  [[nodiscard]] ProcessResult run_isolated(const Arguments& arguments) const {
    return run_betwixt(arguments, {{"BETWIXT_DATA", ""}, {"XDG_CACHE_HOME", scratch_.path() / "cache"}});
  }

  void expect_failure(int status, const Arguments& arguments, const std::string& message) const {
    const ProcessResult result = run_isolated(arguments);
    EXPECT_EQ(result.exit_status, status) << result.errors;
    EXPECT_THAT(result.errors, HasSubstr(message));
  }

  // `script` has the program as $0 and the network as $1.
  [[nodiscard]] ProcessResult run_in_shell(const std::string& script) const {
    return run_process({.arguments = {"sh", "-c", script, betwixt_program(), network_}});
  }

  Scratch scratch_;
  // Two triangles and a bridge, with a pair and a lone vertex apart.
  std::string network_ = scratch_.write("net.txt", "a b\nb c\nc a\nc d\nd e\ne f\nf d\nx y\nz z\nb a\n");
};

TEST_F(Commands, VersionNamesTheCommit) {
  EXPECT_THAT(run_betwixt({"--version"}).output,
              testing::MatchesRegex("betwixt [0-9.]+ .commit [-0-9a-z]+.\n"));
}

TEST_F(Commands, BadUsageOrInputIsStatus2) {
  expect_failure(2, {}, "a command is needed");
  expect_failure(2, {"clutser"}, "clutser");
  expect_failure(2, {"info"}, "NETWORK is required");
  expect_failure(2, {"info", scratch_.write("bad.txt", "a b\nc\nd e\n")}, "bad.txt:2:");
  expect_failure(2, {"info", scratch_.write("empty.txt", "")}, "no edges");
  expect_failure(2, {"info", "dip-yeast"}, "betwixt datasets fetch dip-yeast");
  expect_failure(2, {"generate", "duplication-divergence", "--link", "2"}, "link must be from 0 to 1");
  expect_failure(2, {"centrality", network_, "--metric", "degree"}, "not one of");
  for (const auto& [options, message] : std::vector<std::pair<Arguments, std::string>>{
           {{"--threads", "0"}, "--threads must be from 1"},
           {{"--threads", "2x"}, "needs a whole number"},
           {{"--ranks", "99999999999"}, "out of range"},
           {{"--max-removals", "-1"}, "0 or more"},
           {{"--kernel", "sequential", "--threads", "2"}, "one thread"},
           {{"--shares", "on-demand"}, "add --ranks"},
           {{"--memory-budget", "lots"}, "such as 500MB"},
           {{"--vector-target", "abacus"}, "abacus"},
           {{"--clusters", "7"}, "to 6 (the vertices)"},
           {{"--clusters", "2", "--component", "all"}, "from 3 (the components)"}}) {
    expect_failure(2, Arguments{"cluster", network_} + options, message);
  }
}

TEST_F(Commands, FailedWriteIsStatus3) {
  for (const char* command : {"info \"$1\"", "generate duplication-divergence", "--help"}) {
    const ProcessResult result = run_in_shell(std::string("\"$0\" ") + command + " > /dev/full");
    EXPECT_EQ(result.exit_status, 3) << command;
    EXPECT_THAT(result.errors, HasSubstr("cannot write")) << command;
  }
}

TEST_F(Commands, LongHelpIsInGroups) {
  for (const auto& [command, heading] :
       std::vector<std::pair<std::string, std::string>>{{"info", "Reading the network"},
                                                        {"centrality", "Subsets and samples"},
                                                        {"cluster", "Multilevel"},
                                                        {"topology", "Bottlenecks"},
                                                        {"enrich", "Testing"},
                                                        {"gene-list", "Reading the annotation"},
                                                        {"run", "Slurm"},
                                                        {"compare", "Judging"},
                                                        {"history", "Showing and exporting"}}) {
    EXPECT_THAT(run_in_shell("\"$0\" " + command + " --help").output, HasSubstr('\n' + heading + ":\n"));
  }
}

TEST_F(Commands, InfoCountsWhatWasPipedIn) {
  json info = json::parse(run_in_shell(R"(gzip -c "$1" | "$0" info - --json)").output);
  info.erase("files");
  EXPECT_EQ(info,
            json::parse(R"({"version": 1, "network": "-", "format": "edge-list", "vertices": 9, "edges": 8,
      "self_loops": 1, "duplicates": 1, "isolated_vertices": 1, "components": 3,
      "largest": {"vertices": 6, "edges": 7},
      "first_edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"},
                      {"source": "c", "target": "a"}, {"source": "c", "target": "d"},
                      {"source": "d", "target": "e"}],
      "hubs": [{"name": "c", "degree": 3}, {"name": "d", "degree": 3}, {"name": "a", "degree": 2},
               {"name": "b", "degree": 2}, {"name": "e", "degree": 2}]})"));
  EXPECT_THAT(run_betwixt({"info", network_}).output, HasSubstr("largest     6 vertices, 7 edges\n"));
}

TEST_F(Commands, CentralityUsesTheLargestComponentAndSaysSo) {
  const ProcessResult result = run_betwixt({"centrality", network_, "--normalize"});
  EXPECT_EQ(result.output, "c\t0.6\nd\t0.6\na\t0\nb\t0\ne\t0\nf\t0\n");
  EXPECT_THAT(result.errors, HasSubstr("leaves out 3 of 9 vertices and 1 of 8 edges"));
  EXPECT_THAT(run_betwixt({"centrality", network_, "--metric", "edge-betweenness", "--normalize"}).output,
              StartsWith("c\td\t0.6\n"));
  EXPECT_EQ(
      run_betwixt({"centrality", network_, "--metric", "closeness", "--component", "all"}).output,
      "x\t1\ny\t1\nc\t0.7142857142857143\nd\t0.7142857142857143\na\t0.5\nb\t0.5\ne\t0.5\nf\t0.5\nz\t0\n");
}

TEST_F(Commands, KernelFollowsFromRanksAndThreads) {
  SKIP_WITHOUT_MPI();
  const std::string narrowest = run_json({"machine"}).at("vector_targets").back();
  for (const auto& [options, kernel] : std::vector<std::pair<Arguments, std::string>>{
           {{}, "omp-coarse"},
           {{"--threads", "9", "--memory-budget", "0.5MiB", "--vector-target", narrowest}, "omp-coarse"},
           {{"--ranks", "2", "--shares", "on-demand"}, "mpi"},
           {{"--ranks", "2", "--threads", "2"}, "hybrid"}}) {
    const json result = run_json(Arguments{"cluster", network_} + options);
    EXPECT_EQ(result.at("kernel"), kernel);
    EXPECT_EQ(result.at("engine"), "tuned");
    EXPECT_NEAR(result.at("modularity"), 5.0 / 14, 1e-15);
  }
}

TEST_F(Commands, ScoresComeInOneOrderFromEveryKernel) {
  const std::string file =
      scratch_.write("generated", run_betwixt({"generate", "duplication-divergence"}).output);
  const auto order = [&](const Arguments& options) {
    const json result = run_json(Arguments{"centrality", file, "--metric", "edge-betweenness"} + options);
    EXPECT_EQ(result.at("vertices"), 1000);
    std::string edges;
    double previous = result.at("scores").at(0).at("value");
    for (const json& score : result.at("scores")) {
      EXPECT_LE(score.at("value"), std::exchange(previous, score.at("value")));
      edges += edge_name(score) + "\n";
    }
    return edges;
  };
  EXPECT_TRUE(order({"--engine", "reference", "--kernel", "sequential"}) == order({"--threads", "3"}));
}

TEST_F(Commands, ClusterStopsWhereAsked) {
  EXPECT_EQ(run_betwixt({"cluster", network_}).output, "1\ta\tb\tc\n2\td\te\tf\n");
  EXPECT_EQ(run_betwixt({"cluster", network_, "--clusters", "3"}).output, "1\td\te\tf\n2\ta\tc\n3\tb\n");
  EXPECT_EQ(run_json({"cluster", network_, "--clusters", "1"}).at("removed").size(), 0);
  EXPECT_EQ(run_json({"cluster", network_, "--max-removals", "2"}).at("removed").size(), 2);
  EXPECT_THAT(run_betwixt({"cluster", network_, "--clusters", "5", "--max-removals", "1"}).errors,
              HasSubstr("at 2 of the 5 clusters"));
}

TEST_F(Commands, TiesGoByTheRule) {
  const std::string cycle = scratch_.write("cycle", "d c\nc b\nb a\na d\n");
  const auto first_removed = [&](const Arguments& options) {
    return edge_name(run_json(Arguments{"cluster", cycle} + options).at("removed").at(0));
  };
  EXPECT_EQ(first_removed({}), "c\td");
  EXPECT_EQ(first_removed({"--ties", "name"}), "a\tb");
  std::set<std::string> drawn;
  for (const char* seed : {"1", "2", "3", "4", "5"})
    drawn.insert(first_removed({"--ties", "random", "--seed", seed}));
  EXPECT_GT(drawn.size(), 1);
  SKIP_WITHOUT_MPI();
  EXPECT_EQ(first_removed({"--ties", "random", "--seed", "3", "--ranks", "2"}),
            first_removed({"--ties", "random", "--seed", "3"}));
}

TEST_F(Commands, ProgressShowsOnlyOnATerminal) {
  EXPECT_THAT(run_betwixt({"cluster", network_}).errors, Not(HasSubstr("\r")));
  const ProcessResult result = run_process(
      {.arguments = {"script", "-qec", R"("$PROGRAM" cluster "$NETWORK")", "/dev/null"},
       .environment = {{"PROGRAM", betwixt_program()}, {"NETWORK", network_}, {"SHELL", "/bin/sh"}}});
  EXPECT_THAT(result.output, HasSubstr("of 7 edges removed"));
}

TEST_F(Commands, WrongFileNeverPassesForADataset) {
  scratch_.write("cache/betwixt/celegans-metabolic.graph", "2 1\n2\n1\n");
  expect_failure(2, {"info", "worm-metabolic"}, "checksum");
  expect_failure(2, {"datasets", "verify"}, "wrong checksum");
  expect_failure(2, {"datasets", "verify", "dip-fly"}, "betwixt datasets fetch dip-fly");
  EXPECT_THAT(run_isolated({"datasets"}).output,
              AllOf(testing::ContainsRegex("worm-metabolic +network +present"),
                    testing::ContainsRegex("dip-fly +network +missing")));
}

TEST(UnderValgrind, TheProgramStartsAndItsDistributionsAreRight) {
  if (!find_program("valgrind")) GTEST_SKIP() << "needs valgrind";
  const ProcessResult result =
      run_process({.arguments = {"valgrind", "--quiet", "--tool=none", betwixt_program(), "compare",
                                 "--machines", "--json", "tests/release/written/variants"},
                   .working_folder = BETWIXT_SOURCE_DIR});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  // The range of seven times misses their median only if all fall on one side of it.
  EXPECT_NEAR(json::parse(result.output).at("rows").at(0).at("seconds").at("coverage").get<double>(),
              1 - 2.0 / 128, 1e-12);
}

TEST_F(Commands, FetchNeedsNamesAndTheRightBytes) {
  const LoopbackServer server({{"/celegans-metabolic.graph", http_ok("2 1\n2\n1\n")}});
  const Arguments fetch{"datasets", "fetch", "--mirror", server.url()};
  expect_failure(2, fetch, "--all");
  expect_failure(2, fetch + Arguments{"dip-yest"}, "dip-yeast");
  expect_failure(3, fetch + Arguments{"worm-metabolic"}, "nothing was stored");
  EXPECT_FALSE(exists(scratch_.path() / "cache"));
}

TEST_F(Commands, FetchShowsTheTermsAndFillsTheCache) {
  SKIP_WITHOUT_DATASET("hprd-2007");
  const nlohmann::json listing = run_json({"datasets", "verify", "hprd-2007"});
  const std::filesystem::path mirror = scratch_.path() / "mirror";
  create_directory(mirror);
  for (const nlohmann::json& path : listing.at("datasets").at(0).at("paths"))
    std::filesystem::copy(path.get<std::string>(), mirror);
  const ProcessResult result = run_isolated({"datasets", "fetch", "hprd-2007", "--mirror", mirror});
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.errors, AllOf(HasSubstr("academic use"), HasSubstr("Peri")));
  EXPECT_THAT(run_isolated({"info", "hprd-2007"}).output, HasSubstr("8503 vertices"));
  EXPECT_EQ(run_isolated({"datasets", "verify"}).exit_status, 0);
}

}  // namespace
}  // namespace betwixt
