#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/rates.hpp"
#include "drivers/reports/scaling/scaling.hpp"
#include "kernels/engines/engine_table.hpp"

namespace betwixt {
namespace {

Subject named_subject(const Manifest& manifest, const Point& point, bool names_variant) {
  Subject subject{.workload = fmt::format("{}, {}", dataset_label(manifest, point.dataset), point.task),
                  .method = point.kernel,
                  .basis = point.basis,
                  .point = point};
  if (point.shares == "on-demand") subject.method += " on-demand";
  if (point.engine != no_engine) subject.method += ' ' + point.engine;
  if (point.kernel != sequential_kernel) subject.method += ' ' + shape_label(point);
  if (!point.platform.empty()) subject.method += " on " + platform_label(point);
  if (names_variant && !point.variant.empty()) subject.method += fmt::format(" [{}]", point.variant);
  const auto dataset = std::ranges::find(manifest.datasets, point.dataset, &DatasetSummary::name);
  if (dataset != manifest.datasets.end()) {
    subject.data = fmt::format("{} vertices, {} edges, checksum {}", dataset->vertices, dataset->edges,
                               dataset->graph_sha256.substr(0, 16));
    subject.vertices = dataset->vertices;
    subject.edges = dataset->edges;
  }
  return subject;
}

void add_measurement(Subject& subject, const Measurement& taken, int round) {
  const auto add = [&](Metric metric, auto value) {
    if (value > 0 || entry_of(metric).is_count) subject.samples[metric][round] = static_cast<double>(value);
  };
  add(Metric::time, taken.seconds);
  add(Metric::cpu_time, taken.cpu_seconds.value_or(0));
  add(Metric::paired_wall, taken.paired_wall_seconds.value_or(0));
  add(Metric::memory, taken.peak_memory_bytes.value_or(0));
  if (taken.usage) {
    add(Metric::sources, taken.usage->work.sources);
    add(Metric::edges_traversed, taken.usage->work.edges_traversed);
    add(Metric::bytes_sent, taken.usage->bytes_sent);
  }
  if (taken.instructions && taken.instructions->repeatable) {
    add(Metric::instructions, taken.instructions->total);
    const EngineEntry* engine = find_engine(subject.point->engine);
    if (engine != nullptr && engine->uses_vectors) subject.counted_target = taken.instructions->vector_target;
  } else if (taken.instructions) {
    subject.exempt.insert(Metric::instructions);
  }
}

void exempt_by_kind(Subject& subject, const Point& point) {
  for (const MetricEntry& entry : metric_table) {
    const bool is_optional = is_predicted(point.basis) || point.is_outside() ||
                             entry.metric == Metric::paired_wall ||
                             (entry.gate == "work" && point.engine == no_engine) ||
                             (entry.metric == Metric::efficiency && point.processors() == 1);
    if (is_optional && !subject.samples.contains(entry.metric)) subject.exempt.insert(entry.metric);
  }
}

/// Whether `one` is the sequential point that the efficiency of `row` is reckoned from.
bool is_baseline_of(const ScalingRow& one, const ScalingRow& row) {
  Point twin = sequential_twin(row.point);
  if (row.weak && one.weak && one.weak->series == row.weak->series) twin.dataset = one.point.dataset;
  return one.point == twin && one.timed();
}

/// Each round's efficiency comes from that round's sequential time, which felt the same drift.
void add_efficiency(Subject& subject, const ScalingRow& row, const std::vector<ScalingRow>& rows,
                    const std::map<Point, Subject>& subjects) {
  subject.efficiency = row.weak ? row.weak_efficiency : row.efficiency;
  if (row.point.processors() == 1 || !row.timed()) return;
  const auto baseline = std::ranges::find_if(rows, [&](const auto& one) { return is_baseline_of(one, row); });
  if (baseline == rows.end()) return;
  const bool grows = row.weak && baseline->weak && row.weak->work > 0 && baseline->weak->work > 0;
  const double scale = (grows ? row.weak->work / baseline->weak->work : 1) / row.point.processors();
  const Samples& own = subject.samples.at(Metric::time);
  for (const auto& [round, seconds] : subjects.at(baseline->point).samples.at(Metric::time)) {
    if (own.contains(round)) subject.samples[Metric::efficiency][round] = scale * seconds / own.at(round);
  }
}

void add_outcome(Subject& subject, const ScalingRow& row) {
  if (!row.problem.empty()) subject.problem = fmt::format("{}. {}", name_of(row.status), row.problem);
  if (!row.timed()) subject.outcome = row.status == Status::not_run ? Outcome::not_run : Outcome::failed;
  subject.counters = row.counts.counters;
  subject.energy_joules = row.counts.energy_joules;
  for (const Rate& rate : derived_rates(row.counts)) subject.counters[rate.name] = rate.value;
}

}  // namespace

std::vector<std::string> variant_names(const Results& results) {
  std::vector<std::string> names;
  const auto add = [&](const std::string& name) { add_once(names, name); };
  for (const VariantSummary& variant : results.manifest.variants) add(variant.name);
  for (const PlannedPoint& planned : results.manifest.planned) add(planned.point.variant);
  for (const RunRecord& record : results.records) add(record.point.variant);
  return names;
}

Side side_of_run(const Results& results, const std::optional<std::string>& variant) {
  const Manifest& manifest = results.manifest;
  const auto is_chosen = [&](const Point& point) { return !variant || point.variant == *variant; };
  std::vector<ScalingRow> rows = analyse_scaling(collect_points(results));
  std::erase_if(rows, [&](const ScalingRow& row) { return !is_chosen(row.point); });

  std::map<Point, Subject> subjects;
  for (const ScalingRow& row : rows) {
    add_outcome(subjects[row.point] = named_subject(manifest, row.point, !variant), row);
  }
  for (std::size_t place = 0; place < results.records.size(); ++place) {
    const RunRecord& record = results.records[place];
    if (!is_chosen(record.point)) continue;
    Subject& subject = subjects.at(record.point);
    // Replays of one recording are not independent, and would make any difference look sure.
    if (subject.outcome != Outcome::measured || (!record.recording.empty() && record.repetition > 1))
      continue;
    if (!subject.moments.try_emplace(record.repetition, Moment{place, record.finished}).second) {
      throw InputError(fmt::format("{} has repetition {} of {} twice; were two runs joined in it?",
                                   records_file_name, record.repetition, subject.name()));
    }
    add_measurement(subject, *record.measurement, record.repetition);
  }

  Side side{.variant = variant.value_or(""),
            .facts = facts_of_run(results, variant),
            .warnings = manifest.warnings,
            .stopping = manifest.precision ? Stopping::adaptive : Stopping::fixed,
            .rates = manifest.rates,
            .why_no_energy = manifest.machine.why_no_energy};
  for (const ScalingRow& row : rows) {
    Subject& subject = side.subjects.emplace_back(subjects.at(row.point));
    add_efficiency(subject, row, rows, subjects);
    exempt_by_kind(subject, row.point);
  }
  for (const SkippedPoint& skipped : manifest.skipped) {
    if (!is_chosen(skipped.point)) continue;
    side.skipped.emplace_back(named_subject(manifest, skipped.point, !variant)).problem = skipped.reason;
  }
  return side;
}

}  // namespace betwixt
