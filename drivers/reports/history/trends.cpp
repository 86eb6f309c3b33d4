#include "drivers/reports/history/trends.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

void add_reading(Trend& trend, const HistoryEntry& entry, const Reading& reading) {
  if (trend.points.empty() || trend.points.back().entry->commit.id != entry.commit.id)
    trend.points.emplace_back();
  TrendPoint& point = trend.points.back();
  const std::vector<double>& values = reading.values.at(trend.metric);
  point.entry = &entry;
  point.values.insert(point.values.end(), values.begin(), values.end());
  point.median = estimate_median(point.values);
  trend.reading = &reading;
}

}  // namespace

std::vector<Trend> trends_of(std::span<const HistoryEntry> entries, const TrendChoice& choice) {
  std::map<std::tuple<std::string, std::string, Metric, std::string>, Trend> found;
  std::map<std::string, std::set<std::string>> data_of;
  std::set<std::string> machines;
  for (const HistoryEntry& entry : entries) {
    machines.insert(entry.machine);
    if (!choice.machine.empty() && entry.machine != choice.machine) continue;
    for (const Reading& reading : entry.readings) {
      if (reading.name.find(choice.match) == std::string::npos) continue;
      for (const auto& [metric, values] : reading.values) {
        if (!choice.metrics.empty() && std::ranges::count(choice.metrics, metric) == 0) continue;
        data_of[reading.name].insert(reading.data);
        const auto place = found.try_emplace({reading.name, reading.data, metric, entry.machine},
                                             Trend{entry.machine, reading.name, metric});
        add_reading(place.first->second, entry, reading);
      }
    }
  }
  if (!choice.machine.empty() && !machines.contains(choice.machine)) {
    throw InputError(fmt::format("the history has no machine '{}'; it has: {}", choice.machine,
                                 fmt::join(machines, ", ")));
  }
  if (found.empty())
    throw InputError("the history has no values of that kind; try another --metric or --match");
  std::vector<Trend> trends;
  for (auto& [key, trend] : found) {
    if (data_of.at(trend.name).size() > 1) trend.name += fmt::format(" ({})", trend.reading->data);
    trends.push_back(std::move(trend));
  }
  return trends;
}

void mark_steps(std::vector<Trend>& trends, std::optional<double> threshold) {
  const auto is_noisy = [](const Trend& trend) { return !entry_of(trend.metric).is_count; };
  const auto tested = static_cast<double>(std::ranges::count_if(trends, is_noisy));
  for (Trend& trend : trends) {
    std::vector<double> medians;
    medians.reserve(trend.points.size());
    for (const TrendPoint& point : trend.points) medians.push_back(point.median.value);
    const bool is_paired_time = trend.reading->basis == Basis::paired &&
                                (trend.metric == Metric::time || trend.metric == Metric::cpu_time);
    const double least = threshold.value_or(is_paired_time ? paired_time_threshold
                                                           : entry_of(trend.metric).default_threshold) /
                         100;
    trend.steps = is_noisy(trend) ? find_steps(medians, {least, StepRule{}.alpha / tested})
                                  : find_exact_steps(medians, least);
  }
}

bool is_worse(const Trend& trend, const Step& step) {
  return (step.after > step.before) != (trend.metric == Metric::efficiency);
}

std::vector<std::string> changed_conditions(const Trend& trend, const Step& step) {
  const auto& after = trend.points[step.latest].entry->conditions;
  std::vector<std::string> changes;
  for (const auto& [name, value] : trend.points[step.earliest - 1].entry->conditions) {
    const auto later = after.find(name);
    if (later != after.end() && later->second != value)
      changes.push_back(fmt::format("{} ({}, then {})", name, value, later->second));
  }
  return changes;
}

std::string_view unit_of(const Trend& trend) {
  const Metric metric = trend.metric;
  if (trend.reading->is_relative) return "ratio";
  if (is_time(metric)) return "s";
  if (metric == Metric::memory || metric == Metric::bytes_sent) return "bytes";
  return metric == Metric::efficiency ? "ratio" : "count";
}

}  // namespace betwixt
