// GraphML: a <key> names an attribute, and <data> gives its value.
#include <unordered_map>

#include "drivers/networks/formats/xml_network.hpp"

namespace betwixt {
namespace {

class Graphml final : public XmlNetwork {
 public:
  explicit Graphml(const NetworkReading& reading)
      : XmlNetwork(reading, "graphml", {"name", "label", "shared name"}) {}

 private:
  bool start_own(const XmlElement& element) override {
    const std::string_view tag = element.tag;
    if (within_data_ > 0) {
      ++within_data_;
      if (tag != "NodeLabel" || !is_owned_ || is_in_edge()) return false;
      key_ = "label";  // yEd's
      return true;
    }
    if (tag == "data") {
      within_data_ = 1;
      is_owned_ = element.depth == owner_depth() + 1;
      const auto declared = key_names_.find(std::string(element["key"]));
      key_ = declared == key_names_.end() ? lower_case(element["key"]) : declared->second;
      return is_owned_ && is_wanted(key_);
    }
    if (tag == "key") {
      key_ = lower_case(element[element["attr.name"].empty() ? "id" : "attr.name"]);
      key_names_[std::string(element["id"])] = key_;
      is_edge_key_ = element["for"] != "node" && element["for"] != "graph";
    }
    if (tag == "hyperedge")
      throw ContentError("hyperedges are not read; export the pairs that they stand for");
    if (tag == "graph" && element.depth == 2 && ++graphs_ > 1)
      throw ContentError("this is a second graph; save one graph in a file");
    if (element["edgedefault"] == "directed" || element["directed"] == "true") notice(directions_notice);
    return tag == "default" && is_edge_key_;
  }

  void end_own(std::string_view /*tag*/, std::string_view text) override {
    if (!text.empty()) within_data_ > 0 ? offer(key_, text) : set_default(key_, text);
    if (within_data_ > 0) --within_data_;
  }

  [[nodiscard]] bool is_structure(const XmlElement& /*element*/) const override { return within_data_ == 0; }

  std::unordered_map<std::string, std::string> key_names_;
  std::string key_;
  /// How many elements are open, from a <data> inwards.
  std::size_t within_data_ = 0;
  std::size_t graphs_ = 0;
  /// Whether that <data> is a node's or an edge's.
  bool is_owned_ = false;
  bool is_edge_key_ = false;
};

}  // namespace

const Format graphml_format{"graphml", [](const Sample& sample) { return xml_root(sample) == "graphml"; },
                            [](const NetworkReading& reading) { Graphml(reading).read(); },
                            node_table_options};

}  // namespace betwixt
