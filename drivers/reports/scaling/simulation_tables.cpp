#include <fmt/format.h>

#include <cmath>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {

Table validation_table(const Manifest& manifest, std::span<const Validation> validations) {
  const Point& first = validations.front().point;
  Table table{.title = fmt::format("{}, {}: predicted against measured speedup",
                                   dataset_label(manifest, first.dataset), first.task),
              .columns = {{"Kernel"},
                          {"Engine"},
                          numbers("r×t"),
                          {"Basis"},
                          numbers("Predicted"),
                          numbers("Measured"),
                          numbers("Error, %"),
                          {"On target"},
                          numbers("Fastest")},
              .note =
                  "The target is 10%, and 20% for omp-fine. The last column is the error in % of the "
                  "seconds, against the fastest measured run: a recording leaves out other work on the "
                  "machine, which a measurement includes."};
  for (const Validation& validation : validations) {
    const auto& [point, predicted, measured, error, error_of_fastest] = validation;
    const Estimate in_percent = transformed(error, [](double share) { return 100 * share; });
    table.rows.push_back({kernel_label(point), point.engine, shape_label(point), name_of(point.basis),
                          rounded(predicted.value), rounded(measured.value), with_interval(in_percent),
                          std::abs(error.value) <= validation.target() ? "yes" : "no",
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

std::vector<Block> simulation_section(const Manifest& manifest, std::span<const PointResult> points) {
  std::vector<Block> blocks;
  const auto say_if = [&](auto applies, std::string text) {
    if (std::ranges::any_of(points, [&](const PointResult& one) { return one.timed() && applies(one); }))
      blocks.emplace_back(Paragraph{std::move(text)});
  };
  say_if(
      [](const PointResult& one) { return one.is_replayed(); },
      "Predicted points and their sequential baseline replay one recording of the task on this machine. It "
      "keeps "
      "the least time that each part took in many passes, so it describes a core that nothing disturbs. Each "
      "repetition leaves out one group of passes, and the brackets are jackknife intervals from those. They "
      "show "
      "how steady the recording is, and not how true the model is.");
  say_if([](const PointResult& one) { return one.is_replayed() && one.point.ranks > 1; },
         "Ranks run the real kernel under SimGrid, with its real messages, and are charged the recorded "
         "costs in "
         "place of their work. Additions inside a reduction are free.");
  say_if([](const PointResult& one) { return one.is_replayed() && one.point.threads > 1; },
         "Threads are modelled under the kernel's own schedule. They pay for barriers and for the cache "
         "lines that "
         "they move, and wait for what the platform's threads share. The model leaves out memory nodes, and "
         "clocks "
         "that slow down when many cores are busy.");
  say_if(
      [](const PointResult& one) { return !one.is_replayed() && one.point.basis == Basis::simulated; },
      "The simulated points were timed on the host: under SimGrid every rank did its real work, in turns on "
      "one "
      "core. Whatever interrupted this machine delayed the slowest rank, and the baseline is another run, so "
      "these speedups do not repeat closely.");
  say_if([](const PointResult& one) { return !one.is_replayed() && one.point.basis == Basis::modelled; },
         "The modelled points replay one pass that was timed on one thread, with the measured cost of "
         "synchronising. "
         "They leave out memory bandwidth, data that moves between caches, and hardware threads, so they are "
         "a bound "
         "on the speedup.");
  say_if([](const PointResult& one) { return !one.point.network.empty(); },
         fmt::format("A slower network has {:g} times the assumed latency, and as many times less bandwidth; "
                     "a faster one the reverse. Points that fit on one node are the same for all three.",
                     network_variant_factor));
  for (const Platform& platform : manifest.platforms) blocks.emplace_back(platform_table(platform));
  if (!blocks.empty()) blocks.insert(blocks.begin(), Heading{"Simulation and model"});
  return blocks;
}

}  // namespace betwixt
