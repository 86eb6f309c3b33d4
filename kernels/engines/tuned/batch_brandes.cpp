// One source to a vector lane. Each vertex has a row of path counts and a row of credits, where
//   credit(v) = weight(v) / paths(v) + the sum of its children's credits
// is what one path from the source to v is worth. An edge from parent to child then carries
// paths(parent) * credit(child).
//
// Both passes move rows between neighbouring levels. A step either pulls into one level or pushes out of the
// other, whichever is cheaper. Only a pull can be shared by threads: each writes its own vertices' rows, and
// changes no lane that another thread uses.

#include "kernels/engines/tuned/batch_brandes.hpp"

#include <algorithm>
#include <atomic>
#include <type_traits>
#include <utility>

#include "kernels/engines/tuned/batch_levels.hpp"
#include "kernels/engines/tuned/folded_graph.hpp"
#include "kernels/engines/tuned/large_array.hpp"
#include "kernels/engines/tuned/level_sweep.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/batch_brandes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/signed_counts-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

/// Calls `body(begin, end)` for pieces that cover the items below `count`.
template <typename Body>
void cover(std::size_t count, std::size_t grain, Team* team, const Body& body) {
  if (team == nullptr) return body(0, count);
  team->for_each(count, grain, [&](std::size_t begin, std::size_t end, int /*thread*/) { body(begin, end); });
}

/// Tells the team that `rows`, which its threads have just written, are read `reads` times between them.
inline void note_rows(Team* team, std::size_t row_bytes, std::size_t rows, std::uint64_t reads,
                      bool by_one_thread = false) {
  const std::size_t lines = (row_bytes + 63) / 64;
  if (team != nullptr) team->note({row_bytes * rows, lines * rows, lines * reads, by_one_thread});
}

/// `push_cost` is that of an arc, against one of a pull, which writes no row. A team cannot share a push.
inline bool push_is_cheaper(double push_cost, std::uint64_t push_arcs, std::uint64_t pull_arcs,
                            const Team* team) {
  return push_cost * static_cast<double>(push_arcs * (team == nullptr ? 1 : team->size())) <
         static_cast<double>(pull_arcs);
}

/// On a large core, credits go back for half a batch at a time, which halves the rows that are read at
/// random.
template <typename Count, std::size_t CreditLanes>
class VectorBrandes final : public BatchBrandes {
 public:
  explicit VectorBrandes(const WeightedPairs& pairs)
      : pairs_(pairs),
        graph_(pairs.graph),
        levels_(graph_),
        paths_(std::size_t{graph_.vertex_count()} * batch_size),
        credits_(std::size_t{graph_.vertex_count()} * CreditLanes) {}

  [[nodiscard]] std::size_t credit_lanes() const override { return CreditLanes; }

  std::uint64_t count_paths(const Batch& batch, Team* team) override {
    cover(graph_.vertex_count(), vertex_grain, team, [&](std::size_t begin, std::size_t end) {
      std::fill(paths_.data() + begin * batch_size, paths_.data() + end * batch_size, 0);
    });
    levels_.start(batch);
    for (const Vertex source : batch.members())
      Counts::all(1).only(levels_.lanes_on(0)[source]).store(paths_of(paths_.data(), source));
    std::uint64_t arcs = 0;
    do {
      const std::size_t level = levels_.count() - 1;
      const bool odd = level % 2 != 0;
      if (push_is_cheaper(2, levels_.arcs(level), levels_.open_arcs(), team)) {
        odd ? push_paths<true>(level) : push_paths<false>(level);
        note_rows(team, sizeof(Counts), graph_.vertex_count(), levels_.arcs(level), true);
        arcs += levels_.arcs(level);
      } else {
        const std::span<const Vertex> open = levels_.list_open_vertices();
        cover(open.size(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
          const std::span<const Vertex> own = open.subspan(begin, end - begin);
          odd ? pull_paths<true>(level, own) : pull_paths<false>(level, own);
        });
        note_rows(team, sizeof(Counts), open.size(), open.size() + levels_.open_arcs());
        arcs += levels_.open_arcs();
      }
    } while (levels_.close_level());
    return arcs;
  }

