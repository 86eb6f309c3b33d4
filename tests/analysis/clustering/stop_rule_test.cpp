#include <gmock/gmock.h>

#include "drivers/reproduce/papers/narayanan/parts.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

constexpr StopRule gmean{.geometric_mean = true};

Dendrogram cluster(const Graph& graph, const GirvanNewmanOptions& options) {
  return girvan_newman(graph, *make_engine("tuned"), *make_kernel("sequential"), options);
}

std::vector<StopRule> every_rule() {
  return {gmean, {.max_removals = 17}, {.clusters = 5}, {.modularity = 0.3}};
}

TEST(StopRules, AScoreTiedWithTheMeanIsNotBelowIt) {
  // All edges of a ring of 8 score 8. Then come the middle of a path of 8 at 16, and paths of 4 at 4.
  for_every_way([](const Engine& engine, Kernel& kernel) {
    const Dendrogram found = girvan_newman(cycle(8), engine, kernel, {.stop = gmean});
    EXPECT_NEAR(found.threshold, 8, 1e-12);
    EXPECT_EQ(difference(found.removals, {{0, 8}, {4, 16}}), "");
  });
}

TEST(StopRules, EveryKernelStopsAtOnePlaceInTheWholeOrder) {
  const Graph graph = hubs_and_trees(60, 45, 3);
  for (const StopRule& stop : every_rule()) {
    const std::size_t removals = cluster(graph, {.stop = stop}).removals.size();
    ASSERT_LT(removals, graph.edge_count());
    const std::vector<Removal> expected = reference_removals(graph, removals);
    for_every_way([&](const Engine& engine, Kernel& kernel) {
      EXPECT_EQ(difference(girvan_newman(graph, engine, kernel, {.stop = stop}).removals, expected), "");
    });
  }
}

TEST(StopRules, ARunResumesFromEveryRemoval) {
  for (const Graph& graph : {hubs_and_trees(60, 45, 4), grid(5, 6)}) {
    std::vector<std::uint32_t> backwards;
    for (EdgeId rank = graph.edge_count(); rank > 0; --rank) backwards.push_back(rank);
    std::vector<StopRule> rules = every_rule();
    rules.emplace_back();
    for (const StopRule& stop : rules) {
      GirvanNewmanOptions options{.stop = stop, .tie_rank = backwards};
      const Dendrogram expected = cluster(graph, options);
      for (const Removal& removal : expected.removals) {
        options.resume_from.push_back(removal);
        const Dendrogram found = cluster(graph, options);
        ASSERT_EQ(difference(found.removals, expected.removals), "") << options.resume_from.size();
        EXPECT_NEAR(found.threshold, expected.threshold, 1e-9);
      }
    }
  }
}

TEST(GmeanStudy, ReadsOffTheWholeRunWhatGmeanItselfGives) {
  for (const Graph& graph : {hubs_and_trees(90, 80, 1), cycle(8), graph_of({{0, 1}})}) {
    const Dendrogram expected = cluster(graph, {.stop = gmean});
    const Study study = narayanan::compare_methods(graph, {.tuned_runs = 2, .reference_runs = 1});
    EXPECT_EQ(study.number("removals", 1), expected.removals.size());
    EXPECT_EQ(study.number("modularity", 1), expected.cuts.back().modularity);
    EXPECT_NEAR(study.number("jaccard_sum"), std::ranges::min(study.numbers.at("modules")), 1e-12);
    EXPECT_EQ(study.numbers.at("tuned_gmean_seconds").size(), 2);
  }
}

TEST(GmeanStudy, EnoughRunsGoBeforeAnEstimate) {
  // On a logarithmic scale the errors are 3 and 4 times ln 2, and so 5 times together.
  Study study{.numbers = {{"estimated_gmean_seconds", {72, 9, 576, 9}},
                          {"estimated_later_seconds", {8, 0.5, 128, 9}}}};
  const auto gain = [&](const char* engine) {
    return narayanan::best_times(study, engine).value_or(narayanan::MethodTimes{.gain = {-1}}).gain;
  };
  EXPECT_EQ(gain("tuned").value, -1);
  EXPECT_DOUBLE_EQ(gain("reference").value, 10);
  EXPECT_THAT(gain("reference").interval.value_or(Interval{}),
              ::testing::FieldsAre(::testing::DoubleNear(100.0 / (1 + 9 * 32), 1e-9),
                                   ::testing::DoubleNear(100 / (1 + 9.0 / 32), 1e-9), 0.95));
  study.numbers["reference_whole_seconds"].assign(5, 10);
  study.numbers["reference_gmean_seconds"].assign(6, 8);
  EXPECT_DOUBLE_EQ(gain("reference").value, 10);
  study.numbers["reference_whole_seconds"].push_back(10);
  EXPECT_DOUBLE_EQ(gain("reference").value, 20);
}

}  // namespace
}  // namespace betwixt::oracles
