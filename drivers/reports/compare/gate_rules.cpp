#include "drivers/reports/compare/gate_rules.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

std::vector<std::string> split_at_commas(const std::vector<std::string>& lists) {
  std::vector<std::string> items;
  for (const std::string& list : lists) {
    items.emplace_back();
    for (const char c : list) c == ',' ? void(items.emplace_back()) : items.back().push_back(c);
  }
  return items;
}

double checked_percentage(double value, std::string_view option) {
  if (!std::isfinite(value) || value < 0)
    throw InputError(fmt::format("{} needs a percentage, 0 or more", option));
  return value;
}

double percentage_in(std::string_view text, const std::string& gate) {
  if (text.ends_with('%')) text.remove_suffix(1);
  return checked_percentage(parse_exactly<double>(text).value_or(NAN), "--gate " + gate);
}

void add_gate(GateRules& rules, const std::string& gate, std::optional<double> threshold) {
  const std::size_t equals = gate.find('=');
  const std::string name = gate.substr(0, equals);
  if (std::ranges::count(metric_table, name, &MetricEntry::gate) == 0) {
    throw InputError(fmt::format("--gate: '{}' is not one of: {}", name, fmt::join(gate_names(), ", ")));
  }
  if (equals != std::string::npos) threshold = percentage_in(std::string_view(gate).substr(equals + 1), gate);
  for (const MetricEntry& entry : metric_table) {
    if (entry.gate != name) continue;
    rules.thresholds[entry.metric] = threshold.value_or(entry.default_threshold);
    if (entry.metric == Metric::time || entry.metric == Metric::cpu_time)
      rules.paired_thresholds[entry.metric] = threshold.value_or(paired_time_threshold);
  }
}

}  // namespace

std::vector<std::string> gate_names() {
  std::vector<std::string> names;
  for (const MetricEntry& entry : metric_table) {
    if (names.empty() || names.back() != entry.gate) names.emplace_back(entry.gate);
  }
  return names;
}

GateRules make_rules(const GateChoices& choices) {
  GateRules rules;
  rules.thresholds.clear();
  if (choices.threshold) checked_percentage(*choices.threshold, "--threshold");
  if (choices.gates.empty()) add_gate(rules, "time", choices.threshold);
  for (const std::string& gate : split_at_commas(choices.gates)) add_gate(rules, gate, choices.threshold);
  // A paired point's time is CPU time, which would let a sleep or a wait for the disk through.
  if (rules.thresholds.contains(Metric::time) && !rules.thresholds.contains(Metric::paired_wall)) {
    rules.paired_thresholds[Metric::paired_wall] =
        std::max(rules.thresholds[Metric::time], entry_of(Metric::paired_wall).default_threshold);
  }
  rules.drift = checked_percentage(choices.drift.value_or(rules.drift), "--drift");
  rules.alpha = choices.alpha.value_or(rules.alpha);
  if (rules.alpha <= 0 || rules.alpha > 0.5)
    throw InputError("--alpha needs a chance above 0 and at most 0.5");
  if (choices.strict) rules.allowed.erase(Gap::inconclusive);
  for (const std::string& name : split_at_commas(choices.allowed)) {
    const auto* found = std::ranges::find(gap_names, name);
    if (found == gap_names.end()) {
      throw InputError(fmt::format("--allow: '{}' is not one of: {}", name, fmt::join(gap_names, ", ")));
    }
    rules.allowed.insert(static_cast<Gap>(found - gap_names.begin()));
  }
  return rules;
}

}  // namespace betwixt
