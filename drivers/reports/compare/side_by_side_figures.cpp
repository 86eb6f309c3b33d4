#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/compare/side_by_side_report.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

/// More would not fit a printed page.
constexpr std::size_t most_points_in_a_figure = 24;

/// The rows of each point.
using Points = std::vector<std::vector<SideRow>>;

struct Quantity {
  std::string name;
  std::string axis_label;
  std::string meaning;
  std::function<std::optional<Estimate>(const SideRow&)> of;
  Axis axis{.includes = {0}};
};

std::vector<Quantity> quantities_of(const SideBySide& comparison) {
  const std::string& base = comparison.sides[0].label;
  const auto efficiency = [](const SideRow& row) {
    return row.subject->point && row.subject->point->processors() > 1 ? row.efficiency : std::nullopt;
  };
  std::vector<Quantity> all{
      {"time", "Seconds", "Median wall time.", &SideRow::seconds, {.scale = Scale::logarithmic}},
      {"speed", fmt::format("Speed ({} = 1)", base), fmt::format("The time of {} over each machine's.", base),
       &SideRow::speed},
      {"per core", "Speed per core",
       fmt::format("The speed of each processor in use, where 1 is that of {} on its fewest.", base),
       &SideRow::speed_per_core},
      {"efficiency",
       "Efficiency",
       "Speedup per processor, over the machine's own sequential run.",
       efficiency,
       {.includes = {0, 1}}},
      {"energy", "Joules for one answer", "The median of what all packages and their memory drew.",
       [](const SideRow& row) {
         const std::optional<double>& joules = row.subject->energy_joules;
         return joules ? std::optional(Estimate{*joules}) : std::nullopt;
       }}};
  for (const std::string& counter : comparison.counters) {
    if (is_work_count(counter)) continue;
    all.push_back({counter, counter, "The median over the repetitions.", [counter](const SideRow& row) {
                     const auto found = row.counters.find(counter);
                     return found == row.counters.end() ? std::nullopt
                                                        : std::optional(Estimate{found->second.value});
                   }});
  }
  return all;
}

/// A line for each point, from the top down, with a marker for each machine. It may have no series.
Figure dot_plot(const SideBySide& comparison, const Points& points, const Quantity& quantity) {
  Figure figure{.x = quantity.axis};
  figure.x.label = quantity.axis_label;
  std::map<std::pair<std::size_t, std::optional<Basis>>, Series> series;
  double place = 0;
  for (const std::vector<SideRow>& rows : points) {
    if (std::ranges::none_of(rows, [&](const SideRow& row) { return quantity.of(row).has_value(); }))
      continue;
    figure.y.ticks.insert(figure.y.ticks.begin(), {--place, rows[0].subject->short_name()});
    for (const SideRow& row : rows) {
      const std::optional<Estimate> value = quantity.of(row);
      if (!value) continue;
      const Series empty{comparison.sides[row.side].label, row.subject->basis, Mark::points, row.side};
      series.try_emplace({row.side, empty.basis}, empty).first->second.data.push_back({*value, {place}});
    }
  }
  for (auto& entry : series) figure.series.push_back(std::move(entry.second));
  const auto lines = static_cast<double>(figure.y.ticks.size());
  const auto machines = static_cast<double>(comparison.sides.size());
  figure.y.includes = {place - 0.4, -0.6};
  figure.y.stagger = -0.5 / lines / machines;
  figure.height_inches = 1.6 + lines * (0.1 + 0.09 * machines);
  const auto has_bar = [](const Series& one) {
    return std::ranges::any_of(one.data, [](const Datum& datum) { return datum.x.interval.has_value(); });
  };
  figure.caption = quantity.meaning;
  if (std::ranges::any_of(figure.series, has_bar)) figure.caption += ' ' + error_bar_note(figure.series);
  return figure;
}

std::string heading_of(const SideRow& row) {
  const Subject& subject = *row.subject;
  if (!subject.point) return "Benchmarks";
  if (subject.point->kernel == peer_kernel) return subject.workload + ", peers";
  if (subject.point->engine == no_engine) return subject.workload;
  return fmt::format("{}, {} engine", subject.workload, subject.point->engine);
}

}  // namespace

std::vector<FigureSet> side_by_side_figures(const SideBySide& comparison) {
  std::vector<FigureSet> sets;
  for (const std::vector<SideRow>& rows : grouped(comparison.rows, heading_of)) {
    FigureSet set{heading_of(rows[0])};
    const Points points = grouped(rows, [](const SideRow& row) { return row.subject->name(); });
    const std::optional<Point>& point = rows[0].subject->point;
    // The heading is too long for a figure's title, so it is broken before the task.
    const std::size_t task = point ? rows[0].subject->workload.size() - point->task.size() : 0;
    for (const Quantity& quantity : quantities_of(comparison)) {
      for (std::size_t first = 0; first < points.size(); first += most_points_in_a_figure) {
        const std::size_t end = std::min(points.size(), first + most_points_in_a_figure);
        Figure figure = dot_plot(comparison, {points.data() + first, points.data() + end}, quantity);
        if (figure.series.empty()) continue;
        figure.name = fmt::format("machines {} {}", quantity.name, set.heading);
        figure.title = point ? set.heading.substr(0, task - 2) : set.heading;
        figure.subtitle = point ? set.heading.substr(task) : "";
        set.figures.push_back(std::move(figure));
      }
    }
    if (!set.figures.empty()) sets.push_back(std::move(set));
  }
  return sets;
}

}  // namespace betwixt
