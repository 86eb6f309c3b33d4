#include <cmath>
#include <limits>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"
#include "kernels/generators/model_table.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt::bader_madduri {
namespace {

struct Outline {
  double vertices = 0;
  /// What is to be matched. Both rise with a model's density.
  double trait = 0;
};

Outline outline_of(const Graph& graph, Match match) {
  return {static_cast<double>(graph.vertex_count()), match == Match::degree_slope
                                                         ? degree_slope(graph)
                                                         : 2.0 * graph.edge_count() / graph.vertex_count()};
}

Outline median_outline(GeneratorSpec spec, Match match, int seeds) {
  std::vector<double> vertices;
  std::vector<double> traits;
  for (int seed = 1; seed <= seeds; ++seed) {
    spec.seed = seed;
    const Outline outline = outline_of(largest_component(generate(spec)).graph, match);
    vertices.push_back(outline.vertices);
    traits.push_back(outline.trait);
  }
  return {estimate_median(vertices).value, estimate_median(traits).value};
}

/// The nearest spec, and by how much its trait misses.
std::pair<GeneratorSpec, double> nearest_to(const Graph& target, const DensityKnob& knob, Match match,
                                            int seeds) {
  constexpr int halvings = 10;
  const Outline wanted = outline_of(target, match);
  GeneratorSpec spec{.model = knob.model, .vertices = target.vertex_count()};
  double least_error = std::numeric_limits<double>::infinity();
  std::pair best(spec, least_error);
  double sparse = knob.sparsest;
  double dense = knob.densest;
  for (int step = 0; step < halvings; ++step) {
    const double middle = std::round((sparse + dense) * 500) / 1000;
    spec.parameters[knob.parameter] = middle;
    Outline outline = median_outline(spec, match, seeds);
    // A model that leaves proteins outside its largest component has to grow more of them.
    if (const double shortfall = wanted.vertices / outline.vertices; std::abs(shortfall - 1) > 0.01) {
      spec.vertices = std::llround(static_cast<double>(spec.vertices) * shortfall);
      outline = median_outline(spec, match, seeds);
    }
    (outline.trait < wanted.trait ? sparse : dense) = middle;
    // The median of a few random networks is not quite monotonic, so the last step need not be the best.
    const double error =
        std::abs(outline.trait / wanted.trait - 1) + std::abs(outline.vertices / wanted.vertices - 1);
    if (error < least_error) {
      least_error = error;
      best = {spec, std::abs(outline.trait - wanted.trait)};
    }
  }
  return best;
}

}  // namespace

GeneratorSpec matched_to(const Graph& target, const DensityKnob& knob, Match match, int seeds) {
  const auto [spec, miss] = nearest_to(target, knob, match, seeds);
  if (match == Match::mean_degree || miss <= slope_tolerance) return spec;
  return nearest_to(target, knob, Match::mean_degree, seeds).first;
}

}  // namespace betwixt::bader_madduri
