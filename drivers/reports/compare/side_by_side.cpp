#include "drivers/reports/compare/side_by_side.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/scaling.hpp"

namespace betwixt {
namespace {

bool is_timed(const Subject* subject) {
  return subject != nullptr && subject->samples.contains(Metric::time);
}

std::vector<double> times_of(const Subject& subject) { return values_of(subject.samples.at(Metric::time)); }

std::map<std::string, double> counters_of(const Subject& subject) {
  std::map<std::string, double> counters = subject.counters;
  for (const auto& [metric, samples] : subject.samples) {
    if (entry_of(metric).is_count) {
      counters[std::string(entry_of(metric).name)] = estimate_median(values_of(samples)).value;
    }
  }
  return counters;
}

/// What two points share if one's processor-seconds may be set against the other's.
auto family_of(const Side& side, const Subject& subject) {
  const Point& point = *subject.point;
  return std::tuple(subject.workload, subject.data, point.engine, point.basis, point.platform, point.network,
                    side.variant.empty() ? point.variant : "");
}

/// The baseline's point on the fewest processors, and the sequential one if it has that.
const Subject* unit_of_speed(const Side& base, const Side& side, const Subject& subject) {
  // An oversubscribed point has fewer cores than it names.
  if (!subject.point || subject.basis == Basis::oversubscribed) return nullptr;
  const auto order = [](const Subject& one) {
    return std::pair(one.point->processors(), one.point->kernel != sequential_kernel);
  };
  const Subject* unit = nullptr;
  for (const Subject& other : base.subjects) {
    if (!is_timed(&other) || family_of(base, other) != family_of(side, subject)) continue;
    if (unit == nullptr || order(other) < order(*unit)) unit = &other;
  }
  return unit;
}

SideRow row_of(const Side& base, const Subject* twin, const Side& side, const Subject& subject) {
  SideRow row{.subject = &subject};
  if (!is_timed(&subject)) return row;
  const Stopping stopping = std::max(base.stopping, side.stopping);
  const auto speed_over = [&](const Subject& other) {
    if (&other == &subject) return Estimate{1};
    const Estimate ratio = estimate_ratio(times_of(other), times_of(subject), default_confidence, stopping);
    if (base.origin != side.origin || !took_turns(other.moments, subject.moments)) return ratio;
    return with_interval_of_rounds(ratio, other.samples.at(Metric::time), subject.samples.at(Metric::time),
                                   stopping);
  };
  if (subject.basis == Basis::paired) {
    if (twin == &subject) row.speed = Estimate{1};
    if (is_timed(twin) && are_one_run(base, side))
      row.speed = ratio_by_round(twin->samples.at(Metric::time), subject.samples.at(Metric::time), stopping);
    return row;
  }
  row.roofline = place_on_roofline(side, subject);
  row.seconds = estimate_median(times_of(subject), default_confidence, side.stopping);
  row.efficiency = subject.efficiency;
  if (const Subject* unit = unit_of_speed(base, side, subject)) {
    const double cores = static_cast<double>(subject.point->processors()) / unit->point->processors();
    row.speed_per_core = transformed(speed_over(*unit), [&](double speed) { return speed / cores; });
  }
  std::map<std::string, double> in_base;
  if (is_timed(twin) && twin->data == subject.data) {
    row.speed = speed_over(*twin);
    in_base = counters_of(*twin);
    if (const auto theirs = place_on_roofline(base, *twin);
        theirs && row.roofline && base.origin != side.origin)
      row.account = account_for(row.speed->value, *row.roofline, *theirs);
  }
  for (const auto& [name, value] : counters_of(subject)) {
    row.counters[name] = {value, in_base[name] != 0 ? std::optional(value / in_base[name]) : std::nullopt};
  }
  return row;
}

/// Sentences that each end in the list of what they concern.
class Warnings {
 public:
  void add(const std::string& lead, const std::string& item) {
    auto found = std::ranges::find(lists_, lead, &List::first);
    if (found == lists_.end()) found = lists_.insert(found, {lead, {}});
    add_once(found->second, item);
  }

