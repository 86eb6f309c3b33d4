#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "drivers/io/network.hpp"

namespace betwixt {

/// Collects what a reader finds. Vertices are numbered as they first appear and edges stay in order, the
/// first listing of each: Girvan-Newman breaks ties by it. Memory follows the graph, not the file.
class NetworkBuilder {
 public:
  /// Adds the vertex if it is new. Throws ContentError for a name that is empty or not plain UTF-8 text.
  Vertex add_vertex(const std::string& name);
  /// Drops and counts self-loops and repeats. The vertices may be added later.
  void add_edge(Vertex source, Vertex target);
  void add_edge(const std::string& source, const std::string& target);
  /// Says `text` once, however often it is called.
  void notice(std::string_view text);

  [[nodiscard]] std::size_t vertex_count() const { return network_.names.size(); }
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] Network finish() &&;

 private:
  Network network_;
  std::vector<Edge> edges_;
  std::unordered_map<std::string, Vertex> vertex_of_;
  std::unordered_set<std::uint64_t> listed_;
};

/// Throws ContentError if `add_vertex` would.
void check_name(std::string_view name);

/// For formats that count their `vertex_count` vertices from 1. Throws ContentError for any other text.
[[nodiscard]] Vertex parse_vertex_number(std::string_view text, std::uint64_t vertex_count);

/// One number for an unordered pair.
[[nodiscard]] inline std::uint64_t pair_key(Vertex a, Vertex b) {
  return a < b ? std::uint64_t{a} << 32 | b : std::uint64_t{b} << 32 | a;
}

}  // namespace betwixt
