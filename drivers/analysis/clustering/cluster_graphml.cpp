#include <fmt/format.h>

#include "drivers/analysis/clustering/cluster_formats.hpp"

namespace betwixt {

namespace {

/// Keeps distinct names distinct, as they are the nodes' ids. XML has no way to write U+FFFE and U+FFFF, so
/// those are spelled out.
std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    const bool is_markup = std::string_view("&<>\"").find(c) != std::string_view::npos;
    escaped += is_markup ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
    if (escaped.ends_with("\xEF\xBF\xBE")) escaped.replace(escaped.size() - 3, 3, "U+FFFE");
    if (escaped.ends_with("\xEF\xBF\xBF")) escaped.replace(escaped.size() - 3, 3, "U+FFFF");
  }
  return escaped;
}

std::string graphml_key(std::string_view name, std::string_view owner, std::string_view type) {
  return fmt::format("  <key id=\"{0}\" for=\"{1}\" attr.name=\"{0}\" attr.type=\"{2}\"/>\n", name, owner,
                     type);
}

std::string graphml_data(std::string_view key, const auto& value) {
  return fmt::format(R"(<data key="{}">{}</data>)", key, value);
}

std::string graphml_edges(const Clustering& clustering, const std::vector<std::string>& ids) {
  const Graph& graph = clustering.network.graph;
  const std::vector<double>& weights = clustering.network.weights;
  const std::vector<double>& lengths = clustering.network.lengths;
  std::vector<std::string> further_data(graph.edge_count());
  for (EdgeId id = 0; id < weights.size(); ++id) further_data[id] += graphml_data("weight", weights[id]);
  for (EdgeId id = 0; id < lengths.size(); ++id) further_data[id] += graphml_data("length", lengths[id]);
  if (clustering.division) {
    std::size_t made = 0;
    for (const Removal& removal : clustering.division->dendrogram.removals) {
      further_data[removal.edge] +=
          graphml_data("removal", ++made) + graphml_data("betweenness_at_removal", removal.betweenness);
    }
  }
  const std::vector<std::uint32_t>& group_of = clustering.partition.group_of;
  std::string text;
  for (EdgeId id = 0; id < graph.edge_count(); ++id) {
    const auto [source, target] = graph.edges()[id];
    text +=
        fmt::format("    <edge source=\"{}\" target=\"{}\">{}{}</edge>\n", ids[source], ids[target],
                    graphml_data("between_clusters", group_of[source] != group_of[target]), further_data[id]);
  }
  return text;
}

}  // namespace

std::string to_graphml(const Clustering& clustering) {
  const TieSensitivity* const sensitivity = sensitivity_of(clustering);
  std::string text =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
      "  <!-- betwixt clustered network, version 1 -->\n";
  text += graphml_key("name", "node", "string") + graphml_key("cluster", "node", "int");
  if (sensitivity != nullptr) text += graphml_key("stability", "node", "double");
  text += graphml_key("between_clusters", "edge", "boolean");
  if (!clustering.network.weights.empty()) text += graphml_key("weight", "edge", "double");
  if (!clustering.network.lengths.empty()) text += graphml_key("length", "edge", "double");
  if (clustering.division) {
    text += graphml_key("removal", "edge", "int") + graphml_key("betweenness_at_removal", "edge", "double");
  }
  text += fmt::format("  <graph id=\"{}\" edgedefault=\"undirected\">\n", xml_text(clustering.method));

  // Cytoscape names nodes and edges by the ids, so these are the names too.
  const std::vector<std::uint32_t> numbers = cluster_numbers(clustering.partition);
  std::vector<std::string> ids;
  for (Vertex v = 0; v < numbers.size(); ++v) {
    const std::string& id = ids.emplace_back(xml_text(clustering.network.names[v]));
    text += fmt::format("    <node id=\"{}\">{}{}{}</node>\n", id, graphml_data("name", id),
                        graphml_data("cluster", numbers[v]),
                        sensitivity != nullptr ? graphml_data("stability", sensitivity->stability(v)) : "");
  }
  return text + graphml_edges(clustering, ids) + "  </graph>\n</graphml>\n";
}

}  // namespace betwixt
