#include "drivers/base/render/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace betwixt {
namespace {

constexpr std::string_view dagger = "†";

}  // namespace

std::string precise(std::optional<double> value) {
  return value && std::isfinite(*value) ? fmt::format("{:.9g}", *value) : "";
}

std::string rounded(std::optional<double> value) {
  if (!value || !std::isfinite(*value)) return "";
  if (*value == 0) return "0";
  // The factor gives 0.9996, which will round up to 1, the decimals of 1.
  const int magnitude = static_cast<int>(std::floor(std::log10(std::abs(*value) * 1.0005)));
  return fmt::format("{:.{}f}", *value, std::clamp(2 - magnitude, 0, 12));
}

std::optional<double> value_of(const std::optional<Estimate>& estimate) {
  return estimate ? std::optional(estimate->value) : std::nullopt;
}

std::string with_interval(const std::optional<Estimate>& estimate) {
  if (!estimate) return "";
  const auto& interval = estimate->interval;
  if (!interval) return rounded(estimate->value);
  return fmt::format("{} ({}{}{}){}", rounded(estimate->value), rounded(interval->low),
                     interval->low < 0 ? " to " : "–", rounded(interval->high),
                     interval->coverage < default_confidence ? dagger : "");
}

std::string ratio_text(const std::optional<Estimate>& ratio) {
  if (!ratio) return "";
  const auto factor_text = [](double factor) {
    return std::isinf(factor)             ? "∞"
           : factor < 0.1 || factor >= 10 ? rounded(factor)
                                          : fmt::format("{:.3f}", factor);
  };
  const std::optional<Interval>& range = ratio->interval;
  if (!range || (range->coverage == 1 && range->low == range->high)) return factor_text(ratio->value);
  return fmt::format("{} ({}–{}){}", factor_text(ratio->value), factor_text(range->low),
                     factor_text(range->high), range->coverage < default_confidence ? "†" : "");
}

Table with_dagger_explained(Table table) {
  const auto has_dagger = [](const std::vector<std::string>& row) {
    return std::ranges::any_of(row, [](const std::string& cell) { return cell.ends_with(dagger); });
  };
  if (std::ranges::any_of(table.rows, has_dagger)) {
    table.note += fmt::format("{}{} Too few repetitions for a confidence of {}.",
                              table.note.empty() ? "" : " ", dagger, percent(default_confidence));
  }
  return table;
}

std::string percent(double probability) {
  constexpr double rounding_error = 1e-6;
  return fmt::format("{:g}%", std::floor(probability * 1000 + rounding_error) / 10);
}

std::string duration_text(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  if (seconds < 6000) return fmt::format("{:.0f} min", seconds / 60);
  if (seconds < 200'000) return fmt::format("{:.1f} h", seconds / 3600);
  return fmt::format("{:.0f} days", seconds / 86400);
}

void add_estimate_columns(Table& table, const std::string& name) {
  for (const char* suffix : {"", "_low", "_high"}) table.columns.push_back(numbers(name + suffix));
}

void add_estimate_cells(std::vector<std::string>& row, const std::optional<Estimate>& estimate) {
  row.push_back(precise(value_of(estimate)));
  for (const auto end : {&Interval::low, &Interval::high})
    row.push_back(estimate && estimate->interval ? precise(*estimate->interval.*end) : "");
}

}  // namespace betwixt
