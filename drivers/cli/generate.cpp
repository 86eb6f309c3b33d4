#include <fmt/core.h>

#include <map>
#include <memory>

#include "drivers/cli/command_table.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/io/network_source.hpp"
#include "kernels/generators/model_table.hpp"

namespace betwixt {
namespace {

struct GenerateRequest {
  GeneratorSpec spec;
  /// Of all models.
  std::map<std::string, std::optional<double>> parameters;
};

ExitStatus run_generate(const GenerateRequest& request) {
  GeneratorSpec spec = request.spec;
  for (const auto& [name, value] : request.parameters) {
    if (value) spec.parameters[name] = *value;
  }
  const auto [network, provenance] = load_network({.generator = spec});
  for (const Edge& edge : network.graph.edges()) {
    fmt::print("{}\t{}\n", network.names[edge.source], network.names[edge.target]);
  }
  print_notice(fmt::format("{}: {} vertices, {} edges", provenance.label, network.graph.vertex_count(),
                           network.graph.edge_count()));
  return ExitStatus::success;
}

}  // namespace

Command generate_command() {
  const auto request = std::make_shared<GenerateRequest>();
  request->spec.model.clear();
  std::vector<Option> options{
      {.name = "MODEL", .help = "The kind of network", .target = &request->spec.model, .required = true},
      {"--vertices", "How many vertices", &request->spec.vertices},
      {"--seed", "The same seed gives the same network on every machine", &request->spec.seed}};
  for (const Model* model : model_table()) {
    options.front().choices.emplace_back(model->name);
    for (const ModelParameter& parameter : model->parameters) {
      const auto [entry, is_new] = request->parameters.try_emplace(std::string(parameter.name));
      if (!is_new) continue;
      options.push_back({"--" + entry->first,
                         fmt::format("{}; by default {}", parameter.meaning, parameter.default_value),
                         &entry->second});
    }
  }
  return {.name = "generate",
          .summary = "Print a seeded random network as an edge list",
          .example = "betwixt generate duplication-divergence --vertices 5000 --seed 7 > network.tsv",
          .options = std::move(options),
          .run = [request] { return run_generate(*request); }};
}

}  // namespace betwixt
