// Scripts rely on these fields: add to them, but never rename or remove one.
#include <nlohmann/json.hpp>

#include "drivers/analysis/topology/survey.hpp"
#include "drivers/base/json/json_text.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

constexpr int output_version = 1;

Json describe(const Spread& spread) {
  if (spread.count == 0) return nullptr;
  return {{"min", spread.least}, {"mean", spread.mean}, {"max", spread.most}, {"sd", spread.deviation}};
}

Json describe(const std::vector<Tally>& tallies, const char* value_name, const char* count_name) {
  Json list = Json::array();
  for (const Tally& tally : tallies) list.push_back({{value_name, tally.value}, {count_name, tally.count}});
  return list;
}

Json describe(const std::vector<DegreeClass>& classes) {
  Json list = Json::array();
  for (const DegreeClass& group : classes) {
    list.push_back({{"degree", group.degree},
                    {"vertices", group.vertices()},
                    {"articulation_points", group.cut_vertices()},
                    {"clustering", describe(group.clustering)},
                    {"neighbour_degree", describe(group.neighbour_degree)},
                    {"core", describe(group.core)},
                    {"normalized_betweenness", describe(group.betweenness)},
                    {"articulation_normalized_betweenness", describe(group.cut_betweenness)}});
  }
  return list;
}

Json describe(const std::vector<JointDegree>& pairs) {
  Json list = Json::array();
  for (const JointDegree& pair : pairs) {
    list.push_back({{"lower", pair.lower}, {"higher", pair.higher}, {"edges", pair.edges}});
  }
  return list;
}

Json describe_bottlenecks(const Survey& survey) {
  Json proteins = Json::array();
  for (const Vertex v : survey.bottlenecks.vertices) {
    const VertexTopology& vertex = survey.topology.vertices[v];
    proteins.push_back({{"name", survey.network.names[v]},
                        {"degree", vertex.degree},
                        {"betweenness", vertex.betweenness},
                        {"normalized_betweenness", vertex.normalized_betweenness},
                        {"clustering", or_null(vertex.clustering)},
                        {"core", vertex.core},
                        {"articulation_point", vertex.is_cut_vertex()}});
  }
  const BottleneckRule& rule = survey.rule;
  return {{"low_degree", survey.bottlenecks.low_degree},
          {"top_percent", rule.least_betweenness ? Json(nullptr) : Json(rule.top_percent)},
          {"min_betweenness",
           or_null(rule.least_betweenness ? rule.least_betweenness : survey.bottlenecks.least_betweenness)},
          {"proteins", std::move(proteins)}};
}

}  // namespace

std::string to_json(const Survey& survey) {
  const NetworkTopology& topology = survey.topology;
  const double diameter = survey.distances.diameter;
  const Json document{{"version", output_version},
                      {"network", survey.label},
                      {"vertices", topology.vertices.size()},
                      {"edges", topology.edges},
                      {"kernel", survey.execution.kernel},
                      {"engine", survey.execution.engine},
                      {"ranks", survey.execution.ranks},
                      {"threads", survey.execution.threads},
                      {"seconds", survey.seconds},
                      {"by_length", !survey.network.lengths.empty()},
                      {"components", topology.components},
                      {"diameter", survey.network.lengths.empty() ? Json(static_cast<std::uint32_t>(diameter))
                                                                  : Json(diameter)},
                      {"mean_distance", survey.distances.mean_distance},
                      {"mean_degree", topology.mean_degree},
                      {"max_degree", topology.max_degree()},
                      {"triangles", topology.triangles},
                      {"mean_clustering", topology.mean_clustering},
                      {"transitivity", or_null(topology.transitivity)},
                      {"assortativity", or_null(topology.assortativity)},
                      {"articulation_points", topology.cut_vertices},
                      {"bridges", topology.bridges},
                      {"blocks", topology.blocks},
                      {"largest_block", topology.largest_block()},
                      {"max_core", topology.max_core()},
                      {"degree_betweenness_correlation", or_null(topology.degree_betweenness_correlation)},
                      {"bottlenecks", describe_bottlenecks(survey)},
                      {"component_sizes", describe(topology.component_sizes, "size", "components")},
                      {"block_sizes", describe(topology.block_sizes, "size", "blocks")},
                      {"cores", describe(topology.core_numbers, "core", "vertices")},
                      {"by_degree", describe(topology.by_degree)},
                      {"joint_degrees", describe(topology.joint_degrees)}};
  return json_document(document);
}

}  // namespace betwixt
