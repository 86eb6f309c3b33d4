#include "drivers/reports/scaling/point_results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace betwixt {
namespace {

struct Repetitions {
  Point point;
  std::size_t planned = 0;
  std::vector<const RunRecord*> records;
  Moments moments;
};

/// A wrong answer outranks other failures, so that none can hide it.
const RunRecord* worst_failure(const Repetitions& repetitions) {
  const RunRecord* failure = nullptr;
  for (const RunRecord* record : repetitions.records) {
    if (record->status == Status::wrong_answer) return record;
    if (record->status != Status::ok && failure == nullptr) failure = record;
  }
  return failure;
}

/// `taken` is sorted by time.
std::optional<TimeSplit> median_split(const std::vector<const Measurement*>& taken) {
  TimeSplit split;
  for (const Measurement* middle : {taken[(taken.size() - 1) / 2], taken[taken.size() / 2]}) {
    const std::optional<Usage>& usage = middle->usage;
    if (!usage) return std::nullopt;
    split.compute += usage->compute_seconds / 2;
    split.communication += usage->communication_seconds / 2;
    split.waiting += usage->waiting_seconds / 2;
    split.serial += middle->seconds / 2;
  }
  split.serial = std::max(0.0, split.serial - split.compute - split.communication - split.waiting);
  return split;
}

Counts median_counts(const std::vector<const Measurement*>& taken) {
  std::vector<double> cpu_seconds;
  std::vector<double> sources;
  std::vector<double> edges;
  std::vector<double> bytes;
  std::vector<double> instructions;
  std::vector<double> joules;
  std::map<std::string, std::vector<double>> events;
  for (const Measurement* one : taken) {
    if (one->cpu_seconds) cpu_seconds.push_back(*one->cpu_seconds);
    if (one->energy_joules) joules.push_back(*one->energy_joules);
    if (one->instructions) instructions.push_back(static_cast<double>(one->instructions->total));
    for (const EventCount& count : one->counters)
      events[count.event].push_back(static_cast<double>(count.total));
    if (!one->usage) continue;
    sources.push_back(static_cast<double>(one->usage->work.sources));
    edges.push_back(static_cast<double>(one->usage->work.edges_traversed));
    bytes.push_back(static_cast<double>(one->usage->bytes_sent));
  }
  Counts counts{median_of(cpu_seconds), median_of(sources), median_of(edges), median_of(bytes),
                median_of(instructions)};
  // Where the counters missed some runs, the others are a biased sample.
  if (joules.size() == taken.size()) counts.energy_joules = median_of(joules);
  for (const auto& [event, totals] : events) counts.counters[event] = estimate_median(totals).value;
  return counts;
}

std::vector<PhaseTime> median_phases(const std::vector<const Measurement*>& taken) {
  std::vector<PhaseTime> phases;
  std::map<std::string, std::vector<double>> times;
  for (const Measurement* one : taken) {
    for (const PhaseTime& phase : one->phases) {
      if (!times.contains(phase.name)) phases.push_back(phase);
      times[phase.name].push_back(phase.seconds);
    }
  }
  for (PhaseTime& phase : phases) phase.seconds = estimate_median(times[phase.name]).value;
  return phases;
}

PointResult summarise(const Repetitions& repetitions) {
  const Point& point = repetitions.point;
  const auto untimed = [&](Status status, std::string problem) {
    return PointResult{.point = point, .status = status, .problem = std::move(problem)};
  };
  if (repetitions.records.empty()) return untimed(Status::not_run, "No repetition was recorded.");
  if (const RunRecord* failure = worst_failure(repetitions)) {
    PointResult failed =
        untimed(failure->status, fmt::format("Repetition {}: {}", failure->repetition, failure->message));
    failed.error_output = failure->error_output;
    return failed;
  }

  PointResult result{.point = point, .status = Status::ok, .moments = repetitions.moments};
  std::vector<const Measurement*> taken;
  for (const RunRecord* record : repetitions.records) {
    const auto& measurement = record->measurement;
    if (!measurement || !std::isfinite(measurement->seconds) || measurement->seconds <= 0) {
      return untimed(Status::invalid_time,
                     fmt::format("Repetition {} has no positive time.", record->repetition));
    }
    result.seconds.push_back(measurement->seconds);
    result.seconds_by_round[record->repetition] = measurement->seconds;
    result.peak_memory_bytes = std::max(result.peak_memory_bytes, measurement->peak_memory_bytes);
    if (!result.instruction_count) result.instruction_count = measurement->instructions;
    if (!record->recording.empty()) result.stopping = Stopping::jackknife;
    result.is_unchecked |= record->is_unchecked;
    result.is_process_time |= record->is_process_time;
    taken.push_back(&*measurement);
  }
  std::ranges::sort(taken, {}, &Measurement::seconds);
  result.typical = *taken[(taken.size() - 1) / 2];
  if (point.basis != Basis::paired) result.split = median_split(taken);
  result.counts = median_counts(taken);
  result.phases = median_phases(taken);
  if (result.seconds.size() < repetitions.planned) {
    result.status = Status::incomplete;
    result.problem = fmt::format("{} of {} repetitions ran.", result.seconds.size(), repetitions.planned);
  }
  return result;
}

}  // namespace

std::vector<PointResult> collect_points(const Results& results) {
  std::vector<Repetitions> all;
  std::map<Point, std::size_t> places;
  const auto repetitions_of = [&](const Point& point) -> Repetitions& {
    const auto [place, is_new] = places.try_emplace(point, all.size());
    return is_new ? all.emplace_back(Repetitions{.point = point}) : all[place->second];
  };
  for (const PlannedPoint& planned : results.manifest.planned) {
    repetitions_of(planned.point).planned = planned.repetitions;
  }
  for (std::size_t place = 0; place < results.records.size(); ++place) {
    const RunRecord& record = results.records[place];
    Repetitions& repetitions = repetitions_of(record.point);
    repetitions.records.push_back(&record);
    repetitions.moments[record.repetition] = {place, record.finished};
  }

  std::vector<PointResult> points;
  points.reserve(all.size());
  const Manifest& manifest = results.manifest;
  for (const Repetitions& repetitions : all) {
    PointResult& result = points.emplace_back(summarise(repetitions));
    if (manifest.precision && Precision::governs(result.point)) result.stopping = Stopping::adaptive;
    const auto dataset = std::ranges::find(manifest.datasets, result.point.dataset, &DatasetSummary::name);
    if (dataset != manifest.datasets.end()) result.weak = dataset->weak;
  }
  return points;
}

const PointResult* find_timed(std::span<const PointResult> results, const Point& point) {
  const auto found = std::ranges::find(results, point, &PointResult::point);
  return found != results.end() && found->timed() ? &*found : nullptr;
}

Estimate median_time(const PointResult& timed) {
  return estimate_median(timed.seconds, default_confidence, timed.stopping);
}

Estimate time_ratio(const PointResult& numerator, const PointResult& denominator) {
  const Stopping stopping = std::max(numerator.stopping, denominator.stopping);
  const Estimate ratio = estimate_ratio(numerator.seconds, denominator.seconds, default_confidence, stopping);
  const Basis basis = numerator.point.basis;
  const bool share_rounds = (is_predicted(basis) && denominator.point.basis == basis) ||
                            took_turns(numerator.moments, denominator.moments);
  if (!share_rounds) return ratio;
  return with_interval_of_rounds(ratio, numerator.seconds_by_round, denominator.seconds_by_round, stopping);
}

}  // namespace betwixt
