#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernels/engines/tuned/pair_shares.hpp"
#include "kernels/engines/wide_count.hpp"

namespace betwixt::tuned {

/// Brandes's algorithm for one source, where a batch would not pay. The search lists the arcs of the
/// shortest paths, so the way back is one flat loop.
template <typename Count>
class SingleBrandes {
 public:
  explicit SingleBrandes(const WeightedPairs& pairs)
      : pairs_(pairs),
        nodes_(pairs.graph.vertex_count()),
        order_(pairs.graph.vertex_count()),
        steps_(pairs.graph.edge_count()) {}

  /// Adds the source's shares to `sums`; if a path count overflows, adds nothing and returns nothing.
  [[nodiscard]] std::optional<Work> add(Vertex source, std::span<double> sums) {
    const std::optional<std::size_t> step_count = search(source);
    if (!step_count) return std::nullopt;
    if (pairs_.scored == Scored::edges && pairs_.counts_one_way) {
      constexpr std::array<double, 2> upwards_and_downwards{0, 2};
      for (std::size_t i = *step_count; i-- > 0;) {
        const Step step = steps_[i];
        sums[step.edge] += upwards_and_downwards[step.parent > step.child ? 1 : 0] * pass_back(step);
      }
    } else if (pairs_.scored == Scored::edges) {
      for (std::size_t i = *step_count; i-- > 0;) sums[steps_[i].edge] += pass_back(steps_[i]);
    } else {
      const std::size_t from_source = pairs_.graph.degree(source);
      for (std::size_t i = *step_count; i-- > from_source;) sums[steps_[i].parent] += pass_back(steps_[i]);
    }
    return Work{.sources = 1, .edges_traversed = 2 * std::size_t{pairs_.graph.edge_count()} + *step_count};
  }

 private:
  struct Node {
    Count paths = 0;
    /// What each path that ends here is worth, with all that go on from here.
    Count credit_per_path = 0;
    /// Depths go on rising from one search to the next, so that none has to clear them.
    std::uint64_t depth = 0;
  };

  struct Step {
    Vertex parent;
    Vertex child;
    EdgeId edge;
  };

  std::optional<std::size_t> search(Vertex source) {
    const Graph& graph = pairs_.graph;
    const double source_weight = pairs_.source_weight[source];
    const std::uint64_t start = searches_++ * graph.vertex_count() + 1;
    Node* const nodes = nodes_.data();
    Vertex* const order = order_.data();
    Step* step = steps_.data();
    nodes[source] = {.paths = 1, .depth = start};
    order[0] = source;
    for (std::size_t next = 0, reached = 1; next < reached; ++next) {
      const Vertex v = order[next];
      const Count paths = nodes[v].paths;
      if (overflows(paths)) return std::nullopt;
      nodes[v].credit_per_path = Count(source_weight * pairs_.target_weight[v]) / paths;
      const std::uint64_t deeper = nodes[v].depth + 1;
      const EdgeId* edge = graph.incident_edges(v).data();
      for (const Vertex w : graph.neighbours(v)) {
        if (nodes[w].depth < start) {
          nodes[w].depth = deeper;
          nodes[w].paths = paths;
          order[reached++] = w;
          *step++ = {v, w, *edge};
        } else if (nodes[w].depth == deeper) {
          nodes[w].paths += paths;
          *step++ = {v, w, *edge};
        }
        ++edge;
      }
    }
    return step - steps_.data();
  }

  double pass_back(Step step) {
    const Count credit = nodes_[step.child].credit_per_path;
    nodes_[step.parent].credit_per_path += credit;
    return static_cast<double>(nodes_[step.parent].paths * credit);
  }

  const WeightedPairs& pairs_;
  std::vector<Node> nodes_;
  std::vector<Vertex> order_;
  std::vector<Step> steps_;
  std::uint64_t searches_ = 0;
};

}  // namespace betwixt::tuned
