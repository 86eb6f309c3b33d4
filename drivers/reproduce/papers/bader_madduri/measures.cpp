#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"

namespace betwixt::bader_madduri {
namespace {

using Measures = std::map<std::string, double>;
using Condition = std::function<bool(const VertexTopology&)>;

/// Section 4.2 calls a degree high above this.
constexpr std::uint32_t high_degree = 20;

bool is_any(const VertexTopology& /*vertex*/) { return true; }

double mean_of(const std::vector<double>& values) { return values.empty() ? NAN : spread_of(values).mean; }

double share(const NetworkTopology& topology, const Condition& is_counted, const Condition& among = is_any) {
  std::vector<double> counted;
  for (const VertexTopology& vertex : topology.vertices) {
    if (among(vertex)) counted.push_back(is_counted(vertex) ? 1 : 0);
  }
  return mean_of(counted);
}

struct LogLine {
  double slope = NAN;
  double r_squared = NAN;
};

/// A height for each bin of degrees, by the bin's first degree, which is a power of two.
using Bins = std::map<std::uint32_t, double>;

/// The least-squares line on logarithmic axes. A bin of no height is left out.
LogLine fit_bins(const Bins& heights) {
  std::vector<double> x;
  std::vector<double> y;
  for (const auto& [first, height] : heights) {
    if (first == 0 || height <= 0) continue;
    x.push_back(std::log(first * (2.0 * first - 1)) / 2);
    y.push_back(std::log(height));
  }
  const auto r = correlation(x, y);
  if (!r) return {};
  return {*r * spread_of(y).deviation / spread_of(x).deviation, *r * *r};
}

double slope_of_mean(const NetworkTopology& topology,
                     const std::function<double(const VertexTopology&)>& value) {
  std::map<std::uint32_t, std::vector<double>> values;
  for (const VertexTopology& vertex : topology.vertices)
    values[std::bit_floor(vertex.degree)].push_back(value(vertex));
  Bins means;
  for (const auto& [first, in_bin] : values) means[first] = mean_of(in_bin);
  return fit_bins(means).slope;
}

LogLine fit_degrees(const Graph& graph) {
  Bins density;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (const auto first = std::bit_floor(graph.degree(v)); first > 0) density[first] += 1.0 / first;
  }
  // A model's few vertices below its usual least degree would flatten the line without changing the law.
  density.erase(density.begin(), std::ranges::max_element(density, {}, &Bins::value_type::second));
  return fit_bins(density);
}

void measure_degrees(const Survey& survey, Measures& measures) {
  const NetworkTopology& topology = survey.topology;
  measures["degree-1"] = share(topology, [](const VertexTopology& vertex) { return vertex.degree == 1; });
  measures["degree-2"] = share(topology, [](const VertexTopology& vertex) { return vertex.degree == 2; });
  measures["top-degree"] = topology.max_degree();
  const LogLine line = fit_degrees(survey.network.graph);
  measures["power-law"] = line.r_squared;
  measures["degree-slope"] = line.slope;
}

void measure_clustering(const NetworkTopology& topology, Measures& measures) {
  std::vector<double> means;
  for (const DegreeClass& group : topology.by_degree) {
    if (group.clustering.count > 0) means.push_back(group.clustering.mean);
  }
  measures["clustering"] = mean_of(means);
  measures["slope"] =
      slope_of_mean(topology, [](const VertexTopology& vertex) { return vertex.clustering.value_or(0); });
}

void measure_mixing(const NetworkTopology& topology, Measures& measures) {
  double low = 0;
  double high = 0;
  for (const JointDegree& pair : topology.joint_degrees) {
    if (4 * pair.higher <= topology.max_degree()) low += pair.edges;
    if (2 * pair.lower > topology.max_degree()) high += pair.edges;
  }
  measures["assortativity"] = topology.assortativity.value_or(NAN);
  measures["low-corner"] = low / topology.edges;
  measures["high-corner"] = high;
}

void measure_cut_vertices(const NetworkTopology& topology, std::uint32_t low_degree, Measures& measures) {
  std::vector<double> scores;
  for (const VertexTopology& vertex : topology.vertices) {
    if (vertex.degree >= 2) scores.push_back(vertex.betweenness);
  }
  const double median = median_of(scores).value_or(NAN);
  const Condition is_cut = &VertexTopology::is_cut_vertex;
  measures["central-cut-vertices"] = share(
      topology, [&](const VertexTopology& vertex) { return vertex.betweenness > median; }, is_cut);
  measures["low-degree"] = share(topology, is_cut, [&](const VertexTopology& vertex) {
    return vertex.degree >= 2 && vertex.degree <= low_degree;
  });
  measures["below-high-degree"] = share(topology, is_cut, [](const VertexTopology& vertex) {
    return vertex.degree >= 2 && vertex.degree <= high_degree;
  });
  measures["high-degree"] =
      share(topology, is_cut, [](const VertexTopology& vertex) { return vertex.degree > high_degree; });
}

double orders_spanned(const std::vector<double>& scores) {
  const Spread spread = spread_of(scores);
  return scores.empty() ? NAN : std::log10(spread.most / spread.least);
}

void measure_pruned_scores(const NetworkTopology& topology, std::uint32_t low_degree, Measures& measures) {
  std::vector<double> kept;
  std::vector<double> of_cut_vertices;
  std::map<std::uint32_t, std::vector<double>> kept_at;
  for (const VertexTopology& vertex : topology.vertices) {
    if (vertex.betweenness <= 0 || (vertex.degree <= low_degree && !vertex.is_cut_vertex())) continue;
    kept.push_back(vertex.betweenness);
    kept_at[vertex.degree].push_back(vertex.betweenness);
    if (vertex.is_cut_vertex()) of_cut_vertices.push_back(vertex.betweenness);
  }
  std::vector<double> ranges;
  for (const auto& [degree, scores] : kept_at) {
    if (scores.size() >= 5) ranges.push_back(orders_spanned(scores));
  }
  measures["range"] = orders_spanned(kept);
  measures["range-of-cut-vertices"] = orders_spanned(of_cut_vertices);
  measures["range-by-degree"] = median_of(ranges).value_or(NAN);
}

void measure_top_scores(const NetworkTopology& topology, std::uint32_t low_degree, Measures& measures) {
  double top = 0;
  double top_at_low_degree = 0;
  for (const VertexTopology& vertex : topology.vertices) {
    top = std::max(top, vertex.betweenness);
    if (vertex.degree <= low_degree) top_at_low_degree = std::max(top_at_low_degree, vertex.betweenness);
  }
  measures["orders-below-the-top"] = top_at_low_degree > 0 ? std::log10(top / top_at_low_degree) : NAN;
  measures["near-the-top"] = share(topology, [&](const VertexTopology& vertex) {
    return vertex.degree <= low_degree && vertex.betweenness > top / std::pow(10, 1.5);
  });
  measures["betweenness-slope"] = slope_of_mean(topology, &VertexTopology::betweenness);
}

void measure_bottlenecks(const Survey& survey, Measures& measures) {
  const NetworkTopology& topology = survey.topology;
  std::vector<double> is_cut;
  is_cut.reserve(survey.bottlenecks.vertices.size());
  for (const Vertex v : survey.bottlenecks.vertices) is_cut.push_back(topology.vertices[v].is_cut_vertex());
  measures["cut-bottlenecks"] = mean_of(is_cut);
  measures["bottlenecks"] = static_cast<double>(is_cut.size()) / measures.at("vertices");
  std::vector<double> spreads;
  for (const DegreeClass& group : topology.by_degree) {
    const auto spread = relative_spread(group);
    if (spread && group.degree <= survey.bottlenecks.low_degree) spreads.push_back(*spread);
  }
  measures["spread"] = mean_of(spreads);
}

}  // namespace

double degree_slope(const Graph& graph) { return fit_degrees(graph).slope; }

std::optional<double> relative_spread(const DegreeClass& group) {
  if (group.vertices() < 20 || group.betweenness.mean <= 0) return std::nullopt;
  return group.betweenness.deviation / group.betweenness.mean;
}

Measures measures_of(const Survey& survey) {
  const NetworkTopology& topology = survey.topology;
  Measures measures{{"vertices", static_cast<double>(topology.vertices.size())},
                    {"edges", topology.edges},
                    {"correlation", topology.degree_betweenness_correlation.value_or(NAN)},
                    {"max-core", topology.max_core()}};
  measure_degrees(survey, measures);
  measure_clustering(topology, measures);
  measure_mixing(topology, measures);
  measure_cut_vertices(topology, survey.bottlenecks.low_degree, measures);
  measure_pruned_scores(topology, survey.bottlenecks.low_degree, measures);
  measure_top_scores(topology, survey.bottlenecks.low_degree, measures);
  measure_bottlenecks(survey, measures);
  return measures;
}

}  // namespace betwixt::bader_madduri
