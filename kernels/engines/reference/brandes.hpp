#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/scored.hpp"
#include "kernels/engines/wide_count.hpp"
#include "kernels/graph/graph.hpp"
#include "kernels/parallel/job.hpp"

namespace betwixt::reference {

/// One source's share of betweenness. Brandes, "A faster algorithm for betweenness centrality", with its
/// symbols: sigma counts shortest paths from the source, and delta is the source's dependency on a vertex.
template <typename Count>
class Brandes {
 public:
  explicit Brandes(const Graph& graph)
      : graph_(graph),
        distance_(graph.vertex_count(), unreached),
        sigma_(graph.vertex_count()),
        delta_(graph.vertex_count()),
        predecessor_count_(graph.vertex_count()),
        predecessors_(2 * std::size_t{graph.edge_count()}) {}

  /// Breadth-first search. False if a path count overflowed; `accumulate` must then not follow.
  [[nodiscard]] bool count_paths(Vertex source) {
    for (const Vertex v : order_) distance_[v] = unreached;
    order_.clear();
    reach(source, 0);
    sigma_[source] = 1;
    for (std::size_t next = 0; next < order_.size();) {
      const Vertex v = order_[next++];
      if (overflows(sigma_[v])) return false;
      const std::span<const Vertex> neighbours = graph_.neighbours(v);
      for (std::size_t i = 0; i < neighbours.size(); ++i) {
        const Vertex w = neighbours[i];
        if (distance_[w] == unreached) reach(w, distance_[v] + 1);
        if (distance_[w] == distance_[v] + 1) {
          sigma_[w] += sigma_[v];
          predecessors_[graph_.first_arc(w) + predecessor_count_[w]++] = {v, graph_.incident_edges(v)[i]};
        }
      }
    }
    return true;
  }

  /// From the farthest vertex back, passes each one's credit to its predecessors by their share of its paths.
  Work accumulate(Scored scored, std::span<double> sums) {
    Work work{.sources = 1, .edges_traversed = graph_.degree(order_[0])};
    for (std::size_t i = order_.size() - 1; i > 0; --i) {
      const Vertex w = order_[i];
      for (const auto [v, edge] : std::span(&predecessors_[graph_.first_arc(w)], predecessor_count_[w])) {
        const double credit = static_cast<double>(sigma_[v] / sigma_[w]) * (1 + delta_[w]);
        delta_[v] += credit;
        if (scored == Scored::edges) sums[edge] += credit;
      }
      if (scored == Scored::vertices) sums[w] += delta_[w];
      work.edges_traversed += graph_.degree(w) + predecessor_count_[w];
    }
    return work;
  }

 private:
  static constexpr std::int32_t unreached = -1;

  struct Predecessor {
    Vertex vertex;
    EdgeId edge;
  };

  void reach(Vertex v, std::int32_t distance) {
    distance_[v] = distance;
    sigma_[v] = 0;
    delta_[v] = 0;
    predecessor_count_[v] = 0;
    order_.push_back(v);
  }

  const Graph& graph_;
  std::vector<Vertex> order_;
  std::vector<std::int32_t> distance_;
  std::vector<Count> sigma_;
  std::vector<double> delta_;
  std::vector<std::uint32_t> predecessor_count_;
  /// A vertex's list starts at its first arc, as it has no more predecessors than neighbours.
  std::vector<Predecessor> predecessors_;
};

}  // namespace betwixt::reference
