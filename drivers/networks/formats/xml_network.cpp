#include "drivers/networks/formats/xml_network.hpp"

#include <fmt/format.h>

#include "drivers/base/system/strings.hpp"

namespace betwixt {

void XmlNetwork::read() {
  TextInput& input = reading_.input;
  parse_xml([&] { return input.next_piece(); }, *this,
            [&](std::uint64_t line) { input.set_line_number(line); });
  std::move(nodes_).finish();
}

bool XmlNetwork::start(const XmlElement& element) {
  if (element.depth == 1 && element.tag != root_)
    throw ContentError(fmt::format("expected <{}>, not {}", root_, excerpt(element.tag)));
  if ((element.tag == "node" || element.tag == "edge") && is_structure(element)) {
    if (is_in_edge()) throw ContentError("an edge holds a graph; save the network without nested graphs");
    open_.push_back({element.depth});
    if (element.tag == "node") {
      open_.back().node = nodes_.declare(element["id"]);
    } else {
      source_ = element["source"];
      target_ = element["target"];
    }
  }
  return start_own(element);
}

void XmlNetwork::end(std::string_view tag, std::size_t depth, std::string_view text) {
  end_own(tag, text);
  if (depth != owner_depth()) return;
  if (is_in_edge()) nodes_.add_edge(source_, target_);
  open_.pop_back();
}

void XmlNetwork::offer(std::string_view key, std::string_view text) {
  if (open_.empty()) return;
  if (const auto node = open_.back().node) {
    nodes_.offer_label(*node, key, text);
  } else if (!text.empty()) {
    nodes_.offer_evidence(key, text);
  }
}

bool XmlNetwork::is_wanted(std::string_view key) const {
  return is_in_edge() ? nodes_.is_evidence(key) : nodes_.label_rank(key).has_value();
}

std::string xml_root(const Sample& sample) {
  if (!opens_with(sample, {"<?xml", "<!--", "<!doctype", "<graphml", "<gexf", "<graph ", "<graph>", "<html",
                           "<entryset"}))
    return "";
  const std::string text = joined(sample.lines, " ");
  for (std::size_t at = text.find('<'); at != std::string::npos; at = text.find('<', at + 1)) {
    const std::string_view rest = std::string_view(text).substr(at + 1, 200);
    if (rest.starts_with("!--")) at = std::min(text.find("-->", at), text.size());
    if (starts_with_any(rest, {"!", "?"})) continue;
    const std::string_view name = rest.substr(0, rest.find_first_of(" \t/>"));
    return std::string(name.substr(name.find(':') + 1));
  }
  return "";
}

}  // namespace betwixt
