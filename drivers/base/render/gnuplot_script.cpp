#include "drivers/base/render/gnuplot_script.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/templates.hpp"
#include "drivers/base/render/text.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

constexpr double characters_per_inch = 13;

std::string label(std::string_view text, std::size_t limit) {
  return gnuplot_string(shortened(drawable(text), limit));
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
    const bool is_shaded = series.mark == Mark::cells;
    data += fmt::format("# {}\n# x\ty\tx_low\tx_high\ty_low\ty_high{}\n", legend_text(series),
                        is_shaded             ? "\tshade"
                        : series.band.empty() ? ""
                                              : "\tband_low\tband_high");
    for (std::size_t i = 0; i < series.data.size(); ++i) {
      const auto& [x, y] = series.data[i];
      data += fmt::format("{}\t{}\t{}\t{}{}\n", cell(x.value), cell(y.value), bounds(x), bounds(y),
                          is_shaded             ? '\t' + cell(series.shades.at(i))
                          : series.band.empty() ? ""
                                                : '\t' + bounds({0, series.band.at(i)}));
    }
    data += "\n\n";
  }
  return data;
}

std::string tick_list(const std::vector<Tick>& ticks) {
  std::string list;
  for (const Tick& tick : ticks) {
    // gnuplot reads a tick's label as a printf format.
    const std::string format = doubled(shortened(drawable(tick.label), longest_label), '%');
    list += fmt::format("{}{} {}", list.empty() ? "" : ", ", gnuplot_string(format), precise(tick.position));
  }
  return list;
}

AxisLayout layout_of(const Axis& axis, const Figure& figure, Estimate Datum::*coordinate) {
  std::vector<double> values;
  for (const Series& series : figure.series) {
    for (const Datum& datum : series.data) {
      const auto& [value, interval] = datum.*coordinate;
      values.push_back(value);
      if (interval) values.insert(values.end(), {interval->low, interval->high});
    }
  }
  return lay_out_axis(axis, values);
}

std::string range_commands(std::string_view name, const Axis& axis, const AxisLayout& layout) {
  std::string commands =
      fmt::format("set {}range [{}:{}]\n", name, precise(layout.low), precise(layout.high));
  if (axis.scale == Scale::logarithmic) commands += fmt::format("set logscale {}\n", name);
  if (!layout.ticks.empty()) commands += fmt::format("set {}tics ({})\n", name, tick_list(layout.ticks));
  return commands;
}

/// Also defines where columns start, and the function that staggers points along this axis.
std::string axis_commands(std::string_view name, const Axis& axis, const AxisLayout& layout) {
  const std::string marks =
      axis.scale == Scale::logarithmic
          ? fmt::format("floor_{0} = {1}\nstagger_{0}(at, steps) = at * {2:#g} ** steps\n", name,
                        precise(layout.low), std::pow(layout.high / layout.low, axis.stagger))
          : fmt::format("floor_{0} = 0\nstagger_{0}(at, steps) = at + {1:#g} * steps\n", name,
                        (layout.high - layout.low) * axis.stagger);
  return range_commands(name, axis, layout) + marks;
}

std::string colour_bar_commands(const Figure& figure) {
  std::vector<double> shades;
  for (const Series& series : figure.series)
    shades.insert(shades.end(), series.shades.begin(), series.shades.end());
  if (shades.empty()) return {};
  return fmt::format("{}{}set cblabel {} offset 0.8, 0 noenhanced\n", templates::plot_heat_map,
                     range_commands("cb", figure.shade, lay_out_axis(figure.shade, shades)),
                     label(figure.shade.label, longest_label));
}

/// Each is set on the side of its place that has more room.
std::string callout_commands(const Figure& figure, const AxisLayout& x) {
  const Scale scale = figure.x.scale;
  const double middle = (place_of(x.low, scale) + place_of(x.high, scale)) / 2;
  std::string commands;
  for (const Callout& callout : figure.callouts) {
    const double across = place_of(callout.x, scale);
    if (!std::isfinite(across + place_of(callout.y, figure.y.scale))) continue;
    commands += fmt::format("set label {} at {}, {} {} front noenhanced\n",
                            label(callout.text, longest_label), precise(callout.x), precise(callout.y),
                            across > middle ? "right offset -0.8, 0" : "left offset 0.8, 0");
  }
  return commands;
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
  place_boxes(figure);
  for (const Series& series : figure.series) {
    for (const Interval& range : series.band)
      figure.y.includes.insert(figure.y.includes.end(), {range.low, range.high});
  }
  const AxisLayout x = layout_of(figure.x, figure, &Datum::x);
  const AxisLayout y = layout_of(figure.y, figure, &Datum::y);
  const std::string commands =
      fmt::format("# To draw this again, run gnuplot on this file, in this folder.\n{}\n{}\n{}{}{}{}{}\n{}",
                  settings(figure, stem), templates::plot_style, axis_commands("x", figure.x, x),
                  axis_commands("y", figure.y, y), colour_bar_commands(figure), callout_commands(figure, x),
                  plot_command(figure), templates::plot_output);
  return {commands, data_file(figure)};
}

}  // namespace betwixt
