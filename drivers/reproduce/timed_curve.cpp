#include "drivers/reproduce/timed_curve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "drivers/report/axis_layout.hpp"
#include "drivers/report/labels.hpp"
#include "drivers/report/numbers.hpp"
#include "drivers/reproduce/explanation.hpp"

namespace betwixt {
namespace {

bool matches(const Point& point, const CurveChoice& choice) {
  // That platform only shows the simulator's error.
  return point.platform != this_machine && point.kernel == choice.kernel &&
         (choice.dataset.empty() || point.dataset == choice.dataset) && point.task.starts_with(choice.task);
}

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
  if (std::ranges::all_of(figure.series, [](const Series& series) { return series.basis == "published"; }))
    return std::nullopt;
  figure.x.ticks = powers_of_two(1, most);
  if (has_error_bars) figure.caption += " Error bars are the intervals that the tables give.";
  return figure;
}

}  // namespace

TimedCurve::TimedCurve(const Evidence& evidence, const CurveChoice& choice) : effort_(evidence.effort) {
  const auto found = evidence.timings.find(choice.timing);
  if (found == evidence.timings.end()) return;
  timing_ = &found->second;
  for (const ScalingRow& row : timing_->rows) {
    if (!matches(row.point, choice)) continue;
    rows_.push_back(row);
    if (engine_ != "reference") engine_ = row.point.engine;
  }
  std::erase_if(rows_, [&](const ScalingRow& row) { return row.point.engine != engine_; });
  std::ranges::stable_sort(rows_, {}, [](const ScalingRow& row) { return row.point.processors(); });
}

std::string TimedCurve::why_absent(int processors) const {
  if (timing_ == nullptr) return why_not_run(effort_);
  for (const SkippedPoint& skipped : timing_->results.manifest.skipped) {
    if (skipped.point.processors() == processors)
      return fmt::format("The point was skipped: {}.", skipped.reason);
  }
  return fmt::format("The {} experiment does not have this point.", effort_name(effort_));
}

std::string TimedCurve::origin(const ScalingRow& row) const {
  const Point& point = row.point;
  std::string text = fmt::format("{} kernel, {} engine", point.kernel, point.engine);
  if (!point.platform.empty()) text += ", platform " + point.platform;
  if (timing_->sampled) {
    return fmt::format("An estimate from {} of {} steps; {}.", sampled_steps(timing_->sampled->sample).size(),
                       timing_->sampled->sample.steps, text);
  }
  return fmt::format("{}, {} run{}.", text, row.seconds.size(), row.seconds.size() == 1 ? "" : "s");
}

std::string TimedCurve::variant_range(const ScalingRow& row, Quantity quantity) const {
  std::string text;
  for (const ScalingRow& other : rows_) {
    Point plain = other.point;
    plain.network.clear();
    if (other.point.network.empty() || plain != row.point || !(other.*quantity)) continue;
    text += fmt::format("{} {} with a {} network", text.empty() ? " It is" : ", and",
                        rounded(value_of(other.*quantity)), other.point.network);
  }
  return text.empty() ? text : text + '.';
}

Finding TimedCurve::at(int processors, Quantity quantity) const {
  // A measured point that failed is not replaced by a simulated one.
  for (const char* basis : {"measured", "simulated", "modelled", "oversubscribed"}) {
    for (const ScalingRow& row : rows_) {
      if (row.point.basis != basis || row.point.processors() != processors || !row.point.network.empty())
        continue;
      if (!(row.*quantity)) {
        return {.why_not_testable =
                    fmt::format("The {} point has no value: {}.", basis,
                                row.problem.empty() ? "its baseline has no time" : row.problem)};
      }
      return {.ours = row.*quantity,
              .basis = basis,
              .note = origin(row) + variant_range(row, quantity),
              .why_differs = where_the_time_goes(row)};
    }
  }
  return {.why_not_testable = why_absent(processors)};
}

std::vector<Series> TimedCurve::series(Quantity quantity, const std::string& label, std::size_t look) const {
  std::vector<ScalingRow> shown = rows_;
  std::erase_if(shown, [&](const ScalingRow& row) { return !row.point.network.empty() || !(row.*quantity); });
  std::vector<Series> all;
  for (const auto& rows : grouped(shown, [](const ScalingRow& row) { return row.point.basis; })) {
    Series& series = all.emplace_back(Series{.label = label, .basis = rows[0].point.basis, .look = look});
    if (rows.size() == 1) series.mark = Mark::points;
    for (const ScalingRow& row : rows)
      series.data.push_back(
          {{static_cast<double>(row.point.processors())}, (row.*quantity).value_or(Estimate{})});
  }
  return all;
}

std::string why_not_run(Effort effort) {
  return effort == Effort::quick ? "It has not run; --quick leaves out the longer jobs."
                                 : "It has not run; finish with --resume.";
}

Finding by_reference_engine(const TimedCurve& curve, Finding finding) {
  if (finding.ours && curve.engine() != "reference") {
    finding.why_not_testable = fmt::format(
        "Only the {} engine ran, which is not the paper's algorithm; --full runs the reference one.",
        curve.engine());
  }
  return finding;
}

Finding scaled(Finding finding, double factor) {
  if (finding.ours) finding.ours = transformed(*finding.ours, [&](double value) { return value * factor; });
  return finding;
}

Series published_series(const std::vector<Claim>& claims, std::string label) {
  constexpr std::size_t black = 4;
  Series series{.label = std::move(label), .basis = "published", .mark = Mark::points, .look = black};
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

}  // namespace betwixt
