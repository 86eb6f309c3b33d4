// Weights, lengths, subsets and samples, against the definitions.
#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

#include "kernels/generators/random.hpp"
#include "kernels/graph/edge_values.hpp"
#include "kernels/include/betwixt/betwixt.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

using Values = std::vector<double>;

/// Few values, so that many paths tie; and as doubles their sums are rounded.
Values random_tenths(const Graph& graph, std::uint64_t seed) {
  Random random(seed);
  Values tenths(graph.edge_count());
  for (double& value : tenths) value = static_cast<double>(1 + random.below(5)) / 10;
  return tenths;
}

/// Floyd and Warshall's method in whole tenths, which also counts the paths.
struct AllPairs {
  static constexpr long apart = 1'000'000;
  struct Way {
    long tenths = apart;
    double count = 0;
  };
  const Graph& graph;
  std::vector<long> tenths;
  std::vector<std::vector<Way>> ways;

  AllPairs(const Graph& whole, const Values& lengths)
      : graph(whole), ways(whole.vertex_count(), std::vector<Way>(whole.vertex_count())) {
    for (const auto [a, b] : graph.edges()) {
      tenths.push_back(lengths.empty() ? 10 : std::lround(10 * lengths[tenths.size()]));
      ways[a][b] = ways[b][a] = {tenths.back(), 1};
    }
    for (std::size_t via = 0; via < ways.size(); ++via) {
      for (std::vector<Way>& from : ways) {
        for (std::size_t to = 0; to < ways.size(); ++to) {
          const Way through{from[via].tenths + ways[via][to].tenths, from[via].count * ways[via][to].count};
          if (through.tenths == from[to].tenths) from[to].count += through.count;
          if (through.tenths < from[to].tenths) from[to] = through;
        }
      }
    }
    for (std::size_t v = 0; v < ways.size(); ++v) ways[v][v] = {0, 1};
  }

  [[nodiscard]] Values betweenness(Scored scored, const PathChoice& paths = {}) const {
    std::vector<Vertex> all(ways.size());
    std::iota(all.begin(), all.end(), 0);
    Values scores(scored == Scored::edges ? tenths.size() : all.size());
    for (const Vertex s : paths.sources.value_or(all)) {
      for (const Vertex t : paths.targets.value_or(all)) {
        const auto share = [&](Vertex a, long between, Vertex b) {
          const bool is_on =
              ways[s][t].count > 0 && ways[s][a].tenths + between + ways[b][t].tenths == ways[s][t].tenths;
          return is_on ? ways[s][a].count * ways[b][t].count / ways[s][t].count / 2 : 0;
        };
        for (std::uint32_t i = 0; i < scores.size(); ++i) {
          if (scored == Scored::vertices) {
            scores[i] += i == s || i == t ? 0 : share(i, 0, i);
          } else {
            const auto [a, b] = graph.edges()[i];
            scores[i] += share(a, tenths[i], b) + share(b, tenths[i], a);
          }
        }
      }
    }
    return scores;
  }

  /// Each closeness, then the diameter.
  [[nodiscard]] Values distances() const {
    Values found;
    long longest = 0;
    for (const std::vector<Way>& from : ways) {
      double others = -1;
      double farness = 0;
      for (const Way& way : from) {
        if (way.count == 0) continue;
        ++others;
        farness += static_cast<double>(way.tenths) / 10;
        longest = std::max(longest, way.tenths);
      }
      found.push_back(others > 0 ? others / farness : 0);
    }
    found.push_back(static_cast<double>(longest) / 10);
    return found;
  }
};

/// A core with trees on it, a lone tree, a lone triangle and a lone vertex.
Graph mixed_components(Vertex size, std::uint32_t seed) {
  std::vector<Edge> edges = hubs_and_trees(size, size, seed).edges();
  for (const auto [a, b] : std::vector<Edge>{{0, 1}, {1, 2}, {1, 3}, {3, 4}, {5, 6}, {6, 7}, {7, 5}})
    edges.push_back({size + a, size + b});
  return {size + 9, std::move(edges)};
}

