// Weights, lengths, subsets and samples, from the command line and in experiments.
#include <gmock/gmock.h>

#include <sstream>

#include "tests/cli/json_run.hpp"
#include "tests/support/parts.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

/// A ring of six. By `value` as a length, a-b-c-d ties with a-f-e-d; as a weight, a-b and d-e are the
/// weakest.
class ValuedRing : public testing::Test {
 protected:
  Scratch scratch;
  std::string ring =
      scratch.write("ring.tsv",
                    "source\ttarget\tvalue\tother\n"
                    "a\tb\t0.1\t1\nb\tc\t0.7\t1\nc\td\t0.4\t1\nd\te\t0.2\t1\ne\tf\t0.5\t1\nf\ta\t0.5\t2\n");
  std::string first = scratch.write("first.txt", "a\nabsent\n");
  std::string last = scratch.write("last.txt", "d\n");

  static std::map<std::string, double> by_name(const nlohmann::json& printed, const char* field = "value") {
    std::map<std::string, double> found;
    for (const auto& score : printed.at("scores")) found[score.at("name")] = score.at(field);
    return found;
  }

  /// In this process, and through the worker if there is MPI.
  static std::vector<Arguments> ways() {
    std::vector<Arguments> all{{"--threads", "2"}};
    if (built_with_mpi()) all.push_back({"--ranks", "2"});
    return all;
  }
};

TEST_F(ValuedRing, GivesTheSameHereAndOnRanks) {
  const Arguments between{"centrality", ring, "--lengths", "value", "--sources", first, "--targets", last};
  const auto estimate = run_json({"centrality", ring, "--samples", "3", "--seed", "5", "--threads", "1"});
  EXPECT_EQ(estimate.at("estimate"), true);
  EXPECT_GT(by_name(estimate, "standard_error").at("a"), 0);
  for (const Arguments& way : ways()) {
    const std::map<std::string, double> halves{{"a", 0}, {"b", 0.25}, {"c", 0.25},
                                               {"d", 0}, {"e", 0.25}, {"f", 0.25}};
    EXPECT_EQ(by_name(run_json(between + way)), halves);
    EXPECT_EQ(run_json(Arguments{"centrality", ring, "--samples", "3", "--seed", "5"} + way).at("scores"),
              estimate.at("scores"));
    EXPECT_NEAR(run_json(Arguments{"topology", ring, "--lengths", "value"} + way).at("diameter"), 1.2, 1e-12);
    const auto clustered =
        run_json(Arguments{"cluster", ring, "--weights", "value", "--clusters", "2"} + way);
    EXPECT_EQ(clustered.at("clusters"), nlohmann::json::parse(R"([["a", "e", "f"], ["b", "c", "d"]])"));
    EXPECT_NEAR(clustered.at("modularity"), 2.1 / 2.4 - (2.3 * 2.3 + 2.5 * 2.5) / (4.8 * 4.8), 1e-12);
    EXPECT_EQ(clustered.at("removed").at(0).at("betweenness"), 4.5);
  }
}

TEST_F(ValuedRing, SaysWhatItCannotDo) {
  const std::string checkpoint = scratch.path() / "checkpoint";
  ASSERT_TRUE(run_betwixt({"cluster", ring, "--weights", "value", "--checkpoint", checkpoint}).succeeded());
  const std::vector<std::tuple<Arguments, bool, const char*>> cases{
      {{"centrality", ring, "--weights", "value"}, false, "for distances, use --lengths"},
      {{"topology", ring, "--weights", "value"}, false, "for distances, use --lengths"},
      {{"cluster", ring, "--method", "multilevel", "--lengths", "value"}, false, "use --weights"},
      {{"centrality", ring, "--metric", "closeness", "--samples", "3"}, false, "are for betweenness"},
      {{"centrality", ring, "--samples", "7"}, false, "from 2 to 6"},
      {{"centrality", ring, "--sources", scratch.write("none.txt", "x\n")}, false, "no name in"},
      {{"cluster", ring, "--weights", "other", "--checkpoint", checkpoint, "--resume"},
       false,
       "cannot resume"},
      {{"centrality", ring, "--sources", first}, true, "left out 1 of its 2 names"},
      {{"centrality", ring, "--samples", "3"}, true, "estimates"},
      {{"centrality", ring, "--lengths", "value", "--kernel", "omp-fine", "--threads", "2"},
       true,
       "cannot share"},
      {{"centrality", ring, "--lengths", "value", "--engine", "reference"}, true, "one method"}};
  for (const auto& [arguments, succeeds, message] : cases) {
    const ProcessResult result = run_betwixt(arguments);
    EXPECT_EQ(result.succeeded(), succeeds) << message;
    EXPECT_THAT(result.errors, HasSubstr(message));
  }
}

TEST_F(ValuedRing, ExperimentsRunAndCheckWhatApplies) {
  const std::string experiment = scratch.write("e.json", R"({"version": 1, "name": "e", "repetitions": 1,
    "datasets": [{"path": "ring.tsv", "name": "w", "weights": "value"}, {"path": "ring.tsv", "name": "l", "lengths": "value"}],
    "tasks": ["betweenness", "edge-betweenness", "closeness", "diameter", "gmean", "multilevel"],
    "kernels": ["sequential"], "engines": ["reference", "tuned"], "processors": [1]})");
  const ProcessResult result =
      run_betwixt({"run", experiment, "--out", scratch.path() / "out", "--no-report"});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  std::vector<std::string> checked;
  std::istringstream lines(read_file(scratch.path() / "out/runs.jsonl"));
  for (std::string line; std::getline(lines, line);) {
    const auto record = nlohmann::json::parse(line);
    const auto text = [&](const char* key) { return record.at(key).get<std::string>(); };
    if (text("status") == "ok")
      checked.push_back(text("dataset") + ' ' + text("task") + ' ' + text("engine"));
  }
  EXPECT_THAT(checked,
              testing::UnorderedElementsAre("w gmean reference", "w gmean tuned", "w multilevel none",
                                            "l betweenness tuned", "l edge-betweenness tuned",
                                            "l closeness tuned", "l diameter tuned", "l gmean tuned"));
}

}  // namespace
}  // namespace betwixt