  [[nodiscard]] std::vector<std::string> sentences() const {
    std::vector<std::string> all;
    for (const auto& [lead, items] : lists_) {
      all.push_back(fmt::format("{}: {}", lead, fmt::join(items, "; ")));
      if (!all.back().ends_with('.')) all.back() += '.';
    }
    return all;
  }

 private:
  using List = std::pair<std::string, std::vector<std::string>>;
  std::vector<List> lists_;
};

void warn_of_point(Warnings& warnings, const Side& side, const Subject& subject, const Subject* twin) {
  if (!subject.problem.empty()) {
    warnings.add(fmt::format("In {}, {}", side.label, subject.name()), subject.problem);
  }
  if (twin != nullptr && twin->data != subject.data) {
    warnings.add(side.label + " had other data than the baseline, so nothing is set against it for",
                 subject.workload.empty() ? subject.method : subject.workload);
  }
  if (!subject.counted_target.empty() && subject.counted_target != side.fact("vector target")) {
    warnings.add(fmt::format("Valgrind counted the instructions of {} with the vector target", side.label),
                 subject.counted_target);
  }
}

/// The baseline's points first. Those of one workload stay together.
std::vector<std::string> names_in_order(std::span<const Side> sides) {
  std::vector<std::string> workloads;
  std::map<std::string, std::vector<std::string>> by_workload;
  std::set<std::string> seen;
  for (const Side& side : sides) {
    for (const Subject& subject : side.subjects) {
      if (!by_workload.contains(subject.workload)) workloads.push_back(subject.workload);
      if (seen.insert(subject.name()).second) by_workload[subject.workload].push_back(subject.name());
    }
  }
  std::vector<std::string> names;
  for (const std::string& workload : workloads)
    std::ranges::move(by_workload[workload], std::back_inserter(names));
  return names;
}

}  // namespace

bool is_work_count(const std::string& counter) {
  const auto* entry = std::ranges::find(metric_table, counter, &MetricEntry::name);
  return entry != metric_table.end() && entry->gate == "work";
}

std::string why_no_energy_on(const Side& side) {
  if (std::ranges::any_of(side.subjects, [](const Subject& one) { return one.energy_joules.has_value(); }))
    return {};
  return side.why_no_energy.empty() ? "the run recorded none" : side.why_no_energy;
}

SideBySide set_side_by_side(std::span<const Side> sides) {
  const Side& base = sides.front();
  Warnings warnings;
  std::vector<std::map<std::string, const Subject*>> subjects;
  for (const Side& side : sides) {
    subjects.push_back(subjects_by_name(side));
    if (const std::string list = differences(base, side, FactKind::build); !list.empty()) {
      warnings.add(fmt::format("{} and {} differ in their builds or settings", base.label, side.label), list);
    }
    const std::string commit = side.fact("commit");
    if (commit != base.fact("commit"))
      warnings.add("Built from another commit than the baseline", side.label);
    for (const std::string& warning : side.warnings) warnings.add(warning + " This applies to", side.label);
    if (!side.rates && side.format == SideFormat::betwixt) {
      warnings.add("No rates were measured to explain the times (betwixt run --measure-machine) for",
                   side.label);
    }
  }

  SideBySide result{.sides = sides, .portability = portability_of_kernels(sides)};
  std::set<std::string> counters;
  for (const std::string& name : names_in_order(sides)) {
    const Subject* twin = subjects[0][name];
    for (std::size_t index = 0; index < sides.size(); ++index) {
      const Subject* subject = subjects[index][name];
      if (subject == nullptr) {
        warnings.add("Missing from " + sides[index].label, name);
        continue;
      }
      warn_of_point(warnings, sides[index], *subject, twin);
      SideRow& row = result.rows.emplace_back(row_of(base, twin, sides[index], *subject));
      row.side = index;
      for (const auto& counter : row.counters) counters.insert(counter.first);
    }
  }
  result.counters.assign(counters.begin(), counters.end());
  std::ranges::stable_sort(result.counters, {}, is_work_count);
  result.warnings = warnings.sentences();
  return result;
}

}  // namespace betwixt
