// Scripts rely on these fields: add to them, but never rename or remove one.
#include "drivers/cli/results.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "drivers/io/datasets/catalogue.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

constexpr int output_version = 1;

// A path need not be UTF-8.
void print(const Json& document) {
  fmt::print("{}\n", document.dump(2, ' ', false, Json::error_handler_t::replace));
}

Json describe_computation(const Network& network, const Execution& execution, double seconds) {
  return {{"version", output_version},           {"vertices", network.graph.vertex_count()},
          {"edges", network.graph.edge_count()}, {"kernel", execution.kernel},
          {"engine", execution.engine},          {"ranks", execution.ranks},
          {"threads", execution.threads},        {"seconds", seconds}};
}

Json describe_edge(const Network& network, EdgeId id, const char* score_name, double score) {
  const Edge& edge = network.graph.edges()[id];
  return {
      {"source", network.names[edge.source]}, {"target", network.names[edge.target]}, {score_name, score}};
}

}  // namespace

void print_json(const LoadedNetwork& loaded, const ComponentSummary& summary) {
  const auto& [network, provenance] = loaded;
  Json files = Json::array();
  for (const SourceFile& file : provenance.files) {
    files.push_back({{"path", file.path.string()}, {"sha256", file.sha256}});
  }
  Json document{{"version", output_version},
                {"network", provenance.label},
                {"format", network.format},
                {"vertices", network.graph.vertex_count()},
                {"edges", network.graph.edge_count()},
                {"self_loops", network.self_loops},
                {"duplicates", network.duplicates},
                {"isolated_vertices", summary.isolated_vertices},
                {"components", summary.components},
                {"largest", {{"vertices", summary.largest_vertices}, {"edges", summary.largest_edges}}},
                {"files", std::move(files)}};
  if (!provenance.credit.empty()) document["credit"] = provenance.credit;
  if (!provenance.licence.empty()) document["licence"] = provenance.licence;
  print(document);
}

void print_json(const Network& network, const Execution& execution, const Centralities& centralities) {
  Json document = describe_computation(network, execution, centralities.seconds);
  document["metric"] = centralities.metric;
  document["normalized"] = centralities.normalized;
  Json& scores = document["scores"] = Json::array();
  for (const auto& [item, value] : centralities.scores) {
    scores.push_back(centralities.of_edges ? describe_edge(network, item, "value", value)
                                           : Json{{"name", network.names[item]}, {"value", value}});
  }
  print(document);
}

void print_json(const Network& network, const Execution& execution, const Clustering& clustering) {
  Json document = describe_computation(network, execution, clustering.seconds);
  document["method"] = clustering.method;
  document["modularity"] = clustering.cut.modularity;
  document["removals_at_cut"] = clustering.cut.removals;
  Json& clusters = document["clusters"] = Json::array();
  for (const std::vector<Vertex>& cluster : clustering.clusters) {
    Json& members = clusters.emplace_back(Json::array());
    for (const Vertex member : cluster) members.push_back(network.names[member]);
  }
  Json& removed = document["removed"] = Json::array();
  for (const Removal& removal : clustering.removals) {
    removed.push_back(describe_edge(network, removal.edge, "betweenness", removal.betweenness));
  }
  print(document);
}

void print_json(const std::vector<DatasetStatus>& statuses) {
  Json datasets = Json::array();
  for (const DatasetStatus& status : statuses) {
    const Dataset& dataset = *find_dataset(status.name);
    Json paths = Json::array();
    for (const auto& path : status.paths) paths.push_back(path.string());
    datasets.push_back({{"name", dataset.name},
                        {"state", status.state},
                        {"description", dataset.description},
                        {"credit", dataset.credit},
                        {"licence", dataset.licence},
                        {"paths", std::move(paths)}});
  }
  print({{"version", output_version}, {"datasets", std::move(datasets)}});
}

}  // namespace betwixt
