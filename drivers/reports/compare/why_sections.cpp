#include "drivers/reports/compare/why_sections.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/compare/quantities.hpp"
#include "drivers/reports/scaling/rate_table.hpp"

namespace betwixt {
namespace {

std::vector<SideRow> rows_with(const SideBySide& comparison, auto member) {
  std::vector<SideRow> rows = comparison.rows;
  std::erase_if(rows, [member](const SideRow& row) { return !(row.*member); });
  return rows;
}

/// A table for each workload, with `note` under the last.
std::vector<Table> tables_by_workload(const SideBySide& comparison, const std::vector<SideRow>& rows,
                                      std::vector<Column> columns, const auto& cells_of, std::string note) {
  columns.insert(columns.begin(), {{"Point"}, {"Machine"}});
  std::vector<Table> tables;
  for (const auto& of_workload : grouped(rows, [](const SideRow& row) { return row.subject->workload; })) {
    Table& table = tables.emplace_back(Table{of_workload[0].subject->workload, columns});
    for (const SideRow& row : of_workload) {
      std::vector<std::string>& cells = table.rows.emplace_back(cells_of(row));
      cells.insert(cells.begin(), {row.subject->short_name(), comparison.sides[row.side].label});
    }
  }
  if (!tables.empty()) tables.back().note = std::move(note);
  return tables;
}

/// The variants of one run have one machine between them.
std::vector<std::size_t> sides_with_own_rates(const SideBySide& comparison) {
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < comparison.sides.size(); ++index) {
    const Side& side = comparison.sides[index];
    const auto has_same = [&](std::size_t other) { return comparison.sides[other].origin == side.origin; };
    if (side.rates && std::ranges::none_of(indices, has_same)) indices.push_back(index);
  }
  return indices;
}

constexpr double kibibyte = 1024;

/// One core's bandwidth, which steps down at the size of each cache.
Series roof_of(const Side& side, std::size_t look, double left, double right) {
  Series roof{side.label + ", one core's bandwidth", Basis::measured, Mark::line, look};
  for (const LevelRates& level : side.rates->levels) {
    const double end =
        level.bytes == 0 ? right : std::min(right, static_cast<double>(level.bytes) / kibibyte);
    if (end <= left) continue;
    const Estimate height{level.one_core.bytes_per_second / 1e9};
    roof.data.insert(roof.data.end(), {{{left}, height}, {{end}, height}});
    left = end;
  }
  return roof;
}

Figure roofline_figure(const SideBySide& comparison, const std::vector<SideRow>& rows) {
  const std::string& engine = rows[0].subject->point->engine;
  Figure figure{
      .name = "machines roofline " + engine,
      .title = fmt::format("The {} engine under each machine's roof", engine),
      .caption =
          "A line steps down at the size of each cache. A marker is a sequential point: its modelled "
          "working set, and the least bytes that it moves over its measured time.",
      .x = {.label = "Working set, KiB", .scale = Scale::logarithmic},
      .y = {.label = "GB/s", .scale = Scale::logarithmic}};
  double left = 8;
  double right = 1024;
  std::map<std::size_t, Series> points;
  for (const SideRow& row : rows) {
    const Side& side = comparison.sides[row.side];
    const Series empty{
        side.label, Basis::modelled, Mark::points, row.side, {}, {}, "modelled bytes, measured time"};
    const double size = row.roofline->working_set_bytes / kibibyte;
    points.try_emplace(row.side, empty)
        .first->second.data.push_back({{size}, {row.roofline->bytes_per_second / 1e9}});
    left = std::min(left, size / 2);
    right = std::max(right, 2 * size);
    for (const LevelRates& level : side.rates->levels)
      right = std::max(right, 4 * static_cast<double>(level.bytes) / kibibyte);
  }
  for (const std::size_t side : sides_with_own_rates(comparison))
    figure.series.push_back(roof_of(comparison.sides[side], side, left, right));
  for (auto& [side, series] : points) figure.series.push_back(std::move(series));
  return figure;
}

}  // namespace

