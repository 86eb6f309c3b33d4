#include <fmt/format.h>

#include <cmath>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {

std::optional<Figure> size_figure(const Manifest& manifest, std::vector<ScalingRow> rows) {
  constexpr std::size_t fewest_networks = 4;
  const auto edges_of = [&](const ScalingRow& row) {
    const auto dataset = std::ranges::find(manifest.datasets, row.point.dataset, &DatasetSummary::name);
    return dataset == manifest.datasets.end() ? 0 : static_cast<double>(dataset->edges);
  };
  std::erase_if(rows, [&](const ScalingRow& row) {
    return row.point.basis != Basis::measured || row.point.kernel == sequential_kernel ||
           row.point.is_outside() || !row.speedup || edges_of(row) == 0;
  });
  std::ranges::stable_sort(rows, {}, edges_of);

  std::vector<Series> curves;
  const auto label_of_curve = [](const ScalingRow& row) {
    return fmt::format("{} {}", kernel_label(row.point), shape_label(row.point));
  };
  for (const auto& members : grouped(rows, label_of_curve)) {
    if (members.size() < fewest_networks) continue;
    Series curve{.label = label_of_curve(members[0]), .basis = Basis::measured, .look = curves.size()};
    for (const ScalingRow& row : members)
      curve.data.push_back({{edges_of(row)}, row.speedup.value_or(Estimate{})});
    curves.push_back(std::move(curve));
  }
  if (curves.empty()) return std::nullopt;

  // Counts this long would overlap if there were ticks between the powers of ten.
  std::vector<double> powers_of_ten{std::pow(10, std::floor(std::log10(edges_of(rows.front()))))};
  while (powers_of_ten.back() < edges_of(rows.back())) powers_of_ten.push_back(10 * powers_of_ten.back());

  const Point& point = rows[0].point;
  Figure figure{
      .name = fmt::format("size {} {} {}", point.task, point.engine, point.variant),
      .title = "Speedup by network size",
      .subtitle = fmt::format("{}, {}", point.task, engine_label(point)),
      .caption = "Speedup over the sequential kernel. A kernel pays where it lies above the grey line. " +
                 error_bar_note(curves),
      .x = {.label = "Edges",
            .scale = Scale::logarithmic,
            .ticks = spaced_ticks(powers_of_ten, Scale::logarithmic)},
      .y = {.label = "Speedup", .includes = {0}},
      .series = {{.label = "no gain",
                  .mark = Mark::guide,
                  .data = {{{edges_of(rows.front())}, {1}}, {{edges_of(rows.back())}, {1}}}}}};
  figure.series.insert(figure.series.end(), curves.begin(), curves.end());
  return figure;
}

}  // namespace betwixt
