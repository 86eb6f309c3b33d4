// One source to a vector lane. Each vertex has a row of path counts and a row of credits, where
//   credit(v) = weight(v) / paths(v) + the sum of its children's credits
// is what one path from the source to v is worth. An edge from parent to child then carries
// paths(parent) * credit(child).
//
// Both passes move rows between neighbouring levels, masked to the lanes in which the two ends really lie on
// those levels. A step either pulls into one level or pushes out of the other, whichever reads fewer arcs.
// Only a pull can be shared by threads: each writes its own vertices' rows, and changes no lane that another
// thread's mask lets through.

#include "kernels/engines/tuned/batch_brandes.hpp"

#include <algorithm>
#include <atomic>

#include "kernels/engines/tuned/batch_levels.hpp"
#include "kernels/engines/tuned/large_array.hpp"
#include "kernels/engines/wide_count.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/batch_brandes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

template <typename T>
HWY_INLINE T* row_of(T* rows, Vertex v) {
  return rows + std::size_t{v} * batch_size;
}

/// Calls `body(begin, end)` for pieces that cover the items below `count`.
template <typename Body>
void cover(std::size_t count, std::size_t grain, Team* team, const Body& body) {
  if (team == nullptr) return body(0, count);
  team->for_each(count, grain, [&](std::size_t begin, std::size_t end, int /*thread*/) { body(begin, end); });
}

/// Tells the team that `rows`, which its threads have just written, are read `reads` times between them.
template <typename Entry>
void note_rows(Team* team, std::size_t rows, std::uint64_t reads, bool by_one_thread = false) {
  constexpr std::size_t lines = sizeof(Entry) * batch_size / 64;
  if (team != nullptr) team->note({64 * lines * rows, lines * rows, lines * reads, by_one_thread});
}

/// A push writes a row for each arc, where a pull only reads one; and a team cannot share it.
inline bool push_is_cheaper(std::uint64_t push_arcs, std::uint64_t pull_arcs, const Team* team) {
  return 4 * push_arcs * (team == nullptr ? 1 : team->size()) < 3 * pull_arcs;
}

template <typename Count>
class VectorBrandes final : public BatchBrandes {
 public:
  explicit VectorBrandes(const WeightedPairs& pairs)
      : pairs_(pairs),
        graph_(pairs.graph),
        levels_(graph_),
        paths_(std::size_t{graph_.vertex_count()} * batch_size),
        credits_(std::size_t{graph_.vertex_count()} * batch_size) {}

  std::uint64_t count_paths(const Batch& batch, Team* team) override {
    cover(graph_.vertex_count(), vertex_grain, team, [&](std::size_t begin, std::size_t end) {
      std::fill(paths_.data() + begin * batch_size, paths_.data() + end * batch_size, 0);
    });
    levels_.start(batch);
    for (const Vertex source : batch.members()) {
      Lanes<Count>::all(1).only(levels_.lanes_on(0)[source]).store(row_of(paths_.data(), source));
    }
    std::uint64_t arcs = 0;
    do {
      const std::size_t level = levels_.count() - 1;
      if (push_is_cheaper(levels_.arcs(level), levels_.open_arcs(), team)) {
        push_paths(level);
        note_rows<Count>(team, graph_.vertex_count(), levels_.arcs(level), true);
        arcs += levels_.arcs(level);
      } else {
        const std::span<const Vertex> open = levels_.list_open_vertices();
        cover(open.size(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
          pull_paths(level, open.subspan(begin, end - begin));
        });
        note_rows<Count>(team, open.size(), open.size() + levels_.open_arcs());
        arcs += levels_.open_arcs();
      }
    } while (levels_.close_level());
    return arcs;
  }

  bool seed_credits(const Batch& batch, Team* team) override {
    source_weights_.fill(0);
    for (std::size_t lane = 0; lane < batch.size; ++lane) {
      source_weights_[lane] = pairs_.source_weight[batch.sources[lane]];
    }
    std::atomic<bool> counts_fit = true;
    cover(graph_.vertex_count(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
      if (seed_rows(static_cast<Vertex>(begin), static_cast<Vertex>(end)) >= count_limit) counts_fit = false;
    });
    note_rows<Count>(team, graph_.vertex_count(), graph_.vertex_count());
    return counts_fit;
  }

