#include "kernels/clustering/girvan_newman.hpp"

#include <gmock/gmock.h>

#include "kernels/clustering/top_edges.hpp"
#include "kernels/engines/tuned/pair_update.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

Dendrogram cluster(const Graph& graph, const GirvanNewmanOptions& options = {}) {
  return girvan_newman(graph, *make_engine("tuned"), *make_kernel("sequential"), options);
}

void expect_reference_order(const Graph& graph, std::size_t max_removals = SIZE_MAX) {
  const std::vector<Removal> expected = reference_removals(graph, max_removals);
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_EQ(difference(girvan_newman(graph, engine, kernel, {.stop = {max_removals}}).removals, expected),
              "");
  });
}

void expect_first_removal(const Graph& graph, Removal expected) {
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_EQ(difference(girvan_newman(graph, engine, kernel, {.stop = {1}}).removals, {expected}), "");
  });
}

TEST(GirvanNewman, TheFirstListedOfTiedEdgesGoes) {
  const Graph graph = grid(3, 3);
  ASSERT_EQ(graph.edges()[3], (Edge{1, 4}));  // the first of the four at the centre
  expect_first_removal(graph, {3, 22.0 / 3});
}

TEST(GirvanNewman, ComparesComponentsByUnscaledScores) {
  expect_first_removal(graph_of({{0, 1}, {1, 2}, {3, 4}, {4, 5}, {5, 6}, {6, 7}}), {3, 6});
}

TEST(GirvanNewman, ADisconnectedGraphStartsAsSeveralClusters) {
  const Graph graph = graph_of({{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 4}});
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    const Cut best = best_cut(girvan_newman(graph, engine, kernel));
    EXPECT_EQ(best.clusters, 2);
    EXPECT_DOUBLE_EQ(best.modularity, 24.0 / 49);
  });
}

TEST(GirvanNewman, AmongEqualCutsTheFewestClustersWin) {
  const Dendrogram dendrogram = cluster(cycle(4));  // whole or halved, Q is 0
  ASSERT_EQ(dendrogram.cuts[1].scaled_modularity, dendrogram.cuts[0].scaled_modularity);
  EXPECT_EQ(best_cut(dendrogram).clusters, 1);
}

TEST(GirvanNewman, StopsAtEitherLimit) {
  const Graph graph = grid(4, 4);
  EXPECT_EQ(cluster(graph, {.stop = {.max_removals = 0}}).removals.size(), 0);
  EXPECT_EQ(cluster(graph, {.stop = {.max_removals = 5}}).removals.size(), 5);
  const Dendrogram three = cluster(graph, {.stop = {.clusters = 3}});
  EXPECT_EQ(three.cuts.back().clusters, 3);
  EXPECT_EQ(three.cuts.back().removals, three.removals.size());
}

TEST(GirvanNewman, StopsOneRemovalAfterModularityExceedsTheThreshold) {
  const Graph graph = hubs_and_trees(60, 75, 3);
  const Dendrogram whole = cluster(graph);
  const Cut best = best_cut(whole);
  ASSERT_GT(best.clusters, 3);
  // Each threshold is some cut's own Q, which merely reaching must not stop the run.
  for (const Cut& cut : whole.cuts) {
    const auto above =
        std::ranges::find_if(whole.cuts, [&](const Cut& c) { return c.modularity > cut.modularity; });
    if (above == whole.cuts.begin()) continue;
    EXPECT_EQ(cluster(graph, {.stop = {.modularity = cut.modularity}}).removals.size(),
              above == whole.cuts.end() ? graph.edge_count() : above->removals + 1);
  }
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    const StopRule stop{.modularity = best.modularity - 1e-9};
    EXPECT_EQ(girvan_newman(graph, engine, kernel, {.stop = stop}).removals.size(), best.removals + 1);
  });
}

TEST(GirvanNewman, RefusesTieRanksThatDecideNothing) {
  EXPECT_THROW(cluster(cycle(3), {.tie_rank = {0, 1, 1}}), std::invalid_argument);
  EXPECT_THROW(cluster(cycle(3), {.tie_rank = {0, 1}}), std::invalid_argument);
}

