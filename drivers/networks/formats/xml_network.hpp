#pragma once

#include <string>
#include <vector>

#include "drivers/networks/formats/node_table.hpp"
#include "drivers/networks/text/xml.hpp"

namespace betwixt {

/// What GraphML, GEXF and XGMML share: `<node id>` and `<edge source target>`, with their attributes within.
/// Nested graphs are read as one.
class XmlNetwork : public XmlHandler {
 public:
  XmlNetwork(const NetworkReading& reading, std::string_view root, Fields label_keys)
      : reading_(reading), root_(root), nodes_(reading, std::move(label_keys)) {}

  /// Throws ContentError.
  void read();

 protected:
  /// Called for every element, once any node or edge that it is has been opened.
  virtual bool start_own(const XmlElement& element) = 0;
  virtual void end_own(std::string_view /*tag*/, std::string_view /*text*/) {}
  /// Whether a `<node>` or `<edge>` here is one of the network's.
  [[nodiscard]] virtual bool is_structure(const XmlElement& /*element*/) const { return true; }

  /// Gives the innermost open node or edge an attribute. Keys are in lower case.
  void offer(std::string_view key, std::string_view text);
  [[nodiscard]] bool is_wanted(std::string_view key) const;
  /// Of the innermost open node or edge; 0 if there is none.
  [[nodiscard]] std::size_t owner_depth() const { return open_.empty() ? 0 : open_.back().depth; }
  [[nodiscard]] bool is_in_edge() const { return !open_.empty() && !open_.back().node; }
  void set_default(std::string_view key, std::string_view text) { nodes_.set_default(key, text); }
  void notice(std::string_view text) { reading_.network.notice(text); }

 private:
  struct Owner {
    std::size_t depth = 0;
    /// Nothing for an edge.
    std::optional<Vertex> node;
  };

  bool start(const XmlElement& element) final;
  void end(std::string_view tag, std::size_t depth, std::string_view text) final;

  const NetworkReading& reading_;
  std::string_view root_;
  NodeTable nodes_;
  std::vector<Owner> open_;
  std::string source_;
  std::string target_;
};

/// The name of the first element, if the sample is XML; else empty.
[[nodiscard]] std::string xml_root(const Sample& sample);

}  // namespace betwixt
