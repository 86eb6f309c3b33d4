// Columns that hold something other than the ends of edges: values, row numbers, or second names.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/edge_list_header.hpp"
#include "drivers/networks/formats/judged_table.hpp"

namespace betwixt {
namespace {

Doubt about_columns(const JudgedTable& table, std::string reason) {
  return {.reason = std::move(reason), .better = better_columns(table, false)};
}

// A data frame that has been sorted by another column keeps the numbers of its rows.
bool has_shuffled_index(const JudgedTable& table) {
  const ColumnProfile& first = table.source;
  const std::size_t count = table.rows.size();
  const auto may_be_index = [&](std::string_view text) {
    const auto number = parse_count(text);
    return number && (*number <= count || !table.sample.is_whole_text);
  };
  return count >= 4 * telling_rows && first.distinct.size() == count &&
         std::ranges::all_of(first.cells, may_be_index) && make_a_network(table.target, {table.rows, 2});
}

bool is_nearly_binary(const ColumnProfile& column) {
  const auto is_bit = [](std::string_view text) {
    return parse_number(text) == 0.0 || parse_number(text) == 1.0;
  };
  const std::size_t bits = std::ranges::count_if(column.cells, is_bit);
  // A header that went unnoticed and one damaged cell are allowed for.
  return bits >= 4 && bits >= column.numbers && bits + 2 >= column.filled;
}

}  // namespace

// A "source" after the "target" may be the database that the row came from.
std::optional<Doubt> misleading_titles(const JudgedTable& table) {
  const auto [source, target] = table.layout.names;
  if (source < target || table.rows.size() < 2 || table.pair.shared_names + table.pair.loops > 0)
    return std::nullopt;
  return about_columns(
      table, fmt::format("the columns {} and {} share no name", excerpt(table.layout.header[source]),
                         excerpt(table.layout.header[target])));
}

std::optional<Doubt> titles_of_attributes(const JudgedTable& table) {
  constexpr std::array<std::string_view, 9> attributes{
      "suid", "interaction", "interactiontype", "type", "selected", "weight", "score", "pvalue", "degree"};
  for (const std::size_t side : {0, 1}) {
    const std::size_t column = table.layout.names[side];
    if (column >= table.layout.header.size() ||
        std::ranges::count(attributes, plain_letters(table.layout.header[column])) == 0)
      continue;
    return about_columns(
        table, fmt::format("{} has the title {}", table.column(side), excerpt(table.layout.header[column])));
  }
  return std::nullopt;
}

std::optional<Doubt> values_for_names(const JudgedTable& table) {
  const std::size_t count = table.rows.size();
  for (const std::size_t side : {1, 0}) {
    const ColumnProfile& values = table.side(side);
    const ColumnProfile& names = table.side(1 - side);
    // With numbers for names, it takes a third such column, as in an incidence matrix.
    const bool is_binary =
        count >= 4 &&
        (names.is_text()
             ? values.holds_only({"0", "1", "0.0", "1.0"}) && (values.distinct.size() > 1 || table.width > 3)
             : is_nearly_binary(values) && is_nearly_binary(names) && is_nearly_binary({table.rows, 2}));
    if (is_binary ||
        (values.holds_only({"true", "false", "yes", "no"}) && table.pair.shared_names == 0 && count > 1)) {
      return about_columns(table, table.column(side) + " holds only yes or no, such as true or 1");
    }
    if (count >= telling_rows && values.holds_only({"1", "+1", "-1"}) && values.distinct.contains("-1") &&
        table.width > 2)
      return about_columns(table, table.column(side) + " holds only signs");
    // Names such as 4932.1234 are in both columns.
    if (!values.holds_fractions() || names.holds_fractions() ||
        (names.fractions > 0 && table.pair.shared_names > 0))
      continue;
    Doubt doubt = about_columns(table, table.column(side) + " holds weights");
    const bool are_all_three_wide =
        std::ranges::all_of(table.rows, [](const Fields& row) { return row.size() == 3; });
    if (doubt.better && are_all_three_wide) doubt.weight = Doubt::Weight::settled;
    return doubt;
  }
  return std::nullopt;
}

std::optional<Doubt> row_numbers(const JudgedTable& table) {
  if (table.layout.names != ColumnPair{0, 1} ||
      !(starts_with_row_numbers(table.rows) || has_shuffled_index(table)))
    return std::nullopt;
  const ColumnProfile third(table.rows, 2);
  const PairProfile next(table.target, third);
  Doubt doubt{.reason = "the first column seems to number the rows", .better = ColumnPair{1, 2}};
  if (table.target.is_text()) {
    if (make_a_network(table.target, third)) return doubt;
    if (table.rows.size() < telling_rows || !third.is_text() || 2 * next.edges <= table.rows.size() ||
        next.is_one_to_one())
      return std::nullopt;
    doubt.better = better_columns(table, false);
    return doubt;
  }
  // In the start of a sorted file, the first ends are only a few of the second.
  const bool may_be_sorted = table.pair.shared_names > 0 && third.holds_whole_numbers() &&
                             2 * next.shared_names >= next.fewer_names / 4 + 6;
  if (table.rows.size() < telling_rows || !(may_be_sorted || make_a_network(table.target, third)) ||
      100 * next.edges < 98 * table.rows.size())
    return std::nullopt;
  // A path, a ring or a tree with whole weights looks the same, but has no loops or repeats.
  if (table.pair.shared_names == 0 || table.pair.edges < table.rows.size()) return doubt;
  doubt.weight = Doubt::Weight::slight;
  return table.target.distinct.size() < table.rows.size() ? std::optional(doubt) : std::nullopt;
}

// Bipartite networks share no names either, so that alone is no fault.
std::optional<Doubt> unrelated_columns(const JudgedTable& table) {
  if (table.pair.shared_names > 0 || table.pair.rows < 2) return std::nullopt;
  const std::size_t count = table.rows.size();
  const bool is_one_to_one = table.pair.is_one_to_one();
  const std::string reason = table.both() + (is_one_to_one ? " map one to one" : " share no name");
  if (const auto better = better_columns(table, !is_one_to_one || count < telling_rows);
      better && (ColumnProfile(table.rows, better->front()).is_text() || count >= 2 * telling_rows ||
                 (count >= telling_rows && table.source.is_text() != table.target.is_text()))) {
    return Doubt{.reason = fmt::format("{}, but {} and {} share names", reason, better->front() + 1,
                                       better->back() + 1),
                 .better = better};
  }
  if (count < telling_rows) return std::nullopt;
  if (is_one_to_one && table.source.usual_pattern() != table.target.usual_pattern())
    return about_columns(table, reason + ", like two names for each thing");
  const bool is_whole_or_wide =
      table.sample.is_whole_text || (table.width > 3 && ColumnProfile(table.rows, 2).is_numeric());
  if (is_whole_or_wide && table.source.is_text() && table.source.distinct.size() == count &&
      table.target.is_numeric() && table.target.distinct.size() > 1) {
    return about_columns(table, table.column(1) + " holds one number for each name");
  }
  if (is_one_to_one && table.sample.is_whole_text)
    return Doubt{.reason = reason, .weight = Doubt::Weight::slight};
  return std::nullopt;
}

}  // namespace betwixt
