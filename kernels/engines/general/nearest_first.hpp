#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "kernels/graph/graph.hpp"

namespace betwixt::general {

/// Dijkstra's queue, as a tournament with a fixed leaf for each vertex. Unlike in a heap, the nodes that a
/// removal reads are known beforehand, so it neither waits for loads nor mispredicts branches.
class NearestFirst {
 public:
  explicit NearestFirst(Vertex vertex_count)
      : leaves_(std::bit_ceil(std::size_t{vertex_count})),
        keys_(2 * leaves_, absent),
        winners_(2 * leaves_) {}

  [[nodiscard]] bool empty() const { return keys_[1] == absent; }

  /// Adds `v`, or brings it nearer.
  void lower(Vertex v, double distance) {
    // Doubles that are not negative compare as their bits do.
    const auto key = std::bit_cast<std::uint64_t>(distance);
    for (std::size_t node = leaves_ + v; node > 0 && key < keys_[node]; node /= 2) {
      keys_[node] = key;
      winners_[node] = v;
    }
  }

  [[nodiscard]] Vertex take() {
    const Vertex nearest = winners_[1];
    std::uint64_t key = absent;
    Vertex winner = nearest;
    std::size_t node = leaves_ + nearest;
    for (keys_[node] = absent; node > 1; node /= 2) {
      const std::uint64_t rival = keys_[node ^ 1];
      // A mask, because compilers would turn two choices on one condition into a branch.
      winner ^= (winner ^ winners_[node ^ 1]) & -static_cast<Vertex>(rival < key);
      key = rival < key ? rival : key;
      keys_[node / 2] = key;
      winners_[node / 2] = winner;
    }
    return nearest;
  }

 private:
  static constexpr std::uint64_t absent = UINT64_MAX;

  std::size_t leaves_;
  /// Node 1 is the root, and node i has the nearer of nodes 2i and 2i + 1.
  std::vector<std::uint64_t> keys_;
  std::vector<Vertex> winners_;
};

}  // namespace betwixt::general
