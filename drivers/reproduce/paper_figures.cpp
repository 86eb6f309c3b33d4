#include "drivers/reproduce/paper_figures.hpp"

#include <algorithm>
#include <cmath>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

std::vector<Tick> powers_of_two(double least, double most) {
  std::vector<double> positions;
  for (int power = std::ilogb(least); power <= std::ilogb(most); ++power)
    positions.push_back(std::ldexp(1, power));
  return spaced_ticks(positions, Scale::logarithmic);
}

std::optional<Figure> against_processors(FigureText text, const std::vector<std::vector<Series>>& curves,
                                         std::string y_label) {
  Figure figure{.name = std::move(text.name),
                .title = std::move(text.title),
                .subtitle = std::move(text.subtitle),
                .caption = std::move(text.caption),
                .x = {.label = "Processors", .scale = Scale::logarithmic},
                .y = {.label = std::move(y_label), .scale = Scale::logarithmic}};
  double most = 1;
  bool has_error_bars = false;
  for (const std::vector<Series>& curve : curves) {
    for (const Series& series : curve) {
      figure.series.push_back(series);
      for (const auto& [x, y] : series.data) {
        most = std::max(most, x.value);
        has_error_bars |= y.interval.has_value();
      }
    }
  }
  if (std::ranges::all_of(figure.series,
                          [](const Series& series) { return series.basis == Basis::published; }))
    return std::nullopt;
  figure.x.ticks = powers_of_two(1, most);
  if (has_error_bars) figure.caption += ' ' + error_bar_note(figure.series);
  return figure;
}

}  // namespace

Series published_series(const std::vector<Claim>& claims, std::string label) {
  constexpr std::size_t black = 4;
  Series series{.label = std::move(label), .basis = Basis::published, .mark = Mark::points, .look = black};
  for (const Claim& claim : claims)
    series.data.push_back({{static_cast<double>(claim.number())}, {claim.value}});
  return series;
}

std::optional<Figure> speedup_figure(FigureText text, const std::vector<std::vector<Series>>& curves) {
  std::optional<Figure> figure = against_processors(std::move(text), curves, "Speedup");
  if (!figure) return figure;
  const double most = figure->x.ticks.back().position;
  figure->series.insert(figure->series.begin(),
                        {.label = "ideal", .mark = Mark::guide, .data = {{{1}, {1}}, {{most}, {most}}}});
  double least = 1;
  for (const Series& series : figure->series) {
    for (const Datum& datum : series.data) least = std::min(least, datum.y.value);
  }
  // A speedup just below 1 needs no tick under it.
  figure->y.ticks = powers_of_two(std::min(1.0, 1.5 * least), most);
  return figure;
}

std::optional<Figure> time_figure(FigureText text, const std::vector<std::vector<Series>>& curves) {
  return against_processors(std::move(text), curves, "Seconds");
}

std::optional<Figure> efficiency_figure(FigureText text, std::vector<std::vector<Series>> speedups) {
  for (std::vector<Series>& curve : speedups) {
    for (Series& series : curve) {
      for (std::size_t i = 0; i < series.data.size(); ++i) {
        const double processors = series.data[i].x.value;
        series.data[i].y =
            transformed(series.data[i].y, [=](double speedup) { return speedup / processors; });
        if (!series.band.empty())
          series.band[i] = {series.band[i].low / processors, series.band[i].high / processors};
      }
    }
  }
  text.caption += " Curves are set slightly apart sideways.";
  std::optional<Figure> figure = against_processors(std::move(text), speedups, "Efficiency");
  if (!figure) return figure;
  figure->x.stagger = 0.011;
  figure->y.scale = Scale::linear;
  figure->y.includes = {0, 1};
  return figure;
}

}  // namespace betwixt
