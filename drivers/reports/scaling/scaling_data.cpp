#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

constexpr int scaling_format_version = 1;

using Cells = std::vector<std::string>;

struct CountColumn {
  const char* name;
  std::optional<double> Counts::*value;
};

constexpr std::array<CountColumn, 6> count_columns{{{"cpu_seconds", &Counts::cpu_seconds},
                                                    {"sources", &Counts::sources},
                                                    {"edges_traversed", &Counts::edges_traversed},
                                                    {"bytes_sent", &Counts::bytes_sent},
                                                    {"instructions", &Counts::instructions},
                                                    {"energy_joules", &Counts::energy_joules}}};

std::string coverage(const std::optional<Estimate>& estimate) {
  return estimate && estimate->interval ? precise(estimate->interval->coverage) : "";
}

}  // namespace

Table scaling_data(const Manifest& manifest, std::span<const ScalingRow> rows) {
  Table table{.columns = {{"dataset"},
                          {"task"},
                          {"kernel"},
                          {"engine"},
                          numbers("ranks"),
                          numbers("threads"),
                          numbers("processors"),
                          {"basis"}}};
  for (const char* name : {"seconds", "speedup", "efficiency", "relative_speedup", "karp_flatt"}) {
    add_estimate_columns(table, name);
  }
  table.columns.insert(table.columns.end(), {numbers("seconds_coverage"),
                                             numbers("speedup_coverage"),
                                             numbers("relative_speedup_coverage"),
                                             numbers("repetitions"),
                                             numbers("peak_memory_bytes"),
                                             {"shares"},
                                             {"status"},
                                             {"dataset_kind"},
                                             numbers("format_version"),
                                             {"platform"},
                                             {"network"}});
  for (const TimePart& part : time_parts)
    table.columns.push_back(numbers(part.name + std::string("_seconds")));
  table.columns.insert(table.columns.end(), {{"variant"}, {"weak_series"}});
  add_estimate_columns(table, "weak_efficiency");
  for (const CountColumn& count : count_columns) table.columns.push_back(numbers(count.name));
  add_estimate_columns(table, "paired_ratio");
  table.columns.insert(
      table.columns.end(),
      {numbers("speedup_band_low"), numbers("speedup_band_high"), {"costs"}, {"answer"}, {"timed"}});

  for (const ScalingRow& row : rows) {
    const Point& point = row.point;
    Cells cells{point.dataset,
                point.task,
                point.kernel,
                point.engine,
                std::to_string(point.ranks),
                std::to_string(point.threads),
                std::to_string(point.processors()),
                name_of(point.basis)};
    for (const auto& estimate :
         {row.median_seconds, row.speedup, row.efficiency, row.relative_speedup, row.karp_flatt}) {
      add_estimate_cells(cells, estimate);
    }
    const auto dataset = std::ranges::find(manifest.datasets, point.dataset, &DatasetSummary::name);
    cells.insert(cells.end(),
                 {coverage(row.median_seconds), coverage(row.speedup), coverage(row.relative_speedup),
                  std::to_string(row.seconds.size()),
                  row.peak_memory_bytes ? std::to_string(*row.peak_memory_bytes) : "", point.shares,
                  name_of(row.status), dataset == manifest.datasets.end() ? "" : dataset->kind,
                  std::to_string(scaling_format_version), point.platform, point.network});
    for (const TimePart& part : time_parts)
      cells.push_back(row.split ? precise(*row.split.*part.seconds) : "");
    cells.insert(cells.end(), {point.variant, row.weak ? row.weak->series : ""});
    add_estimate_cells(cells, row.weak_efficiency);
    for (const CountColumn& count : count_columns) {
      const std::optional<double>& value = row.counts.*count.value;
      // Nine digits would round an exact count.
      cells.push_back(value ? fmt::format("{:.15g}", *value) : "");
    }
    add_estimate_cells(cells, row.paired_ratio);
    const std::optional<SpeedupBand>& band = row.speedup_band;
    cells.insert(cells.end(), {band ? precise(band->low) : "", band ? precise(band->high) : "",
                               !row.timed() || !is_predicted(point.basis) ? ""
                               : row.is_replayed()                        ? "recorded"
                                                                          : "timed-on-host"});
    cells.emplace_back(!row.timed() ? "" : row.is_unchecked ? "unchecked" : "checked");
    cells.emplace_back(!row.timed() ? "" : row.is_process_time ? "process" : "part");
    table.rows.push_back(std::move(cells));
  }
  return table;
}

}  // namespace betwixt
