// LEDA's .gw: its mark, the types of the two kinds of label, -1 or -2 for directed or not, then the number of
// vertices and their |{labels}|, then the number of edges and each as "source target reversal |{label}|".
#include <fmt/format.h>

#include "drivers/networks/formats/declared_sizes.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

std::optional<std::string_view> next_content(TextInput& input) {
  while (const auto line = input.next_line()) {
    if (!trim(*line).empty() && !is_comment(*line)) return trim(*line);
  }
  return std::nullopt;
}

std::string_view require_line(TextInput& input, std::string_view what) {
  if (const auto line = next_content(input)) return *line;
  throw ContentError(fmt::format("the file ends where {} should be; is it cut off?", what));
}

std::string_view label_in(std::string_view line) {
  const std::size_t open = line.find("|{");
  const std::size_t close = line.rfind("}|");
  if (open == std::string_view::npos || close == std::string_view::npos || close < open + 2) return {};
  return trim(line.substr(open + 2, close - open - 2));
}

void read_leda(const NetworkReading& reading) {
  TextInput& input = reading.input;
  NetworkBuilder& network = reading.network;
  skip_title(reading, "leda.graph");
  if (lower_case(require_line(input, "LEDA.GRAPH")) != "leda.graph")
    throw ContentError("expected LEDA.GRAPH on a line of its own");
  require_line(input, "the type of the vertices' labels");
  require_line(input, "the type of the edges' labels");
  std::string_view line = require_line(input, "the number of vertices");
  if (line != "-2") network.notice(directions_notice);
  if (line == "-1" || line == "-2") line = require_line(input, "the number of vertices");

  const std::uint64_t vertices = parse_vertex_count(line);
  for (std::uint64_t v = 1; v <= vertices; ++v) {
    line = require_line(input, "a vertex");
    if (!line.starts_with("|{") || line.find("}|") == std::string_view::npos) {
      throw ContentError(fmt::format("expected vertex {} of {}, as |{{label}}|", v, vertices));
    }
    network.add_distinct_vertex(label_in(line).empty() ? std::to_string(v) : std::string(label_in(line)));
  }

  const std::optional<std::uint64_t> edges = parse_count(require_line(input, "the number of edges"));
  if (!edges) throw ContentError(fmt::format("expected the number of edges after {} vertices", vertices));
  Splitter splitter(Separator::spaces);
  for (std::uint64_t edge = 0; edge < *edges; ++edge) {
    line = require_line(input, "an edge");
    const Row& row = splitter.split(line);
    if (row.size() < 3) throw ContentError("expected an edge, such as 1 2 0 |{}|");
    const Edge ends{parse_vertex_number(row[0], vertices), parse_vertex_number(row[1], vertices)};
    const bool is_value =
        is_number(label_in(line)) || reading.options.limits_scores() || network.wants_values();
    reading.add_edge(ends.source, ends.target, is_value ? label_in(line) : "");
  }
  if (next_content(input))
    throw ContentError(fmt::format("the file declares {} edges, but goes on after them", *edges));
}

bool is_leda(const Sample& sample) { return opens_with(sample, {"leda.graph"}); }

}  // namespace

const Format leda_format{"leda", is_leda, read_leda, "scores value"};

}  // namespace betwixt
