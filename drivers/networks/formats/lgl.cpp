// The Large Graph Layout's format: "# name", then a line "partner [weight]" for each of its edges.
#include <algorithm>
#include <set>

#include "drivers/networks/formats/declared_sizes.hpp"

namespace betwixt {
namespace {

bool is_lgl_head(const Row& row) { return row.size() == 2 && row[0] == "#"; }

bool is_lgl_partner(const Row& row) { return row.size() == 1 || (row.size() == 2 && is_number(row[1])); }

// Comments may divide a list of genes or of edges too, but then they do not name what the lines do.
bool is_lgl(const Sample& sample) {
  Splitter splitter(Separator::spaces);
  std::set<std::string> heads;
  std::set<std::string> partners;
  std::set<std::string> in_block;
  std::size_t titles = 0;
  std::size_t blocks = 0;
  bool could_be_edges = true;
  bool repeats_in_block = false;
  bool repeats = false;
  for (const std::string& line : sample.lines) {
    const Row& row = splitter.split(std::string_view(line).substr(0, 1000));
    if (is_lgl_head(row)) {
      heads.emplace(row[1]);
      in_block = {std::string(row[1])};
    }
    if (row.empty() || is_comment(line) || (heads.empty() && ++titles < 3)) continue;
    if (heads.empty() || !is_lgl_partner(row) || row[0].find_first_of(",;") != std::string_view::npos)
      return false;
    blocks += in_block.size() == 1 ? 1 : 0;
    could_be_edges = could_be_edges && row.size() == 2 && is_digits(row[0]) && is_digits(row[1]);
    repeats_in_block = !in_block.emplace(row[0]).second || repeats_in_block;
    repeats = !partners.emplace(row[0]).second || repeats;
  }
  const bool heads_are_partners =
      std::ranges::any_of(heads, [&](const std::string& head) { return partners.contains(head); });
  if (could_be_edges) return blocks >= 3 && heads_are_partners && !repeats_in_block;
  return heads.size() >= 2 && blocks >= 2 && (heads_are_partners || (repeats && !repeats_in_block));
}

void read_lgl(const NetworkReading& reading) {
  skip_title(reading, "#");
  Splitter splitter(Separator::spaces);
  std::string head;
  while (const auto line = reading.input.next_line()) {
    const Row& row = splitter.split(*line);
    if (is_lgl_head(row)) {
      head = row[1];
      if (reading.filter.keeps_names(head, head)) reading.network.add_vertex(head);
    } else if (!row.empty() && !(head.empty() && is_comment(*line))) {
      // A comment here could be a name with a space, whose partners would go to the vertex above.
      if (head.empty() || is_comment(*line) || row.size() > 2 ||
          (!is_lgl_partner(row) && !reading.network.wants_values())) {
        throw ContentError(
            "expected # and one name, or below that a partner and perhaps its weight; mend or remove the "
            "line");
      }
      if (reading.filter.keeps_names(head, row[0]))
        reading.add_edge(std::string_view(head), row[0], row.size() > 1 ? row[1] : "");
    }
  }
  if (!reading.is_format_given)
    reading.network.notice("the file is read as LGL, where each # names a vertex");
}

}  // namespace

const Format lgl_format{"lgl", is_lgl, read_lgl, "placeholders scores value"};

}  // namespace betwixt
