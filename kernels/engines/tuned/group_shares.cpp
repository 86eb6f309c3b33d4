#include "kernels/engines/tuned/group_shares.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/group_shares.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

using Row = Lanes<double, group_size>;

template <typename T>
HWY_INLINE T* row_of(T* rows, CoreVertex v) {
  return rows + std::size_t{v} * group_size;
}

/// Returns the largest count, which is some partner's.
template <typename Count>
HWY_NOINLINE double count_group_paths(std::span<const CoreVertex> sources, const GroupDag& dag,
                                      Count* paths) {
  using Counts = Lanes<Count, group_size>;
  for (const Visit visit : dag.vertices()) Counts::all(0).store(row_of(paths, visit.vertex));
  for (std::size_t lane = 0; lane < sources.size(); ++lane) row_of(paths, sources[lane])[lane] = 1;
  for (const ArcList arcs : dag.steps()) {
    const auto add = [&](std::size_t i) HWY_ATTR {
      Count* const child = row_of(paths, arcs.tail(i));
      Counts::load(child).plus(Counts::load(row_of(paths, arcs.head(i))), arcs.tags[i]).store(child);
    };
    // A child's arcs follow each other, and each would wait for the last one's store: so two runs at once.
    const std::size_t half = arcs.size / 2;
    for (std::size_t i = 0; i < half; ++i) {
      add(i);
      add(half + i);
    }
    if (arcs.size % 2 != 0) add(arcs.size - 1);
  }
  auto most = Counts::all(0);
  for (const Visit partner : dag.partners()) most = most.max(Counts::load(row_of(paths, partner.vertex)));
  return std::ranges::max(most.to_array());
}

/// A pair had `through` paths over the removed edge and, if its distance stays, its `now` new ones too. Each
/// was worth pairs / before. A new path then gains pairs / now, less that if it is an old one as well; either
/// way, that comes to pairs * through / (now * before).
template <typename Count>
HWY_NOINLINE void seed_group_credits(const GroupPairs& pairs, const Count* paths, double* credits,
                                     std::span<double> lost) {
  const auto& [touched, group, dag, weight] = pairs;
  for (const Visit visit : dag.vertices().subspan(dag.partners().size()))
    Row::all(0).store(row_of(credits, visit.vertex));
  const RootedPaths& other_side = touched.side(1 - group.side).paths;
  alignas(64) std::array<double, group_size> source_paths{};
  alignas(64) std::array<double, group_size> source_weights{};
  source_paths.fill(1);
  for (std::size_t lane = 0; lane < group.sources.size(); ++lane) {
    source_paths[lane] = touched.side(group.side).paths.paths(group.sources[lane]);
    source_weights[lane] = weight[group.sources[lane]];
  }
  const Row own_paths = Row::load(source_paths.data());
  const Row own_weight = Row::load(source_weights.data());
  Row lost_here = Row::all(0);
  for (const auto [t, lanes] : dag.partners()) {
    // A pair of two sources is counted from side 0.
    const unsigned counted = group.side == 1 && touched.is_source(t) ? 0 : lanes;
    const Row other_paths = Row::all(other_side.paths(t));
    const Row now = Row::load(row_of(paths, t)).max(Row::all(1));
    const Row through = own_paths.times(other_paths);
    const Row before = through.plus(now, ~dag.further_from(t));
    const Row scale = own_weight.times(Row::all(weight[t])).over(now.times(before)).only(counted);
    scale.times(through).store(row_of(credits, t));
    const Row old_worth = scale.times(now);
    lost[t] += old_worth.times(own_paths).total();
    lost_here = lost_here.plus(old_worth.times(other_paths));
  }
  const std::array<double, group_size> by_source = lost_here.to_array();
  for (std::size_t lane = 0; lane < group.sources.size(); ++lane)
    lost[group.sources[lane]] += by_source[lane];
}

template <typename Count>
HWY_NOINLINE void pass_group_credits_back(const GroupDag& dag, const Count* paths, double* credits,
                                          double* sums) {
  for (std::size_t step = dag.steps().size(); step-- > 0;) {
    const ArcList arcs = dag.steps()[step];
    const auto pass_back = [&](std::size_t i) HWY_ATTR {
      const CoreVertex parent = arcs.head(i);
      const Row credit = Row::load(row_of(credits, arcs.tail(i))).only(arcs.tags[i]);
      Row::load(row_of(credits, parent)).plus(credit).store(row_of(credits, parent));
      return credit.times(Row::load(row_of(paths, parent)));
    };
    for_each_total(arcs.size, pass_back,
                   [&](std::size_t i, double share) { sums[arcs.position(i)] += share; });
  }
}

template <typename Count>
bool add_shares_up_to(double count_limit, const GroupPairs& pairs, Count* paths, double* credits,
                      GroupSums sums) {
  if (count_group_paths(pairs.group.sources, pairs.dag, paths) >= count_limit) return false;
  seed_group_credits(pairs, paths, credits, sums.lost);
  pass_group_credits_back(pairs.dag, paths, credits, sums.edges.data());
  return true;
}

bool add_shares_in_lanes(const GroupPairs& pairs, GroupRows& rows, GroupSums sums) {
  if (!rows.needs_doubles &&
      add_shares_up_to(0x1p24, pairs, rows.small_paths.data(), rows.credits.data(), sums))
    return true;
  rows.needs_doubles = true;
  return add_shares_up_to(largest_pair_count, pairs, rows.paths.data(), rows.credits.data(), sums);
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(add_shares_in_lanes);

bool add_group_shares(const GroupPairs& pairs, GroupRows& rows, GroupSums sums) {
  return HWY_DYNAMIC_DISPATCH(add_shares_in_lanes)(pairs, rows, sums);
}

}  // namespace betwixt::tuned
#endif
