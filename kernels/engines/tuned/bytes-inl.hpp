// Blocks of 64 distances, one cache line, against words of 64 bits.
// Included once for each vector target, hence Highway's toggling guard.
#if defined(BETWIXT_BYTES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef BETWIXT_BYTES_INL
#undef BETWIXT_BYTES_INL
#else
#define BETWIXT_BYTES_INL
#endif

#include <hwy/highway.h>

#include <bit>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

static_assert(std::endian::native == std::endian::little, "mask bytes are read as words");

inline constexpr std::size_t block_size = 64;
using ByteTag = hn::CappedTag<std::uint8_t, block_size>;
inline constexpr std::size_t byte_width = hn::MaxLanes(ByteTag());

/// Adds 1 to the bytes whose bit is set.
HWY_INLINE void increment_where(std::uint8_t* block, std::uint64_t bits) {
  const ByteTag d;
  for (std::size_t i = 0; i < block_size; i += byte_width) {
    const std::uint64_t own_bits = bits >> i;
    const auto mask = hn::LoadMaskBits(d, reinterpret_cast<const std::uint8_t*>(&own_bits));
    hn::Store(hn::Sub(hn::Load(d, block + i), hn::VecFromMask(d, mask)), d, block + i);
  }
}

/// The bits of the places where `block` equals `base` plus `offset`. A sum above 255 counts as 255.
HWY_INLINE std::uint64_t where_offset_from(const std::uint8_t* block, const std::uint8_t* base,
                                           std::uint8_t offset) {
  const ByteTag d;
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < block_size; i += byte_width) {
    const auto wanted = hn::SaturatedAdd(hn::Load(d, base + i), hn::Set(d, offset));
    std::uint64_t own_bits = 0;
    hn::StoreMaskBits(d, hn::Eq(hn::Load(d, block + i), wanted), reinterpret_cast<std::uint8_t*>(&own_bits));
    bits |= own_bits << i;
  }
  return bits;
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
