#pragma once

#include <array>
#include <optional>
#include <span>

#include "drivers/networks/formats/format.hpp"

namespace betwixt {

using ColumnPair = std::array<std::size_t, 2>;

/// Columns that name both proteins of a row, by one kind of identifier.
struct IdColumns {
  /// As --id takes it.
  std::string_view kind;
  ColumnPair columns;
  /// What the file puts before each, such as "SWP:".
  std::string_view prefix;
};

/// Where a table of interactions keeps what. Columns count from 0.
struct Layout {
  /// How many of the first rows are a title or the header.
  std::size_t heading_rows = 0;
  Fields header;
  /// Whether the header is the last of those rows, and not a comment.
  bool header_is_row = false;
  ColumnPair names{0, 1};
  /// What --id asks for. A protein that lacks it goes by `fallback_prefix` and its entry in `names`.
  std::optional<IdColumns> wanted_names;
  std::string_view fallback_prefix;
  std::optional<std::size_t> score;
  std::optional<ColumnPair> taxa;
  std::optional<std::size_t> type;
  std::optional<std::size_t> method;
  /// Both are empty if a row's attributes are in a dictionary, as NetworkX writes them.
  std::optional<std::size_t> weight;
  std::optional<std::size_t> length;
};

/// The start of a database's file, whose own rows `is_data` knows.
[[nodiscard]] Layout database_heading(const NetworkReading& reading, bool (*is_data)(const Fields&));

/// Obeys --id. The first of `kinds` is the database's own, which every protein has.
void choose_identifiers(const ReadOptions& options, std::span<const IdColumns> kinds, Layout& layout);

/// `column` is a number from 1 or one of `header`.
[[nodiscard]] std::optional<std::size_t> find_column(const Fields& header, std::string_view column);

/// Empty past the end of the row.
[[nodiscard]] inline std::string_view cell(const Row& row, std::optional<std::size_t> column) {
  return column && *column < row.size() ? row[*column] : std::string_view();
}

/// Whether the row is two names and a dictionary.
[[nodiscard]] inline bool has_dictionary(const Fields& row) {
  return row.size() > 2 && row[2].starts_with('{');
}

/// Tells the user what a row of the sample is taken for.
void announce_row(const NetworkReading& reading, std::size_t row, std::string_view verdict);

/// The rows below a table's heading, and their way through the filter into the network.
class InteractionRows {
 public:
  /// The options that name columns overrule `layout`. Throws ContentError if an option's column is missing.
  InteractionRows(const NetworkReading& reading, Layout layout);

  /// Null at the end. Repeats of the header, as files joined with cat have, are passed over.
  [[nodiscard]] const Row* next();
  /// Whether the filter keeps it. Throws ContentError if the row ends before the names.
  [[nodiscard]] bool keeps(const Row& row) {
    if (rows_.cell_count() <= last_name_column_) fail_short(row);
    return reading_.filter.keeps_names(cell(row, layout_.names[0]), cell(row, layout_.names[1])) &&
           (!reading_.filter.needs_evidence() || reading_.filter.keeps(evidence_of(row)));
  }
  /// Adds the row's edge if the filter keeps it.
  void add(const Row& row);

  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] std::size_t cell_count() const { return rows_.cell_count(); }
  [[nodiscard]] bool follows_gap() const { return rows_.follows_gap(); }
  /// Whether a repeat of the header stands above the last row.
  [[nodiscard]] bool follows_header() const { return follows_header_; }
  [[nodiscard]] RowEvidence evidence_of(const Row& row) const;
  [[nodiscard]] EdgeValues values_of(const Row& row) const {
    return reading_.network.wants_values() ? wanted_values(row) : EdgeValues{};
  }

 private:
  [[noreturn]] void fail_short(const Row& row) const;
  [[nodiscard]] std::string wanted_name(const Row& row, std::size_t side);
  [[nodiscard]] EdgeValues wanted_values(const Row& row) const;
  void report();

  const NetworkReading& reading_;
  Layout layout_;
  RowReader rows_;
  std::size_t last_name_column_;
  std::uint64_t fallbacks_ = 0;
  bool follows_header_ = false;
};

}  // namespace betwixt
