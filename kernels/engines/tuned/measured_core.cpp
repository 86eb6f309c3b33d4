#include "kernels/engines/tuned/measured_core.hpp"

#include <algorithm>
#include <limits>

#include "kernels/engines/tuned/bit_search.hpp"
#include "kernels/graph/search.hpp"

namespace betwixt::tuned {

bool MeasuredCore::can_hold(const Graph& core) {
  if (core.vertex_count() > std::numeric_limits<CoreVertex>::max()) return false;
  return core.vertex_count() <= longest_distance ||
         2 * breadth_first_search(core, core.edges().front().target).depth() <= longest_distance;
}

MeasuredCore::MeasuredCore(const Snapshot& snapshot)
    : stride_(stride_for(snapshot.graph.vertex_count())),
      members_(stride_ / 64),
      matrix_(matrix_bytes(snapshot.graph.vertex_count())) {
  const Graph& graph = snapshot.graph;
  lists_.reserve(graph.vertex_count());
  arcs_.reserve(2 * std::size_t{graph.edge_count()} + arc_block);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    lists_.push_back({graph.first_arc(v), graph.degree(v)});
    if (graph.degree(v) > 0) add_member(members_, v);
    for (std::size_t i = 0; i < graph.degree(v); ++i) {
      arcs_.push_back({static_cast<CoreVertex>(v), static_cast<CoreVertex>(graph.neighbours(v)[i]),
                       snapshot.position[graph.incident_edges(v)[i]]});
    }
  }
  arcs_.resize(arcs_.size() + arc_block);

  const std::unique_ptr<BitSearch> search = make_bit_search(graph);
  for (Vertex first = 0; first < graph.vertex_count(); first += BitSearch::source_count) {
    search->write_distances(first, matrix_.data(), stride_);
  }
}

void MeasuredCore::remove_edge(Edge edge) {
  for (const auto [tail, head] : {edge, Edge{edge.target, edge.source}}) {
    ArcList& list = lists_[tail];
    const std::span<Arc> arcs(&arcs_[list.first], list.size);
    *std::ranges::find(arcs, head, &Arc::head) = arcs.back();
    if (--list.size == 0) remove_member(members_, tail);
  }
}

}  // namespace betwixt::tuned