  std::uint64_t pass_credits_back(Team* team) override {
    // A source lies inside none of its own paths, so only edge scores need its credit.
    const std::size_t top = pairs_.scored == Scored::edges ? 0 : 1;
    std::uint64_t arcs = 0;
    for (std::size_t level = levels_.count() - 1; level-- > top;) {
      if (push_is_cheaper(levels_.arcs(level + 1), levels_.arcs(level), team)) {
        push_credits(level);
        note_rows<double>(team, graph_.vertex_count(), levels_.arcs(level + 1), true);
        arcs += levels_.arcs(level + 1);
      } else {
        const BatchLevels::Visits parents = levels_.visits(level);
        cover(parents.vertices.size(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
          pull_credits(level, {parents.vertices.subspan(begin, end - begin), parents.lanes + begin});
        });
        note_rows<double>(team, parents.vertices.size(), parents.vertices.size() + levels_.arcs(level));
        arcs += levels_.arcs(level);
      }
    }
    return arcs;
  }

  std::uint64_t add_shares(Team* team, std::span<double> sums) override {
    const bool edges = pairs_.scored == Scored::edges;
    cover(sums.size(), edges ? 4 * vertex_grain : vertex_grain, team,
          [&](std::size_t begin, std::size_t end)
              HWY_ATTR { edges ? add_edge_shares(begin, end, sums) : add_vertex_shares(begin, end, sums); });
    if (edges) {
      note_rows<Count>(team, graph_.vertex_count(), 2 * sums.size());
      note_rows<double>(team, graph_.vertex_count(), 2 * sums.size());
    }
    return edges ? sums.size() : 0;
  }

 private:
  static constexpr std::size_t vertex_grain = 128;
  static constexpr double count_limit = sizeof(Count) == sizeof(float) ? 0x1p24 : largest_plain_count;

  void push_paths(std::size_t level) {
    Count* const paths = paths_.data();
    const LaneMask* const unreached = levels_.unreached();
    LaneMask* const next_level = levels_.lanes_on(level + 1);
    auto [frontier, frontier_lanes] = levels_.visits(level);
    for (const Vertex v : frontier) {
      const LaneMask lanes = *frontier_lanes++;
      const auto own = Lanes<Count>::load(row_of(paths, v));
      for (const Vertex w : graph_.neighbours(v)) {
        const auto reached = static_cast<LaneMask>(lanes & unreached[w]);
        Lanes<Count>::load(row_of(paths, w)).plus(own, reached).store(row_of(paths, w));
        next_level[w] |= reached;
      }
    }
  }

  void pull_paths(std::size_t level, std::span<const Vertex> open) {
    Count* const paths = paths_.data();
    const LaneMask* const unreached = levels_.unreached();
    const LaneMask* const on_level = levels_.lanes_on(level);
    LaneMask* const next_level = levels_.lanes_on(level + 1);
    for (const Vertex v : open) {
      auto sum = Lanes<Count>::all(0);
      LaneMask reached = 0;
      for (const Vertex w : graph_.neighbours(v)) {
        sum = sum.plus(Lanes<Count>::load(row_of(paths, w)), on_level[w]);
        reached |= on_level[w];
      }
      reached &= unreached[v];
      Lanes<Count>::load(row_of(paths, v)).plus(sum, reached).store(row_of(paths, v));
      next_level[v] |= reached;
    }
  }

  /// Returns the largest path count in the rows.
  double seed_rows(Vertex begin, Vertex end) {
    const auto source_weights = Lanes<double>::load(source_weights_.data());
    const auto one = Lanes<double>::all(1);
    auto most = one;
    for (Vertex v = begin; v < end; ++v) {
      const auto paths = Lanes<double>::load(row_of(paths_.data(), v)).max(one);  // 0 if isolated
      most = most.max(paths);
      source_weights.times(Lanes<double>::all(pairs_.target_weight[v]))
          .over(paths)
          .store(row_of(credits_.data(), v));
    }
    return most.largest();
  }

