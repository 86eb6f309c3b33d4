#pragma once

#include <span>

#include "drivers/networks/formats/column_profile.hpp"
#include "drivers/networks/formats/plausibility.hpp"

// What the parts of the test of plausibility share.
namespace betwixt {

/// In fewer rows, a pattern may be chance.
inline constexpr std::size_t telling_rows = 5;

/// The rows below the heading, with the two columns that are to be the names.
struct JudgedTable {
  JudgedTable(const Sample& whole, const Layout& found);

  const Sample& sample;
  const Layout& layout;
  std::span<const Fields> rows;
  std::size_t width;
  ColumnProfile source;
  ColumnProfile target;
  PairProfile pair;

  [[nodiscard]] const ColumnProfile& side(std::size_t which) const { return which == 0 ? source : target; }
  /// Such as "column 2".
  [[nodiscard]] std::string column(std::size_t which) const;
  [[nodiscard]] std::string both() const;
};

/// Whether the two columns draw on one set of names.
[[nodiscard]] bool make_a_network(const ColumnProfile& one, const ColumnProfile& other);

/// The other two columns that make the most edges; words go before numbers. With `keeps_one`, one of them is
/// a judged column.
[[nodiscard]] std::optional<ColumnPair> better_columns(const JudgedTable& table, bool keeps_one);

// In plausible_shape.cpp.
[[nodiscard]] std::optional<Doubt> untidy_matrix(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> square_table(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> second_table(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> further_neighbours(const JudgedTable& table);

// In plausible_names.cpp.
[[nodiscard]] std::optional<Doubt> decorated_names(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> several_names_in_a_cell(const JudgedTable& table);

// In plausible_columns.cpp.
[[nodiscard]] std::optional<Doubt> misleading_titles(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> titles_of_attributes(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> values_for_names(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> row_numbers(const JudgedTable& table);
[[nodiscard]] std::optional<Doubt> unrelated_columns(const JudgedTable& table);

}  // namespace betwixt
