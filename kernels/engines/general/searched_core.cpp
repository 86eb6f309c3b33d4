#include "kernels/engines/general/searched_core.hpp"

#include <utility>

#include "kernels/graph/induced.hpp"

namespace betwixt::general {
namespace {

/// Takes leaves away until none is left, and keeps `degrees` current.
std::vector<Branch> peel_leaves(const Graph& graph, std::vector<std::uint32_t>& degrees) {
  std::vector<Branch> branches;
  for (Vertex start = 0; start < graph.vertex_count(); ++start) {
    for (Vertex leaf = start; degrees[leaf] == 1; leaf = branches.back().parent) {
      std::size_t arc = 0;
      while (degrees[graph.neighbours(leaf)[arc]] == 0) ++arc;
      branches.push_back({leaf, graph.neighbours(leaf)[arc], graph.incident_edges(leaf)[arc]});
      --degrees[leaf];
      --degrees[branches.back().parent];
    }
  }
  return branches;
}

}  // namespace

std::vector<double> SearchedCore::with_descendants(std::vector<double> values) const {
  for (const Branch& branch : branches) values[branch.parent] += values[branch.child];
  return values;
}

void SearchedCore::run(Job& job, Kernel& kernel, std::span<double> sums) const {
  constexpr std::size_t least_edge_visits_to_spread = 2000;
  if (job.unit_count() * graph.edge_count() < least_edge_visits_to_spread) return kernel.run_here(job, sums);
  kernel.run(job, sums);
}

SearchedCore core_to_search(const Graph& graph, const std::vector<double>& lengths, double tolerance) {
  std::vector<std::uint32_t> degrees(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degrees[v] = graph.degree(v);
  std::vector<Branch> branches;
  if (tolerance > 0 || lengths.empty()) branches = peel_leaves(graph, degrees);

  SearchedCore core{induced(graph, {degrees.begin(), degrees.end()}), {}, tolerance, std::move(branches)};
  if (lengths.empty()) return core;
  for (Vertex v = 0; v < core.graph.vertex_count(); ++v) {
    for (const EdgeId edge : core.graph.incident_edges(v))
      core.arc_lengths.push_back(lengths[core.parent_edge[edge]]);
  }
  return core;
}

}  // namespace betwixt::general
