#include "kernels/engines/tuned/side_update.hpp"

#include <algorithm>
#include <utility>

#include "kernels/engines/tuned/pair_shares.hpp"
#include "kernels/graph/search.hpp"

namespace betwixt::tuned {

void update_by_sides(const Snapshot& before, EdgeId position, std::span<const double> weight, Kernel& kernel,
                     std::span<double> scores) {
  const Graph& graph = before.graph;
  const auto removed =
      static_cast<EdgeId>(std::ranges::find(before.position, position) - before.position.begin());
  const SearchTree from_source = breadth_first_search(graph, graph.edges()[removed].source);
  const SearchTree from_target = breadth_first_search(graph, graph.edges()[removed].target);
  std::vector<double> sources(graph.vertex_count());
  std::vector<double> targets(graph.vertex_count());
  for (const Vertex v : from_source.order) {
    if (from_source.distance[v] < from_target.distance[v]) sources[v] = weight[v];
    if (from_source.distance[v] > from_target.distance[v]) targets[v] = weight[v];
  }
  if (std::ranges::count(sources, 0) < std::ranges::count(targets, 0)) std::swap(sources, targets);

  std::vector<Edge> edges_left = graph.edges();
  edges_left.erase(edges_left.begin() + removed);
  const Graph after(graph.vertex_count(), std::move(edges_left));
  const std::vector<double> old_shares = pair_shares({graph, sources, targets}, kernel);
  const std::vector<double> new_shares = pair_shares({after, sources, targets}, kernel);
  for (EdgeId edge = 0; edge < after.edge_count(); ++edge) {
    const EdgeId old_edge = edge < removed ? edge : edge + 1;
    scores[before.position[old_edge]] += new_shares[edge] - old_shares[old_edge];
  }
}

void update_for_loss(const Snapshot& after, Vertex root, double lost, std::span<const double> weight,
                     Kernel& kernel, std::span<double> scores) {
  std::vector<double> sources(after.graph.vertex_count());
  sources[root] = lost;
  const std::vector<double> shares = pair_shares({after.graph, sources, weight}, kernel);
  for (EdgeId edge = 0; edge < shares.size(); ++edge) scores[after.position[edge]] -= shares[edge];
}

}  // namespace betwixt::tuned
