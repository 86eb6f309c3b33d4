// Gephi's GEXF: an <attribute> declares what an <attvalue> gives. Times are ignored.
#include <array>
#include <unordered_map>

#include "drivers/networks/formats/xml_network.hpp"

namespace betwixt {
namespace {

class Gexf final : public XmlNetwork {
 public:
  explicit Gexf(const NetworkReading& reading) : XmlNetwork(reading, "gexf", {"label"}) {
    set_default("weight", "1");  // Gephi leaves out a weight of 1.
  }

 private:
  bool start_own(const XmlElement& element) override {
    const std::string_view tag = element.tag;
    if (tag == "node") offer("label", element["label"]);
    if (tag == "edge") offer("weight", element["weight"]);
    if (element["defaultedgetype"] == "directed" || element["type"] == "directed") notice(directions_notice);
    if (tag == "graph" && ++graphs_ > 1)
      throw ContentError("this is a second graph; save one graph in a file");
    if (tag == "graph" && element["mode"] == "dynamic")
      notice("times are ignored, so every edge that ever exists is read");
    if (tag == "attributes") are_of_edges_ = element["class"] == "edge";
    if (tag == "attribute")
      titles_[are_of_edges_ ? 1 : 0][std::string(element["id"])] = title_ = lower_case(element["title"]);
    if (tag == "attvalue") {
      const std::string id(element[element["for"].empty() ? "id" : "for"]);
      const auto& titles = titles_[is_in_edge() ? 1 : 0];
      const auto title = titles.find(id);
      offer(title == titles.end() ? lower_case(id) : title->second, element["value"]);
    }
    return tag == "default" && are_of_edges_;
  }

  void end_own(std::string_view /*tag*/, std::string_view text) override {
    if (!text.empty()) set_default(title_, text);
  }

  /// By id, of the nodes' attributes and of the edges'.
  std::array<std::unordered_map<std::string, std::string>, 2> titles_;
  std::string title_;
  std::size_t graphs_ = 0;
  bool are_of_edges_ = false;
};

}  // namespace

const Format gexf_format{"gexf", [](const Sample& sample) { return xml_root(sample) == "gexf"; },
                         [](const NetworkReading& reading) { Gexf(reading).read(); }, node_table_options};

}  // namespace betwixt
