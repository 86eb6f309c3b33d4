// These sweeps run on one thread even where a team shares the batch, so they limit omp-fine: hence vector
// code.

#include "kernels/engines/tuned/level_sweep.hpp"

#include <algorithm>
#include <array>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/level_sweep.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/compress-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

// Lane masks are widened to 32 bits, to line up with vertex numbers and degrees.
using MaskTag = hn::Rebind<LaneMask, WordTag>;
static_assert(sweep_width % word_width == 0);

HWY_INLINE hn::Vec<WordTag> vertices_from(Vertex first) {
  return hn::Add(hn::Set(WordTag(), first), hn::Iota(WordTag(), 0));
}

/// Appends those of one vector's `vertices` whose `lanes` are not zero, and those lanes.
HWY_INLINE std::size_t append_nonzero(hn::Vec<WordTag> lanes, hn::Vec<WordTag> vertices, Vertex* places,
                                      LaneMask* kept_lanes) {
  const WordTag d;
  const auto nonzero = hn::Ne(lanes, hn::Zero(d));
  if constexpr (can_compress) {
    hn::StoreU(compress(vertices, nonzero), d, places);
    const auto kept = hn::BitCast(hn::RebindToSigned<WordTag>(), compress(lanes, nonzero));
    hn::StoreU(hn::DemoteTo(MaskTag(), kept), MaskTag(), kept_lanes);
    return hn::CountTrue(d, nonzero);
  }
  if (hn::AllFalse(d, nonzero)) return 0;
  std::array<std::uint32_t, word_width> each_lanes{};
  std::array<Vertex, word_width> each_vertex{};
  hn::StoreU(lanes, d, each_lanes.data());
  hn::StoreU(vertices, d, each_vertex.data());
  std::size_t count = 0;
  for (std::size_t i = 0; i < word_width; ++i) {
    places[count] = each_vertex[i];
    kept_lanes[count] = static_cast<LaneMask>(each_lanes[i]);
    count += each_lanes[i] != 0 ? 1 : 0;
  }
  return count;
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
    visits +=
        append_nonzero(hn::PromoteTo(d, reached), vertices_from(v), visited + visits, visit_lanes + visits);
  }
  return {visits, hn::GetLane(hn::SumOfLanes(d, visit_arcs)), hn::GetLane(hn::SumOfLanes(d, open_arcs))};
}

std::size_t sweep_for_nonzero(std::span<const LaneMask> lanes, Vertex* places) {
  std::array<LaneMask, word_width> unused{};
  std::size_t count = 0;
  for (Vertex v = 0; v < lanes.size(); v += word_width) {
    count += append_nonzero(hn::PromoteTo(WordTag(), hn::LoadU(MaskTag(), &lanes[v])), vertices_from(v),
                            places + count, unused.data());
  }
  return count;
}

std::size_t sweep_for_lanes(BatchLevels::Visits visits, std::size_t first_lane, Vertex* vertices,
                            LaneMask* lanes) {
  const WordTag d;
  std::size_t count = 0;
  for (std::size_t i = 0; i < visits.vertices.size(); i += word_width) {
    const auto all = hn::PromoteTo(d, hn::LoadU(MaskTag(), visits.lanes + i));
    const auto own = hn::And(hn::ShiftRightSame(all, static_cast<int>(first_lane)), hn::Set(d, 0xFF));
    count += append_nonzero(
        hn::IfThenElseZero(hn::FirstN(d, std::min(word_width, visits.vertices.size() - i)), own),
        hn::LoadU(d, visits.vertices.data() + i), vertices + count, lanes + count);
  }
  return count;
}

/// The parent is in phase 0 where the child is in 1, and in phase 1 where the child is in neither.
std::size_t sweep_for_steps(std::span<const Edge> edges, Way way, const std::uint32_t* phases,
                            LaneMask wanted, EdgeId* places, LaneMask* lanes) {
  std::size_t count = 0;
  EdgeId edge = 0;
  if constexpr (can_compress) {
    const WordTag d;
    const hn::RebindToSigned<WordTag> indices;
    for (; edge + word_width <= edges.size(); edge += word_width) {
      auto sources = hn::Zero(d);
      auto targets = hn::Zero(d);
      hn::LoadInterleaved2(d, reinterpret_cast<const Vertex*>(&edges[edge]), sources, targets);
      auto parent = hn::GatherIndex(d, phases, hn::BitCast(indices, sources));
      auto child = hn::GatherIndex(d, phases, hn::BitCast(indices, targets));
      if (way == Way::back) std::swap(parent, child);
      const auto child_second = hn::ShiftRight<16>(child);
      const auto fits_second = hn::Xor(hn::ShiftRight<16>(parent), hn::Or(child, child_second));
      const auto steps = hn::AndNot(hn::Xor(parent, child_second), hn::And(fits_second, hn::Set(d, wanted)));
      count += append_nonzero(steps, vertices_from(edge), places + count, lanes + count);
    }
  }
  for (; edge < edges.size(); ++edge) {
    std::uint32_t parent = phases[edges[edge].source];
    std::uint32_t child = phases[edges[edge].target];
    if (way == Way::back) std::swap(parent, child);
    const std::uint32_t steps = ~(parent ^ child >> 16U) & (parent >> 16U ^ (child | child >> 16U)) & wanted;
    places[count] = edge;
    lanes[count] = static_cast<LaneMask>(steps);
    count += steps != 0 ? 1 : 0;
  }
  return count;
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(sweep_marked_lanes);
HWY_EXPORT(sweep_for_nonzero);
HWY_EXPORT(sweep_for_lanes);
HWY_EXPORT(sweep_for_steps);

Swept sweep_level(const LaneMask* marked, std::span<LaneMask> unreached, const std::uint32_t* degree,
                  Vertex* visited, LaneMask* visit_lanes) {
  return HWY_DYNAMIC_DISPATCH(sweep_marked_lanes)(marked, unreached, degree, visited, visit_lanes);
}

std::size_t list_nonzero(std::span<const LaneMask> lanes, Vertex* places) {
  return HWY_DYNAMIC_DISPATCH(sweep_for_nonzero)(lanes, places);
}

std::size_t list_in_lanes(BatchLevels::Visits visits, std::size_t first_lane, Vertex* vertices,
                          LaneMask* lanes) {
  return HWY_DYNAMIC_DISPATCH(sweep_for_lanes)(visits, first_lane, vertices, lanes);
}

std::size_t list_steps(std::span<const Edge> edges, Way way, const std::uint32_t* packed_phases,
                       LaneMask wanted, EdgeId* places, LaneMask* lanes) {
  return HWY_DYNAMIC_DISPATCH(sweep_for_steps)(edges, way, packed_phases, wanted, places, lanes);
}

}  // namespace betwixt::tuned
#endif
