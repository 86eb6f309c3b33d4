#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/reproduce/papers/bader_madduri/parts.hpp"
#include "drivers/reproduce/timed_curve.hpp"

namespace betwixt::bader_madduri {
namespace {

constexpr std::string_view slope_matched = "slope-matched-";

std::string measure_name(const Claim& claim) {
  const std::string name = claim.name.substr(claim.name.find('/') + 1);
  return name.starts_with(slope_matched) ? name.substr(slope_matched.size()) : name;
}

double value(const Study& study, const std::string& name) { return typical(study, name).value; }

/// Another reading of the paper's words is a cause only if that reading meets the claim.
std::string cause_in_network(const Claim& claim, const Study& study) {
  const auto if_met = [&](const char* other_reading, fmt::format_string<double> cause) {
    const bool is_met = study.numbers.contains(other_reading) && claim.is_met_by(value(study, other_reading));
    return is_met ? fmt::format(cause, value(study, other_reading)) : "";
  };
  const std::string measure = measure_name(claim);
  if (measure == "range") {
    return if_met("range-of-cut-vertices",
                  "The proteins of higher degree that are no cut vertices widen the range: the cut vertices "
                  "alone span {:.1f} orders.");
  }
  if (measure == "top-degree")
    return if_met("tp53-degree", "TP53 has the paper's degree of {}, but another protein has more.");
  if (measure == "low-degree")
    return if_met("below-high-degree", "It depends on what is low: from degree 2 to 20 the share is {:.2f}.");
  return {};
}

std::string guess_in_network(const Claim& claim, const Study& study) {
  if (claim.key == human_network) return {};
  // Section 2.1 gives these for the whole networks.
  const auto [vertices, edges] = claim.key == "yeast-jeong" ? std::pair{2112, 7182} : std::pair{3289, 11334};
  if (value(study, "vertices") >= vertices || value(study, "edges") >= edges) return {};
  return fmt::format(
      "our network is smaller than the paper's. Its largest component has {} proteins and {} interactions, "
      "and the paper gives {} and {} for the whole.",
      value(study, "vertices"), value(study, "edges"), vertices, edges);
}

Finding of_network(const Claim& claim, const Study& study) {
  Finding finding = exactly(value(study, measure_name(claim)));
  if (measure_name(claim) == "near-the-top") {
    finding.note = fmt::format("The best score at low degree is {:.2f} orders below the highest.",
                               value(study, "orders-below-the-top"));
  }
  finding.cause = cause_in_network(claim, study);
  finding.guess = guess_in_network(claim, study);
  return finding;
}

Finding small_components(const Claim& claim, const Study& study) {
  const auto count = std::ranges::count(study.values("component-sizes"), claim.number());
  Finding finding = exactly(static_cast<double>(count), fmt::format("Of {}.", human_network));
  finding.guess = other_copy;
  return finding;
}

/// Empty if the model has the slope.
std::string unmatched_slope(const std::string& name, const Study& model, const Study& human) {
  const double slope = value(model, "degree-slope");
  const double wanted = value(human, "degree-slope");
  if (std::abs(slope - wanted) <= slope_tolerance) return {};
  return fmt::format(
      "No setting that we tried gives {} the slope of {:.2f}, so it is matched by mean degree, and its slope "
      "is {:.2f}.",
      name, wanted, slope);
}

Finding of_model(const Claim& claim, const Evidence& evidence) {
  const Match match =
      claim.name.find(slope_matched) == std::string::npos ? Match::mean_degree : Match::degree_slope;
  const std::string measure = measure_name(claim);
  const Study* const model = evidence.find_study(model_study(claim.key, match));
  const Study* const human = evidence.find_study(human_network);
  const Study* const rival =
      measure == "spread-over-plain" ? evidence.find_study(model_study("barabasi-albert", match)) : human;
  if (model == nullptr || human == nullptr || rival == nullptr)
    return {.why_not_testable = why_not_run(evidence.effort)};

  Finding finding{.basis = Basis::measured,
                  .note = fmt::format("Over {} networks from 'generate {} {}'.",
                                      model->values("spread").size(), claim.key, model->text("options")),
                  .guess = "the paper gives no parameters, so ours may be others."};
  if (measure == "correlation") {
    finding.ours = typical(*model, measure);
  } else if (measure == "spread-over-plain") {
    finding.ours = estimate_ratio(model->values("spread"), rival->values("spread"));
  } else {
    finding.ours =
        transformed(typical(*model, measure), [&](double ours) { return ours / value(*human, measure); });
  }
  if (measure == "bottlenecks") {
    finding.remark(fmt::format("{:.2g}% of the model's proteins are bottlenecks, against {:.2g}% in {}.",
                               100 * value(*model, measure), 100 * value(*human, measure), human_network));
  }
  if (match == Match::degree_slope) {
    if (std::string miss = unmatched_slope(claim.key, *model, *human); !miss.empty())
      finding.conditions.push_back(std::move(miss));
  }
  return finding;
}

}  // namespace

Finding find_in_biology(const Claim& claim, const Evidence& evidence) {
  if (claim.name.starts_with("figure-12/")) return of_model(claim, evidence);
  const bool is_of_functions = claim.name.starts_with("figure-14/");
  const bool is_of_components = claim.name == "network/small-components";
  const Study* const study = evidence.find_study(is_of_functions    ? functions_study
                                                 : is_of_components ? human_network
                                                                    : claim.key);
  if (study == nullptr) return {.why_not_testable = why_not_run(evidence.effort)};
  if (is_of_functions) return find_in_functions(claim, *study);
  return is_of_components ? small_components(claim, *study) : of_network(claim, *study);
}

}  // namespace betwixt::bader_madduri
