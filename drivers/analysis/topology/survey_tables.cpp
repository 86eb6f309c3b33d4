#include <fmt/format.h>

#include <algorithm>

#include "drivers/analysis/topology/survey_report.hpp"
#include "drivers/base/render/numbers.hpp"

namespace betwixt {
namespace {

using std::to_string;

std::string or_undefined(std::optional<double> value) {
  return value ? fmt::format("{:.4f}", *value) : "undefined";
}

Table protein_data(const Survey& survey, const std::vector<Vertex>& vertices) {
  Table table{.columns = {{"name"},
                          numbers("degree"),
                          numbers("betweenness"),
                          numbers("normalized_betweenness"),
                          numbers("clustering"),
                          numbers("triangles"),
                          numbers("neighbour_degree"),
                          numbers("core"),
                          numbers("articulation_point"),
                          numbers("blocks"),
                          numbers("component")}};
  for (const Vertex v : vertices) {
    const VertexTopology& vertex = survey.topology.vertices[v];
    table.rows.push_back({survey.network.names[v], to_string(vertex.degree), precise(vertex.betweenness),
                          precise(vertex.normalized_betweenness), precise(vertex.clustering),
                          to_string(vertex.triangles), precise(vertex.neighbour_degree),
                          to_string(vertex.core), vertex.is_cut_vertex() ? "1" : "0",
                          to_string(vertex.blocks), to_string(vertex.component + 1)});
  }
  return table;
}

Table degree_data(const NetworkTopology& topology) {
  const std::vector<std::pair<std::string, Spread DegreeClass::*>> quantities{
      {"clustering", &DegreeClass::clustering},
      {"neighbour_degree", &DegreeClass::neighbour_degree},
      {"core", &DegreeClass::core},
      {"normalized_betweenness", &DegreeClass::betweenness},
      {"articulation_normalized_betweenness", &DegreeClass::cut_betweenness}};
  Table table{.columns = {numbers("degree"), numbers("vertices"), numbers("articulation_points")}};
  for (const auto& [name, member] : quantities) {
    for (const char* part : {"_min", "_mean", "_max", "_sd"}) table.columns.push_back(numbers(name + part));
  }
  for (const DegreeClass& group : topology.by_degree) {
    std::vector row{to_string(group.degree), to_string(group.vertices()), to_string(group.cut_vertices())};
    for (const auto& [name, member] : quantities) {
      const Spread& spread = group.*member;
      for (const double part : {spread.least, spread.mean, spread.most, spread.deviation}) {
        row.push_back(spread.count == 0 ? "" : precise(part));
      }
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

Table joint_degree_data(const NetworkTopology& topology) {
  Table table{.columns = {numbers("lower"), numbers("higher"), numbers("edges")}};
  for (const JointDegree& pair : topology.joint_degrees) {
    table.rows.push_back({to_string(pair.lower), to_string(pair.higher), to_string(pair.edges)});
  }
  return table;
}

Table edge_data(const Survey& survey) {
  const std::vector<std::uint32_t>& block_of = survey.topology.block_of;
  std::vector<std::uint32_t> edges_in(survey.topology.blocks, 0);
  for (const std::uint32_t block : block_of) ++edges_in[block];
  Table table{.columns = {{"source"}, {"target"}, numbers("block"), numbers("bridge")}};
  for (EdgeId id = 0; id < block_of.size(); ++id) {
    const Edge& edge = survey.network.graph.edges()[id];
    table.rows.push_back({survey.network.names[edge.source], survey.network.names[edge.target],
                          to_string(block_of[id] + 1), edges_in[block_of[id]] == 1 ? "1" : "0"});
  }
  return table;
}

Table tally_data(const std::vector<Tally>& tallies, const char* value_name, const char* count_name) {
  Table table{.columns = {numbers(value_name), numbers(count_name)}};
  for (const Tally& tally : tallies) table.rows.push_back({to_string(tally.value), to_string(tally.count)});
  return table;
}

}  // namespace

Table summary_table(const Survey& survey) {
  const NetworkTopology& topology = survey.topology;
  const auto name = [&](std::size_t v) { return survey.network.names[v]; };
  const auto hub = std::ranges::max_element(topology.vertices, {}, &VertexTopology::degree);
  const Vertex centre = by_betweenness(topology).front();
  const double top_score = topology.vertices[centre].normalized_betweenness;
  const bool is_split = topology.components > 1;
  std::string pairs = is_split ? "over the pairs that a path joins" : "";
  if (!survey.network.lengths.empty()) pairs += is_split ? ", by length" : "by length";
  return {
      .title = "Topology of " + survey.label,
      .columns = {{"Statistic"}, numbers("Value"), {"Note"}},
      .rows = {
          {"Proteins", to_string(topology.vertices.size()), ""},
          {"Interactions", to_string(topology.edges), ""},
          {"Components", to_string(topology.components),
           is_split ? fmt::format("the largest has {} proteins", topology.component_sizes.back().value) : ""},
          {"Diameter", fmt::format("{:.10g}", survey.distances.diameter), pairs},
          {"Mean distance", or_undefined(survey.distances.mean_distance), pairs},
          {"Mean degree", or_undefined(topology.mean_degree), ""},
          {"Highest degree", to_string(hub->degree), name(hub - topology.vertices.begin())},
          {"Mean clustering", or_undefined(topology.mean_clustering), "degrees below 2 count as 0"},
          {"Transitivity", or_undefined(topology.transitivity),
           fmt::format("triangles: {}", topology.triangles)},
          {"Assortativity", or_undefined(topology.assortativity), "by degree"},
          {"Cut vertices", to_string(topology.cut_vertices), "articulation points"},
          {"Bridges", to_string(topology.bridges), ""},
          {"Blocks", to_string(topology.blocks),
           fmt::format("the largest has {} proteins", topology.largest_block())},
          {"Highest core number", to_string(topology.max_core()),
           fmt::format("its core has {} proteins", topology.core_numbers.back().count)},
          {"Highest betweenness", rounded(top_score), top_score > 0 ? name(centre) + ", normalised" : ""},
          {"Degree and betweenness", or_undefined(topology.degree_betweenness_correlation),
           "Pearson's correlation"}}};
}

Table bottleneck_table(const Survey& survey, std::size_t most_rows) {
  const std::vector<Vertex>& found = survey.bottlenecks.vertices;
  Table table{.title = "Bottlenecks: " + bottleneck_condition(survey),
              .columns = {{"Protein"},
                          numbers("Degree"),
                          numbers("Normalised betweenness"),
                          numbers("Clustering"),
                          numbers("Core"),
                          {"Cut vertex"}}};
  std::size_t cut_vertices = 0;
  for (const Vertex v : found) {
    const VertexTopology& vertex = survey.topology.vertices[v];
    cut_vertices += vertex.is_cut_vertex() ? 1 : 0;
    if (table.rows.size() == most_rows) continue;
    table.rows.push_back({survey.network.names[v], to_string(vertex.degree),
                          rounded(vertex.normalized_betweenness), or_undefined(vertex.clustering),
                          to_string(vertex.core), vertex.is_cut_vertex() ? "yes" : "no"});
  }
  table.note = fmt::format("Found: {}. Cut vertices among them: {}.", found.size(), cut_vertices);
  return table;
}

std::map<std::string, Table> data_tables(const Survey& survey) {
  const NetworkTopology& topology = survey.topology;
  std::map<std::string, Table> tables;
  tables["proteins"] = protein_data(survey, by_betweenness(topology));
  tables["bottlenecks"] = protein_data(survey, survey.bottlenecks.vertices);
  tables["interactions"] = edge_data(survey);
  tables["by-degree"] = degree_data(topology);
  tables["joint-degrees"] = joint_degree_data(topology);
  tables["component-sizes"] = tally_data(topology.component_sizes, "size", "components");
  tables["block-sizes"] = tally_data(topology.block_sizes, "size", "blocks");
  tables["cores"] = tally_data(topology.core_numbers, "core", "vertices");
  return tables;
}

}  // namespace betwixt