  bool seed_credits(const Batch& batch, std::size_t first_lane, Team* team) override {
    first_lane_ = first_lane;
    for (std::size_t lane = 0; lane < CreditLanes; ++lane) {
      const std::size_t place = first_lane + lane;
      source_weights_[lane] = place < batch.size ? pairs_.source_weight[batch.sources[place]] : 0;
    }
    std::atomic<bool> counts_fit = true;
    cover(graph_.vertex_count(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
      if (!seed_rows(static_cast<Vertex>(begin), static_cast<Vertex>(end))) counts_fit = false;
    });
    note_rows(team, sizeof(Counts), graph_.vertex_count(), graph_.vertex_count());
    return counts_fit;
  }

  std::uint64_t pass_credits_back(Team* team) override {
    std::atomic<std::uint64_t> arcs = 0;
    // A source is nobody's child, and lies inside none of its own paths: it needs no credit.
    for (std::size_t level = levels_.count() - 1; level-- > 1;) {
      const bool pushes = push_is_cheaper(1.4, levels_.arcs(level + 1), levels_.arcs(level), team);
      const BatchLevels::Visits visits =
          levels_.visits_in(pushes ? level + 1 : level, first_lane_, CreditLanes);
      if (pushes) {
        arcs += push_credits(level, visits);
        note_rows(team, sizeof(Credits), graph_.vertex_count(), levels_.arcs(level + 1), true);
      } else {
        cover(visits.vertices.size(), vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
          arcs += pull_credits(level, {visits.vertices.subspan(begin, end - begin), visits.lanes + begin});
        });
        note_rows(team, sizeof(Credits), visits.vertices.size(),
                  visits.vertices.size() + levels_.arcs(level));
      }
    }
    return arcs;
  }

  std::uint64_t add_shares(Team* team, std::span<double> sums) override {
    if (pairs_.scored == Scored::vertices) {
      cover(sums.size(), vertex_grain, team,
            [&](std::size_t begin, std::size_t end) HWY_ATTR { add_vertex_shares(begin, end, sums.data()); });
      return 0;
    }
    if (first_lane_ == 0) levels_.pack_phases();
    cover(sums.size(), 4 * vertex_grain, team, [&](std::size_t begin, std::size_t end) HWY_ATTR {
      add_edge_shares<Way::forth>(begin, end, sums.data());
      if (!pairs_.counts_one_way) add_edge_shares<Way::back>(begin, end, sums.data());
    });
    note_rows(team, sizeof(Counts), graph_.vertex_count(), sums.size() / 2);
    note_rows(team, sizeof(Credits), graph_.vertex_count(), sums.size() / 2);
    return sums.size();
  }

 private:
  static constexpr std::size_t vertex_grain = 128;
  static constexpr bool is_large = CreditLanes < batch_size;
  using Counts = Lanes<Count, batch_size>;
  using Credits = Lanes<double, CreditLanes>;

  static HWY_INLINE Count* paths_of(Count* paths, Vertex v) { return paths + std::size_t{v} * batch_size; }
  static HWY_INLINE double* credits_of(double* credits, Vertex v) {
    return credits + std::size_t{v} * CreditLanes;
  }

  /// Where rows outgrow the cache, asks for those that the vertex a few places after `next` will read.
  template <std::size_t RowSize, typename T>
  HWY_INLINE void prefetch(const T* rows, std::span<const Vertex> list, const Vertex* next) const {
    constexpr std::ptrdiff_t ahead = 8;
    if (!is_large || list.data() + list.size() - next <= 2 * ahead) return;
    __builtin_prefetch(graph_.neighbours(next[2 * ahead]).data());
    __builtin_prefetch(rows + next[ahead] * RowSize);
    for (const Vertex w : graph_.neighbours(next[ahead])) {
      for (std::size_t i = 0; i < RowSize; i += 64 / sizeof(T)) __builtin_prefetch(rows + w * RowSize + i);
    }
  }

  template <bool Odd>
  HWY_NOINLINE void push_paths(std::size_t level) {
    Count* const paths = paths_.data();
    const LaneMask* const unreached = levels_.unreached();
    LaneMask* const next_level = levels_.lanes_on(level + 1);
    auto [frontier, frontier_lanes] = levels_.visits(level);
    for (const Vertex& v : frontier) {
      prefetch<batch_size>(paths, frontier, &v);
      const LaneMask lanes = *frontier_lanes++;
      const auto own = Counts::all(0).minus(Counts::load(paths_of(paths, v)));
      for (const Vertex w : graph_.neighbours(v)) {
        const auto reached = static_cast<LaneMask>(lanes & unreached[w]);
        add_up<!Odd>(Counts::load(paths_of(paths, w)), own.only(reached)).store(paths_of(paths, w));
        next_level[w] |= reached;
      }
    }
  }

  template <bool Odd>
  HWY_NOINLINE void pull_paths(std::size_t level, std::span<const Vertex> open) {
    Count* const paths = paths_.data();
    LaneMask* const next_level = levels_.lanes_on(level + 1);
    for (const Vertex& next : open) {
      prefetch<batch_size>(paths, open, &next);
      const Vertex v = next;
      const auto own = Counts::load(paths_of(paths, v));
      const auto arriving = sum_of_sign<Odd, batch_size>(paths, graph_.neighbours(v)).where_zero(own);
      own.minus(arriving).store(paths_of(paths, v));
      next_level[v] |= static_cast<LaneMask>(arriving.nonzero_lanes());
    }
  }

  /// Also drops the counts' signs. False if one has reached the limit.
  HWY_NOINLINE bool seed_rows(Vertex begin, Vertex end) {
    Count* const paths = paths_.data();
    double* const credits = credits_.data();
    const double* const target_weight = pairs_.target_weight.data();
    const std::size_t first_lane = is_large ? first_lane_ : 0;
    const auto source_weights = Credits::load(source_weights_.data());
    auto most = Counts::all(1);
    if (first_lane == 0) {
      for (Vertex v = begin; v < end; ++v) {
        const auto counts = Counts::load(paths_of(paths, v)).max(Counts::all(-count_limit<Count>)).abs();
        counts.max(Counts::all(1)).store(paths_of(paths, v));  // 0 if isolated
        most = most.max(counts);
      }
    }
    for (Vertex v = begin; v < end; ++v) {
      const auto weights = source_weights.times(Credits::all(target_weight[v]));
      const auto counts = Credits::load(paths_of(paths, v) + first_lane);
      (std::is_integral_v<Count> ? weights.times(counts.reciprocal()) : weights.over(counts))
          .store(credits_of(credits, v));
    }
    return std::ranges::max(most.to_array()) < count_limit<Count>;
  }

  HWY_NOINLINE std::uint64_t push_credits(std::size_t parent_level, BatchLevels::Visits children) {
    double* const credits = credits_.data();
    const LaneMask* const is_parent = levels_.lanes_on(parent_level);
    const std::size_t first_lane = is_large ? first_lane_ : 0;
    std::uint64_t arcs = 0;
    for (const Vertex& v : children.vertices) {
      prefetch<CreditLanes>(credits, children.vertices, &v);
      const auto own = Credits::load(credits_of(credits, v)).only(*children.lanes++);
      arcs += graph_.degree(v);
      for (const Vertex w : graph_.neighbours(v)) {
        Credits::load(credits_of(credits, w))
            .plus(own, is_parent[w] >> first_lane)
            .store(credits_of(credits, w));
      }
    }
    return arcs;
  }

  HWY_NOINLINE std::uint64_t pull_credits(std::size_t parent_level, BatchLevels::Visits parents) {
    double* const credits = credits_.data();
    const LaneMask* const is_child = levels_.lanes_on(parent_level + 1);
    const std::size_t first_lane = is_large ? first_lane_ : 0;
    std::uint64_t arcs = 0;
    for (const Vertex& next : parents.vertices) {
      prefetch<CreditLanes>(credits, parents.vertices, &next);
      const Vertex v = next;
      auto sum = Credits::all(0);
      arcs += graph_.degree(v);
#pragma GCC unroll 2
      for (const Vertex w : graph_.neighbours(v))
        sum = sum.plus(Credits::load(credits_of(credits, w)), is_child[w] >> first_lane);
      Credits::load(credits_of(credits, v)).plus(sum, *parents.lanes++).store(credits_of(credits, v));
    }
    return arcs;
  }

  template <Way Direction>
  HWY_NOINLINE void add_edge_shares(std::size_t begin, std::size_t end, double* sums) {
    Count* const paths = paths_.data() + first_lane_;
    double* const credits = credits_.data();
    const double ways = pairs_.counts_one_way ? 2 : 1;
    const Edge* const edges = graph_.edges().data();
    constexpr std::size_t chunk = 512;
    std::array<EdgeId, chunk + sweep_width> used;
    std::array<LaneMask, chunk + sweep_width> lanes;
    const auto wanted = static_cast<LaneMask>(((1U << CreditLanes) - 1) << first_lane_);
    const std::size_t first_lane = is_large ? first_lane_ : 0;
    for (; begin < end; begin += chunk) {
      const std::size_t count = list_steps({edges + begin, std::min(chunk, end - begin)}, Direction,
                                           levels_.packed_phases(), wanted, used.data(), lanes.data());
      const auto shares = [&](std::size_t i) HWY_ATTR {
        auto [parent, child] = edges[begin + used[i]];
        if (Direction == Way::back) std::swap(parent, child);
        const auto credit = Credits::load(credits_of(credits, child)).only(lanes[i] >> first_lane);
        return credit.times(Credits::load(paths_of(paths, parent)));
      };
      for_each_total(count, shares,
                     [&](std::size_t i, double share) { sums[begin + used[i]] += ways * share; });
    }
  }

  HWY_NOINLINE void add_vertex_shares(std::size_t begin, std::size_t end, double* sums) {
    const auto source_weights = Credits::load(source_weights_.data());
    Count* const paths = paths_.data() + first_lane_;
    double* const credits = credits_.data();
    const double* const target_weight = pairs_.target_weight.data();
    const auto shares = [&](std::size_t i) HWY_ATTR {
      const auto v = static_cast<Vertex>(begin + i);
      const auto ending_here = source_weights.times(Credits::all(target_weight[v]));
      return Credits::load(paths_of(paths, v))
          .times(Credits::load(credits_of(credits, v)))
          .excess_over(ending_here);
    };
    for_each_total(end - begin, shares, [&](std::size_t i, double share) { sums[begin + i] += share; });
  }

  const WeightedPairs& pairs_;
  const Graph& graph_;
  BatchLevels levels_;
  LargeArray<Count> paths_;
  LargeArray<double> credits_;
  std::size_t first_lane_ = 0;
  alignas(64) std::array<double, CreditLanes> source_weights_{};
};

template <typename Count>
std::unique_ptr<BatchBrandes> make_for_size(const WeightedPairs& pairs) {
  if (pairs.graph.vertex_count() >= large_core_size)
    return std::make_unique<VectorBrandes<Count, batch_size / 2>>(pairs);
  return std::make_unique<VectorBrandes<Count, batch_size>>(pairs);
}

std::unique_ptr<BatchBrandes> make_vector_brandes(const WeightedPairs& pairs, CountType count_type) {
  if (count_type == CountType::shorts) return make_for_size<std::int16_t>(pairs);
  if (count_type == CountType::ints) return make_for_size<std::int32_t>(pairs);
  return make_for_size<double>(pairs);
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
