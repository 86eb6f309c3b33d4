#include <gmock/gmock.h>

#include "drivers/io/network_source.hpp"
#include "kernels/graph/components.hpp"
#include "tests/io/reading.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

Network generated(const GeneratorSpec& spec) { return load_network({.generator = spec}).network; }

// The checksum comes from a separate implementation of the model and of the Mersenne Twister.
TEST(DuplicationDivergence, IsTheSameEverywhere) {
  const std::string edges = edges_of(generated({.vertices = 500, .seed = 7}));
  EXPECT_EQ(sha256_of_bytes(edges), "4a9cdecc57b03efc51769479b9601f045db134e665a4e301da32a8b2a95b02bc");
  EXPECT_NE(edges_of(generated({.vertices = 500, .seed = 8})), edges);
}

TEST(DuplicationDivergence, LooksLikeAProteinNetwork) {
  for (std::uint64_t seed = 1; seed <= 5; ++seed) {
    const Graph graph = generated({.vertices = 5000, .seed = seed}).graph;
    std::uint32_t leaves = 0;
    std::uint32_t top_degree = 0;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      leaves += graph.degree(v) == 1 ? 1 : 0;
      top_degree = std::max(top_degree, graph.degree(v));
    }
    EXPECT_EQ(graph.vertex_count(), 5000);
    EXPECT_EQ(connected_components(graph).group_count, 1);
    EXPECT_NEAR(2.0 * graph.edge_count() / 5000, 7, 1.5);
    EXPECT_GT(leaves, 750);
    EXPECT_GT(top_degree, 100);
  }
}

TEST(DuplicationDivergence, KeepingEverythingGivesAClique) {
  EXPECT_EQ(generated({.vertices = 10, .parameters = {{"retention", 1}, {"link", 1}}}).graph.edge_count(),
            45);
}

TEST(Generators, BadSpecsAreInputErrors) {
  const auto error = [](const GeneratorSpec& spec) { return input_error_of([&] { generated(spec); }); };
  EXPECT_THAT(error({.model = "lattice"}), HasSubstr("duplication-divergence"));
  EXPECT_THAT(error({.vertices = 1}), HasSubstr("vertices must be from 2"));
  EXPECT_THAT(error({.vertices = 5'000'000'000}), HasSubstr("vertices must be from 2"));
  EXPECT_THAT(error({.parameters = {{"retention", 0}}}), HasSubstr("retention must be from 0.01 to 1"));
  EXPECT_THAT(error({.parameters = {{"retain", 0.5}}}), HasSubstr("it has: retention link"));
}

TEST(Generators, LabelTellsSpecsApart) {
  EXPECT_EQ(
      source_label({.generator = GeneratorSpec{.vertices = 20, .seed = 3, .parameters = {{"link", 0.25}}}}),
      "generated-duplication-divergence-n20-seed3-link0.25");
}

}  // namespace
}  // namespace betwixt
