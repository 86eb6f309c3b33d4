#include "kernels/engines/tuned/core_scans.hpp"

#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/core_scans.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/bytes-inl.hpp"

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

/// A loop over one vertex's arcs would end in a mispredicted branch every few arcs. So the lists are first
/// joined, by copies that overshoot, and then filtered in one loop without a branch.
ArcScan scan_arcs(const MeasuredCore& core, std::span<const CoreVertex> tails, const std::uint8_t* label,
                  std::uint8_t wanted, Arc* out) {
  using Tag = hn::CappedTag<std::uint8_t, 64>;
  Arc* end = out;
  for (const CoreVertex tail : tails) {
    const std::span<const Arc> arcs = core.arcs_from(tail);
    const auto* from = reinterpret_cast<const std::uint8_t*>(arcs.data());
    auto* to = reinterpret_cast<std::uint8_t*>(end);
    constexpr std::size_t block_bytes = MeasuredCore::arc_block * sizeof(Arc);
    std::size_t done = 0;
    do {
      for (std::size_t i = 0; i < block_bytes; i += byte_width)
        hn::StoreU(hn::LoadU(Tag(), from + done + i), Tag(), to + done + i);
      done += block_bytes;
    } while (done < arcs.size_bytes());
    end += arcs.size();
  }
  std::size_t kept = 0;
#pragma GCC unroll 4
  for (const Arc* arc = out; arc != end; ++arc) {
    const bool keep = label[arc->head] == wanted;
    std::memmove(out + kept, arc, sizeof(Arc));
    kept += keep ? 1 : 0;
  }
  return {static_cast<std::size_t>(end - out), kept};
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(scan_for_offset);
HWY_EXPORT(scan_for_new_members);
HWY_EXPORT(scan_arcs);

std::size_t find_offset_by(const Distance* row, const Distance* base, Distance offset,
                           std::span<const std::uint64_t> candidates, std::uint64_t* found) {
  return HWY_DYNAMIC_DISPATCH(scan_for_offset)(row, base, offset, candidates, found);
}

std::size_t unite(std::span<std::uint64_t> set, const std::uint64_t* added) {
  return HWY_DYNAMIC_DISPATCH(scan_for_new_members)(set, added);
}

ArcScan select_arcs(const MeasuredCore& core, std::span<const CoreVertex> tails, const std::uint8_t* label,
                    std::uint8_t wanted, Arc* out) {
  return HWY_DYNAMIC_DISPATCH(scan_arcs)(core, tails, label, wanted, out);
}

}  // namespace betwixt::tuned
#endif
