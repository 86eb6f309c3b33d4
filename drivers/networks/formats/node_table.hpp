#pragma once

#include <map>
#include <vector>

#include "drivers/networks/formats/format.hpp"

namespace betwixt {

/// The nodes and edges of formats such as GML and GraphML, which refer to each other by id, in any order, and
/// have attributes. Throws ContentError.
class NodeTable {
 public:
  /// Unless --id names one, a node goes by the first of `label_keys` that it has, and else by its id.
  NodeTable(const NetworkReading& reading, Fields label_keys);

  Vertex declare(std::string_view id);
  /// Keys are in lower case. The lower the rank, the better the attribute serves as a name.
  [[nodiscard]] std::optional<std::size_t> label_rank(std::string_view key) const;
  void offer_label(Vertex node, std::string_view key, std::string_view text);

  /// Whether that attribute of an edge is wanted.
  [[nodiscard]] bool is_evidence(std::string_view key) const;
  /// It applies to the next edge that is added.
  void offer_evidence(std::string_view key, std::string_view text);
  /// It applies to every later edge that lacks the attribute.
  void set_default(std::string_view key, std::string_view text);
  void add_edge(std::string_view source, std::string_view target);

  /// Checks that every id was declared, and names the vertices.
  void finish() &&;

 private:
  using Attributes = std::map<std::string, std::string, std::less<>>;

  struct Node {
    std::string label;
    std::size_t rank = SIZE_MAX;
    /// Where an edge first named it; 0 once it is declared.
    std::uint64_t undeclared_line = 0;
  };

  Vertex mention(std::string_view id);
  [[nodiscard]] bool is_score(std::string_view key) const;
  [[nodiscard]] std::string_view attribute(const std::string& key) const;
  [[nodiscard]] std::string_view score();
  [[noreturn]] void fail_without(const std::string& key, std::string_view flag) const;

  const NetworkReading& reading_;
  Fields label_keys_;
  NameIndex ids_;
  std::vector<Node> nodes_;
  std::string score_key_;
  std::string weight_key_;
  std::string length_key_;
  /// Of the next edge.
  Attributes attributes_;
  Attributes defaults_;
  /// The first few that edges had, and any that an option names.
  Fields keys_seen_;
};

inline constexpr std::string_view node_table_options = "id scores score_column values interaction_type";

}  // namespace betwixt
