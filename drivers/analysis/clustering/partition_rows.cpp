#include "drivers/analysis/clustering/partition_rows.hpp"

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <unordered_set>

#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

using Words = std::initializer_list<std::string_view>;

/// Whether `field` is one of `nouns`, alone or as in "Cluster ID" and "gene_name".
bool is_title(std::string_view field, Words nouns) {
  const std::string title = plain_letters(field);
  return std::ranges::any_of(nouns, [&](std::string_view noun) {
    const Words endings{"", "s", "id", "name", "symbol", "label", "number", "no"};
    return title.starts_with(noun) && std::ranges::count(endings, title.substr(noun.size())) > 0;
  });
}

std::optional<std::size_t> column_titled(const Fields& row, std::initializer_list<Words> best_first) {
  for (const Words nouns : best_first) {
    const auto found =
        std::ranges::find_if(row, [&](const std::string& field) { return is_title(field, nouns); });
    if (found != row.end()) return found - row.begin();
  }
  return std::nullopt;
}

std::optional<std::size_t> name_column(const Fields& header) {
  return column_titled(
      header, {{"name", "protein", "gene", "node", "vertex", "symbol", "orf", "sharedname"}, {"id"}});
}

std::optional<std::size_t> cluster_column(const Fields& header) {
  return column_titled(header,
                       {{"cluster", "community", "module", "membership", "partition", "modularityclass"},
                        {"complex", "group", "class"}});
}

bool repeats(std::span<const NumberedRow> rows, std::size_t column) {
  std::unordered_set<std::string_view> seen;
  return std::ranges::any_of(rows, [&](const NumberedRow& row) {
    return column < row.fields.size() && !seen.insert(row.fields[column]).second;
  });
}

bool is_text_above_numbers(std::span<const NumberedRow> rows, std::size_t column) {
  const auto is_numeric = [&](const NumberedRow& row) {
    return column >= row.fields.size() || is_number(row.fields[column]) ||
           is_missing_value(row.fields[column]);
  };
  return rows.size() > 1 && !is_numeric(rows[0]) && std::ranges::all_of(rows.subspan(1), is_numeric);
}

std::optional<MembershipColumns> columns_by_titles(std::span<const NumberedRow> rows) {
  const Fields& header = rows[0].fields;
  auto name = name_column(header);
  auto cluster = cluster_column(header);
  // A label that is used again is no title.
  const auto recurs = [&](const NumberedRow& row) {
    return *cluster < row.fields.size() && row.fields[*cluster] == header[*cluster];
  };
  if ((!name && !cluster) || (!name && std::ranges::any_of(rows.subspan(1), recurs))) return std::nullopt;
  if (!name) name = *cluster == 0 ? 1 : 0;
  if (!cluster) cluster = *name + 1 < header.size() ? *name + 1 : 0;
  // R's write.table gives its column of row names no title.
  const auto is_longer = [&](const NumberedRow& row) { return row.fields.size() == header.size() + 1; };
  const std::size_t shift = std::ranges::all_of(rows.subspan(1), is_longer) ? 1 : 0;
  return MembershipColumns{*name + shift, *cluster + shift, 1};
}

}  // namespace

std::string_view without_decimal_zero(std::string_view label) {
  const std::string_view whole = label.substr(0, label.rfind(".0"));
  return whole.size() + 2 == label.size() && is_digits(whole) ? whole : label;
}

bool titles_both_columns(const Fields& row) { return name_column(row) && cluster_column(row); }

bool are_cluster_lines(std::span<const NumberedRow> all_rows) {
  // A row of one field, such as a title, has no members.
  std::vector<NumberedRow> rows(all_rows.begin(), all_rows.end());
  std::erase_if(rows, [](const NumberedRow& row) { return row.fields.size() == 1; });
  const auto number_of = [](const NumberedRow& row) {
    return parse_count(without_decimal_zero(row.fields[0]));
  };
  const auto is_numbered = [&](const NumberedRow& row) { return number_of(row).has_value(); };
  if (!std::ranges::all_of(rows, is_numbered) || repeats(rows, 0)) return false;
  const auto differs = [&](const NumberedRow& row) { return row.fields.size() != rows[0].fields.size(); };
  if (std::ranges::any_of(rows, differs)) return true;
  std::unordered_set<std::string_view> members;
  std::uint64_t number = 0;
  return std::ranges::all_of(rows, [&](const NumberedRow& row) {
    return number_of(row) == ++number &&
           std::all_of(row.fields.begin() + 1, row.fields.end(),
                       [&](const std::string& member) { return members.insert(member).second; });
  });
}

bool has_column_for_each_cluster(std::span<const NumberedRow> rows, const MembershipColumns& columns) {
  if (columns.first_row == 0 || columns.first_row >= rows.size()) return false;
  const Fields& header = rows[columns.first_row - 1].fields;
  const std::size_t width = rows[columns.first_row].fields.size();
  const std::size_t first = columns.name + 1;
  if (cluster_column(header) || width < first + 2 || header.size() > width || header.size() + first < width)
    return false;
  return std::ranges::all_of(rows.subspan(columns.first_row), [&](const NumberedRow& row) {
    if (row.fields.size() != width) return false;
    const auto cells = std::span(row.fields).subspan(first);
    // Two columns may also be the number of one of two clusters, and some flag.
    return std::ranges::all_of(cells,
                               [](const std::string& cell) { return membership_in(cell).has_value(); }) &&
           (cells.size() > 2 || std::ranges::count(cells, std::optional(true), membership_in) < 2);
  });
}

MembershipColumns find_membership_columns(std::span<const NumberedRow> rows, PartitionLayout layout) {
  // A title may stand above the table.
  const auto start = std::ranges::find_if(rows, [](const NumberedRow& row) { return row.fields.size() > 1; });
  const auto skipped = static_cast<std::size_t>(start - rows.begin());
  rows = rows.subspan(skipped);
  if (rows.empty()) return {.first_row = skipped};

  const std::optional<MembershipColumns> titled = columns_by_titles(rows);
  MembershipColumns columns = titled.value_or(MembershipColumns{});
  if (layout != PartitionLayout::by_content || !titled) {
    const bool clusters_lead = layout == PartitionLayout::by_content
                                   ? repeats(rows, 0) && !repeats(rows, 1)
                                   : layout == PartitionLayout::cluster_name;
    columns.name = clusters_lead ? 1 : 0;
    columns.cluster = 1 - columns.name;
  }
  columns.first_row = skipped + (titled || is_text_above_numbers(rows, columns.cluster) ? 1 : 0);
  return columns;
}

}  // namespace betwixt
