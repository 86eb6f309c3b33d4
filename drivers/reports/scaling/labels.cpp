#include "drivers/reports/scaling/labels.hpp"

#include <fmt/format.h>

#include "drivers/base/render/numbers.hpp"

namespace betwixt {

std::string dataset_label(const Manifest& manifest, const std::string& dataset) {
  const auto summary = std::ranges::find(manifest.datasets, dataset, &DatasetSummary::name);
  const bool is_generated = summary != manifest.datasets.end() && summary->kind == "generated";
  return is_generated && !dataset.starts_with("generated") ? dataset + " (generated)" : dataset;
}

std::string kernel_label(const Point& point) {
  if (point.is_outside()) return point.engine;
  return point.shares.empty() || point.shares == "static" ? point.kernel : point.kernel + ' ' + point.shares;
}

std::string platform_label(const Point& point) {
  return point.network.empty() ? point.platform
                               : fmt::format("{}, {} network", point.platform, point.network);
}

std::string kernel_and_platform(const Point& point) {
  return point.platform.empty() ? kernel_label(point) : kernel_label(point) + ", " + platform_label(point);
}

std::string origin_label(const Point& point) {
  return point.platform.empty() ? name_of(point.basis)
                                : fmt::format("{} on {}", name_of(point.basis), platform_label(point));
}

std::string shape_label(const Point& point) { return fmt::format("{}×{}", point.ranks, point.threads); }

std::string error_bar_note(std::span<const Series> series) {
  std::vector<double> coverages;
  bool has_band = false;
  for (const Series& one : series) {
    has_band = has_band || !one.band.empty();
    for (const auto& [x, y] : one.data) {
      if (x.interval) coverages.push_back(x.interval->coverage);
      if (y.interval) coverages.push_back(y.interval->coverage);
    }
  }
  const std::string shading = has_band ? " Shading covers the ranges of the platform's assumed values." : "";
  if (coverages.empty()) return "There are too few repetitions for error bars." + shading;
  return fmt::format("Error bars have a confidence of at least {}.{}", percent(std::ranges::min(coverages)),
                     shading);
}

}  // namespace betwixt
