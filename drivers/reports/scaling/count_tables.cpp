#include <fmt/format.h>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/rates.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

std::string whole(std::optional<double> count) { return count ? fmt::format("{:.0f}", *count) : ""; }

/// Events are counted only where our worker really runs.
bool takes_events(const Point& point) { return point.kernel != peer_kernel && Precision::governs(point); }

const EventCount* typical_count(const PointResult& result, const std::string& event) {
  const auto found = std::ranges::find(result.typical.counters, event, &EventCount::event);
  return found == result.typical.counters.end() || found->threads.empty() ? nullptr : &*found;
}

/// Those that were asked for, and any other that was recorded.
std::vector<std::string> events_of(const Manifest& manifest, const PointResult& result) {
  std::vector<std::string> events = manifest.counters;
  for (const auto& counted : result.counts.counters) add_once(events, counted.first);
  return events;
}

Table work_table(const std::vector<PointResult>& results) {
  Table table = table_of_points("Work", {numbers("CPU seconds"),
                                         numbers("Joules"),
                                         numbers("Sources"),
                                         numbers("Edges traversed"),
                                         numbers("Bytes sent"),
                                         numbers("Instructions"),
                                         {"Counted with"}});
  for (const PointResult& result : results) {
    const Counts& counts = result.counts;
    if (!counts.cpu_seconds && !counts.energy_joules && !counts.edges_traversed && !counts.instructions)
      continue;
    const auto& counted = result.instruction_count;
    add_point_row(table, result.point,
                  {rounded(counts.cpu_seconds), rounded(counts.energy_joules), whole(counts.sources),
                   whole(counts.edges_traversed), whole(counts.bytes_sent), whole(counts.instructions),
                   counted ? counted->vector_target + (counted->repeatable ? "" : "; may vary") : ""});
  }
  return without_empty_columns(std::move(table));
}

Table event_table(const Manifest& manifest, const std::vector<PointResult>& results) {
  Table table = table_of_points(
      "Events and rates", {{"Counter"}, numbers("Value"), numbers("Least thread"), numbers("Most thread")});
  for (const PointResult& result : results) {
    if (!takes_events(result.point)) continue;
    const Counts& counts = result.counts;
    for (const std::string& event : events_of(manifest, result)) {
      std::vector<std::string> cells{
          event, counts.counters.contains(event) ? whole(counts.counters.at(event)) : "unavailable", "", ""};
      if (const EventCount* count = typical_count(result, event);
          count != nullptr && count->threads.size() > 1) {
        const auto [least, most] = std::ranges::minmax(count->threads, {}, &ThreadCount::value);
        cells[2] = std::to_string(least.value);
        cells[3] = std::to_string(most.value);
      }
      add_point_row(table, result.point, cells);
    }
    for (const Rate& rate : derived_rates(counts))
      add_point_row(table, result.point, {rate.name, rounded(rate.value), "", ""});
  }
  return without_empty_columns(std::move(table));
}

/// A figure for each rate, with a row for each point.
Gallery rate_figures(const Manifest& manifest, const std::vector<PointResult>& results, Drawing& drawing) {
  std::vector<std::pair<Rate, Point>> rates;
  for (const PointResult& result : results) {
    for (const Rate& rate : derived_rates(result.counts)) rates.emplace_back(rate, result.point);
  }
  Gallery gallery;
  for (const auto& of_name : grouped(rates, [](const auto& one) { return one.first.name; })) {
    constexpr std::size_t most_rows = 40;
    if (of_name.size() < 2 || of_name.size() > most_rows) continue;
    const std::string& name = of_name[0].first.name;
    const Point& first = of_name[0].second;
    Figure figure{.name = fmt::format("rate {} {} {}", name, first.dataset, first.task),
                  .title = dataset_label(manifest, first.dataset),
                  .subtitle = first.task,
                  .caption = "Summed over all threads and ranks.",
                  .x = {.label = name, .includes = {0}},
                  .y = {.includes = {0.5, static_cast<double>(of_name.size()) + 0.5}},
                  .height_inches = 1.5 + 0.24 * static_cast<double>(of_name.size())};
    for (std::size_t row = of_name.size(); row-- > 0;) {
      const Point& point = of_name[row].second;
      const auto height = static_cast<double>(of_name.size() - row);
      figure.y.ticks.push_back({height, fmt::format("{} {}", kernel_and_variant(point), shape_label(point))});
      const std::string label = point.engine + " engine";
      auto series = std::ranges::find_if(
          figure.series, [&](const Series& one) { return one.label == label && one.basis == point.basis; });
      if (series == figure.series.end())
        series = figure.series.insert(series,
                                      {label, point.basis, Mark::points, point.engine == "tuned" ? 0U : 1U});
      series->data.push_back({{of_name[row].first.value}, {height}});
    }
    gallery.push_back(drawing.add(figure));
  }
  return gallery;
}

}  // namespace

