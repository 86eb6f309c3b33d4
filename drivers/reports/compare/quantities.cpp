#include "drivers/reports/compare/quantities.hpp"

#include <fmt/format.h>

#include <cmath>

#include "drivers/base/render/numbers.hpp"

namespace betwixt {
namespace {

/// `value` is in the first unit, and each unit is `step` times the one before it.
std::string in_largest_unit(double value, double step, std::initializer_list<const char*> units) {
  const auto* unit = units.begin();
  for (; std::abs(value) >= 999.5 && unit + 1 != units.end(); ++unit) value /= step;
  const bool is_whole = unit == units.begin() && value == std::round(value);
  return (is_whole ? fmt::format("{:.0f}", value) : rounded(value)) + *unit;
}

}  // namespace

std::string with_prefix(std::optional<double> count) {
  return count ? in_largest_unit(*count, 1000, {"", " k", " M", " G", " T", " P"}) : "";
}

std::string with_unit(Metric metric, std::optional<double> value) {
  if (!value) return "";
  if (is_time(metric)) {
    return in_largest_unit(*value * 1e9, 1000, {" ns", " µs", " ms", " s"});
  }
  if (metric == Metric::memory || metric == Metric::bytes_sent) {
    return in_largest_unit(*value, 1024, {" B", " KiB", " MiB", " GiB", " TiB"});
  }
  return metric == Metric::efficiency ? rounded(value) : with_prefix(value);
}

std::string p_value_text(std::optional<double> p_value) {
  return !p_value ? "" : *p_value < 0.001 ? "<0.001" : fmt::format("{:.3f}", *p_value);
}

}  // namespace betwixt