std::vector<Table> machine_rate_tables(const SideBySide& comparison) {
  std::vector<std::pair<std::string, MachineRates>> machines;
  for (const std::size_t side : sides_with_own_rates(comparison))
    machines.emplace_back(comparison.sides[side].label, *comparison.sides[side].rates);
  if (machines.empty()) return {};
  return {rate_table(machines)};
}

std::vector<Table> roofline_tables(const SideBySide& comparison) {
  const auto cells = [](const SideRow& row) -> std::vector<std::string> {
    const RooflinePlace& place = *row.roofline;
    return {with_unit(Metric::memory, place.working_set_bytes), place.level,
            rounded(place.bytes_per_second / 1e9), fmt::format("{:.0f}%", 100 * place.share()),
            place.likely_limit.empty() ? "not shown" : place.likely_limit};
  };
  return tables_by_workload(
      comparison, rows_with(comparison, &SideRow::roofline),
      {numbers("Working set"), {"Fits"}, numbers("GB/s"), numbers("Share"), {"Likely limit"}}, cells,
      "The working set and the bytes are modelled, for each processor. Share is of the measured bandwidth of "
      "the "
      "level that it fits, which is named as the limit from a share of 50%. The latency of L3 or memory is "
      "named if an edge takes about as long. "
      "A share of a few per cent points to the core itself, as with mispredicted branches.");
}

std::vector<Table> speed_account_tables(const SideBySide& comparison) {
  const auto cells = [](const SideRow& row) {
    std::vector<std::string> texts{rounded(value_of(row.speed))};
    for (const RateRatio& rate : row.account->rates) texts.push_back(rounded(rate.ratio));
    texts.push_back(row.account->follows.empty() ? "not shown" : row.account->follows);
    return texts;
  };
  return tables_by_workload(
      comparison, rows_with(comparison, &SideRow::account),
      {numbers("Speed"), numbers("Bandwidth"), numbers("Latency"), numbers("Vector rate"), {"Follows"}},
      cells,
      fmt::format(
          "Each is how many times as good as on {}, with the level that the point fits on each machine. The "
          "speed follows a rate if it is within a factor of 1.2 of that one alone, and not of 1. That is a "
          "hint, and no proof.",
          comparison.sides[0].label));
}

std::vector<Figure> roofline_figures(const SideBySide& comparison) {
  std::vector<SideRow> rows = rows_with(comparison, &SideRow::roofline);
  std::erase_if(rows, [](const SideRow& row) { return row.subject->point->kernel != sequential_kernel; });
  std::vector<Figure> figures;
  for (const auto& of_engine : grouped(rows, [](const SideRow& row) { return row.subject->point->engine; }))
    figures.push_back(roofline_figure(comparison, of_engine));
  return figures;
}

std::vector<Table> portability_tables(const SideBySide& comparison) {
  std::vector<Table> tables;
  for (const auto& rows :
       grouped(comparison.portability, [](const Portability& row) { return row.workload; })) {
    Table& table =
        tables.emplace_back(Table{rows[0].workload, {{"Kernel"}, {"Engine"}, numbers("Portability")}});
    for (const Side& side : comparison.sides) table.columns.push_back(numbers(side.label));
    for (const Portability& row : rows) {
      std::vector<std::string>& cells =
          table.rows.emplace_back(std::vector{row.kernel, row.engine, rounded(row.value)});
      for (const std::optional<double>& efficiency : row.efficiencies) cells.push_back(rounded(efficiency));
    }
  }
  if (!tables.empty()) {
    tables.back().note =
        "A machine's column has its best measured time with any kernel over its best with this one. "
        "Portability is "
        "their harmonic mean (Pennycook, Sewall and Lee), and 0 if the kernel cannot run on one of them.";
  }
  return tables;
}

}  // namespace betwixt
