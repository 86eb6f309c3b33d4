// Two names a line, perhaps with more columns. STRING's links and the files of SNAP and KONECT are such
// lists.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/edge_list_header.hpp"
#include "drivers/networks/formats/plain_lines.hpp"
#include "drivers/networks/formats/plausibility.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

using Rows = std::span<const Fields>;

void choose_names(const Sample& sample, const ReadOptions& options, Layout& layout) {
  const Rows rows = Rows(sample.rows).subspan(layout.heading_rows);
  Fields& header = layout.header;
  const bool is_numbered = starts_with_row_numbers(rows);
  const bool counts_from_one = is_numbered && rows[0][0] == "1" && parse_count(rows.back()[0]) == rows.size();
  // R gives its column of row numbers no title, but the last column of a list may lack one too.
  if (is_numbered && header.size() + 1 == usual_width(rows) &&
      (!is_number(rows[0][1]) ||
       (header.size() > 2 && (sample.separator == Separator::spaces || counts_from_one)) ||
       sample.lines[sample.row_lines[layout.heading_rows] - 1].starts_with('"') ||
       seems_numbered(sample, layout))) {
    header.emplace(header.begin());
  }
  if (!options.columns.empty() || !options.id.empty()) return;
  const auto columns = columns_by_titles(header);
  // A data frame's index has no title, or once it has been read and saved again, pandas' own.
  const auto is_index = [&](std::size_t column) {
    return column + 2 < header.size() &&
           (header[column].empty() || header[column].starts_with("Unnamed: ")) &&
           std::ranges::all_of(rows, [&](const Fields& row) {
             return row == header || (column < row.size() && is_digits(row[column]));
           });
  };
  while (is_index(layout.names[0])) layout.names = {layout.names[1], layout.names[1] + 1};
  // A table need not start in a sheet's first column.
  const auto is_empty = [&](const Fields& row) {
    return row.size() > layout.names[1] && row[layout.names[0]].empty();
  };
  while (!rows.empty() && std::ranges::all_of(rows, is_empty))
    layout.names = {layout.names[1], layout.names[1] + 1};
  if (columns) layout.names = *columns;
}

// Refuses the file, unless the doubt is slight or --format overrules it.
void heed(const NetworkReading& reading, const Doubt& doubt) {
  std::string cure = doubt.cure;
  if (doubt.better)
    cure = fmt::format("add --columns {},{} if those hold the names", doubt.better->front() + 1,
                       doubt.better->back() + 1);
  if (doubt.weight == Doubt::Weight::slight || reading.is_format_given) {
    return reading.network.notice(joined({doubt.reason, cure}, "; "));
  }
  if (doubt.line > 0) reading.input.set_line_number(doubt.line);
  throw ContentError(
      cure.empty()
          ? doubt.reason +
                ", so this is no list of edges as it stands; choose the two columns of names with --columns"
          : fmt::format("{}; {}. Naming the columns overrules this", doubt.reason, cure));
}

void check_plausible(const NetworkReading& reading, Layout& layout) {
  if (!reading.options.columns.empty() || !reading.options.id.empty()) return;
  const std::optional<Doubt> doubt = find_doubt(reading.sample, layout);
  if (!doubt) return;
  if (doubt->weight != Doubt::Weight::settled || !doubt->better || reading.is_format_given)
    return heed(reading, *doubt);
  layout.names = *doubt->better;
  reading.network.notice(doubt->reason + ", and the other two share names");
}

// A name that holds the separator shifts the fields after it.
void check_width(const Row& row, const Layout& layout, Separator separator, std::size_t width) {
  const bool is_suspect = separator == Separator::spaces
                              ? row.size() != width
                              : separator != Separator::tab && !layout.header.empty() &&
                                    row.size() > std::max(width, layout.header.size());
  if (!is_suspect || has_only_attributes(row)) return;
  throw ContentError(
      fmt::format("the line has {} fields where most have {}; put a name that holds {} in quotes, start the "
                  "line with # if it is no edge, or add --columns {},{} to ignore the rest",
                  row.size(), width, separator_name(separator), layout.names[0] + 1, layout.names[1] + 1));
}

