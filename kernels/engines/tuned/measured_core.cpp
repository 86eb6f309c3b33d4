#include "kernels/engines/tuned/measured_core.hpp"

#include <algorithm>
#include <limits>

#include "kernels/engines/tuned/bit_search.hpp"
#include "kernels/graph/search.hpp"

namespace betwixt::tuned {

bool MeasuredCore::can_hold(const Snapshot& snapshot) {
  const Graph& core = snapshot.graph;
  if (snapshot.position.back() >= ArcList::most_positions) return false;
  if (core.vertex_count() > std::numeric_limits<CoreVertex>::max()) return false;
  return core.vertex_count() <= longest_distance ||
         2 * breadth_first_search(core, core.edges().front().target).depth() <= longest_distance;
}

MeasuredCore::MeasuredCore(const Snapshot& snapshot)
    : stride_(stride_for(snapshot.graph.vertex_count())),
      store_(2 * std::size_t{snapshot.graph.edge_count()}),
      arcs_(store_.all()),
      members_(stride_ / 64),
      matrix_(matrix_bytes(snapshot.graph.vertex_count())) {
  const Graph& graph = snapshot.graph;
  lists_.reserve(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    lists_.push_back({graph.first_arc(v), graph.degree(v)});
    if (graph.degree(v) > 0) add_member(members_, v);
    for (std::size_t i = 0; i < graph.degree(v); ++i) {
      arcs_.ends[graph.first_arc(v) + i] = v | graph.neighbours(v)[i] << 16U;
      arcs_.tags[graph.first_arc(v) + i] = snapshot.position[graph.incident_edges(v)[i]] << 8U;
    }
  }

  const std::unique_ptr<BitSearch> search = make_bit_search(graph);
  for (Vertex first = 0; first < graph.vertex_count(); first += BitSearch::source_count) {
    search->write_distances(first, matrix_.data(), stride_);
  }
}

void MeasuredCore::remove_edge(Edge edge) {
  for (const auto [tail, head] : {edge, Edge{edge.target, edge.source}}) {
    const ArcList arcs = arcs_from(static_cast<CoreVertex>(tail));
    const std::size_t place = std::find(arcs.ends, arcs.ends + arcs.size, tail | head << 16U) - arcs.ends;
    arcs.ends[place] = arcs.ends[arcs.size - 1];
    arcs.tags[place] = arcs.tags[arcs.size - 1];
    if (--lists_[tail].size == 0) remove_member(members_, tail);
  }
}

}  // namespace betwixt::tuned
