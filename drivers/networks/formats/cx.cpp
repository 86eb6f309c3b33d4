// NDEx's and Cytoscape's CX and CX2: a list of aspects, in any order. CX keeps attributes in aspects of their
// own. CX2 has them under each item's "v", perhaps by a short alias.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/json_records.hpp"
#include "drivers/networks/text/limits.hpp"

namespace betwixt {
namespace {

class Cx {
 public:
  explicit Cx(const NetworkReading& reading) : reading_(reading), table_(reading, {"name", "represents"}) {}

  void read() && {
    read_json(reading_.input,
              {{"nodes", "edges", "nodeAttributes", "edgeAttributes", "attributeDeclarations",
                "cySubNetworks", "status"},
               [&](std::string_view aspect, const JsonRecord& record) { take(aspect, record); },
               [](std::string_view /*path*/, std::string_view /*text*/) {}});
    for (Kind& kind : kinds_) {
      for (ListedItem& item : kind.items) {
        const auto [first, last] = kind.attributes.equal_range(item.id);
        for (auto entry = first; entry != last; ++entry) item.attributes.push_back(entry->second);
      }
    }
    add_listed(kinds_[0].items, kinds_[1].items, reading_.input, std::move(table_));
  }

 private:
  struct Kind {
    std::vector<ListedItem> items;
    std::map<std::string, std::string> name_of_alias;
    /// CX's, by the id of their owner.
    std::multimap<std::string, std::pair<std::string, std::string>> attributes;
  };

  [[nodiscard]] bool is_wanted(bool of_edge, const std::string& key, const std::string& text) const {
    return !text.empty() && (of_edge ? table_.is_evidence(key) : table_.label_rank(key).has_value());
  }

  void take(std::string_view aspect, const JsonRecord& record) {
    const bool of_edge = aspect.starts_with("edge");
    if (aspect == "nodes" || aspect == "edges") return take_item(of_edge, record);
    if (aspect.ends_with("Attributes")) return take_attribute(of_edge, record);
    if (aspect == "attributeDeclarations") return take_declarations(record);
    if (aspect == "cySubNetworks" && ++networks_ > 1)
      throw ContentError("this is a collection of networks; export one of them alone");
    if (aspect == "status" && record.get({"success"}) == "false") {
      throw ContentError(
          fmt::format("the export failed with {}; export it again", excerpt(record.get({"error"}))));
    }
  }

  void take_item(bool is_edge, const JsonRecord& record) {
    Kind& kind = kinds_[is_edge ? 1 : 0];
    ListedItem& item = kind.items.emplace_back(
        ListedItem{record.line, record.get({"@id", "id"}), record.get({"s"}), record.get({"t"})});
    for (const auto& [path, text] : record.members) {
      std::string key = path == "n" ? "name" : path == "r" ? "represents" : path == "i" ? "interaction" : "";
      if (path.starts_with("v/")) {
        const auto alias = kind.name_of_alias.find(path.substr(2));
        key = alias == kind.name_of_alias.end() ? lower_case(path.substr(2)) : alias->second;
      }
      if (is_wanted(is_edge, key, text)) item.attributes.emplace_back(key, text);
    }
  }

  void take_attribute(bool of_edge, const JsonRecord& record) {
    const std::pair attribute(lower_case(record.get({"n"})), record.get({"v"}));
    if (!is_wanted(of_edge, attribute.first, attribute.second)) return;
    if (attribute.first.size() + attribute.second.size() > limits::name_bytes)
      return;  // It is no name or value.
    std::string owners = record.get({"po"});
    std::erase_if(owners, [](char letter) { return letter == '[' || letter == ']'; });
    for (std::string_view rest = owners; !rest.empty();) {
      kinds_[of_edge ? 1 : 0].attributes.emplace(take_until(rest, ','), attribute);
    }
  }

  // Such as "edges/weight/a" for an alias and "edges/weight/v" for a default.
  void take_declarations(const JsonRecord& record) {
    for (const auto& [path, text] : record.members) {
      if (!starts_with_any(path, {"nodes/", "edges/"}) || path.size() < 9) continue;
      const bool of_edge = path[0] == 'e';
      if (!kinds_[of_edge ? 1 : 0].items.empty())
        throw ContentError("attributes are declared after their use; export the network again");
      const std::string name = lower_case(path.substr(6, path.size() - 8));
      if (path.ends_with("/a")) kinds_[of_edge ? 1 : 0].name_of_alias[text] = name;
      if (path.ends_with("/v") && of_edge) table_.set_default(name, text);
    }
  }

  const NetworkReading& reading_;
  NodeTable table_;
  /// Nodes, then edges.
  std::array<Kind, 2> kinds_;
  std::size_t networks_ = 0;
};

bool is_cx(const Sample& sample) {
  return looks_like_json(sample) && opens_with(sample, {"["}) &&
         (mentions(sample, R"("CXVersion")") || mentions(sample, R"("numberVerification")") ||
          (mentions(sample, R"("@id")") && mentions(sample, R"("nodes")")));
}

}  // namespace

const Format cx_format{"cx", is_cx, [](const NetworkReading& reading) { Cx(reading).read(); },
                       node_table_options};

}  // namespace betwixt
