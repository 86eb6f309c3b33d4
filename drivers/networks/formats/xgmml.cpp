// Cytoscape's XGMML, where a node or an edge has an <att name value> for each attribute.
#include "drivers/networks/formats/xml_network.hpp"

namespace betwixt {
namespace {

class Xgmml final : public XmlNetwork {
 public:
  explicit Xgmml(const NetworkReading& reading)
      : XmlNetwork(reading, "graph", {"label", "name", "shared name"}) {}

 private:
  bool start_own(const XmlElement& element) override {
    if (element["directed"] == "1") notice(directions_notice);
    if (element.depth == owner_depth()) {
      const std::string_view key = is_in_edge() ? "weight" : "label";
      offer(key, element[key]);
    } else if (element.tag == "att" && element.depth == owner_depth() + 1) {
      offer(lower_case(element["name"]), element["value"]);
    }
    return false;
  }

  // A group only refers to members that are declared elsewhere.
  [[nodiscard]] bool is_structure(const XmlElement& element) const override {
    return element["href"].empty() || !element["id"].empty() || !element["source"].empty();
  }
};

}  // namespace

const Format xgmml_format{"xgmml", [](const Sample& sample) { return xml_root(sample) == "graph"; },
                          [](const NetworkReading& reading) { Xgmml(reading).read(); }, node_table_options};

}  // namespace betwixt
