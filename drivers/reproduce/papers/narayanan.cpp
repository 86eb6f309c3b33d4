// Gmean, which stops Girvan-Newman at the geometric mean of the first scores, against the whole run.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reproduce/papers/narayanan/parts.hpp"

namespace betwixt {
namespace narayanan {
namespace {

constexpr const char* paper_name = "narayanan";

struct PaperNetwork {
  const char* name;
  StudyPlan by_default;
  /// For the forecast alone: a whole run by each engine, and the sampled steps.
  double tuned_seconds;
  double reference_seconds;
  double sample_seconds;
};

// Six runs are the fewest that give a median a 95% interval.
constexpr std::array<PaperNetwork, 4> paper_networks{{{"worm-metabolic", {7, 6}, 0.2, 5, 0.3},
                                                      {"biogrid-yeast", {1, 0}, 7, 2000, 8},
                                                      {"biogrid-fly", {1, 0}, 60, 15'000, 25},
                                                      {"dip-fly", {1, 0}, 20, 11'000, 20}}};
/// The only one that is the paper's own release.
constexpr std::string_view cited_network = paper_networks[0].name;

Study study_network(const std::string& network, const StudyInputs& inputs, const StudyPlan& plan) {
  const Graph& clustered = inputs.networks.front()->network.graph;
  Study study = compare_methods(clustered, plan);
  const Network listed = load_network({.name = network, .data_dir = inputs.data_dir}).network;
  const double edges = listed.graph.edge_count();
  study.numbers["vertices"] = {static_cast<double>(listed.graph.vertex_count()),
                               static_cast<double>(clustered.vertex_count())};
  study.numbers["edges"] = {edges, static_cast<double>(clustered.edge_count())};
  study.numbers["interactions_listed"] = {edges + static_cast<double>(listed.self_loops + listed.duplicates)};
  return study;
}

Recipe recipe(const Published& /*published*/, Effort effort) {
  Recipe recipe{.timings = {paper_timing(paper_name, separate_runs, effort)}};
  for (const PaperNetwork& network : paper_networks) {
    const bool is_small = network.name == cited_network;
    if (effort == Effort::quick && !is_small) continue;
    StudyPlan plan = network.by_default;
    if (effort == Effort::quick) plan.reference_runs = 0;
    if (effort == Effort::full) plan = {7, is_small ? 7 : 1};
    recipe.studies.push_back({.name = network.name,
                              .summary = fmt::format("whole runs: {} tuned, {} reference; sampled steps",
                                                     plan.tuned_runs, plan.reference_runs),
                              .networks = {network.name},
                              .seconds = plan.tuned_runs * network.tuned_seconds +
                                         plan.reference_runs * network.reference_seconds +
                                         network.sample_seconds,
                              .run = [network, plan](const StudyInputs& inputs) {
                                return study_network(network.name, inputs, plan);
                              }});
  }
  return recipe;
}

Finding time_gain(const Claim& claim, const Study& study, const std::string& engine) {
  const auto times = best_times(study, engine);
  if (!times) return {};
  Finding finding{.ours = times->gain,
                  .basis = Basis::measured,
                  .note = fmt::format("{} s against {} s on one thread; {}.", rounded(times->gmean.value),
                                      rounded(times->whole.value), times->origin)};
  const double edges = study.number("edges", 1);
  const double saved = edges - study.number("removals", 1);
  if (!claim.is_met_by(100 * saved / edges)) {
    finding.cause = fmt::format("Gmean saves only {:.0f} of {:.0f} removals.", saved, edges);
  } else if (!claim.is_met_by(study.number("work_gain", 0))) {
    finding.cause = fmt::format(
        "Gmean saves {:.0f} of {:.0f} removals, but they are cheap ones. They hold {}% of the work, or {}% "
        "if "
        "all components were scored after each (both modelled).",
        saved, edges, rounded(study.number("work_gain", 0)), rounded(study.number("work_gain", 1)));
  }
  finding.conditions = {"Ours is on one thread, and the paper's times are from tens of processors."};
  if (engine != "reference") finding.why_not_testable = "The tuned engine is not the paper's algorithm.";
  return finding;
}

/// Both methods cut one dendrogram, so they can differ only by where they cut.
std::string where_gmean_stops(const Study& study) {
  if (study.number("removals", 0) == study.number("removals", 1)) return {};
  return fmt::format(
      "Gmean stops after {:.0f} removals, and the best cut comes after {:.0f}; their largest "
      "modules have {:.0f} and {:.0f} vertices.",
      study.number("removals", 1), study.number("removals", 0), study.number("largest_module", 1),
      study.number("largest_module", 0));
}

Finding of_modules(const std::string& claim, const Study& study) {
  if (claim == "table-2/similarity") {
    return exactly(
        100 * study.number("jaccard_lambda"),
        fmt::format("Between two cuts of one dendrogram λ only compares the numbers of modules. NMI "
                    "is {:.3f}, and the adjusted Rand index {:.3f}.",
                    study.number("nmi"), study.number("adjusted_rand")));
  }
  const bool is_modularity = claim == "figure-4/modularity";
  const char* const key = is_modularity                 ? "modularity"
                          : claim == "figure-2/modules" ? "modules"
                                                        : "large_modules";
  const double whole = study.number(key, 0);
  const double gmean = study.number(key, 1);
  return exactly(is_modularity ? gmean / whole : std::max(whole, gmean) / std::min(whole, gmean),
                 fmt::format("{:.4g} by Gmean, {:.4g} by Girvan-Newman.", gmean, whole));
}

Finding find(const Claim& claim, const Published& /*published*/, const Evidence& evidence) {
  const Study* const study = evidence.find_study(claim.key);
  if (study == nullptr) return {.why_not_testable = why_not_run(evidence.effort)};
  constexpr std::string_view gain_by = "figure-1/time-gain-";
  Finding finding;
  if (claim.name == "table-1/interactions") {
    finding = exactly(study->number("interactions_listed"));
    finding.why_not_testable = "The paper's selection from BioGRID is not available.";
  } else if (claim.name.starts_with(gain_by)) {
    finding = time_gain(claim, *study, claim.name.substr(gain_by.size()));
  } else {
    finding = of_modules(claim.name, *study);
    finding.cause = where_gmean_stops(*study);
  }
  if (claim.key.starts_with("biogrid-")) {
    finding.remark("Ours is another release than the paper's.");
  } else if (claim.key != cited_network) {
    finding.conditions.push_back(fmt::format("The paper did not use {}.", claim.key));
  }
  return finding;
}

}  // namespace
}  // namespace narayanan

const Paper narayanan_paper{narayanan::paper_name, narayanan::recipe, narayanan::find, narayanan::show};

}  // namespace betwixt
