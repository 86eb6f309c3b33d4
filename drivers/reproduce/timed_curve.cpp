#include "drivers/reproduce/timed_curve.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/report_parts.hpp"
#include "drivers/reproduce/explanation.hpp"

namespace betwixt {
namespace {

bool matches(const Point& point, const CurveChoice& choice) {
  // That platform only shows the simulator's error.
  return point.platform != this_machine && point.kernel == choice.kernel &&
         (choice.dataset.empty() || point.dataset == choice.dataset) &&
         (choice.task.empty() || point.task == choice.task);
}

/// A verdict must hold for whatever the platform's assumed values may be.
void take_in_band(Estimate& ours, const ScalingRow& row, RowQuantity quantity) {
  Series alone;
  add_to_curve(alone, row, quantity);
  if (alone.band.empty() || !ours.interval) return;
  ours.interval->low = std::min(ours.interval->low, alone.band[0].low);
  ours.interval->high = std::max(ours.interval->high, alone.band[0].high);
}

}  // namespace

TimedCurve::TimedCurve(const Evidence& evidence, const CurveChoice& choice)
    : effort_(evidence.effort), timing_name_(choice.timing) {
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
  std::string text = fmt::format("By the {} kernel and the {} engine", point.kernel, point.engine);
  if (!point.platform.empty()) text += ", on the platform " + point.platform;
  if (timing_->sampled) {
    return fmt::format("{}; estimated from {} of {} steps.", text,
                       sampled_steps(timing_->sampled->sample).size(), timing_->sampled->sample.steps);
  }
  if (row.is_replayed()) return text + "; replayed from a recording.";
  return fmt::format("{}; {}.", text, counted(row.seconds.size(), "run"));
}

std::string TimedCurve::variant_range(const ScalingRow& row) const {
  std::string text;
  for (const ScalingRow& other : rows_) {
    Point plain = other.point;
    plain.network.clear();
    if (other.point.network.empty() || plain != row.point || !other.speedup) continue;
    text += fmt::format("{} {} with a {} network", text.empty() ? " The speedup is" : ", and",
                        rounded(value_of(other.speedup)), other.point.network);
  }
  return text.empty() ? text : text + '.';
}

const ScalingRow* TimedCurve::deciding_row(int processors) const {
  // A measured point that failed is not replaced by a simulated one.
  for (const Basis basis : {Basis::measured, Basis::simulated, Basis::modelled, Basis::oversubscribed}) {
    for (const ScalingRow& row : rows_) {
      if (row.point.basis == basis && row.point.processors() == processors && row.point.network.empty())
        return &row;
    }
  }
  return nullptr;
}

Finding TimedCurve::at(int processors, RowQuantity quantity) const {
  const ScalingRow* const row = deciding_row(processors);
  if (row == nullptr) return {.why_not_testable = why_absent(processors)};
  const Point& point = row->point;
  if (!(row->*quantity)) {
    return {.why_not_testable =
                fmt::format("The {} point has no value. {}", name_of(point.basis),
                            row->problem.empty() ? "Its baseline has no time." : row->problem)};
  }
  Finding finding{.ours = row->*quantity, .basis = point.basis, .note = origin(*row) + variant_range(*row)};
  if (point.basis == Basis::modelled && point.platform.empty()) {
    finding.why_not_testable =
        "Release 0.1 modelled it without shared bandwidth or shared cores, so it is only a bound.";
  }
  if (const auto& band = row->typical.speedup_band) {
    finding.remark(fmt::format("Over the platform's assumed ranges the speedup is {} to {}.",
                               rounded(band->low), rounded(band->high)));
  }
  take_in_band(*finding.ours, *row, quantity);
  finding.remark(where_the_time_goes(*row));
  if (point.basis == Basis::measured && !timing_->sampled) {
    const bool is_relative = quantity == &ScalingRow::relative_speedup;
    finding.rests_on = {{timing_name_, point},
                        {timing_name_, is_relative ? on_one_processor(point) : sequential_twin(point)}};
  }
  return finding;
}

std::vector<double> TimedCurve::speedups_by_round(int processors) const {
  std::vector<double> speedups;
  const ScalingRow* const row = deciding_row(processors);
  if (row == nullptr) return speedups;
  const auto alone = std::ranges::find(rows_, on_one_processor(row->point), &ScalingRow::point);
  if (alone == rows_.end()) return speedups;
  for (std::size_t round = 0; round < std::min(alone->seconds.size(), row->seconds.size()); ++round)
    speedups.push_back(alone->seconds[round] / row->seconds[round]);
  return speedups;
}

std::vector<Series> TimedCurve::series(RowQuantity quantity, const std::string& label,
                                       std::size_t look) const {
  std::vector<ScalingRow> shown = rows_;
  std::erase_if(shown, [&](const ScalingRow& row) { return !row.point.network.empty() || !(row.*quantity); });
  std::vector<Series> all;
  for (const auto& rows : grouped(shown, [](const ScalingRow& row) { return row.point.basis; })) {
    Series& series = all.emplace_back(Series{
        .label = label, .basis = rows[0].point.basis, .look = look, .origin = origin_label(rows[0].point)});
    if (rows.size() == 1) series.mark = Mark::points;
    for (const ScalingRow& row : rows) add_to_curve(series, row, quantity);
  }
  std::ranges::sort(all, {}, &Series::basis);
  return all;
}

std::string why_not_run(Effort effort) {
  return effort == Effort::quick
             ? "It has not run, as --quick leaves out the longer jobs."
             : "It has not run. Finish the folder with --resume, or make a new one if an earlier version "
               "wrote it.";
}

Finding by_reference_engine(const TimedCurve& curve, Finding finding) {
  if (finding.ours && curve.engine() != "reference") {
    finding.why_not_testable = fmt::format(
        "Only the {} engine ran, which is not the paper's algorithm. The reference one runs under --full.",
        curve.engine());
  }
  return finding;
}

Finding scaled(Finding finding, double factor) {
  if (finding.ours) finding.ours = transformed(*finding.ours, [&](double value) { return value * factor; });
  return finding;
}

}  // namespace betwixt
