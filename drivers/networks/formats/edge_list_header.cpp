#include "drivers/networks/formats/edge_list_header.hpp"

#include <algorithm>
#include <map>

#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

using Rows = std::span<const Fields>;

constexpr std::size_t most_title_rows = 10;

// Whether a later row has one of this row's names. A repeat of the whole row does not count, as files joined
// with cat repeat their header.
bool recurs(Rows rows, std::size_t at, ColumnPair columns) {
  const Fields& row = rows[at];
  return std::ranges::any_of(rows.subspan(at + 1), [&](const Fields& other) {
    for (const std::size_t own : columns) {
      if (own >= row.size() || row[own].empty()) continue;
      for (const std::size_t column : columns) {
        if (column < other.size() && other[column] == row[own]) return other != row;
      }
    }
    return false;
  });
}

// A row that could not be an edge, and that shares no name with the edges.
bool is_title(const Sample& sample, std::size_t at, std::size_t width) {
  const Fields& row = sample.rows[at];
  const Rows below = Rows(sample.rows).subspan(at + 1);
  if (row.size() > 1) {
    if (sample.separator != Separator::spaces || row.size() == 2 || row.size() == width) return false;
    if (row.size() + 1 == width && columns_by_titles(row) && starts_with_row_numbers(below)) return false;
    if (starts_with_word_above_numbers(sample.rows, at)) return true;
    return !has_only_attributes({row.begin(), row.end()}) && !recurs(sample.rows, at, {0, 1});
  }
  Splitter splitter(Separator::spaces);
  const Row& words = splitter.split(row[0]);
  const auto is_name = [&](std::string_view word) { return occurs_in(below, word); };
  return !is_name(row[0]) && !(words.size() == 2 && is_name(words[0]) && is_name(words[1]));
}

std::size_t count_titles(const Sample& sample) {
  const std::size_t width = usual_width(sample.rows);
  for (std::size_t at = 0; at < std::min(sample.rows.size(), most_title_rows); ++at) {
    if (!is_title(sample, at, width)) return at;
  }
  return 0;
}

bool is_text_above_numbers(Rows rows, std::size_t column) {
  const auto is_missing = [&](const Fields& row) {
    return column >= row.size() || is_missing_value(row[column]);
  };
  if (is_missing(rows[0]) || is_number(rows[0][column])) return false;
  std::size_t numbers = 0;
  for (const Fields& row : rows.subspan(1)) {
    if (is_missing(row) || row == rows[0]) continue;
    if (!is_number(row[column])) return false;
    ++numbers;
  }
  return numbers > 0;
}

// As "Beute" is above many such as "YAL001C".
bool is_word_above_identifiers(Rows rows, std::size_t column) {
  const auto has_digit = [&](const Fields& row) {
    return column >= row.size() || row[column].find_first_of("0123456789") != std::string::npos;
  };
  if (rows.size() <= 10 || has_digit(rows[0])) return false;
  const std::string& word = rows[0][column];
  return word.size() > 3 && word.find_first_of("aeiou") != std::string::npos &&
         std::ranges::all_of(rows.subspan(1), has_digit);
}

bool has_named_columns(const Fields& row, const ReadOptions& options) {
  Fields named = list_items(options.columns);
  named.insert(named.end(), {options.score_column, options.weights, options.lengths});
  std::erase_if(named, [](const std::string& title) { return title.empty() || is_digits(title); });
  return !named.empty() && !has_dictionary(row) && std::ranges::all_of(named, [&](const std::string& title) {
    return find_column(row, title).has_value();
  });
}

// In a list such as "node1 node2", "node3 node4", what looks like titles is names.
bool has_usual_titles(Rows rows, std::size_t at) {
  const Fields& row = rows[at];
  const auto columns = columns_by_titles(row);
  if (!columns || recurs(rows, at, *columns)) return false;
  const std::size_t column = columns->front();
  return std::ranges::none_of(rows.first(std::min<std::size_t>(rows.size(), 20)), [&](const Fields& other) {
    return other != row && other.size() == row.size() && are_like_titles(row[column], other[column]);
  });
}

bool is_unlike_rows_below(Rows rows, std::size_t at) {
  const Rows table = rows.subspan(at);
  const auto is_unlike = [&](std::size_t column) {
    return is_text_above_numbers(table, column) || is_word_above_identifiers(table, column);
  };
  bool is_header = is_unlike(0) && is_unlike(1);
  for (std::size_t column = 2; column < std::min<std::size_t>(rows[at].size(), 50); ++column) {
    const auto has_number = [&](const Fields& above) {
      return above.size() == rows[at].size() && is_number(above[column]);
    };
    is_header = is_header ||
                (is_text_above_numbers(table, column) && std::ranges::none_of(rows.first(at), has_number));
  }
  return is_header && !recurs(rows, at, {0, 1});
}

