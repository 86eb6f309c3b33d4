// The tuned engine's ways with large cores and large counts, from a few sources, as a whole pass takes long.
#include <gmock/gmock.h>

#include <algorithm>

#include "kernels/engines/tuned/batch_brandes.hpp"
#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/engines/tuned/single_brandes.hpp"
#include "kernels/engines/vector_target.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

std::vector<double> zero_scores(const tuned::WeightedPairs& pairs) {
  return std::vector<double>(pairs.scored == Scored::edges ? pairs.graph.edge_count()
                                                           : pairs.graph.vertex_count());
}

std::vector<double> one_source_at_a_time(const tuned::WeightedPairs& pairs) {
  std::vector<double> sums = zero_scores(pairs);
  tuned::SingleBrandes<double> single(pairs);
  for (Vertex source = 0; source < pairs.graph.vertex_count(); ++source) {
    if (pairs.source_weight[source] == 0) continue;
    EXPECT_TRUE(single.add(source, sums));
  }
  return sums;
}

TEST(TunedBatches, AgreeWithSingleSearchesOnALargeCore) {
  const Graph graph = hubs_and_trees(40'000, 120'000, 3);
  const tuned::FoldedGraph folded = tuned::fold_trees(graph);
  const Graph& core = folded.core;
  ASSERT_GE(core.vertex_count(), tuned::large_core_size);
  for (EdgeId edge = 0; edge < core.edge_count(); ++edge) {
    const Edge now = core.edges()[edge];
    const Edge was = graph.edges()[folded.original_edge[edge]];
    ASSERT_EQ(std::minmax(folded.original_vertex[now.source], folded.original_vertex[now.target]),
              std::minmax(was.source, was.target));
  }

  // One full batch, and one that reaches into its second half.
  std::vector<double> source_weight(core.vertex_count());
  ASSERT_GE(core.degree(0), 27U);
  for (const Vertex source : core.neighbours(0).first(27)) source_weight[source] = 1 + source % 5;
  for (const Scored scored : {Scored::vertices, Scored::edges}) {
    const tuned::WeightedPairs pairs{core, source_weight, folded.weight, scored};
    const std::vector<double> expected = one_source_at_a_time(pairs);
    for (const std::string& target : vector_targets()) {
      use_vector_target(target);
      EXPECT_EQ(difference(tuned::pair_shares(pairs, *make_kernel("sequential")), expected), "") << target;
    }
    use_vector_target(vector_targets().front());
    EXPECT_EQ(difference(tuned::pair_shares(pairs, *make_kernel("omp-fine", {.threads = 2})), expected), "");
  }
}

TEST(TunedBatches, EachTypeOfCountRefusesWhatItCannotHold) {
  using enum tuned::CountType;
  // From the first layer, the largest count is 3 to the power of the depth less two.
  for (const auto& [depth, narrowest] : {std::pair(11, shorts), {12, ints}, {20, ints}, {21, doubles}}) {
    const Graph graph = layers(std::vector<Vertex>(depth, 3));
    const std::vector<double> target_weight(graph.vertex_count(), 1);
    std::vector<double> source_weight(graph.vertex_count());
    std::fill_n(source_weight.begin(), 3, 1);
    const tuned::WeightedPairs pairs{graph, source_weight, target_weight};
    const tuned::Batch batch = tuned::batch_sources(graph, source_weight).at(0);
    for (const std::string& target : vector_targets()) {
      use_vector_target(target);
      for (const tuned::CountType type : {shorts, ints, doubles}) {
        std::vector<double> sums = zero_scores(pairs);
        const bool fits = tuned::make_batch_brandes(pairs, type)->add(batch, nullptr, sums).has_value();
        EXPECT_EQ(fits, type >= narrowest) << target << ", depth " << depth;
        EXPECT_EQ(difference(sums, fits ? one_source_at_a_time(pairs) : zero_scores(pairs)), "") << target;
      }
    }
  }
  use_vector_target(vector_targets().front());
}

TEST(TunedBatches, ShareAGraphWithSingleSearches) {
  std::vector<Edge> edges = cycle(120).edges();
  for (Vertex v = 120; v < 160; ++v) edges.insert(edges.end(), {{0, v}, {2, v}});
  const Graph graph = graph_of(edges);
  const tuned::FoldedGraph folded = tuned::fold_trees(graph);
  const std::vector<tuned::Batch> batches = tuned::batch_sources(folded.core, folded.weight);
  ASSERT_TRUE(std::ranges::any_of(batches, &tuned::Batch::travels_together));
  ASSERT_FALSE(std::ranges::all_of(batches, &tuned::Batch::travels_together));
  const std::vector<double> expected = from_igraph(graph).edge_betweenness;
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    EXPECT_EQ(difference(engine.edge_betweenness(graph, kernel), expected), "");
  });
}

}  // namespace
}  // namespace betwixt::oracles
