// Runs under mpirun: every rank runs every test, and the master checks the answers.

#include <gtest/gtest.h>

#include "kernels/clustering/girvan_newman.hpp"
#include "kernels/parallel/mpi_world.hpp"
#include "tests/kernels/agreement.hpp"
#include "tests/kernels/sample_graphs.hpp"

namespace betwixt::oracles {
namespace {

Communicator* world = nullptr;

void for_every_kernel_with_ranks(const Check& check) {
  for (const EngineEntry& engine : engine_table()) {
    for (const Shares shares : {Shares::fixed, Shares::on_demand}) {
      SCOPED_TRACE(std::string(engine.name) + (shares == Shares::fixed ? ", static" : ", on demand"));
      check(*engine.make({}), *make_kernel("mpi", {1, world, shares}));
      check(*engine.make({}), *make_kernel("hybrid", {2, world, shares}));
    }
  }
  SCOPED_TRACE("no memory for distances");
  check(*make_engine("tuned", {.memory_budget = 0}), *make_kernel("mpi", {1, world}));
}

TEST(Ranks, GiveTheSequentialCentralities) {
  for (const Graph& graph : {hubs_and_trees(1100, 1300, 5), cycle(601), graph_of({{0, 1}}), Graph(1, {})}) {
    const Centralities expected = reference_centralities(graph);
    for_every_kernel_with_ranks([&](const Engine& engine, Kernel& kernel) {
      const Centralities found = centralities(graph, engine, kernel);
      EXPECT_EQ(kernel.is_master() ? difference(found, expected) : "", "");
    });
  }
}

TEST(Ranks, GiveTheSequentialRemovalOrder) {
  for (const Graph& graph : {hubs_and_trees(260, 330, 6), graph_of({{0, 1}})}) {
    const std::vector<Removal> expected = reference_removals(graph);
    for_every_kernel_with_ranks([&](const Engine& engine, Kernel& kernel) {
      const Dendrogram found = girvan_newman(graph, engine, kernel);
      EXPECT_EQ(kernel.is_master() ? difference(found.removals, expected) : "", "");
    });
  }
}

TEST(Ranks, GiveTheSequentialRemovalOrderWithWeightsAndLengths) {
  const Graph graph = hubs_and_trees(80, 100, 7);
  GirvanNewmanOptions options;
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    options.weights.push_back(1 + edge % 3);
    options.lengths.push_back(0.1 * (1 + edge % 4));
  }
  const Dendrogram expected =
      girvan_newman(graph, *make_engine("tuned"), *make_kernel("sequential"), options);
  for (const Shares shares : {Shares::fixed, Shares::on_demand}) {
    const auto kernel = make_kernel("hybrid", {2, world, shares});
    const Dendrogram found = girvan_newman(graph, *make_engine("tuned"), *kernel, options);
    EXPECT_EQ(kernel->is_master() ? difference(found.removals, expected.removals) : "", "");
  }
}

TEST(Ranks, ShareTheSourcesEvenly) {
  const auto kernel = make_kernel("mpi", {1, world});
  static_cast<void>(make_engine("reference")->edge_betweenness(cycle(60), *kernel));
  EXPECT_EQ(kernel->usage().work.sources * world->size(), 60);
  EXPECT_EQ(kernel->usage().bytes_sent, kernel->is_master() ? 0 : 60 * sizeof(double));
}

}  // namespace
}  // namespace betwixt::oracles

int main(int argc, char** argv) {
  const auto world = betwixt::join_mpi_world(argc, argv);
  betwixt::oracles::world = world.get();
  ::testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
