#include <gmock/gmock.h>
#include <igraph_lapack.h>

#include <cmath>
#include <numbers>

#include "kernels/clustering/multilevel/bisection.hpp"
#include "kernels/clustering/multilevel/eigenvector.hpp"
#include "kernels/clustering/multilevel/matching.hpp"
#include "tests/kernels/multilevel/cliques.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::multilevel {
namespace {

using namespace betwixt::oracles;
using ::testing::AnyOf;
using ::testing::ElementsAre;

constexpr std::array diagonals{Diagonal::degree, Diagonal::one, Diagonal::zero};

/// Every solution of (D - S)q = λDq, by LAPACK on the dense matrix I - D^-½ S D^-½.
struct DenseSolution {
  std::vector<double> roots;
  std::vector<double> values;
  /// Column by column; each is D^½ q, of length 1.
  std::vector<double> vectors;

  explicit DenseSolution(const Similarity& similarity) {
    const std::size_t n = similarity.vertex_count();
    std::vector<double> dense(n * n);
    for (std::size_t v = 0; v < n; ++v) dense[v * n + v] = static_cast<double>(similarity.nodes[v].self);
    for (EdgeId edge = 0; edge < similarity.graph.edge_count(); ++edge) {
      const auto [v, w] = similarity.graph.edges()[edge];
      dense[v * n + w] = dense[w * n + v] = static_cast<double>(similarity.weight[edge]);
    }
    roots.resize(n);
    for (std::size_t cell = 0; cell < n * n; ++cell) roots[cell / n] += dense[cell];
    for (double& root : roots) root = std::sqrt(root);
    for (std::size_t cell = 0; cell < n * n; ++cell)
      dense[cell] = (cell / n == cell % n ? 1 : 0) - dense[cell] / roots[cell / n] / roots[cell % n];

    igraph_matrix_t matrix;
    igraph_matrix_t found_vectors;
    igraph_vector_t found_values;
    igraph_matrix_view(&matrix, dense.data(), similarity.vertex_count(), similarity.vertex_count());
    igraph_matrix_init(&found_vectors, 0, 0);
    igraph_vector_init(&found_values, 0);
    igraph_lapack_dsyevr(&matrix, IGRAPH_LAPACK_DSYEV_ALL, 0, 0, 0, 0, 0, 1e-14, &found_values,
                         &found_vectors, nullptr);
    values.assign(VECTOR(found_values), VECTOR(found_values) + n);
    vectors.assign(VECTOR(found_vectors.data), VECTOR(found_vectors.data) + n * n);
    igraph_vector_destroy(&found_values);
    igraph_matrix_destroy(&found_vectors);
  }

  /// The squared length of `q`'s projection on the eigenspace of the second eigenvalue, which may be
  /// repeated.
  [[nodiscard]] double share_in_second_eigenspace(const std::vector<double>& q) const {
    double share = 0;
    for (std::size_t i = 1; i < values.size() && values[i] - values[1] < 1e-9; ++i) {
      double product = 0;
      for (std::size_t v = 0; v < q.size(); ++v) product += vectors[i * q.size() + v] * roots[v] * q[v];
      share += product * product;
    }
    return share;
  }
};

void expect_dense_answer(const Similarity& similarity) {
  const DenseSolution dense(similarity);
  const auto pair = second_eigenpair(similarity);
  ASSERT_TRUE(pair);
  EXPECT_NEAR(pair->value, dense.values[1], 1e-8);
  EXPECT_NEAR(dense.share_in_second_eigenspace(pair->vector), 1, 1e-5);
}

TEST(Eigenvector, AgreesWithADenseSolverAtEveryLevel) {
  for (std::uint32_t seed = 1; seed <= 8; ++seed) {
    for (const Diagonal diagonal : diagonals) {
      Random random(seed);
      Similarity similarity = similarity_of(hubs_and_trees(15 * seed, 20 * seed, seed), diagonal);
      while (similarity.vertex_count() > 1) {
        SCOPED_TRACE(::testing::Message() << "seed " << seed << ", " << similarity.vertex_count() << " left");
        expect_dense_answer(similarity);
        similarity = contracted(similarity, match(similarity, Matching::hesn, random));
      }
    }
  }
}

// Few distinct eigenvalues end a Lanczos run early, and a bipartite graph has λ = 2 as well.
TEST(Eigenvector, AgreesWithADenseSolverWhereEigenvaluesRepeat) {
  for (const Diagonal diagonal : diagonals) {
    for (Vertex n = 2; n <= 45; ++n) {
      SCOPED_TRACE(::testing::Message() << "n = " << n << ", diagonal " << static_cast<int>(diagonal));
      for (const Graph& graph : {cliques({n}), star(n), cycle(n + 1), layers({n, n}), layers({2, n})})
        expect_dense_answer(similarity_of(graph, diagonal));
    }
    expect_dense_answer(similarity_of(grid(9, 9), diagonal));
  }
}

TEST(Eigenvector, GivesTheKnownValueOfAPath) {
  const auto pair = second_eigenpair(similarity_of(grid(1, 60), Diagonal::zero));
  ASSERT_TRUE(pair);
  EXPECT_NEAR(pair->value, 1 - std::cos(std::numbers::pi / 59), 1e-9);
}

TEST(Eigenvector, GivesNothingRatherThanAPoorAnswer) {
  EXPECT_FALSE(second_eigenpair(similarity_of(grid(1, 400), Diagonal::degree), {.restarts = 1}));
}

TEST(Bisection, CutsTheBridgeAndScoresItByEachDiagonal) {
  const Graph graph = cliques({3, 4}, {{2, 3}});
  const Bisection by_zero = bisect(similarity_of(graph, Diagonal::zero));
  EXPECT_THAT(by_zero.in_first, AnyOf(ElementsAre(1, 1, 1, 0, 0, 0, 0), ElementsAre(0, 0, 0, 1, 1, 1, 1)));
  EXPECT_EQ(by_zero.cut, 1);
  EXPECT_DOUBLE_EQ(by_zero.cohesion, 1.0 / 6 + 1.0 / 12);
  EXPECT_DOUBLE_EQ(bisect(similarity_of(graph, Diagonal::one)).cohesion, 1.0 / 9 + 1.0 / 16);
  EXPECT_DOUBLE_EQ(bisect(similarity_of(graph, Diagonal::degree)).cohesion, 1.0 / 13 + 1.0 / 25);
}

TEST(Bisection, PartsADisconnectedGraphBetweenItsComponents) {
  const Bisection bisection = bisect(similarity_of(cliques({2, 4, 1, 1}), Diagonal::zero));
  EXPECT_THAT(bisection.in_first, ElementsAre(0, 0, 1, 1, 1, 1, 0, 0));
  EXPECT_EQ(bisection.cohesion, 0);
  EXPECT_TRUE(bisection.converged);
}

TEST(Bisection, HasAnInfiniteCohesionWhereASideHasNothingInside) {
  const Bisection bisection = bisect(similarity_of(star(5), Diagonal::zero));
  EXPECT_TRUE(std::isinf(bisection.cohesion));
  EXPECT_GT(bisection.cut, 0);
}

}  // namespace
}  // namespace betwixt::multilevel
