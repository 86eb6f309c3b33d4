#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "drivers/analysis/topology/profile.hpp"
#include "drivers/analysis/topology/survey.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/reproduction_page.hpp"
#include "drivers/reproduce/verdict.hpp"
#include "kernels/generators/generator_spec.hpp"
#include "kernels/graph/graph.hpp"

namespace betwixt::bader_madduri {

/// The quantities that the claims about Figures 4 to 13 speak of, each under the last part of its claim's
/// name, and a few that explain them. experiments/published/bader-madduri.json defines them. What the network
/// leaves undefined is NaN.
[[nodiscard]] std::map<std::string, double> measures_of(const Survey& survey);

/// Of the degree distribution on logarithmic axes, from its peak on, with the degrees binned by powers of
/// two. NaN if there are too few bins.
[[nodiscard]] double degree_slope(const Graph& graph);

/// The standard deviation of betweenness over its mean. None for a class too small to say, or without a
/// score.
[[nodiscard]] std::optional<double> relative_spread(const DegreeClass& group);

/// A model, and the parameter that sets its density. The others keep their defaults.
struct DensityKnob {
  const char* model;
  const char* parameter;
  double sparsest;
  double densest;
};

/// Those of Figure 12.
inline constexpr std::array<DensityKnob, 3> models{{{"barabasi-albert", "attachments", 1, 9},
                                                    {"extended-barabasi-albert", "addition", 0, 0.7},
                                                    {"sole-vazquez", "deletion", 0.7, 0.4}}};

/// What a model's parameter is set to match. The paper matches the slope.
enum class Match { degree_slope, mean_degree };

/// Slopes that are further apart do not match.
inline constexpr double slope_tolerance = 0.1;

/// The spec whose largest component comes nearest to `target` in vertices and in `match`, as the median of
/// the seeds 1 to `seeds`. If no setting gives the slope, it matches the mean degree. It never looks at what
/// the claims are about.
[[nodiscard]] GeneratorSpec matched_to(const Graph& target, const DensityKnob& knob, Match match, int seeds);

[[nodiscard]] inline std::string model_study(const std::string& model, Match match) {
  return match == Match::degree_slope ? model + "-by-slope" : model;
}

// Section 4 of the paper: Figures 4 to 14. Each network has a study of its own name, and each model two.

inline constexpr const char* human_network = "hprd-2007";
inline constexpr std::array real_networks{human_network, "yeast-jeong", "yeast-reguly"};
inline constexpr const char* functions_study = "functions";
inline constexpr const char* other_copy =
    "the paper's own file, which is not available, may be another release of HPRD.";

[[nodiscard]] std::vector<StudyJob> biology_studies(Effort effort);
[[nodiscard]] Finding find_in_biology(const Claim& claim, const Evidence& evidence);
void show_biology(ReproductionPage& page, const Evidence& evidence);

/// Throws RunError if the betweenness contradicts the distances.
[[nodiscard]] Survey checked_survey(const std::string& label, Network network,
                                    const BottleneckRule& rule = {});

// Figure 14.

[[nodiscard]] StudyJob functions_job();
[[nodiscard]] Finding find_in_functions(const Claim& claim, const Study& study);
void show_functions(ReproductionPage& page, const Study& study);

// What the studies keep, and how it is read back. Reading throws InputError if a study lacks a part.

/// The median, with its interval if there are several values. NaN if any is.
[[nodiscard]] Estimate typical(const Study& study, const std::string& name);

/// To five digits, which is more than a plot can show.
void store_profile(const Profile& profile, Study& study);
[[nodiscard]] Profile stored_profile(const Study& study);

}  // namespace betwixt::bader_madduri
