// Files that are not read, most of which would pass for edge lists and give a wrong network.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/json_records.hpp"
#include "drivers/networks/formats/xml_network.hpp"

namespace betwixt {
namespace {

// The first few lines that are no comments, in lower case and with a space between each two.
std::string first_content(const Sample& sample, std::size_t count = 1) {
  Fields lines;
  for (const std::string& line : sample.lines) {
    if (lines.size() < count && !trim(line).empty() && !is_comment(line))
      lines.push_back(lower_case(trim(line).substr(0, 200)));
  }
  return joined(lines, " ");
}

std::string advice_on_xml(const Sample& sample, const std::string& root) {
  if (root == "entrySet") {
    return "this is PSI-MI XML, which betwixt does not read; download or export the same interactions as "
           "MITAB (PSI-MI TAB)";
  }
  if (mentions(sample, "office:spreadsheet") || mentions(sample, "office:excel")) return spreadsheet_advice;
  if (lower_case(root) == "html" || opens_with(sample, {"<!doctype html"})) {
    return "this is a web page, perhaps from a download that failed; get the file itself, or export the "
           "table as CSV";
  }
  const std::string_view name = root == "pathway" ? "KGML"
                                : root == "sbml"  ? "SBML"
                                : root == "gxl"   ? "GXL"
                                : root == "RDF"   ? "BioPAX or other RDF"
                                                  : "XML";
  return fmt::format(
      "this is {}, but not GraphML, GEXF or XGMML; export the network as one of those or as an edge list",
      name);
}

bool is_dot(const Sample& sample) {
  const std::string first = first_content(sample);
  if (starts_with_any(first, {"graph", "digraph", "strict "}) && first.find('{') < first.find('[') &&
      first.find('{') < first.find(':') && first.find("{}") == std::string::npos &&
      first.find("{'") == std::string::npos) {
    return true;
  }
  const auto opens_graph = [](std::string_view text) {
    return starts_with_any(text, {"graph", "digraph", "strict "}) && text.ends_with('{');
  };
  const auto start = std::span(sample.lines).first(std::min<std::size_t>(sample.lines.size(), 20));
  return opens_graph(first_content(sample, 2)) || std::ranges::any_of(start, opens_graph, trim);
}

// "dl" and "N" are genes too, so it takes the equals sign of "DL n=6".
bool is_ucinet(const Sample& sample) {
  std::string start = first_content(sample, 2);
  std::erase_if(start, [](char letter) { return letter == ' ' || letter == '\t' || letter == ','; });
  return starts_with_any(start, {"dln=", "dlnr=", "dlnm=", "dlformat="}) ||
         (start.starts_with("dl") && opens_with(sample, {"data:"}));
}

// Each node's id and label, a line with # alone, and then the edges between those ids.
bool is_tgf(const Sample& sample) {
  Splitter splitter(Separator::spaces);
  std::set<std::string, std::less<>> ids;
  std::set<std::string> labels;
  std::optional<std::size_t> edges;
  for (const std::string& line : sample.lines) {
    if (trim(line) == "#" && !ids.empty() && !edges) edges = 0;
    if (trim(line).empty() || is_comment(line)) continue;
    const Row& row = splitter.split(std::string_view(line).substr(0, 200));
    if (row.empty() || (!edges && !ids.emplace(row[0]).second)) return false;
    if (!edges && row.size() > 1 && row[1] != row[0]) labels.emplace(row[1]);
    if (edges && (row.size() < 2 || !ids.contains(row[0]) || !ids.contains(row[1]))) return false;
    if (edges) ++*edges;
  }
  return edges > 0U &&
         std::ranges::none_of(labels, [&](const std::string& label) { return ids.contains(label); });
}

[[noreturn]] void refuse(std::string_view description) {
  throw ContentError(
      fmt::format("this looks like {}, which betwixt does not read. Export it as GraphML or as an edge list, "
                  "two names a line",
                  description));
}

}  // namespace

void refuse_other_formats(const Sample& sample) {
  if (const std::string root = xml_root(sample); !root.empty()) {
    if (root != "graphml" && root != "gexf" && root != "graph")
      throw ContentError(advice_on_xml(sample, root));
    return;
  }
  if (looks_like_json(sample)) {
    if (cx_format.recognise(sample) || cyjs_format.recognise(sample) || node_link_format.recognise(sample))
      return;
    refuse("JSON of another kind than node-link, .cyjs or CX");
  }
  const std::string first = first_content(sample);
  if (starts_with_any(first, {"{'", "[{'"})) {
    throw ContentError("this is a Python dictionary as it prints, and not JSON; save it with json.dump");
  }
  if (first.starts_with("{\\rtf")) throw ContentError("this is rich text (RTF); save it as plain text");
  if (is_dot(sample)) refuse("Graphviz DOT");
  if (opens_with(sample, {"nodedef>", "edgedef>"})) refuse("GDF");
  if (is_ucinet(sample)) refuse("UCINET DL");
  if (is_tgf(sample)) refuse("TGF, the Trivial Graph Format");
  if (opens_with(sample, {"*node data", "*tie data"})) refuse("NetDraw's VNA");
  if (first.starts_with("(tlp ")) refuse("Tulip's TLP");
  if (starts_with_any(first, {">>graph6<<", ">>sparse6<<", ">>digraph6<<"})) refuse("graph6 or sparse6");
  if (first.starts_with("<table")) refuse("a table in HTML");
  if (first.starts_with('|') && opens_with(sample, {"|--", "|:-", "| --", "| :-"}))
    refuse("a table in Markdown");
  if (first.starts_with("@prefix ")) refuse("RDF in Turtle");
  if (first.starts_with("format-version:")) refuse("an OBO ontology");
}

}  // namespace betwixt