  void push_credits(std::size_t parent_level) {
    double* const credits = credits_.data();
    const LaneMask* const is_parent = levels_.lanes_on(parent_level);
    auto [children, child_lanes] = levels_.visits(parent_level + 1);
    for (const Vertex v : children) {
      const auto own = Lanes<double>::load(row_of(credits, v)).only(*child_lanes++);
      for (const Vertex w : graph_.neighbours(v)) {
        Lanes<double>::load(row_of(credits, w)).plus(own, is_parent[w]).store(row_of(credits, w));
      }
    }
  }

  void pull_credits(std::size_t parent_level, BatchLevels::Visits parents) {
    double* const credits = credits_.data();
    const LaneMask* const is_child = levels_.lanes_on(parent_level + 1);
    for (const Vertex v : parents.vertices) {
      auto sum = Lanes<double>::all(0);
      for (const Vertex w : graph_.neighbours(v))
        sum = sum.plus(Lanes<double>::load(row_of(credits, w)), is_child[w]);
      Lanes<double>::load(row_of(credits, v)).plus(sum, *parents.lanes++).store(row_of(credits, v));
    }
  }

  /// A parent has no more paths than its child, and a child no more credit than its parent, so the two minima
  /// pick the right factors whichever end is the parent in a lane.
  void add_edge_shares(std::size_t begin, std::size_t end, std::span<double> sums) {
    const Count* const paths = paths_.data();
    const double* const credits = credits_.data();
    const LaneMask* const first_phase = levels_.lanes_on(0);
    const LaneMask* const second_phase = levels_.lanes_on(1);
    const Edge* const edges = graph_.edges().data();
    for (std::size_t edge = begin; edge < end; ++edge) {
      const auto [a, b] = edges[edge];
      const auto spans_levels =
          static_cast<LaneMask>((first_phase[a] ^ first_phase[b]) | (second_phase[a] ^ second_phase[b]));
      const auto parent_paths =
          Lanes<double>::load(row_of(paths, a)).min(Lanes<double>::load(row_of(paths, b)));
      const auto child_credits =
          Lanes<double>::load(row_of(credits, a)).min(Lanes<double>::load(row_of(credits, b)));
      sums[edge] += parent_paths.dot(child_credits.only(spans_levels));
    }
  }

  void add_vertex_shares(std::size_t begin, std::size_t end, std::span<double> sums) {
    const auto source_weights = Lanes<double>::load(source_weights_.data());
    const Count* const paths = paths_.data();
    const double* const credits = credits_.data();
    for (auto v = static_cast<Vertex>(begin); v < end; ++v) {
      const auto ending_here = source_weights.times(Lanes<double>::all(pairs_.target_weight[v]));
      const auto reaching_here =
          Lanes<double>::load(row_of(paths, v)).times(Lanes<double>::load(row_of(credits, v)));
      sums[v] += reaching_here.excess_over(ending_here).total();
    }
  }

  const WeightedPairs& pairs_;
  const Graph& graph_;
  BatchLevels levels_;
  LargeArray<Count> paths_;
  LargeArray<double> credits_;
  alignas(64) std::array<double, batch_size> source_weights_{};
};

std::unique_ptr<BatchBrandes> make_vector_brandes(const WeightedPairs& pairs, CountType count_type) {
  if (count_type == CountType::floats) return std::make_unique<VectorBrandes<float>>(pairs);
  return std::make_unique<VectorBrandes<double>>(pairs);
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(make_vector_brandes);

std::unique_ptr<BatchBrandes> make_batch_brandes(const WeightedPairs& pairs, CountType count_type) {
  return HWY_DYNAMIC_DISPATCH(make_vector_brandes)(pairs, count_type);
}

}  // namespace betwixt::tuned
#endif
