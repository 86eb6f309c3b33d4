// A square lattice, filled row by row; the last row is short unless the vertices are a square number. Its
// many long, equal paths are the opposite of a protein network's. The seed changes nothing. O(n).
#include "kernels/generators/model_table.hpp"

namespace betwixt {
namespace {

Graph lay_out(const GeneratorSpec& spec) {
  const auto count = static_cast<Vertex>(spec.vertices);
  Vertex width = 1;
  while (width * width < count) ++width;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < count; ++v) {
    if (v % width > 0) edges.push_back({v - 1, v});
    if (v >= width) edges.push_back({v - width, v});
  }
  return {count, std::move(edges)};
}

}  // namespace

const Model grid_model{"grid", "Generated: a square lattice", {}, lay_out};

}  // namespace betwixt
