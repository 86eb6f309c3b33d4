#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "drivers/base/statistics/basis.hpp"
#include "drivers/base/statistics/statistics.hpp"

// A figure as a plain value. All strings are plain text; `Drawing` makes the files.

namespace betwixt {

/// A coordinate that has an interval gets an error bar.
struct Datum {
  Estimate x;
  Estimate y;
};

enum class Mark {
  joined_points,
  points,
  line,     ///< a fitted or computed curve
  guide,    ///< a thin grey line to compare with, such as the ideal
  bars,     ///< stacked on the earlier bars at the same x
  columns,  ///< bars side by side at the same x, with their error bars
  dots,     ///< small points, for a scatter of thousands
  cells,    ///< a heat map: each datum's two intervals are a rectangle, coloured by its shade
};

struct Series {
  std::string label;
  /// Follows the label in the legend and sets the dashes; only "measured" has a solid line and filled
  /// markers. Empty for what is no result, such as the ideal line.
  std::optional<Basis> basis;
  Mark mark = Mark::joined_points;
  /// Picks the colour and the marker. Give one thing the same look in every figure.
  std::size_t look = 0;
  std::vector<Datum> data;
  /// For cells: one for each datum.
  std::vector<double> shades;
  /// Stands for the basis in the legend, where that alone would say too little.
  std::string origin;
  /// If there are any, one for each datum: a range of y that is no confidence interval, shaded behind the
  /// points.
  std::vector<Interval> band;
};

/// A few words beside a place in the plot.
struct Callout {
  double x = 0;
  double y = 0;
  std::string text;
};

enum class Scale { linear, logarithmic };

struct Tick {
  double position = 0;
  std::string label;
};

struct Axis {
  std::string label;
  Scale scale = Scale::linear;
  /// In rising order; also names categories. If there are none, round numbers are chosen.
  std::vector<Tick> ticks;
  /// The axis spans the data, the ticks and these, such as 0.
  std::vector<double> includes;
  /// Sets each series' points this fraction of the axis apart from the last one's, so that error bars at the
  /// same position can be told apart. The data file keeps the true positions.
  double stagger = 0;
};

struct Figure {
  /// The files' name is made from this.
  std::string name;
  std::string title;
  std::string subtitle;
  std::string caption;
  Axis x;
  Axis y;
  std::vector<Series> series;
  double width_inches = 5.25;
  /// Without the legend, for which the figure grows.
  double height_inches = 3.75;
  /// The colour bar of a heat map. Only its label, scale and `includes` count.
  Axis shade;
  std::vector<Callout> callouts;
};

}  // namespace betwixt
