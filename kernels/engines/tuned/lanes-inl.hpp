// Included once for each vector target, hence Highway's toggling guard.
#if defined(BETWIXT_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef BETWIXT_LANES_INL
#undef BETWIXT_LANES_INL
#else
#define BETWIXT_LANES_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>
#include <limits>
#include <type_traits>

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// One number for each of `Count` sources, in as many registers as that takes. A set of lanes is a bit for
/// each; higher bits are ignored.
template <typename T, std::size_t Count>
struct Lanes {
  using Tag = hn::CappedTag<T, Count>;
  using Vector = hn::Vec<Tag>;
  static constexpr std::size_t width = hn::MaxLanes(Tag());
  static constexpr std::size_t parts = Count / width;

  Vector part[parts];

  // On Arm, GCC compiles a defaulted constructor for the wrong target, and then cannot inline Vector's.
  HWY_INLINE Lanes() {}  // NOLINT(modernize-use-equals-default)

  /// Builds the result register by register; `make` gets the register's number.
  template <typename Make>
  static HWY_INLINE Lanes from_parts(Make make) {
    Lanes result;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < parts; ++i) result.part[i] = make(i);
    return result;
  }

  static HWY_INLINE Lanes all(T value) {
    return from_parts([&](std::size_t) HWY_ATTR { return hn::Set(Tag(), value); });
  }

  /// From an array of T or, for doubles, of floats or signed integers.
  template <typename Stored>
  static HWY_INLINE Lanes load(const Stored* row) {
    return from_parts([&](std::size_t i) HWY_ATTR {
      const auto stored = hn::Load(hn::Rebind<Stored, Tag>(), row + i * width);
      if constexpr (std::is_same_v<Stored, T>) {
        return stored;
      } else if constexpr (sizeof(Stored) == sizeof(std::int32_t)) {
        return hn::PromoteTo(Tag(), stored);
      } else {
        return hn::PromoteTo(Tag(), hn::PromoteTo(hn::Rebind<std::int32_t, Tag>(), stored));
      }
    });
  }

  HWY_INLINE void store(T* row) const {
#pragma GCC unroll 16
    for (std::size_t i = 0; i < parts; ++i) hn::Store(part[i], Tag(), row + i * width);
  }

  /// Zero outside `lanes`.
  [[nodiscard]] HWY_INLINE Lanes only(std::uint32_t lanes) const {
    return from_parts([&](std::size_t i) HWY_ATTR {
      if constexpr (HWY_TARGET == HWY_AVX3 || width > 8) {
        return hn::IfThenElseZero(mask_of(lanes, i), part[i]);
      } else {
        // Without mask registers, looking a mask up is quicker than spreading its bits.
        const auto& mask = spread_masks[(lanes >> (i * width)) % spread_masks.size()];
        return hn::And(part[i], hn::BitCast(Tag(), hn::Load(hn::RebindToUnsigned<Tag>(), mask.data())));
      }
    });
  }

  /// Adds `other` in `lanes` alone.
  [[nodiscard]] HWY_INLINE Lanes plus(const Lanes& other, std::uint32_t lanes) const {
#if HWY_TARGET == HWY_AVX3
    return from_parts([&](std::size_t i) HWY_ATTR {
      return hn::IfThenElse(mask_of(lanes, i), hn::Add(part[i], other.part[i]), part[i]);
    });
#else
    return plus(other.only(lanes));
#endif
  }

  [[nodiscard]] HWY_INLINE Lanes plus(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Add(part[i], other.part[i]); });
  }
  [[nodiscard]] HWY_INLINE Lanes minus(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Sub(part[i], other.part[i]); });
  }
  [[nodiscard]] HWY_INLINE Lanes times(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Mul(part[i], other.part[i]); });
  }
  [[nodiscard]] HWY_INLINE Lanes over(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Div(part[i], other.part[i]); });
  }
  /// Registers share a division in twos, as it is slow; the product of two numbers must not overflow.
  [[nodiscard]] HWY_INLINE Lanes reciprocal() const {
    if constexpr (parts == 1) {
      return all(1).over(*this);
    } else {
      return from_parts([&](std::size_t i) HWY_ATTR {
        const std::size_t first = i / 2 * 2;
        return hn::Mul(part[i ^ 1U], hn::Div(hn::Set(Tag(), 1), hn::Mul(part[first], part[first + 1])));
      });
    }
  }
  [[nodiscard]] HWY_INLINE Lanes min(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Min(part[i], other.part[i]); });
  }
  [[nodiscard]] HWY_INLINE Lanes max(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Max(part[i], other.part[i]); });
  }
  [[nodiscard]] HWY_INLINE Lanes abs() const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::Abs(part[i]); });
  }
  /// For 16-bit integers.
  [[nodiscard]] HWY_INLINE Lanes saturated_plus(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR { return hn::SaturatedAdd(part[i], other.part[i]); });
  }

  /// Zero in the lanes where `other` is not.
  [[nodiscard]] HWY_INLINE Lanes where_zero(const Lanes& other) const {
    return from_parts([&](std::size_t i) HWY_ATTR {
      return hn::IfThenElseZero(hn::Eq(other.part[i], hn::Zero(Tag())), part[i]);
    });
  }

  [[nodiscard]] HWY_INLINE std::uint32_t nonzero_lanes() const {
    std::uint32_t zero_lanes = 0;
#pragma GCC unroll 16
    for (std::size_t i = 0; i < parts; ++i) {
      std::uint64_t bits = 0;
      hn::StoreMaskBits(Tag(), hn::Eq(part[i], hn::Zero(Tag())), reinterpret_cast<std::uint8_t*>(&bits));
      zero_lanes |= static_cast<std::uint32_t>(bits << (i * width));
    }
    return zero_lanes ^ ((1U << Count) - 1);
  }

  /// The difference, but exactly 0 where it is no more than a few divisions and products may have left
  /// behind.
  [[nodiscard]] HWY_INLINE Lanes excess_over(const Lanes& other) const {
    const Vector rounding = hn::Set(Tag(), 4 * std::numeric_limits<T>::epsilon());
    return from_parts([&](std::size_t i) HWY_ATTR {
      const Vector excess = hn::Sub(part[i], other.part[i]);
      return hn::IfThenElseZero(hn::Gt(excess, hn::Mul(rounding, other.part[i])), excess);
    });
  }

  /// A register whose lanes add up to the same as all of these.
  [[nodiscard]] HWY_INLINE Vector folded() const {
    Vector sum = part[0];
#pragma GCC unroll 16
    for (std::size_t i = 1; i < parts; ++i) sum = hn::Add(sum, part[i]);
    return sum;
  }

  [[nodiscard]] HWY_INLINE T total() const { return hn::GetLane(hn::SumOfLanes(Tag(), folded())); }

  [[nodiscard]] HWY_INLINE std::array<T, Count> to_array() const {
    alignas(64) std::array<T, Count> values;
    store(values.data());
    return values;
  }

 private:
  static HWY_INLINE hn::Mask<Tag> mask_of(std::uint32_t lanes, std::size_t i) {
    const std::uint64_t bits = lanes >> (i * width);
    return hn::LoadMaskBits(Tag(), reinterpret_cast<const std::uint8_t*>(&bits));
  }

  using Bits = hwy::MakeUnsigned<T>;
  alignas(64) static constexpr auto spread_masks = [] {
    std::array<std::array<Bits, width>, std::size_t{1} << (width > 8 ? 0 : width)> masks{};
    for (std::size_t bits = 0; bits < masks.size(); ++bits) {
      for (std::size_t lane = 0; lane < width; ++lane)
        masks[bits][lane] = (bits >> lane & 1U) != 0 ? static_cast<Bits>(~Bits{0}) : 0;
    }
    return masks;
  }();
};

