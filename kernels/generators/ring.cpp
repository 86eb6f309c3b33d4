// One cycle through all the vertices, so a search has n/2 levels of two. The seed changes nothing. O(n).
#include "kernels/generators/model_table.hpp"

namespace betwixt {
namespace {

Graph close_up(const GeneratorSpec& spec) {
  const auto count = static_cast<Vertex>(spec.vertices);
  std::vector<Edge> edges;
  for (Vertex v = 1; v < count; ++v) edges.push_back({v - 1, v});
  if (count > 2) edges.push_back({count - 1, 0});
  return {count, std::move(edges)};
}

}  // namespace

const Model ring_model{"ring", "Generated: a single cycle", {}, close_up};

}  // namespace betwixt