Values along(const Graph& graph, const PathChoice& paths, Scored scored = Scored::vertices) {
  return betweenness_along(graph, paths, scored, *make_engine("tuned"), *make_kernel("sequential"));
}

TEST(EdgeValues, LengthsAndSubsetsMeetTheDefinitionsOnEveryKernel) {
  const Graph graph = mixed_components(60, 3);
  const Values lengths = random_tenths(graph, 4);
  const std::vector<Vertex> few{2, 31, 59, 60, 65};
  const std::vector<Vertex> more{0, 2, 9, 17, 44, 57, 58, 62, 64, 66, 68};
  for (const PathChoice& paths : std::vector<PathChoice>{
           {lengths}, {lengths, few, more}, {{}, more, few}, {{}, {}, few}, {lengths, more}}) {
    const AllPairs oracle(graph, paths.lengths);
    for (const Scored scored : {Scored::vertices, Scored::edges}) {
      const Values expected = oracle.betweenness(scored, paths);
      for_every_way([&](const Engine& engine, Kernel& kernel) {
        EXPECT_EQ(difference(betweenness_along(graph, paths, scored, engine, kernel), expected), "");
      });
    }
  }
  const Values expected = AllPairs(graph, lengths).distances();
  for_every_way([&](const Engine& engine, Kernel& kernel) {
    DistanceSummary found = summarize_distances(graph, lengths, engine, kernel);
    found.closeness.push_back(found.diameter);
    EXPECT_EQ(difference(found.closeness, expected), "");
  });
}

TEST(EdgeValues, PathsTieWithinTheTolerance) {
  const Graph triangle = graph_of({{0, 1}, {1, 2}, {0, 2}});
  EXPECT_EQ(along(triangle, {{0.1, 0.2, 0.3}})[1], 0.5);
  EXPECT_EQ(along(triangle, {.lengths = {0.1, 0.2, 0.3}, .tolerance = 0})[1], 0);
  EXPECT_EQ(along(triangle, {{0.1, 0.2, 0.3 + 1e-9}})[1], 1);
  EXPECT_EQ(along(triangle, {{1e-200, 2e-200, 3e-200}})[1], 0.5);
  EXPECT_THAT(along(triangle, {{1, 1e-30, 1}}), testing::Each(testing::Le(1))) << "a length that sums lose";
}

TEST(EdgeValues, PathCountsMayPassTheRangeOfADouble) {
  const Graph graph = layers(std::vector<Vertex>(700, 3));
  const Values scores = along(graph, {Values(graph.edge_count(), 0.1), {{0}}, {{2099}}});
  EXPECT_NEAR(scores[1000], 0.5 / 3, 1e-12);
}

TEST(EdgeValues, RefusesWhatDoesNotFit) {
  const Graph path = graph_of({{0, 1}, {1, 2}});
  for (const Values& bad : std::vector<Values>{{1}, {1, 0}, {1, -1}, {1, NAN}, {1, INFINITY}}) {
    EXPECT_THROW(along(path, {bad}), std::invalid_argument);
    EXPECT_THROW(std::ignore =
                     girvan_newman(path, *make_engine("tuned"), *make_kernel("sequential"), {.weights = bad}),
                 std::invalid_argument);
    EXPECT_THROW(std::ignore = multilevel_clustering(path, {}, bad), std::invalid_argument);
  }
  EXPECT_THROW(along(path, {.targets = {{3}}}), std::invalid_argument);
}

