#include "kernels/graph/components.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace betwixt {
namespace {

/// One subgraph for each group that `wanted` accepts, in group order.
template <typename Predicate>
std::vector<Subgraph> extract_components(const Graph& graph, const Partition& components, Predicate wanted) {
  constexpr auto left_out = std::numeric_limits<std::uint32_t>::max();
  std::vector<std::uint32_t> part_of_group(components.group_count, left_out);
  std::uint32_t part_count = 0;
  for (std::uint32_t group = 0; group < components.group_count; ++group) {
    if (wanted(group)) part_of_group[group] = part_count++;
  }

  std::vector<Subgraph> parts(part_count);
  std::vector<Vertex> local(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::uint32_t part = part_of_group[components.group_of[v]];
    if (part == left_out) continue;
    local[v] = static_cast<Vertex>(parts[part].parent_vertex.size());
    parts[part].parent_vertex.push_back(v);
  }
  std::vector<std::vector<Edge>> edges(part_count);
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto [source, target] = graph.edges()[id];
    const std::uint32_t part = part_of_group[components.group_of[source]];
    if (part == left_out) continue;
    edges[part].push_back({local[source], local[target]});
    parts[part].parent_edge.push_back(id);
  }
  for (std::uint32_t part = 0; part < part_count; ++part) {
    parts[part].graph = Graph(static_cast<Vertex>(parts[part].parent_vertex.size()), std::move(edges[part]));
  }
  return parts;
}

}  // namespace

Partition connected_components(const Graph& graph) {
  constexpr auto unseen = std::numeric_limits<std::uint32_t>::max();
  Partition components{std::vector<std::uint32_t>(graph.vertex_count(), unseen), 0};
  std::vector<std::uint32_t>& group_of = components.group_of;
  // Every neighbour is written to the queue, and kept if it is new: a branch would mostly be mispredicted.
  std::vector<Vertex> queue(std::size_t{graph.vertex_count()} + 1);
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    if (group_of[root] != unseen) continue;
    const std::uint32_t group = components.group_count;
    group_of[root] = group;
    queue[0] = root;
    for (std::size_t next = 0, end = 1; next < end; ++next) {
      for (const Vertex w : graph.neighbours(queue[next])) {
        queue[end] = w;
        end += group_of[w] == unseen ? 1 : 0;
        group_of[w] = group;
      }
    }
    ++components.group_count;
  }
  return components;
}

std::vector<Vertex> group_sizes(const Partition& partition) {
  std::vector<Vertex> sizes(partition.group_count, 0);
  for (const std::uint32_t group : partition.group_of) ++sizes[group];
  return sizes;
}

Subgraph largest_component(const Graph& graph) {
  if (graph.vertex_count() == 0) return {};
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  const auto largest =
      static_cast<std::uint32_t>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
  return std::move(
      extract_components(graph, components, [&](std::uint32_t group) { return group == largest; }).front());
}

std::vector<Subgraph> split_components(const Graph& graph) {
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  return extract_components(graph, components, [&](std::uint32_t group) { return sizes[group] > 1; });
}

}  // namespace betwixt
