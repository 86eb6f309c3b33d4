// Keeps some of a vector's 32-bit words, moved to its front.
// Included once for each vector target, hence Highway's toggling guard.
#if defined(BETWIXT_COMPRESS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef BETWIXT_COMPRESS_INL
#undef BETWIXT_COMPRESS_INL
#else
#define BETWIXT_COMPRESS_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using WordTag = hn::CappedTag<std::uint32_t, 16>;
inline constexpr std::size_t word_width = hn::MaxLanes(WordTag());
/// With narrower vectors, a scalar loop without branches is as quick.
inline constexpr bool can_compress = word_width >= 8;

HWY_INLINE hn::Vec<WordTag> compress(hn::Vec<WordTag> words, hn::Mask<WordTag> keep) {
#if HWY_TARGET == HWY_AVX2
  // Highway 1.0 would rebuild its own table on the stack for every call.
  alignas(64) static constexpr auto places = [] {
    std::array<std::array<std::uint8_t, word_width>, 1U << word_width> all{};
    for (std::size_t bits = 0; bits < all.size(); ++bits) {
      for (std::uint8_t lane = 0, kept = 0; lane < word_width; ++lane) {
        if ((bits >> lane & 1U) != 0) all[bits][kept++] = lane;
      }
    }
    return all;
  }();
  const WordTag d;
  std::uint64_t bits = 0;
  hn::StoreMaskBits(d, keep, reinterpret_cast<std::uint8_t*>(&bits));
  const auto from = hn::PromoteTo(d, hn::Load(hn::Rebind<std::uint8_t, WordTag>(), places[bits].data()));
  return hn::TableLookupLanes(words, hn::IndicesFromVec(d, from));
#else
  return hn::Compress(words, keep);
#endif
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
