#include <fmt/format.h>

#include <cmath>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {

Table validation_table(const Manifest& manifest, std::span<const Validation> validations) {
  const Point& first = validations.front().point;
  Table table{
      .title = fmt::format("{}, {}: predicted against measured seconds",
                           dataset_label(manifest, first.dataset), first.task),
      .columns = {{"Kernel"},
                  {"Engine"},
                  numbers("r×t"),
                  {"Basis"},
                  numbers("Predicted"),
                  numbers("Measured"),
                  numbers("Error, %"),
                  {"≤ " + percent(validation_target)},
                  numbers("Fastest")},
      .note = "The error is of the medians. The last column is the error in % of the fastest repetitions."};
  for (const auto& [point, predicted, measured, error, error_of_fastest] : validations) {
    const Estimate in_percent = transformed(error, [](double share) { return 100 * share; });
    table.rows.push_back({kernel_label(point), point.engine, shape_label(point), name_of(point.basis),
                          rounded(predicted.value), rounded(measured.value), with_interval(in_percent),
                          std::abs(error.value) <= validation_target ? "yes" : "no",
                          rounded(100 * error_of_fastest)});
  }
  return with_dagger_explained(std::move(table));
}

Table platform_table(const Platform& platform) {
  Table table{.title = "Platform " + platform.name,
              .columns = {{"Item"}, numbers("Value"), numbers("Range"), {"Origin"}, {"Source"}},
              .note = platform.description};
  for (const auto [key, member] : platform_fields) {
    const auto& [value, origin, source, low, high] = platform.*member;
    if (origin.empty()) continue;
    std::string item = key;
    std::ranges::replace(item, '_', ' ');
    if (platform.nodes.value == 1 && item.starts_with("network")) continue;
    table.rows.push_back({item, fmt::format("{:.4g}", value),
                          low && high ? fmt::format("{:.4g} to {:.4g}", *low, *high) : "", origin, source});
  }
  return without_empty_columns(std::move(table));
}

std::vector<Block> simulation_section(const Manifest& manifest) {
  const auto has = [&](auto applies) {
    return std::ranges::any_of(manifest.planned, applies, &PlannedPoint::point);
  };
  std::vector<Block> blocks;
  if (has([](const Point& point) { return point.basis == Basis::simulated; })) {
    blocks.emplace_back(Paragraph{
        "A simulated point is the real worker under SimGrid: its computing is timed here and scaled to the "
        "platform's processor, and its messages are simulated. All ranks take turns on one core. Each starts "
        "its turn with cold caches, and whatever interrupts this machine delays the slowest, so times of a "
        "few milliseconds on many ranks are too long. Ranks of one node do not compete for memory."});
  }
  if (has([](const Point& point) { return !point.network.empty(); })) {
    blocks.emplace_back(Paragraph{
        fmt::format("A slower network has {:g} times the assumed latency, and as many times less bandwidth; "
                    "a faster one the reverse. Points that fit on one node are the same for all three.",
                    network_variant_factor)});
  }
  if (has([](const Point& point) { return point.basis == Basis::modelled; })) {
    blocks.emplace_back(
        Paragraph{"A modelled point replays costs that were measured on one thread under the kernel's own "
                  "schedule, with the measured cost of synchronising. It leaves out shared memory bandwidth, "
                  "data that moves between caches, hardware threads and shared floating-point units. So it "
                  "is a bound on the speedup, and no evidence for any real machine's."});
  }
  for (const Platform& platform : manifest.platforms) blocks.emplace_back(platform_table(platform));
  if (!blocks.empty()) blocks.insert(blocks.begin(), Heading{"Simulation and model"});
  return blocks;
}

}  // namespace betwixt
