#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "drivers/networks/network/hash_tables.hpp"
#include "drivers/networks/network/network.hpp"
#include "drivers/networks/network/read_options.hpp"

namespace betwixt {

/// What a file has for --weights and --lengths on one edge; empty where it has nothing.
struct EdgeValues {
  std::string_view weight;
  std::string_view length;
};

/// Collects what a reader finds. Vertices are numbered as they first appear and edges stay in order, the
/// first listing of each: Girvan-Newman breaks ties by it. Memory follows the graph, not the file.
class NetworkBuilder {
 public:
  static constexpr std::size_t batch_names = 512;

  explicit NetworkBuilder(const ReadOptions& options = {})
      : wants_weights_(!options.weights.empty()), wants_lengths_(!options.lengths.empty()) {}

  /// Adds the vertex if it is new. Throws ContentError as `check_name` does.
  Vertex add_vertex(std::string_view name);
  /// For formats that number their vertices: adds one, with its number after the name if that is taken.
  void add_distinct_vertex(std::string name);
  /// Drops and counts self-loops and repeats. The vertices may be added later. Among repeats, the highest
  /// weight and the shortest length count. Throws ContentError for a wanted value that is not positive.
  void add_edge(Vertex source, Vertex target, const EdgeValues& values = {});
  void add_edge(std::string_view source, std::string_view target, const EdgeValues& values = {});
  /// The same where the format lists an edge from both ends, so that a repeat is not counted.
  void add_mirrored_edge(Vertex source, Vertex target, const EdgeValues& values);
  /// The same for up to `batch_names` names, two for each edge, that have passed `check_name`. They have no
  /// values.
  void add_plain_edges(std::span<const std::string_view> names);
  /// Says `text` once, however often it is called.
  void notice(std::string_view text);

  [[nodiscard]] bool wants_values() const { return wants_weights_ || wants_lengths_; }
  [[nodiscard]] std::size_t vertex_count();
  [[nodiscard]] const std::vector<Edge>& edges();
  [[nodiscard]] Network finish() &&;

 private:
  [[nodiscard]] NameIndex::Key checked_key(std::string_view name) const;
  void number_waiting_names();
  void add_waiting_edges();
  inline void insert(Edge edge);
  bool add_now(Edge edge, const EdgeValues& values);

  bool wants_weights_;
  bool wants_lengths_;
  bool repeats_differ_ = false;
  Network network_;
  NameIndex names_;
  EdgeSet listed_;
  std::unordered_set<Vertex> looped_;
  // Rows wait here, a batch at a time, while their slots in the two tables come from memory.
  std::vector<NameIndex::Key> waiting_keys_;
  std::string waiting_names_;
  std::vector<Edge> waiting_edges_;
};

/// Throws ContentError for a name that is empty, too long, or holds a control character.
void check_name(std::string_view name);

}  // namespace betwixt
