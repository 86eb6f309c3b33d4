// Tables of another shape than a list of edges: matrices, adjacency lists, and two tables in one file.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/adjacency_list.hpp"
#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/judged_table.hpp"

namespace betwixt {
namespace {

using Rows = std::span<const Fields>;

constexpr const char* one_table_cure = "keep only the table of edges in the file";

// Whether `nodes` gives each end of `edges` one row, with a label that is no end.
bool lists_the_nodes(Rows nodes, Rows edges) {
  const ColumnProfile ids(nodes, 0);
  const auto is_id = [&](const Fields& row, std::size_t at) {
    return at < row.size() && ids.distinct.contains(row[at]);
  };
  return nodes.size() >= 3 && ids.distinct.size() == nodes.size() && edges.size() >= 2 &&
         std::ranges::none_of(nodes, [&](const Fields& row) { return is_id(row, 1) && row[1] != row[0]; }) &&
         std::ranges::all_of(edges, [&](const Fields& row) { return is_id(row, 0) && is_id(row, 1); });
}

}  // namespace

std::optional<Doubt> find_second_header(const Sample& sample, const Layout& layout, const Row& row) {
  if (row.size() < 2 || is_number(row[1]) || std::ranges::equal(row, layout.header)) return std::nullopt;
  const Fields titles(row.begin(), row.end());
  const auto ends = columns_by_titles(titles);
  if (!(ends && titles_both_ends(titles, *ends)) && !is_title_of_names(row[0])) return std::nullopt;
  // Among "node3" and "node4", "node1" is a name, and so is whatever has other edges.
  const std::size_t column = ends ? ends->front() : 0;
  const auto shows_a_name = [&](const Fields& other) {
    return other != titles &&
           std::any_of(other.begin(), other.begin() + std::min<std::ptrdiff_t>(std::ssize(other), 30),
                       [&](const std::string& field) {
                         return field == row[column] || are_like_titles(row[column], field);
                       });
  };
  if (std::ranges::any_of(Rows(sample.rows).subspan(layout.heading_rows), shows_a_name)) return std::nullopt;
  return Doubt{.reason = fmt::format("a second table begins, under the titles {} and {}", excerpt(row[0]),
                                     excerpt(row[1])),
               .cure = one_table_cure};
}

std::optional<Doubt> second_table(const JudgedTable& table) {
  const auto lines = std::span(table.sample.row_lines).subspan(table.layout.heading_rows);
  std::size_t gaps = 0;
  for (std::size_t at = 1; at + 1 < table.rows.size(); ++at) {
    const Fields& row = table.rows[at];
    const bool follows_gap = lines[at] > lines[at - 1] + 1;
    std::optional<Doubt> doubt;
    if (follows_gap || row.size() != table.rows[at - 1].size() || columns_by_titles(row)) {
      doubt = find_second_header(table.sample, table.layout, {row.begin(), row.end()});
    }
    const Rows above = table.rows.first(at);
    const Rows below = table.rows.subspan(at);
    if (follows_gap && ++gaps == 1 && (lists_the_nodes(above, below) || lists_the_nodes(below, above))) {
      doubt = Doubt{.reason = "a second table begins, and one of the two lists the nodes",
                    .cure = one_table_cure};
    }
    if (!doubt) continue;
    doubt->line = lines[at];
    return doubt;
  }
  return std::nullopt;
}

std::optional<Doubt> square_table(const JudgedTable& table) {
  const Rows rows = table.rows;
  const std::size_t width = table.width;
  const bool is_square = table.sample.is_whole_text ? width == rows.size() || width == rows.size() + 1
                                                    : width >= std::max<std::size_t>(rows.size(), 100);
  const auto holds_numbers = [&](const Fields& row) {
    return row.size() == width && std::all_of(row.begin() + 1, row.end(), is_number);
  };
  if (!is_square || rows.size() < 3 || !std::ranges::all_of(rows, holds_numbers)) return std::nullopt;
  const std::size_t offset = table.sample.is_whole_text ? width - rows.size() : 0;
  const auto is_zero_on_diagonal = [&](const Fields& row) {
    return parse_number(row[&row - rows.data() + offset]) == 0.0;
  };
  const bool has_fractions = width > 4 && table.source.fractions + table.target.fractions > 0;
  if (width < 8 && !has_fractions && !std::ranges::all_of(rows, is_zero_on_diagonal)) return std::nullopt;
  return Doubt{.reason = "the table is square, like an adjacency matrix",
               .cure = "if its rows and its columns are the same vertices, add --format adjacency-matrix"};
}

// One with a row of totals, a column of remarks or a damaged cell is not square, but still has its names
// twice.
std::optional<Doubt> untidy_matrix(const JudgedTable& table) {
  const Rows rows = table.sample.rows;
  const ColumnProfile second(rows, 1);
  if (table.width < 4 || second.is_text()) return std::nullopt;
  for (const std::size_t side : {std::size_t{0}, table.width - 1}) {
    const ColumnProfile labels(rows, side);
    if (!labels.is_text()) continue;
    for (const Fields& row : rows.first(std::min<std::size_t>(rows.size(), 5))) {
      const std::size_t named = std::ranges::count_if(row, [&](const std::string& title) {
        return !is_number(title) && labels.distinct.contains(title);
      });
      if (named < 3 || 2 * named < std::min(row.size(), rows.size())) continue;
      return Doubt{.reason = "the rows and the columns have the same names, like an adjacency matrix",
                   .cure = "leave only a square of numbers, with its names above it and to its left"};
    }
  }
  return std::nullopt;
}

std::optional<Doubt> further_neighbours(const JudgedTable& table) {
  const Fields& header = table.layout.header;
  // pandas makes such a table of a dictionary of lists.
  const auto stops_early = [&](const Fields& row) { return row.size() < header.size(); };
  if (header.size() > 3 && header[0].empty() && header.back() == std::to_string(header.size() - 2) &&
      2 * std::ranges::count_if(table.rows, stops_early) > std::ssize(table.rows) &&
      std::ranges::any_of(table.rows,
                          [&](const Fields& row) { return row.size() != table.width && stops_early(row); })) {
    return Doubt{.reason = "rows of many lengths stand under numbered columns, like an adjacency list",
                 .cure = "save one pair a line"};
  }
  if (table.layout.names != ColumnPair{0, 1} || !may_be_adjacency_list(table.rows)) return std::nullopt;
  const bool are_numbers = table.source.is_numeric();
  const auto has_titles = [&](const Fields& row) { return row.size() <= header.size(); };
  if (std::ranges::all_of(table.rows, has_titles) && (are_numbers || titles_both_ends(header, {0, 1})))
    return std::nullopt;
  return Doubt{.reason = fmt::format("this looks like an adjacency list{}",
                                     are_numbers ? " or a damaged METIS file" : ""),
               .cure = "if each line is a vertex and all its neighbours, add --format adjacency-list"};
}

}  // namespace betwixt
