#include "drivers/reproduce/explanation.hpp"

#include <fmt/format.h>

#include <tuple>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

/// Adds a column that says which rows are estimates.
Table marked(Table table, const Timing& timing) {
  table.columns.push_back({"estimated"});
  for (auto& row : table.rows) row.emplace_back(timing.sampled ? "yes" : "no");
  return table;
}

std::vector<std::optional<Figure>> figures_of(const Timing& timing, const std::vector<Curve>& curves) {
  const Manifest& manifest = timing.results.manifest;
  std::vector<std::optional<Figure>> figures;
  for (const Curve& curve : curves) {
    if (curve.first_point().network.empty()) figures.push_back(split_figure(manifest, curve.rows));
  }
  const auto workload = [](const ScalingRow& row) {
    return std::tie(row.point.dataset, row.point.task, row.point.engine);
  };
  for (const auto& rows : grouped(timing.rows, workload)) {
    if (std::ranges::all_of(rows, [](const ScalingRow& row) { return row.point.network.empty(); })) continue;
    figures.push_back(scaling_figure(ScalingQuantity::efficiency, manifest, rows));
  }
  for (std::optional<Figure>& figure : figures) {
    if (!figure || !timing.sampled) continue;
    figure->title += ", estimated";
    figure->caption = "Estimated from a sample of the run's steps.";
  }
  return figures;
}

}  // namespace

std::string where_the_time_goes(const ScalingRow& row) {
  if (!row.split || !row.efficiency || row.point.processors() == 1) return {};
  const TimeSplit& split = *row.split;
  std::string parts;
  for (const auto& [name, seconds] : time_parts)
    parts +=
        fmt::format("{}{:.0f}% {}", parts.empty() ? "" : ", ", 100 * split.*seconds / split.total(), name);
  return fmt::format("Our time is {}; the computing adds up to {:.2f} times the sequential run.", parts,
                     split.compute / split.total() / row.efficiency->value);
}

void add_explanation(ReproductionPage& page, const std::string& name, const Timing& timing) {
  const Manifest& manifest = timing.results.manifest;
  page.add(Heading{name, 3});
  page.add(Paragraph{fmt::format("{} Started {}.", manifest.description, manifest.started)});
  page.add_data(name + " scaling", marked(scaling_data(manifest, timing.rows), timing));

  // Two points have no shape to explain.
  std::vector<Curve> curves = explain_curves(timing.rows);
  std::erase_if(curves, [](const Curve& curve) { return curve.rows.size() <= 2; });
  page.add_figures(figures_of(timing, curves));
  if (!curves.empty()) {
    Table limits = limits_table(manifest, curves);
    limits.title = fmt::format("Where the curves stop scaling{}", timing.sampled ? ", estimated" : "");
    page.add_table(name + " limits", limits);
    page.add_data(name + " fits", marked(fit_data(curves), timing));
  }

  const std::vector<PointResult> points = collect_points(timing.results);
  const auto workload = [](const Validation& one) { return std::tie(one.point.dataset, one.point.task); };
  for (const auto& validations : grouped(validate(timing.rows), workload)) {
    const Point& point = validations.front().point;
    page.add_table(fmt::format("{} error {} {}", name, point.dataset, point.task),
                   validation_table(manifest, validations));
  }
  page.add_table(name + " problems", problem_table(manifest, points));
  page.add_table(name + " skipped", skipped_table(manifest));
}

}  // namespace betwixt
