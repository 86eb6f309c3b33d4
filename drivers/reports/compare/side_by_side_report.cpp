#include "drivers/reports/compare/side_by_side_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "drivers/base/render/drawing.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/publish.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/compare/quantities.hpp"
#include "drivers/reports/compare/why_sections.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

using Cells = std::vector<std::string>;

std::string key_to_speeds(const SideBySide& comparison) {
  const Side& base = comparison.sides[0];
  std::string key =
      fmt::format("Times are medians, and brackets hold {} intervals. Speed is the time of {} over this one.",
                  percent(default_confidence), base.label);
  if (base.format == SideFormat::google_benchmark) return key;
  key += fmt::format(
      " Per core is the speed of each processor in use, where 1 is that of {} on its fewest "
      "processors. Efficiency is against each machine's own sequential run.",
      base.label);
  std::map<std::string, std::vector<std::string>> without_energy;
  for (const Side& side : comparison.sides) without_energy[why_no_energy_on(side)].push_back(side.label);
  for (const auto& [reason, labels] : without_energy) {
    if (!reason.empty()) key += fmt::format(" Energy is unavailable for {}: {}.", joined(labels), reason);
  }
  return key;
}

std::string time_cell(const SideRow& row) {
  if (row.seconds) return with_unit(Metric::time, row.seconds->value);
  if (row.subject->outcome == Outcome::measured) return "";  // a paired time says nothing on its own
  return row.subject->outcome == Outcome::failed ? "failed" : "not run";
}

enum class Facts { all, differing };

Table fact_table(const SideBySide& comparison, Facts shown) {
  Table table{.columns = {{""}}};
  Cells names;
  for (const Side& side : comparison.sides) {
    table.columns.push_back({side.label});
    for (const Fact& fact : side.facts) {
      const bool is_shown = shown == Facts::all || fact.kind != FactKind::identity;
      if (is_shown && std::ranges::count(names, fact.name) == 0) names.push_back(fact.name);
    }
  }
  for (const std::string& name : names) {
    Cells cells{name};
    for (const Side& side : comparison.sides) cells.push_back(side.fact(name));
    const bool are_equal =
        std::count(cells.begin() + 1, cells.end(), cells[1]) == std::ssize(comparison.sides);
    if (!are_equal || (shown == Facts::all && !cells[1].empty())) table.rows.push_back(cells);
  }
  return table;
}

Table workload_table(const SideBySide& comparison, const std::vector<SideRow>& rows) {
  Table table{.title = rows[0].subject->workload,
              .columns = {{"Point"},
                          {"Machine"},
                          numbers("Seconds"),
                          numbers("Speed"),
                          numbers("Per core"),
                          numbers("Efficiency"),
                          numbers("Joules")}};
  for (const std::string& counter : comparison.counters) table.columns.push_back(numbers(counter));
  for (const SideRow& row : rows) {
    Cells cells{row.subject->short_name(),
                comparison.sides[row.side].label,
                row.seconds ? with_interval(row.seconds) : time_cell(row),
                with_interval(row.speed),
                with_interval(row.speed_per_core),
                with_interval(row.efficiency),
                rounded(row.subject->energy_joules)};
    for (const std::string& counter : comparison.counters) {
      std::string& cell = cells.emplace_back();
      if (!row.counters.contains(counter)) continue;
      const auto& [value, ratio] = row.counters.at(counter);
      cell = with_prefix(value) + (ratio.value_or(1) == 1 ? "" : fmt::format(" (×{})", rounded(ratio)));
    }
    table.rows.push_back(cells);
  }
  return with_dagger_explained(without_empty_columns(table));
}

struct WhySection {
  const char* heading;
  std::vector<Table> (*tables)(const SideBySide&);
};

constexpr std::array<WhySection, 4> why_sections{{{"Measured rates", machine_rate_tables},
                                                  {"Roofline", roofline_tables},
                                                  {"What the speed follows", speed_account_tables},
                                                  {"Performance portability", portability_tables}}};

Page page_with(const SideBySide& comparison, const Gallery& rooflines) {
  Page page{.title = "Machines against " + comparison.sides[0].label};
  std::vector<Block>& blocks = page.blocks;
  for (const std::string& warning : comparison.warnings) blocks.emplace_back(Warning{warning});
  blocks.emplace_back(Heading{"Results"});
  blocks.emplace_back(Paragraph{key_to_speeds(comparison) +
                                " A counter is followed by its ratio to the baseline's, unless that is 1."});
  for (const auto& rows : grouped(comparison.rows, [](const SideRow& row) { return row.subject->workload; }))
    blocks.emplace_back(workload_table(comparison, rows));
  for (const WhySection& section : why_sections) {
    const std::vector<Table> tables = section.tables(comparison);
    if (tables.empty()) continue;
    blocks.emplace_back(Heading{section.heading});
    if (section.tables == roofline_tables && !rooflines.empty()) blocks.emplace_back(rooflines);
    blocks.insert(blocks.end(), tables.begin(), tables.end());
  }
  blocks.insert(blocks.end(), {Heading{"Machines and builds"}, fact_table(comparison, Facts::all)});
  return page;
}

}  // namespace

