#include "drivers/reports/compare/side.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace betwixt {

std::vector<double> values_of(const Samples& samples) {
  std::vector<double> values;
  for (const auto& sample : samples) values.push_back(sample.second);
  return values;
}

std::string Side::fact(std::string_view name) const {
  const auto found = std::ranges::find(facts, name, &Fact::name);
  return found == facts.end() ? "" : found->value;
}

std::map<std::string, const Subject*> subjects_by_name(const Side& side) {
  std::map<std::string, const Subject*> subjects;
  for (const Subject& subject : side.subjects) subjects.emplace(subject.name(), &subject);
  return subjects;
}

bool are_one_run(const Side& first, const Side& second) {
  return first.origin == second.origin && first.variant != second.variant;
}

std::string differences(const Side& first, const Side& second, FactKind kind) {
  std::string list;
  for (const Fact& fact : first.facts) {
    const std::string other = second.fact(fact.name);
    if (fact.kind != kind || fact.value.empty() || other.empty() || fact.value == other) continue;
    list += fmt::format("{}{} ({}, then {})", list.empty() ? "" : "; ", fact.name, fact.value, other);
  }
  return list;
}

}  // namespace betwixt