bool has_comment(const Sample& sample, std::string_view start) {
  return std::ranges::any_of(sample.comments,
                             [&](const std::string& comment) { return comment.starts_with(start); });
}

// A header with titles that nobody foresaw looks like an edge apart from all others, or like two counts.
bool may_be_header(const Fields& first, std::uint64_t row_count, NetworkBuilder& network) {
  const std::vector<Edge>& edges = network.edges();
  if (edges.size() < 2) return false;
  const std::uint64_t vertices = parse_count(first[0]).value_or(0);
  const bool counts_fit =
      vertices + 2 >= network.vertex_count() && vertices * (vertices - 1) / 2 >= row_count - 1;
  if (parse_count(first[1]) == row_count - 1 && counts_fit) return true;
  return std::none_of(edges.begin() + 1, edges.end(),
                      [](const Edge& edge) { return edge.source < 2 || edge.target < 2; });
}

void announce_heading(const NetworkReading& reading, const Layout& layout, std::uint64_t row_count,
                      bool kept_first) {
  const Sample& sample = reading.sample;
  if (!reading.options.header.empty()) return;
  const Fields pandas_titles{"0", "1"};
  if (layout.header_is_row) {
    announce_row(reading, layout.heading_rows - 1, "a header; if it is an edge, add --header no");
  } else if (kept_first && layout.heading_rows < sample.rows.size() &&
             sample.rows[layout.heading_rows].size() > 1 &&
             ((layout.names[0] == 0 && starts_with_word_above_numbers(sample.rows, layout.heading_rows)) ||
              (sample.separator == Separator::comma && sample.rows[layout.heading_rows] == pandas_titles) ||
              may_be_header(sample.rows[layout.heading_rows], row_count, reading.network))) {
    announce_row(reading, layout.heading_rows, "an edge; if it is a header, add --header yes");
  }
}

enum class Ends { one_set, two_sets };

// Returns the number of rows.
std::uint64_t read_rows(const NetworkReading& reading, Layout found, Ends ends = Ends::one_set) {
  const Sample& sample = reading.sample;
  InteractionRows rows(reading, std::move(found));
  const Layout& layout = rows.layout();
  const auto [source, target] = layout.names;
  const std::size_t width = usual_width(Rows(sample.rows).subspan(layout.heading_rows));
  if (has_comment(sample, "Directed") || has_comment(sample, "asym"))
    reading.network.notice(directions_notice);
  const bool are_columns_given = !reading.options.columns.empty();
  const bool commas_split_scores = (reading.options.limits_scores() || reading.options.asks_for_values()) &&
                                   sample.separator == Separator::comma && !layout.header.empty();
  const std::size_t widest_scored = commas_split_scores ? layout.header.size() : SIZE_MAX;
  std::uint64_t row_count = 0;
  bool has_other_columns = false;
  bool kept_first = false;
  const bool may_have_plain_lines = width == 2 && layout.names == ColumnPair{0, 1} && ends == Ends::one_set &&
                                    !reading.filter.needs_evidence() && !reading.network.wants_values();
  while (const Row* row = rows.next()) {
    ++row_count;
    if (rows.follows_gap() && !are_columns_given && row_count + layout.heading_rows >= sample.rows.size() &&
        !sample.is_whole_text) {
      if (const auto doubt = find_second_header(sample, layout, *row)) heed(reading, *doubt);
    }
    if (row->size() > 2 && !are_columns_given) {
      has_other_columns = true;
      check_width(*row, layout, sample.separator, width);
    }
    if (row->size() > widest_scored) {
      throw ContentError(
          "the line has more fields than the header; put a score with a decimal comma in quotes");
    }
    if (!rows.keeps(*row)) continue;
    kept_first = kept_first || row_count == 1;
    if (ends == Ends::two_sets) {
      reading.network.add_edge(fmt::format("L{}", (*row)[source]), fmt::format("R{}", (*row)[target]),
                               rows.values_of(*row));
    } else {
      reading.network.add_edge((*row)[source], (*row)[target], rows.values_of(*row));
      if (may_have_plain_lines) row_count += add_plain_lines(reading, layout.header);
    }
  }
  announce_heading(reading, layout, row_count, kept_first);
  if (has_other_columns) {
    reading.network.notice(fmt::format(
        "names are read from columns {} and {}; {}other columns are ignored", source + 1, target + 1,
        reading.network.wants_values() ? "apart from the edges' values, " : "weights and "));
  }
  return row_count;
}

