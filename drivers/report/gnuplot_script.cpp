#include "drivers/report/gnuplot_script.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

#include "drivers/report/axis_layout.hpp"
#include "drivers/report/numbers.hpp"
#include "drivers/report/templates.hpp"
#include "drivers/report/text.hpp"

namespace betwixt {
namespace {

constexpr double characters_per_inch = 13;
constexpr std::size_t longest_label = 40;
constexpr double half_bar_width = 0.35;

std::string label(std::string_view text, std::size_t limit) {
  return gnuplot_string(shortened(drawable(text), limit));
}

/// However long the label, the basis is never cut.
std::string legend_text(const Series& series) {
  std::string name = shortened(drawable(series.label), longest_label);
  if (series.basis.empty()) return name;
  return fmt::format("{} ({}{})", name, series.mark == Mark::guide ? "from " : "", drawable(series.basis));
}

bool has_markers(const Series& series) {
  return series.mark == Mark::joined_points || series.mark == Mark::points;
}

/// Gives each bar its extent, as intervals.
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

std::string data_file(const Figure& figure) {
  const auto cell = [](double value) { return std::isfinite(value) ? precise(value) : "NaN"; };
  const auto bounds = [&](const Estimate& estimate) {
    return estimate.interval ? cell(estimate.interval->low) + '\t' + cell(estimate.interval->high)
                             : "NaN\tNaN";
  };
  std::string data =
      fmt::format("# betwixt figure data, version 1\n# {}\n# x: {}\n# y: {}\n", one_line(figure.caption),
                  one_line(figure.x.label), one_line(figure.y.label));
  for (const Series& series : figure.series) {
    data += fmt::format("# {}\n# x\ty\tx_low\tx_high\ty_low\ty_high\n", legend_text(series));
    for (const auto& [x, y] : series.data) {
      data += fmt::format("{}\t{}\t{}\t{}\n", cell(x.value), cell(y.value), bounds(x), bounds(y));
    }
    data += "\n\n";
  }
  return data;
}

std::string tick_list(const std::vector<Tick>& ticks) {
  std::string list;
  for (const Tick& tick : ticks) {
    std::string format;  // gnuplot reads a tick's label as a printf format
    for (const char c : shortened(drawable(tick.label), longest_label)) format.append(c == '%' ? 2 : 1, c);
    list += fmt::format("{}{} {}", list.empty() ? "" : ", ", gnuplot_string(format), precise(tick.position));
  }
  return list;
}

/// Also defines the function that staggers points along this axis.
std::string axis_commands(char name, const Axis& axis, const Figure& figure, Estimate Datum::*coordinate) {
  std::vector<double> values;
  for (const Series& series : figure.series) {
    for (const Datum& datum : series.data) {
      const auto& [value, interval] = datum.*coordinate;
      values.push_back(value);
      if (interval) values.insert(values.end(), {interval->low, interval->high});
    }
  }
  const AxisLayout layout = lay_out_axis(axis, values);
  std::string commands =
      fmt::format("set {}range [{}:{}]\n", name, precise(layout.low), precise(layout.high));
  if (axis.scale == Scale::logarithmic) {
    commands += fmt::format("set logscale {0}\nstagger_{0}(at, steps) = at * {1:#g} ** steps\n", name,
                            std::pow(layout.high / layout.low, axis.stagger));
  } else {
    commands += fmt::format("stagger_{}(at, steps) = at + {:#g} * steps\n", name,
                            (layout.high - layout.low) * axis.stagger);
  }
  if (!layout.ticks.empty()) commands += fmt::format("set {}tics ({})\n", name, tick_list(layout.ticks));
  return commands;
}

std::string_view dashes(const std::string& basis) {
  if (basis.empty() || basis == "measured") return "solid";
  if (basis == "simulated") return "'-'";
  if (basis == "modelled") return "'-.'";
  if (basis == "oversubscribed") return "'.'";
  return basis == "published" ? "'_ '" : "'-..'";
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
  if (series.mark == Mark::bars) {
    return fmt::format("{} 1:2:3:4:5:6 with boxxyerror {} {} {}", source, colour,
                       is_solid ? "" : "fillstyle solid 0.45 border", title);
  }

  const auto x = [&](int column) { return fmt::format("(stagger_x(${}, {:.1f}))", column, steps); };
  const auto y = [&](int column) { return fmt::format("(stagger_y(${}, {:.1f}))", column, steps); };
  const std::string points = fmt::format("{} {}:{}", source, x(1), y(2));
  std::string clauses;
  if (std::ranges::any_of(series.data, [](const Datum& datum) { return datum.x.interval.has_value(); })) {
    clauses += fmt::format("{}:{}:{} with xerrorbars {} pointtype -1, \\\n  ", points, x(3), x(4), colour);
  }
  if (std::ranges::any_of(series.data, [](const Datum& datum) { return datum.y.interval.has_value(); })) {
    clauses += fmt::format("{}:{}:{} with yerrorbars {} pointtype -1, \\\n  ", points, y(5), y(6), colour);
  }
  return clauses + fmt::format("{} with {} {} pointtype {}({}) pointsize 0.75 {}", points,
                               series.mark == Mark::points ? "points" : "linespoints", line,
                               is_solid ? "filled" : "hollow", series.look, title);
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

std::size_t legend_characters(const Figure& figure) {
  std::size_t widest = 0;
  for (const Series& series : figure.series) widest = std::max(widest, character_count(legend_text(series)));
  return widest;
}

std::size_t legend_rows(const Figure& figure) {
  constexpr double sample_inches = 0.5;
  const double entry_inches =
      static_cast<double>(legend_characters(figure)) / characters_per_inch + sample_inches;
  const auto columns = std::max<std::size_t>(1, static_cast<std::size_t>(figure.width_inches / entry_inches));
  return (figure.series.size() + columns - 1) / columns;
}

/// The values that plots/style.gp lays a figure out by.
std::string settings(const Figure& figure, const std::string& stem) {
  const auto limit = static_cast<std::size_t>(figure.width_inches * characters_per_inch * 0.85);
  return fmt::format(
      "name = {}\nheading = {}\nsubheading = {}\nx_label = {}\ny_label = {}\n"
      "width = {:.2f}\nheight_above_legend = {:.2f}\nlegend_rows = {}\nlegend_characters = {}\n",
      gnuplot_string(stem), label(figure.title, limit), label(figure.subtitle, limit),
      label(figure.x.label, limit), label(figure.y.label, limit), figure.width_inches, figure.height_inches,
      legend_rows(figure), legend_characters(figure));
}

}  // namespace

GnuplotScript gnuplot_script(Figure figure, const std::string& stem) {
  std::erase_if(figure.series, [](const Series& series) { return series.data.empty(); });
  if (figure.series.empty()) throw std::invalid_argument("the figure " + stem + " has no data");
  stack_bars(figure.series);
  const std::string commands = fmt::format(
      "# To draw this again, run gnuplot on this file, in this folder.\n{}\n{}\n{}{}{}\n{}",
      settings(figure, stem), templates::plot_style, axis_commands('x', figure.x, figure, &Datum::x),
      axis_commands('y', figure.y, figure, &Datum::y), plot_command(figure), templates::plot_output);
  return {commands, data_file(figure)};
}

}  // namespace betwixt
