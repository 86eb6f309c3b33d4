#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kernels/engines/general/nearest_first.hpp"
#include "kernels/engines/general/searched_core.hpp"

namespace betwixt::general {

/// An edge on a shortest path, pointing away from the source.
struct PathStep {
  Vertex from = 0;
  Vertex to = 0;
  EdgeId edge = 0;
};

/// The shortest paths from one source at a time: by Dijkstra's method if the core has lengths, and else
/// breadth first. The core must outlive this.
class PathSearch {
 public:
  explicit PathSearch(const SearchedCore& core);

  Work search(Vertex source);

  /// The source's component, nearest first.
  [[nodiscard]] std::span<const Vertex> reached() const { return {order_.data(), reached_count_}; }
  [[nodiscard]] double distance(Vertex v) const { return distance_[v]; }
  /// All the steps to a vertex come before any step from it.
  [[nodiscard]] std::span<const PathStep> steps() const { return {steps_.data(), step_count_}; }

  [[nodiscard]] static std::size_t bytes_for(const Graph& graph) {
    return 60 * std::size_t{graph.vertex_count()} + sizeof(PathStep) * graph.edge_count();
  }

 private:
  void search_breadth_first(Vertex source);
  void search_nearest_first(Vertex source);

  const SearchedCore& core_;
  NearestFirst queue_;
  std::vector<double> distance_;
  std::vector<std::uint32_t> is_settled_;
  /// The loops write every candidate and count only those that they keep, so these have a spare place.
  std::vector<Vertex> order_;
  std::vector<PathStep> steps_;
  /// Of one vertex's arcs: those that shorten a path, and those that may end one.
  std::vector<std::uint32_t> shortening_;
  std::vector<std::uint32_t> arriving_;
  std::size_t reached_count_ = 0;
  std::size_t step_count_ = 0;
};

}  // namespace betwixt::general
