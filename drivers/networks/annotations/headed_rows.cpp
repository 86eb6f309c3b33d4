#include "drivers/networks/annotations/headed_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t longest_title = 5;

/// Whether it is made of words such as those of "Gene symbol" or "go_id".
bool is_usual_heading(const std::string& field) {
  constexpr std::array<std::string_view, 34> usual{
      "gene",       "genes",   "protein",    "proteins", "symbol",     "symbols", "orf",
      "name",       "names",   "id",         "ids",      "term",       "terms",   "go",
      "annotation", "complex", "function",   "keyword",  "pathway",    "set",     "group",
      "category",   "class",   "label",      "node",     "from",       "to",      "accession",
      "uniprot",    "entrez",  "identifier", "official", "description"};
  const std::string lower = lower_case(field);
  const auto words = split_list(lower, " _-.");
  // SET and TO are gene symbols too.
  if (words.empty() || field == "SET" || field == "TO") return false;
  return std::ranges::all_of(words,
                             [&](std::string_view word) { return std::ranges::count(usual, word) > 0; });
}

}  // namespace

HeadedRows read_headed_rows(const Sample& sample, TextInput& input,
                            const std::vector<std::string_view>& headings) {
  const auto is_named = [&](const std::string& field) {
    return !is_digits(field) && std::ranges::any_of(headings, [&](std::string_view heading) {
      return lower_case(heading) == lower_case(field);
    });
  };
  HeadedRows table;
  RowReader reader(input, sample.separator);
  while (const Fields* row = reader.next()) {
    const bool may_be_header =
        table.header.empty() && table.rows.size() <= longest_title &&
        std::ranges::all_of(table.rows, [](const Fields& r) { return r.size() == 1; }) &&
        (table.rows.size() <= 1 || row->size() > 1);
    if (may_be_header && (is_usual_heading(row->front()) || std::ranges::any_of(*row, is_named))) {
      table = {.header = *row};
    } else if (*row != table.header) {
      table.rows.push_back(*row);
    }
  }
  // Many tools write their header as the last comment.
  Fields comment = comment_above(sample, 0);
  if (!table.rows.empty() && comment.size() >= std::max<std::size_t>(table.rows[0].size(), 2) &&
      table.header.empty() &&
      (sample.separator != Separator::spaces || std::ranges::any_of(comment, is_named))) {
    table.header = std::move(comment);
  }
  return table;
}

std::size_t column_index(const HeadedRows& table, std::string_view column) {
  std::size_t width = table.header.size();
  for (const Fields& row : table.rows) width = std::max(width, row.size());
  if (const auto number = parse_count(column); number && *number >= 1 && *number <= width) return *number - 1;
  for (std::size_t index = 0; index < table.header.size(); ++index) {
    if (lower_case(table.header[index]) == lower_case(column.substr(column.starts_with('#') ? 1 : 0)) ||
        lower_case(table.header[index]) == lower_case(column))
      return index;
  }
  std::string known;
  for (const std::string& heading : table.header) known += ", " + excerpt(heading);
  throw ContentError(
      fmt::format("there is no column {}; choose among 1 to {}{}", excerpt(column), width, known));
}

}  // namespace betwixt