TEST(EdgeValues, EstimatesAreUnbiasedAndKnowTheirSpread) {
  const Graph graph = mixed_components(60, 5);
  const auto kernel = make_kernel("sequential");
  const Values exact = along(graph, {});
  const BetweennessEstimate whole = estimate_betweenness(graph, {}, Scored::vertices, {69}, *kernel);
  EXPECT_EQ(difference(whole.values, exact), "");
  EXPECT_THAT(whole.standard_errors, testing::Each(0));

  constexpr int draws = 2000;
  const auto top = std::ranges::max_element(exact) - exact.begin();
  double bias = 0;
  double variance = 0;
  double claimed = 0;
  for (std::uint64_t seed = 0; seed < draws; ++seed) {
    const BetweennessEstimate found = estimate_betweenness(graph, {}, Scored::vertices, {20, seed}, *kernel);
    bias += (found.values[top] - exact[top]) / draws;
    variance += std::pow(found.values[top] - exact[top], 2) / draws;
    claimed += std::pow(found.standard_errors[top], 2) / draws;
  }
  EXPECT_LT(std::abs(bias), 4 * std::sqrt(variance / draws));
  EXPECT_NEAR(claimed / variance, 1, 0.1);
}

std::vector<Removal> removals_by_definition(const Graph& graph, const Values& weights,
                                            const Values& lengths) {
  std::vector<Removal> removals;
  while (removals.size() < graph.edge_count()) {
    const Subgraph left = graph_after(graph, removals);
    const Values plain =
        AllPairs(left.graph, values_at(lengths, left.parent_edge)).betweenness(Scored::edges);
    Values scores = plain;
    for (std::size_t i = 0; i < scores.size() && !weights.empty(); ++i)
      scores[i] /= weights[left.parent_edge[i]];
    const double tied = std::ranges::max(scores) * (1 - tie_tolerance);
    const auto first =
        std::ranges::find_if(scores, [&](double score) { return score >= tied; }) - scores.begin();
    removals.push_back({left.parent_edge[first], plain[first]});
  }
  return removals;
}

TEST(EdgeValues, GirvanNewmanRemovesTheHighestBetweennessOverWeight) {
  const Graph graph = mixed_components(24, 6);
  const Values weights = random_tenths(graph, 7);
  const Values lengths = random_tenths(graph, 8);
  for (GirvanNewmanOptions options : std::vector<GirvanNewmanOptions>{
           {.weights = weights}, {.lengths = lengths}, {.weights = weights, .lengths = lengths}}) {
    const std::vector<Removal> expected = removals_by_definition(graph, options.weights, options.lengths);
    for_every_way([&](const Engine& engine, Kernel& kernel) {
      EXPECT_EQ(difference(girvan_newman(graph, engine, kernel, options).removals, expected), "");
    });

    const auto run = [&] {
      return girvan_newman(graph, *make_engine("tuned"), *make_kernel("sequential"), options);
    };
    const Dendrogram whole = run();
    const Cut best = best_cut(whole);
    EXPECT_EQ(best.modularity, modularity(graph, clusters_at(graph, whole, best), options.weights));
    options.stop.modularity = best.modularity - 1e-9;
    EXPECT_EQ(run().removals.size(), best.removals + 1);

    options.stop = {.geometric_mean = true};
    const Dendrogram gmean = run();
    ASSERT_GT(gmean.removals.size(), 2);
    EXPECT_LT(gmean.removals.size(), graph.edge_count());
    options.resume_from = {expected[0], expected[1]};
    EXPECT_NEAR(run().threshold, gmean.threshold, 1e-9);
    EXPECT_EQ(difference(run().removals, gmean.removals), "");
  }
}

TEST(EdgeValues, HeavyEdgesHoldClustersTogether) {
  const Graph ring = cycle(8);
  Values weights(8, 0.9);
  weights[1] = weights[5] = 0.1;
  const Partition halves = connected_components(graph_after(ring, std::vector<Removal>{{1}, {5}}).graph);
  EXPECT_DOUBLE_EQ(modularity(ring, halves, weights), 5.4 / 5.6 - 0.5);
  for (const Diagonal diagonal : {Diagonal::degree, Diagonal::one, Diagonal::zero}) {
    EXPECT_EQ(multilevel_clustering(ring, {.clusters = 2, .diagonal = diagonal}, weights).partition.group_of,
              halves.group_of);
  }
}

}  // namespace
}  // namespace betwixt::oracles
