// DIMACS: "p KIND vertices edges", then "e u v [value]" or "a u v [value]". Lines of c are comments.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/declared_sizes.hpp"

namespace betwixt {
namespace {

bool is_problem_line(const Row& row) {
  return row.size() >= 4 && row[0] == "p" && !is_number(row[1]) && is_digits(row[2]) && is_digits(row[3]);
}

bool is_dimacs_edge(const Row& row) { return row.size() >= 3 && (row[0] == "e" || row[0] == "a"); }

bool is_dimacs(const Sample& sample) {
  Splitter splitter(Separator::spaces);
  bool has_problem = false;
  for (const std::string& line : sample.lines) {
    const Row& row = splitter.split(std::string_view(line).substr(0, 200));
    if (row.empty() || row[0] == "c" || row[0] == "n" || is_comment(line)) continue;
    if (has_problem) return is_dimacs_edge(row) && is_digits(row[1]) && is_digits(row[2]);
    has_problem = is_problem_line(row);
  }
  return has_problem && opens_with(sample, {"p edge", "p col ", "p sp "});
}

void read_dimacs(const NetworkReading& reading) {
  RowReader rows(reading.input, Separator::spaces);
  const Row* row = nullptr;
  for (int titles = 0; (row = rows.next_row()) != nullptr && !is_problem_line(*row) &&
                       !is_dimacs_edge(*row) && titles < 10;) {
    if (row->front() == "c") continue;
    ++titles;
    reading.network.notice(fmt::format("line {} is taken for a title", reading.input.line_number()));
  }
  if (row == nullptr || !is_problem_line(*row)) throw ContentError("expected a line such as p edge 6 7");
  const std::uint64_t vertices = parse_vertex_count((*row)[2]);
  const std::uint64_t declared = parse_count((*row)[3]).value_or(UINT64_MAX);
  std::uint64_t edges = 0;
  while ((row = rows.next_row()) != nullptr) {
    const Row& line = *row;
    if (line[0] == "c" || line[0] == "n") continue;
    if (!is_dimacs_edge(line))
      throw ContentError("expected an edge, such as e 1 2; mend the line, or start it with c");
    ++edges;
    if (line[0] == "a") reading.network.notice(directions_notice);
    const Edge edge{parse_vertex_number(line[1], vertices), parse_vertex_number(line[2], vertices)};
    reading.add_edge(edge.source, edge.target, line.size() == 4 ? line[3] : "");
  }
  // Some writers count each edge from both ends, and some list it so.
  if (edges != declared && 2 * edges != declared && edges != 2 * declared) {
    throw ContentError(fmt::format(
        "the header declares {} edges, but the file has {}; get the whole file, or correct the number",
        declared, edges));
  }
  if (edges < declared)
    reading.network.notice(
        "the header declares twice as many edges as are listed; it is taken to count both directions");
  add_numbered_vertices(vertices, reading.network);
}

}  // namespace

const Format dimacs_format{"dimacs", is_dimacs, read_dimacs, "scores value"};

}  // namespace betwixt
