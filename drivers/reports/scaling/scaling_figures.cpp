#include <fmt/format.h>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

#include <cmath>
#include <utility>

namespace betwixt {
namespace {

using Rows = std::vector<ScalingRow>;

struct Plotted {
  const char* name;
  const char* axis_label;
  const char* meaning;
  std::optional<Estimate> ScalingRow::*value;
};

Plotted plotted(ScalingQuantity quantity) {
  if (quantity == ScalingQuantity::time)
    return {"time", "Seconds", "Median wall time.", &ScalingRow::median_seconds};
  if (quantity == ScalingQuantity::speedup) {
    return {"speedup", "Speedup", "Speedup over the sequential kernel.", &ScalingRow::speedup};
  }
  if (quantity == ScalingQuantity::weak_efficiency) {
    return {
        "weak efficiency", "Weak efficiency",
        "Vertices times edges per second and processor, over the sequential kernel's on the first network.",
        &ScalingRow::weak_efficiency};
  }
  return {"efficiency", "Efficiency", "Speedup per processor.", &ScalingRow::efficiency};
}

bool has_level_ideal(ScalingQuantity quantity) {
  return quantity == ScalingQuantity::efficiency || quantity == ScalingQuantity::weak_efficiency;
}

/// No other series is drawn as bare points.
bool is_sequential(const Series& curve) { return curve.mark == Mark::points; }

std::vector<Series> kernel_curves(const Rows& rows, std::optional<Estimate> ScalingRow::*value) {
  // These keep their looks from figure to figure; any others take the next ones.
  std::vector<std::string> looks{"omp-coarse", "mpi", "omp-fine", "hybrid", std::string(sequential_kernel)};
  std::string first_platform;
  std::vector<Series> curves;
  std::vector<std::vector<const ScalingRow*>> members;
  for (const ScalingRow& row : rows) {
    const Point& point = row.point;
    if (!is_on_a_curve(point)) continue;
    if (first_platform.empty()) first_platform = platform_label(point);
    const std::string label = kernel_and_platform(point) + ranks_label(row, rows);
    const bool keeps_look = platform_label(point) == first_platform || point.kernel == sequential_kernel;
    const std::string look = keeps_look ? kernel_label(point) + ranks_label(row, rows) : label;
    add_once(looks, look);
    if (!(row.*value)) continue;
    auto curve = std::ranges::find_if(
        curves, [&](const Series& series) { return series.label == label && series.basis == point.basis; });
    if (curve == curves.end()) {
      curve = curves.insert(
          curve, {.label = label,
                  .basis = point.basis,
                  .mark = point.kernel == sequential_kernel ? Mark::points : Mark::joined_points,
                  .look = static_cast<std::size_t>(std::ranges::find(looks, look) - looks.begin())});
    }
    members.resize(curves.size());
    members[curve - curves.begin()].push_back(&row);
  }
  for (std::size_t index = 0; index < curves.size(); ++index) {
    std::ranges::sort(members[index], {}, [](const ScalingRow* row) { return row->point.processors(); });
    for (const ScalingRow* row : members[index]) add_to_curve(curves[index], *row, value);
  }
  return curves;
}

Series guide(std::string label, std::optional<Basis> basis, double at_one, double most_processors,
             double at_most) {
  return {.label = std::move(label),
          .basis = basis,
          .mark = Mark::guide,
          .data = {{{1}, {at_one}}, {{most_processors}, {at_most}}}};
}

/// Each is straight on the axes that its figure has.
std::vector<Series> ideal_lines(ScalingQuantity quantity, const std::vector<Series>& curves, double most) {
  if (quantity == ScalingQuantity::speedup) return {guide("ideal", {}, 1, most, most)};
  if (has_level_ideal(quantity)) return {guide("ideal", {}, 1, most, 1)};
  std::vector<Series> lines;
  for (const Series& curve : curves) {
    if (!is_sequential(curve)) continue;
    const double seconds = curve.data[0].y.value;
    lines.push_back(guide("ideal", curve.basis, seconds, most, seconds / most));
  }
  return lines;
}

}  // namespace

void add_to_curve(Series& curve, const ScalingRow& row, std::optional<Estimate> ScalingRow::*quantity) {
  const Estimate y = (row.*quantity).value_or(Estimate{});
  if (row.speedup_band && quantity != &ScalingRow::median_seconds) {
    for (std::size_t i = curve.band.size(); i < curve.data.size(); ++i)
      curve.band.push_back({curve.data[i].y.value, curve.data[i].y.value});
    const double scale = row.speedup ? y.value / row.speedup->value : 1;
    curve.band.push_back({row.speedup_band->low * scale, row.speedup_band->high * scale});
  } else if (!curve.band.empty()) {
    curve.band.push_back({y.value, y.value});
  }
  curve.data.push_back({{static_cast<double>(row.point.processors())}, y});
}

std::optional<Figure> scaling_figure(ScalingQuantity quantity, const Manifest& manifest, const Rows& rows) {
  const Plotted what = plotted(quantity);
  std::vector<Series> curves = kernel_curves(rows, what.value);
  if (std::ranges::all_of(curves, is_sequential)) return std::nullopt;
  if (quantity != ScalingQuantity::time) {
    // Every sequential speedup is 1, so one mark stands for them all.
    bool wants_one = quantity == ScalingQuantity::speedup;
    std::erase_if(curves, [&](const Series& curve) {
      return is_sequential(curve) && !std::exchange(wants_one, false);
    });
  }

  std::vector<double> counts{1};
  for (const Series& curve : curves) {
    for (const Datum& datum : curve.data) counts.push_back(datum.x.value);
  }
  const double most = std::ranges::max(counts);
  constexpr double most_on_a_linear_axis = 8;
  const Scale scale =
      quantity == ScalingQuantity::time || most > most_on_a_linear_axis ? Scale::logarithmic : Scale::linear;

  const Point& point = rows[0].point;
  const bool is_program = point.kernel == program_kernel;
  const auto& weak = rows[0].weak;
  Figure figure{.name = fmt::format("{} {} {} {} {}", what.name, weak ? weak->series : point.dataset,
                                    point.task, is_program ? "" : point.engine, point.variant),
                .title = series_or_dataset(manifest, rows[0]),
                .subtitle = joined({is_program ? "" : point.task, engine_label(point)}),
                .caption = joined({is_program && quantity == ScalingQuantity::speedup
                                       ? "Speedup over each program's own run on one processor."
                                       : what.meaning,
                                   error_bar_note(curves)},
                                  " "),
                .x = {.label = "Processors", .scale = scale, .ticks = spaced_ticks(counts, scale)},
                .y = {.label = what.axis_label,
                      .scale = has_level_ideal(quantity) ? Scale::linear : scale,
                      .includes = {0}},
                .series = ideal_lines(quantity, curves, most)};
  // Beside a sloping ideal a shifted point looks a little better or worse than it is, but predicted curves
  // would hide each other.
  const bool has_predictions = std::ranges::any_of(
      curves, [](const Series& curve) { return is_predicted(curve.basis.value_or(Basis::measured)); });
  if ((has_level_ideal(quantity) || has_predictions) && curves.size() > 1) {
    figure.x.stagger = 0.011;
    figure.caption += " Kernels are set slightly apart sideways.";
  }
  if (quantity == ScalingQuantity::speedup && scale == Scale::logarithmic) {
    std::vector<double> powers_of_two;
    double least = 1;
    for (const Series& curve : curves) {
      for (const Datum& datum : curve.data) least = std::min(least, datum.y.value);
      for (const Interval& range : curve.band) least = std::min(least, range.low);
    }
    for (int power = std::ilogb(std::min(1.0, 1.5 * least)); power <= std::ilogb(most); ++power)
      powers_of_two.push_back(std::ldexp(1, power));
    figure.y.ticks = spaced_ticks(powers_of_two, scale);
  }
  for (const ScalingRow& row : rows) {
    if (row.point.processors() == 1 && !caveats_of(row).empty())
      figure.caption += fmt::format(" {}: {}.", kernel_label(row.point), caveats_of(row));
  }
  figure.series.insert(figure.series.end(), curves.begin(), curves.end());
  return figure;
}

}  // namespace betwixt
