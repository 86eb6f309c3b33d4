#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "kernels/graph/graph.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// What all the shortest-path lengths of a graph come to.
struct DistanceTotals {
  /// For each vertex, the sum of its distances to the rest of its component.
  std::vector<double> farness;
  std::uint32_t longest = 0;
};

/// A connected component whose edge betweenness is kept current while it loses edges.
class ScoredComponent {
 public:
  virtual ~ScoredComponent() = default;
  /// The component's edges, by their ids in the whole graph, in no fixed order.
  [[nodiscard]] virtual std::span<const EdgeId> edges() const = 0;
  /// The betweenness of each of `edges()`, on the master; not above zero for one that has left.
  [[nodiscard]] virtual std::span<const double> scores() const = 0;

  struct Outcome {
    /// Whether the edge was all that joined its ends.
    bool split = false;
    /// Whether this object still stands for a component, beside any in `others`.
    bool survives = false;
    std::vector<std::unique_ptr<ScoredComponent>> others;
  };
  /// Removes the edge at `position` in `edges()`, and scores what is left.
  [[nodiscard]] virtual Outcome remove(std::uint32_t position) = 0;
};

/// A way to find shortest paths. Graphs may be disconnected. Betweenness counts each unordered pair once,
/// without its endpoints. With several ranks, only the master's results are meaningful.
class Engine {
 public:
  virtual ~Engine() = default;
  [[nodiscard]] virtual std::vector<double> vertex_betweenness(const Graph& graph, Kernel& kernel) const = 0;
  [[nodiscard]] virtual std::vector<double> edge_betweenness(const Graph& graph, Kernel& kernel) const = 0;
  [[nodiscard]] virtual DistanceTotals distance_totals(const Graph& graph, Kernel& kernel) const = 0;
  /// Scores every component that has an edge. `kernel` must outlive the result.
  [[nodiscard]] virtual std::vector<std::unique_ptr<ScoredComponent>> score_components(
      const Graph& graph, Kernel& kernel) const = 0;
};

}  // namespace betwixt
