// The whole program against answers that were worked out independently, on the real networks.
#include <algorithm>

#include "drivers/networks/text/sha256.hpp"
#include "tests/cli/json_run.hpp"
#include "tests/support/parts.hpp"

namespace betwixt {
namespace {

using nlohmann::json;

struct Setting {
  std::string dataset;
  std::string engine = "tuned";
  std::string kernel = "omp-coarse";
  int ranks = 1;
  int threads = 2;
};

// Names the test too.
std::ostream& operator<<(std::ostream& out, const Setting& setting) {
  std::string name = setting.dataset + "_" + setting.engine + "_" + setting.kernel;
  std::ranges::replace(name, '-', '_');
  return out << name << '_' << setting.ranks << 'x' << setting.threads;
}

// Every kernel on 1, 2 and 3 processors, and the smallest hybrid that has both ranks and threads.
std::vector<Setting> every_kernel(const std::string& engine) {
  std::vector<Setting> settings;
  for (const char* dataset : {"dip-human", "dip-pylori", "worm-metabolic"}) {
    settings.push_back({dataset, engine, "sequential", 1, 1});
    for (int processors = 1; processors <= 3; ++processors) {
      settings.push_back({dataset, engine, "omp-coarse", 1, processors});
      settings.push_back({dataset, engine, "omp-fine", 1, processors});
      settings.push_back({dataset, engine, "mpi", processors, 1});
    }
    for (const auto& [ranks, threads] : {std::pair{1, 1}, {2, 1}, {1, 3}, {2, 2}}) {
      settings.push_back({dataset, engine, "hybrid", ranks, threads});
    }
  }
  return settings;
}

void expect_close(double found, double expected) { EXPECT_NEAR(found, expected, 1e-9 * expected); }

std::string removal_order(const json& removed, std::size_t count) {
  std::string lines;
  for (std::size_t at = 0; at < count; ++at) lines += edge_name(removed.at(at)) + "\n";
  return lines;
}

class RealNetwork : public testing::TestWithParam<Setting> {
 protected:
  void SetUp() override {
    SKIP_WITHOUT_DATASET(GetParam().dataset);
    if (GetParam().kernel == "mpi" || GetParam().kernel == "hybrid") {
      SKIP_WITHOUT_MPI();
    }
    expected_ = json::parse(read_file(expected_answers_file())).at(GetParam().dataset);
  }

  [[nodiscard]] json run(const Arguments& command) const {
    const Setting& setting = GetParam();
    json result = run_json(command + Arguments{setting.dataset, "--engine", setting.engine, "--kernel",
                                               setting.kernel, "--ranks", std::to_string(setting.ranks),
                                               "--threads", std::to_string(setting.threads)});
    EXPECT_EQ(result.at("vertices"), expected_.at("vertices"));
    EXPECT_EQ(result.at("edges"), expected_.at("edges"));
    return result;
  }

  [[nodiscard]] json scores(const std::string& metric) const {
    return run({"centrality", "--metric", metric}).at("scores");
  }

  void expect_whole_clustering(const json& result) const {
    const json& expected = expected_.at("girvan_newman");
    const json& removed = result.at("removed");
    EXPECT_EQ(sha256_of_bytes(removal_order(removed, removed.size())),
              expected.at("removal_order_sha256").get<std::string>());
    ASSERT_EQ(result.at("clusters").size(), expected.at("clusters"));
    expect_close(result.at("modularity"), expected.at("modularity"));
    for (std::size_t at = 0; at < expected.at("largest").size(); ++at) {
      EXPECT_EQ(result.at("clusters").at(at).size(), expected.at("largest").at(at));
    }
  }

  json expected_;
};

class Centrality : public RealNetwork {};
class WholeClustering : public RealNetwork {};
class FirstRemovals : public RealNetwork {};

TEST_P(Centrality, IsRight) {
  const json vertices = scores("betweenness");
  const json edges = scores("edge-betweenness");
  for (std::size_t rank = 0; rank < 3; ++rank) {
    const json& vertex = expected_.at("top_vertex_betweenness").at(rank);
    EXPECT_EQ(vertices.at(rank).at("name"), vertex.at(0));
    expect_close(vertices.at(rank).at("value"), vertex.at(1));
    const json& edge = expected_.at("top_edge_betweenness").at(rank);
    EXPECT_EQ(sha256_of_bytes(edge_name(edges.at(rank))), edge.at(0).get<std::string>());
    expect_close(edges.at(rank).at("value"), edge.at(1));
  }
  double sum = 0;
  for (const json& edge : edges) sum += edge.at("value").get<double>();
  expect_close(sum, expected_.at("edge_betweenness_sum"));

  const json closest = scores("closeness").at(0);
  EXPECT_EQ(closest.at("name"), expected_.at("top_closeness").at(0));
  expect_close(closest.at("value"), expected_.at("top_closeness").at(1));
}

TEST_P(WholeClustering, IsRight) { expect_whole_clustering(run({"cluster"})); }

TEST_P(FirstRemovals, BeginTheRightOrder) {
  const json whole = run_json({"cluster", GetParam().dataset, "--kernel", "sequential"});
  expect_whole_clustering(whole);
  const json removed = run({"cluster", "--max-removals", "30"}).at("removed");
  ASSERT_EQ(removed.size(), 30);
  EXPECT_EQ(removal_order(removed, 30), removal_order(whole.at("removed"), 30));
  expect_close(removed.back().at("betweenness"), whole.at("removed").at(29).at("betweenness"));
}

using testing::Values;
using testing::ValuesIn;

INSTANTIATE_TEST_SUITE_P(Reference, Centrality, ValuesIn(every_kernel("reference")));
INSTANTIATE_TEST_SUITE_P(Tuned, Centrality, ValuesIn(every_kernel("tuned")));
INSTANTIATE_TEST_SUITE_P(Large, Centrality,
                         Values(Setting{"dip-worm"}, Setting{"dip-yeast"}, Setting{"dip-fly"},
                                Setting{"hprd-2007"}));
INSTANTIATE_TEST_SUITE_P(Reference, FirstRemovals, ValuesIn(every_kernel("reference")));
INSTANTIATE_TEST_SUITE_P(Tuned, WholeClustering, ValuesIn(every_kernel("tuned")));
INSTANTIATE_TEST_SUITE_P(Large, WholeClustering, Values(Setting{"dip-worm"}));
// A whole run by the reference engine is slow, so the larger two networks share the kernels between them.
std::vector<Setting> whole_reference_runs() {
  std::vector<Setting> settings = every_kernel("reference");
  std::erase_if(settings, [](const Setting& setting) { return setting.dataset != "dip-human"; });
  settings.insert(settings.end(), {{"dip-pylori", "reference", "sequential", 1, 1},
                                   {"dip-pylori", "reference", "omp-fine", 1, 2},
                                   {"dip-pylori", "reference", "hybrid", 2, 2},
                                   {"worm-metabolic", "reference", "omp-coarse", 1, 2},
                                   {"worm-metabolic", "reference", "mpi", 3, 1}});
  return settings;
}

INSTANTIATE_TEST_SUITE_P(ExhaustiveReference, WholeClustering, ValuesIn(whole_reference_runs()));
INSTANTIATE_TEST_SUITE_P(ExhaustiveLarge, WholeClustering, Values(Setting{"dip-yeast"}, Setting{"dip-fly"}));

}  // namespace
}  // namespace betwixt
