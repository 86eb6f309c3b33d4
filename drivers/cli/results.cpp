// Scripts rely on these fields: add to them, but never rename or remove one.
#include "drivers/cli/results.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "drivers/analysis/clustering/clustering.hpp"
#include "drivers/analysis/clustering/partition_comparison.hpp"
#include "drivers/base/json/json_text.hpp"
#include "drivers/networks/datasets/catalogue.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

constexpr int output_version = 1;

void print(const Json& document) { fmt::print("{}", json_document(document)); }

Json describe_computation(const Network& network, const Execution& execution, double seconds) {
  return {{"version", output_version},
          {"vertices", network.graph.vertex_count()},
          {"edges", network.graph.edge_count()},
          {"kernel", execution.kernel},
          {"engine", execution.engine},
          {"ranks", execution.ranks},
          {"threads", execution.threads},
          {"seconds", seconds},
          {"weighted", !network.weights.empty()},
          {"by_length", !network.lengths.empty()}};
}

Json describe_edge(const Network& network, EdgeId id, const char* score_name, double score) {
  const Edge& edge = network.graph.edges()[id];
  return {
      {"source", network.names[edge.source]}, {"target", network.names[edge.target]}, {score_name, score}};
}

Json describe(const TieSensitivity& sensitivity, const Clustering& clustering) {
  Json orders = Json::array();
  for (const auto& [seed, cut, similarity] : sensitivity.orders()) {
    orders.push_back({{"seed", seed},
                      {"clusters", cut.clusters},
                      {"modularity", cut.modularity},
                      {"removals_at_cut", cut.removals},
                      {"jaccard_lambda", similarity.jaccard_lambda},
                      {"nmi", similarity.nmi},
                      {"adjusted_rand", similarity.adjusted_rand}});
  }
  const std::vector<std::uint32_t> numbers = cluster_numbers(clustering.partition);
  Json proteins = Json::array();
  for (Vertex v = 0; v < numbers.size(); ++v) {
    proteins.push_back({{"name", clustering.network.names[v]},
                        {"cluster", numbers[v]},
                        {"stability", sensitivity.stability(v)}});
  }
  const auto describe_range = [](const auto& range) {
    return Json{{"min", range.lowest}, {"max", range.highest}};
  };
  return {{"clusters", describe_range(sensitivity.cluster_range())},
          {"modularity", describe_range(sensitivity.modularity_range())},
          {"orders", std::move(orders)},
          {"proteins", std::move(proteins)}};
}

Json describe(const ComparedPartition& side) {
  Json sizes = Json::array();
  for (const auto& [size, count] : side.sizes) sizes.push_back({{"size", size}, {"clusters", count}});
  return {{"file", side.file},
          {"proteins", side.proteins},
          {"clusters", side.clusters},
          {"clusters_in_common", side.clusters_in_common},
          {"jaccard_lambda", side.similarity.jaccard_lambda},
          {"sizes", std::move(sizes)}};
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
  Json& first_edges = document["first_edges"] = Json::array();
  for (EdgeId id = 0; id < summary.first_edges; ++id) {
    const Edge edge = network.graph.edges()[id];
    first_edges.push_back({{"source", network.names[edge.source]}, {"target", network.names[edge.target]}});
    if (!network.weights.empty()) first_edges.back()["weight"] = network.weights[id];
    if (!network.lengths.empty()) first_edges.back()["length"] = network.lengths[id];
  }
  Json& hubs = document["hubs"] = Json::array();
  for (const Vertex hub : summary.hubs)
    hubs.push_back({{"name", network.names[hub]}, {"degree", network.graph.degree(hub)}});
  if (!provenance.credit.empty()) document["credit"] = provenance.credit;
  if (!provenance.licence.empty()) document["licence"] = provenance.licence;
  print(document);
}

void print_json(const Network& network, const Execution& execution, const Centralities& centralities) {
  Json document = describe_computation(network, execution, centralities.seconds);
  document["metric"] = centralities.metric;
  document["normalized"] = centralities.normalized;
  if (centralities.sources) document["sources"] = *centralities.sources;
  if (centralities.targets) document["targets"] = *centralities.targets;
  document["estimate"] = centralities.sample.has_value();
  if (centralities.sample) {
    document["samples"] = centralities.sample->size;
    document["seed"] = centralities.sample->seed;
  }
  Json& scores = document["scores"] = Json::array();
  for (const auto& [item, value] : centralities.scores) {
    scores.push_back(centralities.of_edges ? describe_edge(network, item, "value", value)
                                           : Json{{"name", network.names[item]}, {"value", value}});
    if (centralities.sample) scores.back()["standard_error"] = centralities.standard_errors[item];
  }
  print(document);
}

std::string to_json(const Clustering& clustering, const Execution& execution) {
  const Network& network = clustering.network;
  const auto& division = clustering.division;
  Json document = describe_computation(network, execution, clustering.seconds);
  document["method"] = clustering.method;
  document["modularity"] = modularity_of(clustering);
  Json removed = Json::array();
  if (division) {
    document["ties"] = name_of(division->ties.order);
    if (division->ties.seed) document["seed"] = *division->ties.seed;
    if (division->dendrogram.threshold > 0) document["threshold"] = division->dendrogram.threshold;
    document["removals_at_cut"] = division->cut.removals;
    document["removals_resumed"] = division->resumed;
    for (const Removal& removal : division->dendrogram.removals) {
      removed.push_back(describe_edge(network, removal.edge, "betweenness", removal.betweenness));
    }
  }
  if (!clustering.multilevel_json.empty()) document["multilevel"] = Json::parse(clustering.multilevel_json);
  Json& clusters = document["clusters"] = Json::array();
  for (const std::vector<Vertex>& cluster : groups_largest_first(clustering.partition)) {
    Json& members = clusters.emplace_back(Json::array());
    for (const Vertex member : cluster) members.push_back(network.names[member]);
  }
  document["removed"] = std::move(removed);
  if (const auto* sensitivity = sensitivity_of(clustering))
    document["tie_sensitivity"] = describe(*sensitivity, clustering);
  return json_document(document);
}

void print_json(const PartitionComparison& comparison) {
  const PartitionSimilarity& similarity = comparison.first.similarity;
  print({{"version", output_version},
         {"proteins_in_common", comparison.proteins_in_common},
         {"jaccard_sum", similarity.jaccard_sum},
         {"jaccard_lambda", similarity.jaccard_lambda},
         {"nmi", similarity.nmi},
         {"adjusted_rand", similarity.adjusted_rand},
         {"a", describe(comparison.first)},
         {"b", describe(comparison.second)}});
}

void print_json(const std::vector<DatasetStatus>& statuses) {
  Json datasets = Json::array();
  for (const DatasetStatus& status : statuses) {
    const Dataset& dataset = *find_catalogue_entry(status.name);
    Json paths = Json::array();
    for (const auto& path : status.paths) paths.push_back(path.string());
    datasets.push_back({{"name", dataset.name},
                        {"kind", std::string(to_string(dataset.kind))},
                        {"state", name_of(status.state)},
                        {"description", dataset.description},
                        {"credit", dataset.credit},
                        {"licence", dataset.licence},
                        {"paths", std::move(paths)}});
  }
  print({{"version", output_version}, {"datasets", std::move(datasets)}});
}

}  // namespace betwixt
