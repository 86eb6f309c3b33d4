#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "kernels/graph/graph.hpp"
#include "kernels/parallel/job.hpp"

namespace betwixt::tuned {

/// Breadth-first search from 512 sources at once, one bit each: distances need no path counts. Each level
/// reads the edges of every vertex that some source has yet to reach, so it suits shallow graphs.
class BitSearch {
 public:
  /// The sources are the vertices from `first_source` on: this many, or all that are left.
  static constexpr Vertex source_count = 512;

  virtual ~BitSearch() = default;

  struct Outcome {
    Work work;
    std::uint32_t longest = 0;
  };

  /// Adds to each vertex's `farness` its distances from the sources. `team` may be null.
  virtual Outcome add_distances(Vertex first_source, Team* team, std::span<double> farness) = 0;

  /// Writes the distance from source s to v at `matrix[v * stride + s]`, modulo 256. `stride` is a multiple
  /// of 64, and `matrix` starts on a cache line.
  virtual Outcome write_distances(Vertex first_source, std::uint8_t* matrix, std::size_t stride) = 0;
};

/// For the current vector target. `graph` is connected, but for isolated vertices, which count as no distance
/// from anything; it must outlive the result.
[[nodiscard]] std::unique_ptr<BitSearch> make_bit_search(const Graph& graph);

}  // namespace betwixt::tuned