// A file that names its own format needs no check.
Layout find_layout(const NetworkReading& reading, bool is_marked = true) {
  Layout layout = find_edge_heading(reading.sample, reading.options);
  choose_names(reading.sample, reading.options, layout);
  if (const Fields given = list_items(reading.options.columns); !given.empty()) {
    for (const std::size_t side : {0, 1})
      layout.names[side] = find_column(layout.header, given[side]).value_or(side);
  }
  if (!is_marked) check_plausible(reading, layout);
  find_other_columns(reading.sample, reading.options, layout);
  return layout;
}

void read_edge_list(const NetworkReading& reading) {
  if (reading.options.columns.empty() && dimacs_format.recognise(reading.sample)) {
    reading.network.notice("the edges are in DIMACS lines, so names are read from columns 2 and 3");
    return dimacs_format.read(reading);
  }
  read_rows(reading, find_layout(reading, false));
  if (!reading.options.columns.empty() || !reading.options.id.empty()) return;
  if (const auto doubt = find_doubt(reading.network)) {
    reading.input.set_line_number(0);
    heed(reading, *doubt);
  }
}

void read_string(const NetworkReading& reading) { read_rows(reading, find_layout(reading)); }

bool is_string(const Sample& sample) {
  return starts_with_row(
      sample, [](const Fields& row) { return row[0] == "protein1" && row.back() == "combined_score"; });
}

void compare_counts(const NetworkReading& reading, std::uint64_t rows, std::string_view declared) {
  if (const std::uint64_t count = parse_count(declared.substr(0, declared.find(' '))).value_or(0);
      rows < count) {
    reading.network.notice(fmt::format("a comment declares {} edges, but the file has {}; is it cut off?",
                                       count, counted(rows, "row")));
  }
}

bool is_snap(const Sample& sample) {
  return has_comment(sample, "Nodes: ") || has_comment(sample, "FromNodeId");
}

void read_snap(const NetworkReading& reading) {
  const std::uint64_t rows = read_rows(reading, find_layout(reading));
  constexpr std::string_view mark = " Edges: ";
  for (const std::string& comment : reading.sample.comments) {
    if (const std::size_t at = comment.find(mark); at != std::string::npos) {
      compare_counts(reading, rows, comment.substr(at + mark.size()));
    }
  }
}

// The first word of KONECT's first comment; empty if there is none such.
std::string konect_kind(const Sample& sample) {
  for (const std::string& line :
       std::span(sample.lines).first(std::min<std::size_t>(sample.lines.size(), 20))) {
    if (!trim(line).starts_with('%')) continue;
    const Fields words = split_fields(trim(line).substr(1, 80), Separator::spaces);
    if (!words.empty() && words.size() <= 3 && (words[0] == "sym" || words[0] == "asym" || words[0] == "bip"))
      return words[0];
  }
  return "";
}

bool is_konect(const Sample& sample) { return !konect_kind(sample).empty(); }

void read_konect(const NetworkReading& reading) {
  Layout layout = find_layout(reading);
  layout.score = 2;
  const bool is_bipartite = konect_kind(reading.sample) == "bip";
  if (is_bipartite) reading.network.notice("the two sides are numbered apart, so names start with L or R");
  const std::uint64_t rows =
      read_rows(reading, std::move(layout), is_bipartite ? Ends::two_sets : Ends::one_set);
  if (reading.sample.comments.size() > 1) compare_counts(reading, rows, reading.sample.comments.back());
}

}  // namespace

const Format edge_list_format{"edge-list", [](const Sample&) { return true; }, read_edge_list, table_options};
const Format string_format{"string", is_string, read_string, table_options};
const Format snap_format{"snap", is_snap, read_snap, table_options};
const Format konect_format{"konect", is_konect, read_konect, table_options};

}  // namespace betwixt