Table counter_data(const std::vector<PointResult>& results) {
  Table table = data_of_points({{"counter"}, {"kind"}, numbers("rank"), numbers("thread"), numbers("value")});
  for (const PointResult& result : results) {
    for (const auto& [event, total] : result.counts.counters) {
      add_point_data(table, result.point, {event, "total", "", "", whole(total)});
      const EventCount* count = typical_count(result, event);
      if (count == nullptr) continue;
      for (const auto [rank, thread, value] : count->threads)
        add_point_data(
            table, result.point,
            {event, "thread", std::to_string(rank), std::to_string(thread), std::to_string(value)});
    }
    for (const Rate& rate : derived_rates(result.counts))
      add_point_data(table, result.point, {rate.name, "rate", "", "", precise(rate.value)});
  }
  return table;
}

std::vector<Block> count_section(const Manifest& manifest, const std::vector<PointResult>& results,
                                 Drawing& drawing) {
  std::vector<Block> blocks;
  for (const auto& workload : timed_workloads(results)) {
    const Table work = work_table(workload);
    const Table events = event_table(manifest, workload);
    if (work.rows.empty() && events.rows.empty()) continue;
    blocks.emplace_back(Heading{workload_label(manifest, workload[0].point), 3});
    if (!work.rows.empty()) blocks.emplace_back(work);
    if (!events.rows.empty())
      blocks.insert(blocks.end(), {events, rate_figures(manifest, workload, drawing)});
  }
  if (blocks.empty()) return {};
  blocks.insert(
      blocks.begin(),
      {Heading{"Work and counters"},
       Paragraph{"Counts are medians of the sums over all threads and ranks. Events come from PAPI "
                 "and instructions from callgrind, both in passes that give no time. The "
                 "processor's events are counted in user mode, unless their names have :k=1. An edge is an "
                 "adjacency entry that was read, and the tuned engine reads one for a whole batch "
                 "of sources, so rates per edge do not compare across engines."}});
  return blocks;
}

std::vector<Table> brief_count_tables(const Manifest& manifest, const std::vector<PointResult>& results) {
  std::vector<Table> tables;
  for (const auto& workload : timed_workloads(results)) {
    Table table{
        .title = workload_label(manifest, workload[0].point) + ": counters",
        .columns = {{"kernel"}, numbers("r×t"), {"engine"}, {"basis"}, {"counter"}, numbers("value")}};
    for (const PointResult& result : workload) {
      const Point& point = result.point;
      const auto add = [&](const std::string& counter, const std::string& value) {
        table.rows.push_back({kernel_and_variant(point), shape_label(point), point.engine,
                              name_of(point.basis), counter, value});
      };
      if (result.counts.instructions) add("callgrind instructions", whole(result.counts.instructions));
      for (const auto& [event, total] : result.counts.counters) add(event, whole(total));
      for (const Rate& rate : derived_rates(result.counts)) add(rate.name, rounded(rate.value));
    }
    if (!table.rows.empty()) tables.push_back(std::move(table));
  }
  return tables;
}

}  // namespace betwixt
