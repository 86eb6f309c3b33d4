#include <gmock/gmock.h>

#include <algorithm>

#include "kernels/engines/vector_target.hpp"
#include "kernels/engines/wide_count.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;

void expect_everywhere(const Graph& graph, const Centralities& expected) {
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_EQ(difference(centralities(graph, engine, kernel), expected), "");
  });
}

void expect_vertex_scores(const Graph& graph, const std::vector<double>& expected) {
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_EQ(difference(engine.vertex_betweenness(graph, kernel), expected), "");
  });
}

TEST(Betweenness, CountsEachPairOnce) {
  expect_vertex_scores(graph_of({{0, 1}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {3, 4}, {3, 5}}),
                       {0, 1.5, 1, 4.5, 3, 0});
}

TEST(Betweenness, SplitsCreditByPathCounts) {
  expect_vertex_scores(graph_of({{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}}), {3.5, 1, 0.5, 1, 0});
}

TEST(Betweenness, SurvivesPathCountsBeyond64Bits) {
  const Graph graph = grid(50, 50);
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_NEAR(std::ranges::max(engine.vertex_betweenness(graph, kernel)), 90107.698637, 1e-6);
  });
}

/// By symmetry, a pair on either side of a layer is shared equally by its vertices; and a pair within a
/// layer, by the vertices of the layers next to it.
TEST(Betweenness, SurvivesPathCountsBeyondDoubles) {
  constexpr int depth = 330;
  constexpr int width = 10;
  const Graph graph = layers(std::vector<Vertex>(depth, width));
  const auto from_within = [](int layer) {
    if (layer < 0 || layer >= depth) return 0.0;
    return width * (width - 1) / 2.0 / (layer == 0 || layer == depth - 1 ? width : 2 * width);
  };
  std::vector<double> expected;
  for (int layer = 0; layer < depth; ++layer) {
    const double score =
        layer * (depth - 1 - layer) * width + from_within(layer - 1) + from_within(layer + 1);
    expected.insert(expected.end(), width, score);
  }
  for (const EngineEntry& entry : engine_table()) {
    for (const char* name : {"omp-coarse", "omp-fine"}) {
      const auto scores = entry.make({})->vertex_betweenness(graph, *make_kernel(name, {.threads = 2}));
      EXPECT_EQ(difference(scores, expected), "") << entry.name << ' ' << name;
    }
  }
  const auto kernel = make_kernel("omp-coarse", {.threads = 2});
  EXPECT_EQ(difference(make_engine("tuned")->edge_betweenness(graph, *kernel),
                       make_engine("reference")->edge_betweenness(graph, *kernel)),
            "");
}

TEST(Betweenness, StaysExactWherePathCountsOutgrowNarrowTypes) {
  // The largest counts are 3^10, 3^17 and 3^21, which are odd and above 2^15, 2^24 and 2^32.
  for (const std::size_t depth : {12, 19, 23}) {
    const Graph graph = layers(std::vector<Vertex>(depth, 3));
    expect_everywhere(graph, from_igraph(graph));
  }
}

TEST(Betweenness, NormalizesBeyond32Bits) {
  const Graph graph = star(70'000);
  const auto engine = make_engine("tuned");
  const auto kernel = make_kernel("sequential");
  const auto scores = normalize_vertex_betweenness(engine->vertex_betweenness(graph, *kernel), 70'001);
  EXPECT_EQ(scores[0], 1);
  EXPECT_EQ(scores[1], 0);
  EXPECT_DOUBLE_EQ(normalize_edge_betweenness(engine->edge_betweenness(graph, *kernel), 70'001)[0],
                   2.0 / 70'001);
}

TEST(Betweenness, NormalizingTwoVerticesDividesNothingByZero) {
  EXPECT_THAT(normalize_vertex_betweenness({0, 0}, 2), Each(0));
}

TEST(Centralities, NeedNoEdges) {
  expect_everywhere(Graph(), {});
  expect_everywhere(Graph(2, {}), {{0, 0}, {}, {0, 0}, {}});
}

TEST(Centralities, AgreeWithIgraphOnSeveralBatchesOfSources) {
  const Graph graph = hubs_and_trees(1100, 1300, 1);
  expect_everywhere(graph, from_igraph(graph));
}

TEST(Centralities, AgreeWithIgraphOnLongThinGraphs) {
  for (const Graph& graph : {cycle(601), grid(3, 280), grid(1, 600)})
    expect_everywhere(graph, from_igraph(graph));
}

TEST(Work, IsTheSameHoweverUnitsAreSpread) {
  const Graph graph = hubs_and_trees(600, 900, 2);
  for (const EngineEntry& entry : engine_table()) {
    const auto alone = make_kernel("sequential");
    const auto spread = make_kernel("omp-coarse", {.threads = 3});
    for (Kernel* kernel : {alone.get(), spread.get()})
      static_cast<void>(entry.make({})->edge_betweenness(graph, *kernel));
    EXPECT_GT(alone->usage().work.edges_traversed, graph.edge_count());
    EXPECT_EQ(alone->usage().work.edges_traversed, spread->usage().work.edges_traversed);
    EXPECT_EQ(alone->usage().work.sources, spread->usage().work.sources);
  }
}

TEST(WideCount, KeepsItsPrecisionFarBeyondDoubles) {
  WideCount huge = 3;
  for (int i = 0; i < 20; ++i) huge = huge * 0x1p1000;
  WideCount more = huge;
  more += huge / 4;
  more += 1;
  EXPECT_EQ(static_cast<double>(more / huge), 1.25);
  EXPECT_EQ(static_cast<double>(1 / huge), 0);
}

TEST(VectorTarget, CanBeHeldAndNamesTheChoices) {
  // Highway builds nothing below what every processor of the architecture has.
  const std::string lowest = vector_targets().back();
  ASSERT_THAT(lowest, ::testing::AnyOf("scalar", "neon"));
  use_vector_target(lowest);
  EXPECT_EQ(current_vector_target(), lowest);
  use_vector_target(vector_targets().front());
  EXPECT_EQ(current_vector_target(), vector_targets().front());
  EXPECT_THAT([] { use_vector_target("mmx"); },
              ::testing::ThrowsMessage<std::invalid_argument>(::testing::HasSubstr(lowest)));
}

TEST(Tables, RefuseWhatTheyCannotMake) {
  EXPECT_THROW(static_cast<void>(make_kernel("gpu")), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(make_kernel("sequential", {.threads = 2})), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(make_kernel("mpi")), std::invalid_argument);
  EXPECT_THROW(static_cast<void>(make_engine("fast")), std::invalid_argument);
}

TEST(Graph, RefusesLoopsAndUnknownEnds) {
  EXPECT_THROW(Graph(2, {{1, 1}}), std::invalid_argument);
  EXPECT_THROW(Graph(2, {{0, 2}}), std::invalid_argument);
}

TEST(Components, TheLargestKeepsItsOrder) {
  const Subgraph part = largest_component(graph_of({{5, 1}, {0, 2}, {3, 1}}));
  EXPECT_THAT(part.parent_vertex, ElementsAre(1, 3, 5));
  EXPECT_THAT(part.parent_edge, ElementsAre(0, 2));
  EXPECT_THAT(part.graph.edges(), ElementsAre(Edge{2, 0}, Edge{1, 0}));
}

}  // namespace
}  // namespace betwixt::oracles
