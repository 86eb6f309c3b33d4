#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace betwixt {

/// Path counts in doubles are trusted up to here; their reciprocals are then still normal numbers.
inline constexpr double largest_plain_count = 1e280;

/// A number that is not negative, with a double's precision and a 64-bit exponent. Path counts grow
/// exponentially with depth, and a few hundred layers take them past any built-in type.
class WideCount {
 public:
  WideCount(double value = 0) : WideCount(value, 0) {}  // implicit, to stand in for double in templates

  WideCount& operator+=(WideCount other) {
    if (other.fraction_ == 0) return *this;
    if (fraction_ == 0) return *this = other;
    const std::int64_t common = std::max(exponent_, other.exponent_);
    return *this = {over_power(common) + other.over_power(common), common};
  }
  friend WideCount operator*(WideCount a, WideCount b) {
    return {a.fraction_ * b.fraction_, a.exponent_ + b.exponent_};
  }
  friend WideCount operator/(WideCount a, WideCount b) {
    return {a.fraction_ / b.fraction_, a.exponent_ - b.exponent_};
  }
  explicit operator double() const { return over_power(0); }

 private:
  WideCount(double fraction, std::int64_t exponent) {
    int shift = 0;
    fraction_ = std::frexp(fraction, &shift);
    exponent_ = exponent + shift;
  }

  [[nodiscard]] double over_power(std::int64_t exponent) const {
    constexpr std::int64_t beyond_double = 4096;
    return std::ldexp(fraction_,
                      static_cast<int>(std::clamp(exponent_ - exponent, -beyond_double, beyond_double)));
  }

  double fraction_;
  std::int64_t exponent_;
};

[[nodiscard]] inline bool overflows(double count) { return count > largest_plain_count; }
[[nodiscard]] inline bool overflows(WideCount /*count*/) { return false; }

}  // namespace betwixt
