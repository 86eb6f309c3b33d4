#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/base/render/gnuplot_script.hpp"
#include "drivers/base/render/text.hpp"

namespace betwixt {
namespace {

constexpr double half_bar_width = 0.35;

bool has_markers(const Series& series) {
  return series.mark == Mark::joined_points || series.mark == Mark::points;
}

bool has_intervals(const Series& series, Estimate Datum::*coordinate) {
  return std::ranges::any_of(series.data,
                             [=](const Datum& datum) { return (datum.*coordinate).interval.has_value(); });
}

void stack_bars(std::vector<Series>& all_series) {
  std::map<double, double> tops;
  for (Series& series : all_series) {
    if (series.mark != Mark::bars) continue;
    for (auto& [x, y] : series.data) {
      double& top = tops[x.value];
      x.interval = Interval{x.value - half_bar_width, x.value + half_bar_width};
      y.interval = Interval{top, top + y.value};
      top += y.value;
    }
  }
}

/// A series keeps its slot at every x, so that a missing column leaves a gap.
void line_up_columns(Figure& figure) {
  const Scale scale = figure.x.scale;
  std::vector<Series*> all_series;
  std::vector<double> places;
  for (Series& series : figure.series) {
    if (series.mark != Mark::columns) continue;
    all_series.push_back(&series);
    for (const Datum& datum : series.data) {
      if (const double place = place_of(datum.x.value, scale); std::isfinite(place)) places.push_back(place);
    }
  }
  if (places.empty()) return;
  figure.y.includes.push_back(0);
  std::ranges::sort(places);
  const bool share_places = std::ranges::adjacent_find(places) != places.end();
  double gap = places.front() == places.back() ? 1 : places.back() - places.front();
  for (std::size_t i = 1; i < places.size(); ++i) {
    if (places[i] > places[i - 1]) gap = std::min(gap, places[i] - places[i - 1]);
  }
  const double half_group = 0.4 * gap;
  const double width = 2 * half_group / static_cast<double>(share_places ? all_series.size() : 1);
  double offset = -half_group;
  for (Series* series : all_series) {
    for (Datum& datum : series->data) {
      const double left = place_of(datum.x.value, scale) + offset;
      datum.x.interval = Interval{value_at(left, scale), value_at(left + width, scale)};
    }
    if (share_places) offset += width;
  }
}

std::string_view dashes(std::optional<Basis> basis) {
  constexpr std::array<std::string_view, basis_names.size()> by_basis{"solid", "'-.'", "'.'",
                                                                      "'_ '",  "'-'",  "'-..'"};
  return by_basis.at(static_cast<std::size_t>(basis.value_or(Basis::measured)));
}

/// The parts of a plot command that draw one series, `steps` staggers from its true position.
std::string plot_clauses(const Series& series, std::size_t index, double steps) {
  const std::string source = fmt::format("data_file index {} using", index);
  const std::string title = "title " + gnuplot_string(legend_text(series));
  const std::string colour = fmt::format("linecolor rgb colour({})", series.look);
  const std::string line = fmt::format("{} linewidth 1.5 dashtype {}", colour, dashes(series.basis));
  if (series.mark == Mark::guide) {
    return fmt::format("{} 1:2 with lines linecolor rgb guide_colour dashtype {} {}", source,
                       dashes(series.basis), title);
  }
  if (series.mark == Mark::line) return fmt::format("{} 1:2 with lines {} {}", source, line, title);
  const bool is_solid = dashes(series.basis) == "solid";
  const std::string fill = colour + (is_solid ? "" : " fillstyle solid 0.45 border");
  const std::string marker = fmt::format("pointtype {}({})", is_solid ? "filled" : "hollow", series.look);
  if (series.mark == Mark::bars)
    return fmt::format("{} 1:2:3:4:5:6 with boxxyerror {} {}", source, fill, title);
  if (series.mark == Mark::columns) {
    std::string boxes = fmt::format("{} 1:2:3:4:(floor_y):2 with boxxyerror {} {}", source, fill, title);
    if (!has_intervals(series, &Datum::y)) return boxes;
    // gnuplot's own error bars would blank a disc out of the column.
    const char* const whiskers =
        "(($3 + $4) / 2):5:(0):($6 - $5) with vectors nohead linecolor rgb whisker_colour linewidth 1.5";
    return fmt::format("{}, \\\n  {} {}", boxes, source, whiskers);
  }
  if (series.mark == Mark::dots)
    return fmt::format("{} 1:2 with points {} {} pointsize 0.3 {}", source, colour, marker, title);
  if (series.mark == Mark::cells) {
    return fmt::format(
        "{} 1:2:3:4:5:6:7 with boxxyerror linecolor palette fillstyle solid 1 border, \\\n  "
        "keyentry with points linecolor rgb 'white' {}",
        source, title);
  }

  const auto x = [&](int column) { return fmt::format("(stagger_x(${}, {:.1f}))", column, steps); };
  const auto y = [&](int column) { return fmt::format("(stagger_y(${}, {:.1f}))", column, steps); };
  const std::string points = fmt::format("{} {}:{}", source, x(1), y(2));
  // On a logarithmic axis gnuplot would draw a missing bound at the plot's edge.
  const auto points_with = [&](int column) {
    return fmt::format("{} {}:(valid({}) ? {} : NaN)", source, x(1), column, y(2));
  };
  std::string clauses;
  if (!series.band.empty()) {
    clauses += fmt::format(
        "{} {}:7:8 with filledcurves fillcolor rgb colour({}) fillstyle transparent solid 0.15 noborder, "
        "\\\n  ",
        source, x(1), series.look);
  }
  if (has_intervals(series, &Datum::x)) {
    clauses +=
        fmt::format("{}:{}:{} with xerrorbars {} pointtype -1, \\\n  ", points_with(3), x(3), x(4), colour);
  }
  if (has_intervals(series, &Datum::y)) {
    clauses +=
        fmt::format("{}:{}:{} with yerrorbars {} pointtype -1, \\\n  ", points_with(5), y(5), y(6), colour);
  }
  return clauses + fmt::format("{} with {} {} {} pointsize 0.75 {}", points,
                               series.mark == Mark::points ? "points" : "linespoints", line, marker, title);
}

}  // namespace

std::string legend_text(const Series& series) {
  std::string name = shortened(drawable(series.label), longest_label);
  if (!series.basis) return name;
  return fmt::format("{} ({}{})", name, series.mark == Mark::guide ? "from " : "",
                     series.origin.empty() ? name_of(*series.basis) : drawable(series.origin));
}

void place_boxes(Figure& figure) {
  stack_bars(figure.series);
  line_up_columns(figure);
}

std::string plot_command(const Figure& figure) {
  // Series of one look are one thing under several bases, so they keep in line.
  std::vector<std::size_t> looks;
  for (const Series& series : figure.series) {
    if (has_markers(series) && std::ranges::count(looks, series.look) == 0) looks.push_back(series.look);
  }
  std::string command = "plot";
  for (std::size_t index = 0; index < figure.series.size(); ++index) {
    const Series& series = figure.series[index];
    const auto place = static_cast<double>(std::ranges::find(looks, series.look) - looks.begin());
    const double steps = place - (static_cast<double>(looks.size()) - 1) / 2;
    command += fmt::format("{} \\\n  {}", index == 0 ? "" : ",", plot_clauses(series, index, steps));
  }
  return command + '\n';
}

}  // namespace betwixt
