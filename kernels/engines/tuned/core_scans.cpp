#include "kernels/engines/tuned/core_scans.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/core_scans.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/bytes-inl.hpp"
#include "kernels/engines/tuned/compress-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

std::size_t scan_for_offset(const Distance* row, const Distance* base, Distance offset,
                            std::span<const std::uint64_t> candidates, std::uint64_t* found) {
  std::size_t count = 0;
  for (std::size_t word = 0; word < candidates.size(); ++word) {
    // The row is seldom in the cache. Without a candidate, read one of its lines that is, rather than branch.
    const std::size_t start = candidates[word] != 0 ? word * block_size : 0;
    found[word] = candidates[word] & where_offset_from(row + start, base + start, offset);
    count += hwy::PopCount(found[word]);
  }
  return count;
}

std::size_t scan_for_new_members(std::span<std::uint64_t> set, const std::uint64_t* added) {
  std::size_t count = 0;
  for (std::size_t word = 0; word < set.size(); ++word) {
    count += hwy::PopCount(added[word] & ~set[word]);
    set[word] |= added[word];
  }
  return count;
}

static_assert(ArcList::block % word_width == 0);

/// Copies the arcs from `tails` end to end, each in its tail's lanes. The copies overshoot.
HWY_INLINE std::size_t join_arcs(const MeasuredCore& core, std::span<const Visit> tails, ArcList out) {
  const WordTag d;
  std::size_t end = 0;
  for (const auto [tail, lanes] : tails) {
    const ArcList arcs = core.arcs_from(tail);
    const auto own_lanes = hn::Set(d, lanes);
    std::size_t done = 0;
    do {
      for (std::size_t i = 0; i < ArcList::block; i += word_width) {
        hn::StoreU(hn::LoadU(d, arcs.ends + done + i), d, out.ends + end + done + i);
        hn::StoreU(hn::Or(hn::LoadU(d, arcs.tags + done + i), own_lanes), d, out.tags + end + done + i);
      }
      done += ArcList::block;
    } while (done < arcs.size);
    end += arcs.size;
  }
  return end;
}

/// A loop over one vertex's arcs would end in a mispredicted branch every few arcs. So the lists are first
/// joined, and then filtered in one loop without a branch.
std::size_t scan_arcs(const MeasuredCore& core, std::span<const Visit> tails, const GroupLanes* wanted,
                      ArcList& out) {
  constexpr std::uint32_t position_bits = ~std::uint32_t{0xFF};
  // A few tails at a time, so that the joined arcs are still in the first cache.
  constexpr std::size_t tails_at_once = 64;
  std::size_t read = 0;
  ArcList kept = out.part(0, 0);
  for (std::size_t first = 0; first < tails.size(); first += tails_at_once) {
    ArcList arcs = kept.part(kept.size, 0);
    arcs.size = join_arcs(core, tails.subspan(first, std::min(tails_at_once, tails.size() - first)), arcs);
    read += arcs.size;
    if constexpr (can_compress) {
      const WordTag d;
      const hn::RebindToSigned<WordTag> offsets;
      hn::StoreU(hn::Zero(d), d, arcs.ends + arcs.size);
      hn::StoreU(hn::Zero(d), d, arcs.tags + arcs.size);
      for (std::size_t i = 0; i < arcs.size; i += word_width) {
        const auto ends = hn::LoadU(d, arcs.ends + i);
        const auto found = hn::GatherOffset(d, reinterpret_cast<const std::uint32_t*>(wanted),
                                            hn::BitCast(offsets, hn::ShiftRight<16>(ends)));
        const auto tags = hn::And(hn::LoadU(d, arcs.tags + i), hn::Or(found, hn::Set(d, position_bits)));
        const auto keep = hn::Ne(hn::And(tags, hn::Set(d, ~position_bits)), hn::Zero(d));
        hn::StoreU(compress(ends, keep), d, kept.ends + kept.size);
        hn::StoreU(compress(tags, keep), d, kept.tags + kept.size);
        kept.size += hn::CountTrue(d, keep);
      }
    } else {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < arcs.size; ++i) {
        const std::uint32_t ends = arcs.ends[i];
        const std::uint32_t tag = arcs.tags[i] & (wanted[ends >> 16U] | position_bits);
        kept.ends[kept.size] = ends;
        kept.tags[kept.size] = tag;
        kept.size += (tag & ~position_bits) != 0 ? 1 : 0;
      }
    }
  }
  out = kept;
  return read;
}

void scan_levels(const GroupDistances& group, const Distance* depth, Distance depth_shift, std::size_t words,
                 std::span<const LaneTable, 4> by_phase, const LaneTable& at_depth) {
  const ByteTag d;
  for (std::size_t v = 0; v < words * block_size; v += byte_width) {
    const auto wanted = hn::Add(hn::Load(d, depth + v), hn::Set(d, depth_shift));
    auto odd = hn::Zero(d);
    auto high = hn::Zero(d);
    auto equal = hn::Zero(d);
    for (std::size_t lane = 0; lane < group.size; ++lane) {
      const auto bit = hn::Set(d, static_cast<GroupLanes>(1U << lane));
      const auto level = hn::Add(hn::Load(d, group.rows[lane] + v), hn::Set(d, group.shifts[lane]));
      odd = hn::Or(odd, hn::IfThenElseZero(hn::TestBit(level, hn::Set(d, 1)), bit));
      high = hn::Or(high, hn::IfThenElseZero(hn::TestBit(level, hn::Set(d, 2)), bit));
      equal = hn::Or(equal, hn::IfThenElseZero(hn::Eq(level, wanted), bit));
    }
    hn::Store(hn::Not(hn::Or(odd, high)), d, by_phase[0].data() + v);
    hn::Store(hn::AndNot(high, odd), d, by_phase[1].data() + v);
    hn::Store(hn::AndNot(odd, high), d, by_phase[2].data() + v);
    hn::Store(hn::And(odd, high), d, by_phase[3].data() + v);
    hn::Store(equal, d, at_depth.data() + v);
  }
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(scan_for_offset);
HWY_EXPORT(scan_for_new_members);
HWY_EXPORT(scan_arcs);
HWY_EXPORT(scan_levels);

std::size_t find_offset_by(const Distance* row, const Distance* base, Distance offset,
                           std::span<const std::uint64_t> candidates, std::uint64_t* found) {
  return HWY_DYNAMIC_DISPATCH(scan_for_offset)(row, base, offset, candidates, found);
}

std::size_t unite(std::span<std::uint64_t> set, const std::uint64_t* added) {
  return HWY_DYNAMIC_DISPATCH(scan_for_new_members)(set, added);
}

std::size_t select_arcs(const MeasuredCore& core, std::span<const Visit> tails, const LaneTable& wanted,
                        ArcList& out) {
  return HWY_DYNAMIC_DISPATCH(scan_arcs)(core, tails, wanted.data(), out);
}

void sort_into_levels(const GroupDistances& group, const Distance* depth, Distance depth_shift,
                      std::size_t words, std::span<const LaneTable, 4> by_phase, const LaneTable& at_depth) {
  HWY_DYNAMIC_DISPATCH(scan_levels)(group, depth, depth_shift, words, by_phase, at_depth);
}

}  // namespace betwixt::tuned
#endif
