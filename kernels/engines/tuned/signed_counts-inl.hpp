// While paths are being counted, a count is zero until its level is reached, and negative on odd levels. So a
// pull needs no mask for an arc: an unreached vertex's neighbours of one sign are exactly its parents.
// Included once for each vector target, hence Highway's toggling guard.
#if defined(BETWIXT_SIGNED_COUNTS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef BETWIXT_SIGNED_COUNTS_INL
#undef BETWIXT_SIGNED_COUNTS_INL
#else
#define BETWIXT_SIGNED_COUNTS_INL
#endif

#include <limits>
#include <span>
#include <type_traits>

#include "kernels/engines/tuned/lanes-inl.hpp"
#include "kernels/engines/wide_count.hpp"
#include "kernels/graph/graph.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

/// A count that reaches this, on either side of zero, is of no use. Integers stay there and do not wrap.
template <typename Count>
constexpr Count count_limit = [] {
  if constexpr (std::is_floating_point_v<Count>) {
    return largest_plain_count;
  } else {
    return std::numeric_limits<Count>::max() / (sizeof(Count) == 2 ? 1 : 2);
  }
}();

/// Adds numbers of the given sign to numbers of that sign; where `b` is zero, `a` may have either.
template <bool Negative, typename Count, std::size_t N>
HWY_INLINE Lanes<Count, N> add_up(const Lanes<Count, N>& a, const Lanes<Count, N>& b) {
  if constexpr (std::is_floating_point_v<Count>) {
    return a.plus(b);
  } else if constexpr (sizeof(Count) == 2) {
    return a.saturated_plus(b);
  } else if constexpr (Negative) {
    return a.plus(b).max(Lanes<Count, N>::all(-count_limit<Count>));
  } else {
    return a.plus(b).min(Lanes<Count, N>::all(count_limit<Count>));
  }
}

/// Adds up the numbers of one sign in the neighbours' rows.
template <bool Negative, std::size_t N, typename Count>
HWY_INLINE Lanes<Count, N> sum_of_sign(const Count* rows, std::span<const Vertex> neighbours) {
  const auto zero = Lanes<Count, N>::all(0);
  const auto part_of = [&](Vertex w) HWY_ATTR {
    const auto row = Lanes<Count, N>::load(rows + std::size_t{w} * N);
    return Negative ? zero.min(row) : zero.max(row);
  };
  const Vertex* next = neighbours.data();
  const Vertex* const end = next + neighbours.size();
  auto sum = zero;
  if (neighbours.size() % 2 != 0) sum = part_of(*next++);
  for (; next != end; next += 2)
    sum = add_up<Negative>(sum, add_up<Negative>(part_of(next[0]), part_of(next[1])));
  return sum;
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
