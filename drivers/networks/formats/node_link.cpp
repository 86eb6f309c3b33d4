// Lists of nodes and of links, as NetworkX, D3, vis.js and Graphology write them. Cytoscape's .cyjs has the
// same lists under "elements", with each item's members under "data".
#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/json_records.hpp"

namespace betwixt {
namespace {

class NodeLink {
 public:
  NodeLink(const NetworkReading& reading, Fields label_keys)
      : reading_(reading), table_(reading, std::move(label_keys)) {}

  void read(bool ids_may_be_names) && {
    JsonReader reader{{"nodes", "links", "edges", "elements", "elements/nodes", "elements/edges"}};
    reader.take_record = [&](std::string_view list, const JsonRecord& record) { take(list, record); };
    reader.take_other = [&](std::string_view path, std::string_view text) {
      if (path == "directed" && text == "true") reading_.network.notice(directions_notice);
      if (path == "elements" || std::ranges::count(reader.lists, path) == 0) return;
      throw ContentError(fmt::format(
          "{} should be a list of objects, as in node-link JSON; export it so, or as an edge list",
          excerpt(path)));
    };
    read_json(reading_.input, reader);
    if (edges_.empty())
      throw ContentError(
          R"(this JSON lists no "links" or "edges"; export it as node-link data, or as an edge list)");
    if (nodes_.empty()) declare_ends();
    resolve_positions();
    // NetworkX's ids are the names, and its "label" may be a class that many nodes share.
    if (ids_may_be_names && reading_.options.id.empty() &&
        !std::ranges::all_of(nodes_, is_digits, &ListedItem::id)) {
      for (ListedItem& node : nodes_) node.attributes.clear();
    }
    add_listed(nodes_, edges_, reading_.input, std::move(table_));
  }

 private:
  void take(std::string_view list, const JsonRecord& record) {
    const bool is_edge = list == "elements"
                             ? !record.get({"data/source"}).empty() && !record.get({"data/target"}).empty()
                             : !list.ends_with("nodes");
    ListedItem& item = (is_edge ? edges_ : nodes_).emplace_back(ListedItem{record.line});
    if (is_edge) {
      item.source = record.get({"source", "data/source", "source/id", "from"});
      item.target = record.get({"target", "data/target", "target/id", "to"});
    } else {
      item.id = record.get({"id", "data/id", "key", "name", "label"});
      if (item.id.empty()) item.id = std::to_string(nodes_.size() - 1);
    }
    for (const auto& [path, text] : record.members) {
      const std::string key = lower_case(
          starts_with_any(path, {"data/", "attributes/"}) ? path.substr(path.find('/') + 1) : path);
      if (!text.empty() && (is_edge ? table_.is_evidence(key) : table_.label_rank(key).has_value()))
        item.attributes.emplace_back(key, text);
    }
  }

  void declare_ends() {
    std::unordered_set<std::string_view> seen{""};
    for (const ListedItem& edge : edges_) {
      for (const std::string* end : {&edge.source, &edge.target}) {
        if (seen.insert(*end).second) nodes_.push_back({edge.line, *end});
      }
    }
  }

  // D3 and NetworkX 1 give each end as its node's place in the list.
  void resolve_positions() {
    std::unordered_set<std::string_view> ids;
    for (const ListedItem& node : nodes_) ids.insert(node.id);
    const auto is_position = [&](const std::string& end) {
      return !ids.contains(end) && parse_count(end).value_or(UINT64_MAX) < nodes_.size();
    };
    if (!std::ranges::all_of(edges_, [&](const ListedItem& edge) {
          return is_position(edge.source) && is_position(edge.target);
        }))
      return;
    reading_.network.notice(
        "the links' ends are no ids, and are taken for places in the list of nodes, from 0");
    for (ListedItem& edge : edges_) {
      for (std::string* end : {&edge.source, &edge.target}) *end = nodes_[parse_count(*end).value_or(0)].id;
    }
  }

  const NetworkReading& reading_;
  NodeTable table_;
  std::vector<ListedItem> nodes_;
  std::vector<ListedItem> edges_;
};

bool is_node_link(const Sample& sample) {
  return looks_like_json(sample) &&
         (mentions(sample, R"("nodes")") || mentions(sample, R"("links")") || mentions(sample, R"("edges")"));
}

bool is_cyjs(const Sample& sample) {
  return looks_like_json(sample) && mentions(sample, R"("elements")") && mentions(sample, R"("data")");
}

}  // namespace

const Format node_link_format{"node-link", is_node_link,
                              [](const NetworkReading& reading) {
                                NodeLink(reading, {"name", "label"}).read(true);
                              },
                              node_table_options};
const Format cyjs_format{"cyjs", is_cyjs,
                         [](const NetworkReading& reading) {
                           NodeLink(reading, {"name", "label", "shared_name"}).read(false);
                         },
                         node_table_options};

}  // namespace betwixt