/// Calls `take(i, make(i).total())` for each i below `count`. Rows of doubles are added up four at a time,
/// with half the shuffles; so `make` may be three ahead of `take`.
template <typename Make, typename Take>
HWY_INLINE void for_each_total(std::size_t count, const Make& make, const Take& take) {
  std::size_t i = 0;
#if HWY_TARGET != HWY_SCALAR
  using Row = decltype(make(0));
  const typename Row::Tag d;
  const auto pair_at = [&](std::size_t first) HWY_ATTR {
    const auto a = make(first).folded();
    const auto b = make(first + 1).folded();
    return hn::Add(hn::InterleaveLower(d, a, b), hn::InterleaveUpper(d, a, b));
  };
  for (; i + 4 <= count; i += 4) {
    const auto low = pair_at(i);
    const auto high = pair_at(i + 2);
    alignas(64) double totals[8];
    if constexpr (Row::width == 2) {
      hn::Store(low, d, totals);
      hn::Store(high, d, totals + 2);
    } else {
      auto both = hn::Add(hn::ConcatLowerLower(d, high, low), hn::ConcatUpperUpper(d, high, low));
#if HWY_TARGET == HWY_AVX3
      both = hn::Add(both, hn::SwapAdjacentBlocks(both));
#endif
      hn::Store(both, d, totals);
    }
    constexpr std::size_t third = Row::width == 8 ? 4 : 2;
    take(i, totals[0]);
    take(i + 1, totals[1]);
    take(i + 2, totals[third]);
    take(i + 3, totals[third + 1]);
  }
#endif
  for (; i < count; ++i) take(i, make(i).total());
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
