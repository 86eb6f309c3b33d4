// These sweeps run on one thread even where a team shares the batch, so they limit omp-fine: hence vector
// code.

#include "kernels/engines/tuned/level_sweep.hpp"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/level_sweep.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Lane masks are widened to 32 bits, to line up with vertex numbers and degrees.
using WordTag = hn::CappedTag<std::uint32_t, sweep_width>;
using MaskTag = hn::Rebind<LaneMask, WordTag>;
constexpr std::size_t word_width = hn::MaxLanes(WordTag());

/// Appends the places, from `first` on, of one vector's `lanes` that are not zero, and those lanes.
HWY_INLINE std::size_t append_nonzero(hn::Vec<MaskTag> lanes, Vertex first, Vertex* places,
                                      LaneMask* kept_lanes) {
  const WordTag d;
  const auto words = hn::PromoteTo(d, lanes);
  const auto nonzero = hn::Ne(words, hn::Zero(d));
#if HWY_TARGET == HWY_AVX3
  hn::StoreU(hn::Compress(hn::Add(hn::Set(d, first), hn::Iota(d, 0)), nonzero), d, places);
  const auto kept = hn::BitCast(hn::RebindToSigned<WordTag>(), hn::Compress(words, nonzero));
  hn::StoreU(hn::DemoteTo(MaskTag(), kept), MaskTag(), kept_lanes);
  return hn::CountTrue(d, nonzero);
#else
  // Elsewhere Highway 1.0 rebuilds a table on the stack for every Compress, which is slower than this loop.
  if (hn::AllFalse(d, nonzero)) return 0;
  std::array<LaneMask, word_width> each{};
  hn::StoreU(lanes, MaskTag(), each.data());
  std::size_t count = 0;
  for (const LaneMask own : each) {
    places[count] = first++;
    kept_lanes[count] = own;
    count += own != 0 ? 1 : 0;
  }
  return count;
#endif
}

Swept sweep_marked_lanes(const LaneMask* marked, std::span<LaneMask> unreached, const std::uint32_t* degree,
                         Vertex* visited, LaneMask* visit_lanes) {
  const WordTag d;
  const MaskTag narrow;
  auto visit_arcs = hn::Zero(d);
  auto open_arcs = hn::Zero(d);
  std::size_t visits = 0;
  for (Vertex v = 0; v < unreached.size(); v += word_width) {
    const auto before = hn::LoadU(narrow, &unreached[v]);
    const auto reached = hn::And(before, hn::LoadU(narrow, marked + v));
    const auto after = hn::Xor(before, reached);
    hn::StoreU(after, narrow, &unreached[v]);

    const auto is_visited = hn::Ne(hn::PromoteTo(d, reached), hn::Zero(d));
    const auto degrees = hn::LoadU(d, degree + v);
    visit_arcs = hn::Add(visit_arcs, hn::IfThenElseZero(is_visited, degrees));
    open_arcs = hn::Add(open_arcs, hn::IfThenZeroElse(hn::Eq(hn::PromoteTo(d, after), hn::Zero(d)), degrees));
    visits += append_nonzero(reached, v, visited + visits, visit_lanes + visits);
  }
  return {visits, hn::GetLane(hn::SumOfLanes(d, visit_arcs)), hn::GetLane(hn::SumOfLanes(d, open_arcs))};
}

std::size_t sweep_for_nonzero(std::span<const LaneMask> lanes, Vertex* places) {
  std::array<LaneMask, word_width> unused{};
  std::size_t count = 0;
  for (Vertex v = 0; v < lanes.size(); v += word_width) {
    count += append_nonzero(hn::LoadU(MaskTag(), &lanes[v]), v, places + count, unused.data());
  }
  return count;
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(sweep_marked_lanes);
HWY_EXPORT(sweep_for_nonzero);

Swept sweep_level(const LaneMask* marked, std::span<LaneMask> unreached, const std::uint32_t* degree,
                  Vertex* visited, LaneMask* visit_lanes) {
  return HWY_DYNAMIC_DISPATCH(sweep_marked_lanes)(marked, unreached, degree, visited, visit_lanes);
}

std::size_t list_nonzero(std::span<const LaneMask> lanes, Vertex* places) {
  return HWY_DYNAMIC_DISPATCH(sweep_for_nonzero)(lanes, places);
}

}  // namespace betwixt::tuned
#endif