std::vector<Table> brief_tables(const SideBySide& comparison) {
  std::vector<Table> tables;
  if (Table facts = fact_table(comparison, Facts::differing); !facts.rows.empty()) tables.push_back(facts);
  for (const auto& rows :
       grouped(comparison.rows, [](const SideRow& row) { return row.subject->workload; })) {
    Table times{.title = rows[0].subject->workload,
                .columns = {{"Point"},
                            {"Machine"},
                            numbers("Time"),
                            numbers("Speed"),
                            numbers("Per core"),
                            numbers("Efficiency"),
                            numbers("Joules")}};
    Table counters{.columns = {{"Point"}, {"Machine"}, {"Counter"}, numbers("Value"), numbers("Ratio")}};
    for (const SideRow& row : rows) {
      const std::string& label = comparison.sides[row.side].label;
      times.rows.push_back({row.subject->short_name(), label, time_cell(row), with_interval(row.speed),
                            rounded(value_of(row.speed_per_core)), rounded(value_of(row.efficiency)),
                            rounded(row.subject->energy_joules)});
      for (const auto& [name, counter] : row.counters) {
        if (is_work_count(name)) continue;
        counters.rows.push_back(
            {row.subject->short_name(), label, name, with_prefix(counter.value), rounded(counter.ratio)});
      }
    }
    tables.push_back(with_dagger_explained(without_empty_columns(times)));
    if (!counters.rows.empty()) tables.push_back(counters);
  }
  tables.back().note += ' ' + key_to_speeds(comparison);
  for (const WhySection& section : why_sections) {
    for (Table table : section.tables(comparison)) {
      table.title = joined({std::string(section.heading), table.title}, ": ");
      tables.push_back(std::move(table));
    }
  }
  return tables;
}

Table side_by_side_data(const SideBySide& comparison) {
  Table table{.columns = {{"machine"},
                          {"point"},
                          {"dataset"},
                          {"task"},
                          {"kernel"},
                          {"engine"},
                          numbers("ranks"),
                          numbers("threads"),
                          numbers("processors"),
                          {"basis"},
                          {"status"}}};
  for (const char* name : {"seconds", "speed", "speed_per_core", "efficiency"})
    add_estimate_columns(table, name);
  for (const std::string& counter : comparison.counters) {
    table.columns.insert(table.columns.end(), {numbers(counter), numbers(counter + "_ratio")});
  }
  table.columns.insert(table.columns.end(), {numbers("energy_joules"),
                                             numbers("working_set_bytes"),
                                             {"level"},
                                             numbers("bytes_per_second"),
                                             numbers("level_share"),
                                             {"likely_limit"},
                                             {"follows"}});
  for (const SideRow& row : comparison.rows) {
    const Subject& subject = *row.subject;
    Cells cells{comparison.sides[row.side].label, subject.name()};
    const Point point = subject.point.value_or(Point{});
    cells.insert(cells.end(), {point.dataset, point.task, point.kernel, point.engine});
    for (const int count : {point.ranks, point.threads, point.processors()}) {
      cells.push_back(subject.point ? std::to_string(count) : "");
    }
    cells.insert(cells.end(), {name_of(subject.basis), name_of(subject.outcome)});
    for (const auto& estimate : {row.seconds, row.speed, row.speed_per_core, row.efficiency}) {
      add_estimate_cells(cells, estimate);
    }
    for (const std::string& counter : comparison.counters) {
      const auto found = row.counters.find(counter);
      const bool has = found != row.counters.end();
      cells.insert(cells.end(),
                   {has ? precise(found->second.value) : "", has ? precise(found->second.ratio) : ""});
    }
    cells.push_back(precise(subject.energy_joules));
    if (const auto& place = row.roofline) {
      cells.insert(cells.end(),
                   {precise(place->working_set_bytes), place->level, precise(place->bytes_per_second),
                    precise(place->share()), place->likely_limit, row.account ? row.account->follows : ""});
    }
    cells.resize(table.columns.size());
    table.rows.push_back(cells);
  }
  return table;
}

Page side_by_side_page(const SideBySide& comparison) { return page_with(comparison, {}); }

std::vector<std::string> write_side_by_side(const SideBySide& comparison,
                                            const std::filesystem::path& folder) {
  const FolderLock lock(folder);
  write_file(folder / "machines.csv", to_csv(side_by_side_data(comparison)));
  Drawing drawing(folder);
  Gallery rooflines;
  for (const Figure& figure : roofline_figures(comparison)) rooflines.push_back(drawing.add(figure));
  Page page = page_with(comparison, rooflines);
  page.blocks.emplace_back(Heading{"Plots"});
  for (const FigureSet& set : side_by_side_figures(comparison)) {
    Gallery gallery;
    for (const Figure& figure : set.figures) gallery.push_back(drawing.add(figure));
    page.blocks.insert(page.blocks.end(), {Heading{set.heading, 3}, gallery});
  }
  return publish(std::move(page), drawing, {machines_page_name, "machines.md"});
}

}  // namespace betwixt