// pandas gives its index an empty title and R gives it none. pandas numbers the columns that have no names.
bool is_header_of_data_frame(Rows rows, std::size_t at) {
  const Fields& row = rows[at];
  const Rows below = rows.subspan(at + 1);
  const std::size_t first = row[0].empty() ? 1 : 0;
  bool counts = row.size() >= first + 2;
  for (std::size_t column = first; column < row.size(); ++column)
    counts = counts && row[column] == std::to_string(column - first);
  if (below.empty()) return false;
  if (first == 0) {
    const auto has_words = [](const Fields& other) {
      return other.size() > 1 && !is_number(other[0]) && !is_number(other[1]);
    };
    const auto has_fraction = [](const Fields& other) {
      return other.size() > 2 && other[2].starts_with("0.");
    };
    if (counts)
      return std::ranges::all_of(below, has_words) ||
             (row.size() > 2 && below.size() >= 10 && std::ranges::all_of(below, has_fraction));
    return row.size() + 1 == usual_width(below) && below[0][0] == "1" && starts_with_row_numbers(below) &&
           std::ranges::none_of(row, is_number) && !occurs_in(below, row[0]) && !occurs_in(below, row[1]);
  }
  const bool has_titles =
      counts || (row.size() > 2 && !is_number(row[1]) && !is_number(row[2]) && !recurs(rows, at, {1, 2}));
  return has_titles &&
         std::ranges::all_of(below, [&](const Fields& other) { return is_digits(other[0]) || other == row; });
}

// A title may be as wide as an edge, so the header is sought a little further than `titles` rows down. Of
// several rows that could be it the last is, since a title too may speak of sources and targets.
std::optional<std::size_t> find_header_row(Rows rows, std::size_t titles, const ReadOptions& options) {
  std::optional<std::size_t> header;
  for (std::size_t at = titles; at < std::min(rows.size(), titles + 4); ++at) {
    if (rows[at].size() > 1) {
      const bool may_be_header = at == titles || at + 1 < rows.size();
      if (has_named_columns(rows[at], options) || (at == titles && is_header_of_data_frame(rows, at)))
        return at;
      if (may_be_header && !header && is_unlike_rows_below(rows, at)) return at;
      const bool is_better = !header || (rows[at].size() != rows[*header].size());
      if (may_be_header && is_better && has_usual_titles(rows, at)) header = at;
    }
    if (rows[at].size() == usual_width(rows) && (header || recurs(rows, at, {0, 1}))) break;
  }
  return header;
}

// Many tools write their header as the last comment.
Fields header_in_comment(const Sample& sample, std::size_t row, const ReadOptions& options) {
  Fields titles = comment_above(sample, row);
  if (titles.empty() || has_named_columns(titles, options)) return titles;
  const auto columns = columns_by_titles(titles);
  const bool fits =
      sample.separator == Separator::spaces
          ? titles.size() == sample.rows[row].size() && (titles.size() <= 3 || columns == ColumnPair{0, 1})
          : titles.size() >= sample.rows[row].size();
  return columns && fits ? titles : Fields();
}

}  // namespace

std::size_t usual_width(Rows rows) {
  std::map<std::size_t, std::size_t> rows_of_width;
  for (const Fields& row : rows) {
    if (row.size() > 1) ++rows_of_width[row.size()];
  }
  const auto most =
      std::ranges::max_element(rows_of_width, {}, [](const auto& entry) { return entry.second; });
  return most == rows_of_width.end() ? 2 : most->first;
}

bool starts_with_row_numbers(Rows rows) {
  std::optional<std::uint64_t> before;
  for (const Fields& row : rows) {
    const auto number = parse_count(row[0]);
    if (row.size() < 3 || number <= before) return false;
    before = number;
  }
  return !rows.empty();
}

bool has_only_attributes(const Row& row) {
  return row[2].starts_with('{') || row[2].starts_with('#') ||
         std::all_of(row.begin() + 2, row.end(),
                     [](std::string_view field) { return is_number(field) || is_placeholder(field); });
}

bool starts_with_word_above_numbers(Rows rows, std::size_t at) {
  return is_text_above_numbers(rows.subspan(at), 0) && !occurs_in(rows.subspan(at + 1), rows[at][0]);
}

bool occurs_in(Rows rows, std::string_view text) {
  return std::ranges::any_of(rows, [&](const Fields& row) { return std::ranges::count(row, text) > 0; });
}

Layout find_edge_heading(const Sample& sample, const ReadOptions& options) {
  Layout layout{.heading_rows = count_titles(sample)};
  if (options.header == "no" || layout.heading_rows == sample.rows.size()) return layout;
  std::optional<std::size_t> row = find_header_row(sample.rows, layout.heading_rows, options);
  if (!row) layout.header = header_in_comment(sample, layout.heading_rows, options);
  if (!row && layout.header.empty() && options.header == "yes") row = layout.heading_rows;
  if (row) layout = {.heading_rows = *row + 1, .header = sample.rows[*row], .header_is_row = true};
  return layout;
}

}  // namespace betwixt
