#include "drivers/cli/multilevel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "drivers/base/json/json_text.hpp"
#include "drivers/cli/terminal.hpp"
#include "kernels/clustering/multilevel/multilevel.hpp"
#include "kernels/clustering/multilevel/residual.hpp"
#include "kernels/clustering/multilevel/scores.hpp"
#include "kernels/graph/edge_values.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

/// The part of `network` that will have clusters.
Network covered_part(Network network, const MultilevelOptions& options) {
  if (!options.residual) return network;
  Subgraph part = multilevel::residual_network(network.graph, options.hub_degree, options.core);
  print_notice(fmt::format("the residual network has {} of {} vertices and {} of {} edges{}",
                           part.graph.vertex_count(), network.graph.vertex_count(), part.graph.edge_count(),
                           network.graph.edge_count(),
                           options.put_back ? "" : "; --put-back would give the rest clusters too"));
  if (options.put_back) return network;
  return restricted_to(std::move(network), std::move(part));
}

// Scripts rely on the fields below: add to them, but never rename or remove one.

Json describe(const MultilevelOptions& options) {
  Json json = Json::object();
  if (options.clusters) json["clusters"] = *options.clusters;
  if (options.cohesion) json["cohesion"] = *options.cohesion;
  json["levels"] = options.levels;
  json["matching"] = matching_names[static_cast<std::size_t>(options.matching)];
  json["diagonal"] = diagonal_names[static_cast<std::size_t>(options.diagonal)];
  json["refinement"] = refinement_names[static_cast<std::size_t>(options.refinement)];
  json["residual"] = options.residual;
  if (options.residual) {
    json["hub_degree"] = options.hub_degree;
    json["core"] = options.core;
    json["put_back"] = options.put_back;
  }
  json["seed"] = options.seed;
  return json;
}

Json describe(const MultilevelClustering& found, const MultilevelOptions& options) {
  Json phases = Json::object();
  for (std::size_t phase = 0; phase < multilevel_phase_names.size(); ++phase)
    phases[std::string(multilevel_phase_names[phase])] = found.phase_seconds[phase];
  return {{"options", describe(options)},
          {"level_sizes", found.level_sizes},
          {"objective", found.objective},
          {"unconverged", found.unconverged},
          {"phases", std::move(phases)}};
}

void print_course(const MultilevelClustering& found, const MultilevelOptions& options) {
  print_notice(fmt::format("vertices at each level: {}", fmt::join(found.level_sizes, ", ")));
  if (found.unconverged > 0) {
    print_notice(
        fmt::format("the eigenvector solver did not converge on {} of the clusters, which were cut "
                    "in breadth-first order instead; more --levels may help",
                    found.unconverged));
  }
  if (options.clusters && found.partition.group_count > *options.clusters) {
    print_notice(
        "there are more clusters than were asked for, as each component that the residual does not "
        "reach is one of its own");
  }
}

Json report_kappa(const Graph& graph, const Partition& clusters) {
  const auto [inside, between, most_between] = multilevel::kappa(graph, clusters);
  print_notice(fmt::format("kappa: {} edges inside clusters, {} between them, at most {} between two", inside,
                           between, most_between));
  return {{"inside", inside}, {"between", between}, {"most_between", most_between}};
}

Json report_tau(const std::string& label, const MatchedAnnotation& annotation, const Partition& clusters) {
  std::vector<std::vector<Vertex>> leaves;
  for (MatchedTerm& term : leaf_terms(annotation)) leaves.push_back(std::move(term.members));
  const std::uint32_t tau = multilevel::tau(clusters, leaves);
  print_notice(
      fmt::format("tau: {} of the {} annotated proteins are in the term that best fits their cluster", tau,
                  annotation.annotated.size()));
  return {{"value", tau}, {"annotation", label}, {"annotated", annotation.annotated.size()}};
}

}  // namespace

MultilevelOutcome cluster_multilevel(Network network, const MultilevelRequest& request,
                                     std::optional<std::uint64_t> clusters, std::optional<std::uint64_t> seed,
                                     const NetworkRequest& network_request) {
  const MultilevelOptions options = choose_multilevel_options(request, clusters, seed);
  const Graph whole = network.graph;
  const std::vector<double> weights = network.weights;
  try {
    require_feasible(whole, options);
    require_edge_values(whole, weights, "weight");
  } catch (const std::invalid_argument& error) {
    throw InputError(error.what());
  }
  Network covered = covered_part(std::move(network), options);
  std::optional<MatchedAnnotation> annotation;
  if (!request.annotation.name.empty())
    annotation = load_matched(request.annotation, network_request, covered);

  const double start = steady_seconds();
  MultilevelClustering found = multilevel_clustering(whole, options, weights);
  const double seconds = steady_seconds() - start;

  print_course(found, options);
  Json fields = describe(found, options);
  fields["kappa"] = report_kappa(covered.graph, found.partition);
  if (annotation) fields["tau"] = report_tau(request.annotation.name, *annotation, found.partition);

  return {std::move(covered), std::move(found.partition), seconds, compact_json(fields)};
}

}  // namespace betwixt
