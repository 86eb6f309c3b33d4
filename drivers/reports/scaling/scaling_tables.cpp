#include <fmt/format.h>

#include <set>
#include <tuple>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/text.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

std::string time_or_status(const ScalingRow& row) {
  return row.timed() ? with_interval(row.median_seconds) : name_of(row.status);
}

std::string mebibytes(const ScalingRow& row) {
  return row.peak_memory_bytes ? rounded(static_cast<double>(*row.peak_memory_bytes) / (1 << 20)) : "";
}

/// Such as "mpi 4×1, 8×1; omp-fine 1×4".
std::string shape_list(const std::vector<SkippedPoint>& points) {
  std::string list;
  for (const auto& group :
       grouped(points, [](const SkippedPoint& one) { return kernel_and_platform(one.point); })) {
    list += (list.empty() ? "" : "; ") + kernel_and_platform(group[0].point);
    for (const SkippedPoint& one : group)
      list += (&one == group.data() ? " " : ", ") + shape_label(one.point);
  }
  return list;
}

}  // namespace

Table scaling_table(std::span<const ScalingRow> rows) {
  Table table{.columns = {{"Kernel"},
                          numbers("Ranks × threads"),
                          {"Basis"},
                          numbers("Runs"),
                          numbers("Seconds"),
                          numbers("Speedup"),
                          numbers("Over the assumed ranges"),
                          numbers("Efficiency"),
                          numbers("Relative speedup"),
                          numbers("Karp-Flatt"),
                          numbers("Peak MiB"),
                          {"Notes"}}};
  for (const ScalingRow& row : rows) {
    table.rows.push_back({kernel_label(row.point), shape_label(row.point), origin_label(row.point),
                          row.timed() ? std::to_string(row.seconds.size()) : "", time_or_status(row),
                          with_interval(row.speedup), band_text(row), with_interval(row.efficiency),
                          rounded(value_of(row.relative_speedup)), rounded(value_of(row.karp_flatt)),
                          mebibytes(row), caveats_of(row)});
  }
  return with_dagger_explained(without_empty_columns(std::move(table)));
}

Table brief_scaling_table(std::span<const ScalingRow> rows, std::string title) {
  Table table{.title = std::move(title),
              .columns = {{"kernel"},
                          numbers("r×t"),
                          {"basis"},
                          numbers("seconds"),
                          numbers("speedup"),
                          numbers("effic."),
                          numbers("MiB"),
                          {"notes"}}};
  for (const ScalingRow& row : rows) {
    table.rows.push_back({kernel_label(row.point), shape_label(row.point), name_of(row.point.basis),
                          time_or_status(row), with_interval(row.speedup), rounded(value_of(row.efficiency)),
                          mebibytes(row), caveats_of(row)});
  }
  return with_dagger_explained(without_empty_columns(std::move(table)));
}

Table speedup_overview(const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  std::set<int> counts;
  for (const ScalingRow& row : rows) counts.insert(row.point.processors());
  Table table{
      .title = fmt::format("Speedup by processors: {}, {}", rows[0].point.task, engine_label(rows[0].point)),
      .columns = {{"Dataset"}, {"Kernel"}, {"Basis"}}};
  for (const int count : counts) table.columns.push_back(numbers(std::to_string(count)));
  for (const auto& of_dataset : grouped(rows, [](const ScalingRow& row) { return row.point.dataset; })) {
    for (const auto& of_kernel :
         grouped(of_dataset, [](const ScalingRow& row) { return kernel_label(row.point); })) {
      const auto curve_of = [&](const ScalingRow& row) {
        return origin_label(row.point) + ranks_label(row, of_kernel);
      };
      for (const auto& curve : grouped(of_kernel, curve_of)) {
        const Point& first = curve[0].point;
        if (first.kernel == sequential_kernel && first != of_kernel[0].point) continue;
        std::vector<std::string>& cells = table.rows.emplace_back(
            std::vector{dataset_label(manifest, first.dataset),
                        kernel_label(first) + ranks_label(curve[0], of_kernel), origin_label(first)});
        cells.resize(table.columns.size());
        for (const ScalingRow& row : curve) {
          const auto after = std::distance(counts.find(row.point.processors()), counts.end());
          *(cells.end() - after) = row.timed() ? rounded(value_of(row.speedup)) : name_of(row.status);
        }
      }
    }
  }
  return table;
}

Table weak_scaling_table(const Manifest& manifest, std::span<const ScalingRow> rows, std::string title) {
  Table table{.title = std::move(title),
              .columns = {{"Kernel"},
                          numbers("r×t"),
                          {"Basis"},
                          numbers("Vertices"),
                          numbers("Edges"),
                          numbers("Seconds"),
                          numbers("Weak efficiency")}};
  for (const ScalingRow& row : rows) {
    const auto dataset = std::ranges::find(manifest.datasets, row.point.dataset, &DatasetSummary::name);
    if (dataset == manifest.datasets.end()) continue;
    table.rows.push_back({kernel_label(row.point), shape_label(row.point), origin_label(row.point),
                          std::to_string(dataset->vertices), std::to_string(dataset->edges),
                          row.timed() ? rounded(value_of(row.median_seconds)) : name_of(row.status),
                          with_interval(row.weak_efficiency)});
  }
  return with_dagger_explained(std::move(table));
}

Table problem_table(const Manifest& manifest, std::span<const PointResult> results) {
  Table table{.columns = {{"Dataset"},
                          {"Task"},
                          {"Kernel"},
                          {"Engine"},
                          numbers("Ranks × threads"),
                          {"Basis"},
                          {"Status"},
                          {"What happened"}}};
  constexpr std::size_t longest_message = 400;  // runs.jsonl has all of it
  for (const PointResult& result : results) {
    if (result.status == Status::ok) continue;
    const Point& point = result.point;
    table.rows.push_back({dataset_label(manifest, point.dataset), point.task, kernel_and_variant(point),
                          point.engine, shape_label(point), origin_label(point), name_of(result.status),
                          shortened(result.problem, longest_message)});
  }
  return table;
}

Table skipped_table(const Manifest& manifest) {
  Table table{
      .columns = {{"Dataset"}, {"Task"}, {"Engine"}, {"Variant"}, {"Kernel, ranks × threads"}, {"Reason"}}};
  const auto row_of = [](const SkippedPoint& one) {
    return std::tie(one.point.dataset, one.point.task, one.point.engine, one.point.variant, one.reason);
  };
  for (const auto& group : grouped(manifest.skipped, row_of)) {
    const auto [dataset, task, engine, variant, reason] = row_of(group[0]);
    table.rows.push_back(
        {dataset_label(manifest, dataset), task, engine, variant, shape_list(group), reason});
  }
  return without_empty_columns(std::move(table));
}

}  // namespace betwixt
