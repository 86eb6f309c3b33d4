// These sweeps run on one thread even where a team shares the batch, so they limit omp-fine: hence vector
// code.

#include "kernels/engines/tuned/level_sweep.hpp"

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

Swept sweep_marked_lanes(const LaneMask* marked, std::span<LaneMask> unreached, const std::uint32_t* degree,
                         Vertex* visited, LaneMask* visit_lanes) {
  const WordTag d;
  const MaskTag narrow;
  auto vertices = hn::Iota(d, 0);
  auto visit_arcs = hn::Zero(d);
  auto open_arcs = hn::Zero(d);
  std::size_t visits = 0;
  for (std::size_t v = 0; v < unreached.size(); v += word_width) {
    const auto before = hn::LoadU(narrow, &unreached[v]);
    const auto reached = hn::And(before, hn::LoadU(narrow, marked + v));
    const auto after = hn::Xor(before, reached);
    hn::StoreU(after, narrow, &unreached[v]);

    const auto lanes = hn::PromoteTo(d, reached);
    const auto is_visited = hn::Ne(lanes, hn::Zero(d));
    const auto degrees = hn::LoadU(d, degree + v);
    visit_arcs = hn::Add(visit_arcs, hn::IfThenElseZero(is_visited, degrees));
    open_arcs = hn::Add(open_arcs, hn::IfThenZeroElse(hn::Eq(hn::PromoteTo(d, after), hn::Zero(d)), degrees));
    hn::StoreU(hn::Compress(vertices, is_visited), d, visited + visits);
    const auto kept_lanes = hn::BitCast(hn::RebindToSigned<WordTag>(), hn::Compress(lanes, is_visited));
    hn::StoreU(hn::DemoteTo(narrow, kept_lanes), narrow, visit_lanes + visits);
    visits += hn::CountTrue(d, is_visited);
    vertices = hn::Add(vertices, hn::Set(d, word_width));
  }
  return {visits, hn::GetLane(hn::SumOfLanes(d, visit_arcs)), hn::GetLane(hn::SumOfLanes(d, open_arcs))};
}

std::size_t sweep_for_nonzero(std::span<const LaneMask> lanes, Vertex* places) {
  const WordTag d;
  auto vertices = hn::Iota(d, 0);
  std::size_t count = 0;
  for (std::size_t v = 0; v < lanes.size(); v += word_width) {
    const auto nonzero = hn::Ne(hn::PromoteTo(d, hn::LoadU(MaskTag(), &lanes[v])), hn::Zero(d));
    hn::StoreU(hn::Compress(vertices, nonzero), d, places + count);
    count += hn::CountTrue(d, nonzero);
    vertices = hn::Add(vertices, hn::Set(d, word_width));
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