TEST(GirvanNewman, UpdatesAgreeWithRecomputing) { expect_reference_order(hubs_and_trees(260, 330, 3)); }

TEST(GirvanNewman, UpdatesAgreeWhereMostEdgesTie) {
  expect_reference_order(grid(9, 11));
  expect_reference_order(layers({5, 6, 5, 7}));
}

TEST(GirvanNewman, UpdatesAgreeWherePathCountsOutgrowFloats) {
  expect_reference_order(layers(std::vector<Vertex>(21, 3)), 12);
}

TEST(GirvanNewman, UpdatesAgreeOnManyNetworks) {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    const Graph graph = hubs_and_trees(60 + 3 * seed, 5 + 31 * seed % 200, seed);
    EXPECT_EQ(difference(cluster(graph).removals, reference_removals(graph)), "") << "seed " << seed;
  }
}

TEST(GirvanNewman, SurvivesDistancesThatOutgrowAByte) {
  std::vector<Edge> two_rings = cycle(250).edges();
  for (Vertex v = 249; v < 499; ++v) two_rings.push_back({v, v == 498 ? 249 : v + 1});
  const Graph graph = graph_of(two_rings);
  ASSERT_TRUE(tuned::MeasuredCore::can_hold({Graph(499, {two_rings.begin() + 248, two_rings.end()}), {0}}));
  expect_reference_order(graph, 6);
}

TEST(GirvanNewman, SurvivesPathCountsTooLargeToMultiply) {
  std::vector<Vertex> widths(241, 5);
  widths[120] = 6;  // puts the hubs in the middle, so that the distances fit their bytes
  const Graph graph = layers(widths);
  EXPECT_EQ(difference(cluster(graph, {.stop = {3}}).removals, reference_removals(graph, 3)), "");
}

TEST(GirvanNewman, LeavesNoRoundingBehindWhenScoresCollapse) {
  // The scores in the grid fall a hundredfold when the star is cut off.
  std::vector<Edge> edges = grid(4, 5).edges();
  for (Vertex leaf = 21; leaf < 3000; ++leaf) edges.push_back({20, leaf});
  edges.push_back({0, 20});
  const Graph graph = graph_of(edges);
  std::vector<Removal> in_grid = cluster(graph).removals;
  std::erase_if(in_grid, [](Removal removal) { return removal.edge >= grid(4, 5).edge_count(); });
  EXPECT_EQ(difference(in_grid, reference_removals(grid(4, 5))), "");
}

TEST(GirvanNewman, StoredDistancesSaveWorkOnlyWithinTheBudget) {
  const Graph graph = hubs_and_trees(900, 1500, 4);
  const auto sources_with = [&](std::size_t budget) {
    const auto kernel = make_kernel("sequential");
    static_cast<void>(girvan_newman(graph, *make_engine("tuned", {budget}), *kernel, {.stop = {300}}));
    return kernel->usage().work.sources;
  };
  EXPECT_EQ(sources_with(100'000), sources_with(0));
  EXPECT_LT(3 * sources_with(2'000'000), sources_with(0));
}

class FixedScores final : public ScoredComponent {
 public:
  FixedScores(std::vector<EdgeId> edges, std::vector<double> scores)
      : edges_(std::move(edges)), scores_(std::move(scores)) {}
  [[nodiscard]] std::span<const EdgeId> edges() const override { return edges_; }
  [[nodiscard]] std::span<const double> scores() const override { return scores_; }
  [[nodiscard]] Outcome remove(std::uint32_t /*position*/) override { return {}; }

 private:
  std::vector<EdgeId> edges_;
  std::vector<double> scores_;
};

TEST(TopEdges, TiesAreWithTheTopScoreOfAllComponents) {
  const FixedScores highest({9}, {1});
  const FixedScores just_below({0, 5}, {1 - 1.5e-9, 1 - 0.8e-9});
  TopEdges top({});
  top.add(0, highest);
  top.add(1, just_below);
  const EdgePlace place = top.take();
  EXPECT_EQ(place.component, 1);
  EXPECT_EQ(place.position, 1);
}

}  // namespace
}  // namespace betwixt::oracles
