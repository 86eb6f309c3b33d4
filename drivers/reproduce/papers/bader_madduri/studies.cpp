#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/base/system/errors.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/networks/datasets/network_source.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt::bader_madduri {
namespace {

constexpr std::size_t most_dots = 450;
constexpr double seconds_per_survey = 0.5;

void add_measures(const Survey& survey, Study& study) {
  for (const auto& [name, value] : measures_of(survey)) study.numbers[name].push_back(value);
}

/// The one protein that the paper names.
void add_tp53(const Survey& survey, Study& study) {
  const std::vector<Vertex> order = by_betweenness(survey.topology);
  const auto place = std::ranges::find_if(order, [&](Vertex v) { return survey.network.names[v] == "TP53"; });
  const bool is_there = place != order.end();
  study.numbers["tp53-rank"] = {is_there ? static_cast<double>(place - order.begin() + 1) : NAN};
  study.numbers["tp53-degree"] = {is_there ? static_cast<double>(survey.network.graph.degree(*place)) : NAN};
}

Study study_network(const std::string& name, const StudyInputs& inputs) {
  const Survey survey = checked_survey(name, inputs.networks.front()->network);
  Study study;
  add_measures(survey, study);
  store_profile(profile_of(survey, most_dots), study);
  if (name != human_network) return study;
  add_tp53(survey, study);
  const Graph whole = load_network({.name = name, .data_dir = inputs.data_dir}).network.graph;
  for (const Vertex size : group_sizes(connected_components(whole)))
    study.numbers["component-sizes"].push_back(size);
  std::ranges::sort(study.numbers["component-sizes"]);
  return study;
}

Study study_model(const DensityKnob& knob, Match match, int seeds, const Graph& human) {
  GeneratorSpec spec = matched_to(human, knob, match, seeds);
  const BottleneckRule rule{.low_degree =
                                default_low_degree(2.0 * human.edge_count() / human.vertex_count())};
  Study study;
  study.texts["options"] = {fmt::format("--vertices {} --{} {}", spec.vertices, knob.parameter,
                                        spec.parameters.at(knob.parameter))};
  for (int seed = 1; seed <= seeds; ++seed) {
    spec.seed = seed;
    const Survey survey =
        checked_survey(knob.model, keep_largest_component(load_network({.generator = spec}).network), rule);
    add_measures(survey, study);
    if (seed == 1) store_profile(profile_of(survey, most_dots), study);
  }
  return study;
}

}  // namespace

Survey checked_survey(const std::string& label, Network network, const BottleneckRule& rule) {
  Survey survey = survey_network(label, std::move(network), rule, {});
  Scores scores;
  for (const VertexTopology& vertex : survey.topology.vertices) scores.push_back(vertex.betweenness);
  require_right(betweenness_task()->broken_invariant(survey.network.graph, scores),
                "the betweenness of " + label);
  return survey;
}

std::vector<StudyJob> biology_studies(Effort effort) {
  // Six are the fewest that give a median a 95% interval.
  const int seeds = effort == Effort::quick ? 6 : effort == Effort::standard ? 11 : 51;
  std::vector<StudyJob> jobs;
  jobs.reserve(real_networks.size() + 2 * models.size() + 1);
  for (const char* name : real_networks) {
    jobs.push_back({.name = name,
                    .summary = "topology",
                    .networks = {name},
                    .seconds = seconds_per_survey,
                    .run = [name](const StudyInputs& inputs) { return study_network(name, inputs); }});
  }
  for (const Match match : {Match::degree_slope, Match::mean_degree}) {
    if (effort == Effort::quick && match == Match::mean_degree) continue;
    for (const DensityKnob& knob : models) {
      jobs.push_back({.name = model_study(knob.model, match),
                      .summary = fmt::format("topology of {} generated networks", seeds),
                      .networks = {human_network},
                      .seconds = seeds * seconds_per_survey,
                      .run = [knob, match, seeds](const StudyInputs& inputs) {
                        return study_model(knob, match, seeds, inputs.networks.front()->network.graph);
                      }});
    }
  }
  jobs.push_back(functions_job());
  return jobs;
}

}  // namespace betwixt::bader_madduri
