#include "drivers/reports/compare/comparison_json.hpp"

#include <nlohmann/json.hpp>

#include "drivers/base/json/json_fields.hpp"
#include "drivers/base/json/json_text.hpp"
#include "drivers/reports/compare/gate_report.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

constexpr int comparison_format_version = 1;
constexpr std::array<std::string_view, 4> evidence_names{"none", "count", "signed-rank", "rank-sum"};

Json json_of(const std::optional<Estimate>& estimate) {
  if (!estimate) return nullptr;
  const std::optional<Interval>& range = estimate->interval;
  return {{"value", estimate->value},
          {"low", range ? Json(range->low) : Json()},
          {"high", range ? Json(range->high) : Json()},
          {"coverage", range ? Json(range->coverage) : Json()}};
}

Json start_document(std::string_view kind, std::span<const Side> sides) {
  Json document{{"version", comparison_format_version}, {"kind", kind}, {"baseline", sides[0].label}};
  for (const Side& side : sides) {
    Json facts = Json::object();
    for (const Fact& fact : side.facts) {
      if (!fact.value.empty()) facts[fact.name] = fact.value;
    }
    document["sides"].push_back({{"label", side.label}, {"facts", facts}});
  }
  return document;
}

Json start_row(const Side& side, const Subject& subject) {
  Json row{{"side", side.label}, {"point", subject.name()}, {"basis", name_of(subject.basis)}};
  if (const std::optional<Point>& point = subject.point) {
    row.update({{"dataset", point->dataset},
                {"task", point->task},
                {"kernel", point->kernel},
                {"engine", point->engine},
                {"ranks", point->ranks},
                {"threads", point->threads}});
  }
  return row;
}

Json json_of(const MetricFinding& finding) {
  Json row = start_row(*finding.side, *finding.subject);
  row.update({{"metric", entry_of(finding.metric).name},
              {"threshold", finding.threshold},
              {"verdict", name_of(finding.verdict)},
              {"reason", finding.reason},
              {"base", or_null(finding.before)},
              {"new", or_null(finding.after)},
              {"base_samples", finding.samples_before},
              {"new_samples", finding.samples_after},
              {"ratio", json_of(finding.ratio)},
              {"test", evidence_names.at(static_cast<std::size_t>(finding.evidence))},
              {"p", or_null(finding.p_value)},
              {"p_corrected", or_null(finding.adjusted_p_value)}});
  return row;
}

Json json_of(const SideRow& row, const RooflinePlace& place) {
  Json json{{"working_set_bytes", place.working_set_bytes},
            {"level", place.level},
            {"bytes_per_second", place.bytes_per_second},
            {"share", place.share()},
            {"likely_limit", place.likely_limit.empty() ? Json() : Json(place.likely_limit)}};
  if (!row.account) return json;
  for (const auto& [name, ratio] : row.account->rates) json["rate_ratios"][name] = ratio;
  json["follows"] = row.account->follows.empty() ? Json() : Json(row.account->follows);
  return json;
}

void add_machine_figures(Json& document, const SideBySide& comparison) {
  for (std::size_t index = 0; index < comparison.sides.size(); ++index) {
    Json& side = document["sides"][index];
    std::optional<MachineRates> rates = comparison.sides[index].rates;
    side["machine_rates"] =
        rates ? fields_to_json([&rates](FieldVisitor& io) { fields(io, *rates); }) : Json();
    const std::string reason = why_no_energy_on(comparison.sides[index]);
    side["why_no_energy"] = reason.empty() ? Json() : Json(reason);
  }
  document["portability"] = Json::array();
  for (const Portability& row : comparison.portability) {
    Json efficiencies;
    for (std::size_t index = 0; index < comparison.sides.size(); ++index)
      efficiencies[comparison.sides[index].label] = or_null(row.efficiencies[index]);
    document["portability"].push_back({{"workload", row.workload},
                                       {"engine", row.engine},
                                       {"kernel", row.kernel},
                                       {"value", or_null(row.value)},
                                       {"efficiencies", efficiencies}});
  }
}

}  // namespace

std::string to_json_text(const GateResult& result) {
  Json document = start_document("gate", result.sides);
  document.update({{"summary", headline(result)},
                   {"exit_status", static_cast<int>(result.status())},
                   {"alpha", result.rules.alpha},
                   {"drift", result.rules.drift},
                   {"tests", result.tests}});
  for (const auto& [metric, threshold] : result.rules.thresholds) {
    document["thresholds"][std::string(entry_of(metric).name)] = threshold;
  }
  for (std::size_t index = 0; index < change_names.size(); ++index) {
    document["verdicts"][std::string(change_names[index])] = result.count(static_cast<Change>(index));
  }
  document["findings"] = Json::array();
  for (const MetricFinding& finding : result.findings) document["findings"].push_back(json_of(finding));
  document["problems"] = Json::array();
  for (const Problem& problem : result.problems) {
    document["problems"].push_back({{"kind", name_of(problem.gap)},
                                    {"allowed", !result.blocks(problem.gap)},
                                    {"message", problem.message},
                                    {"points", problem.subjects}});
  }
  document["notes"] = result.notes;
  return json_document(document);
}

std::string to_json_text(const SideBySide& comparison) {
  Json document = start_document("machines", comparison.sides);
  for (const SideRow& row : comparison.rows) {
    Json counters = Json::object();
    for (const auto& [name, counter] : row.counters) {
      counters[name] = {{"value", counter.value}, {"ratio", or_null(counter.ratio)}};
    }
    Json entry = start_row(comparison.sides[row.side], *row.subject);
    entry.update({{"status", name_of(row.subject->outcome)},
                  {"seconds", json_of(row.seconds)},
                  {"speed", json_of(row.speed)},
                  {"speed_per_core", json_of(row.speed_per_core)},
                  {"efficiency", json_of(row.efficiency)},
                  {"counters", counters},
                  {"energy_joules", or_null(row.subject->energy_joules)},
                  {"roofline", row.roofline ? json_of(row, *row.roofline) : Json()}});
    document["rows"].push_back(entry);
  }
  add_machine_figures(document, comparison);
  document["warnings"] = comparison.warnings;
  return json_document(document);
}

}  // namespace betwixt
