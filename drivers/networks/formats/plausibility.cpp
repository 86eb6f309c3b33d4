#include "drivers/networks/formats/plausibility.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/adjacency_list.hpp"
#include "drivers/networks/formats/column_profile.hpp"
#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/edge_list_header.hpp"

namespace betwixt {
namespace {

using Rows = std::span<const Fields>;

// In fewer rows, a pattern may be chance.
constexpr std::size_t telling_rows = 5;
constexpr std::size_t most_columns_judged = 30;
constexpr const char* one_table_cure = "keep only the table of edges in the file";

// The rows below the heading, with the two columns that are to be the names.
struct JudgedTable {
  JudgedTable(const Sample& whole, const Layout& found)
      : sample(whole),
        layout(found),
        rows(Rows(whole.rows).subspan(found.heading_rows)),
        width(usual_width(rows)),
        source(rows, found.names[0]),
        target(rows, found.names[1]),
        pair(source, target) {}

  const Sample& sample;
  const Layout& layout;
  Rows rows;
  std::size_t width;
  ColumnProfile source;
  ColumnProfile target;
  PairProfile pair;

  [[nodiscard]] const ColumnProfile& side(std::size_t which) const { return which == 0 ? source : target; }
  [[nodiscard]] std::string column(std::size_t which) const {
    return fmt::format("column {}", layout.names[which] + 1);
  }
  [[nodiscard]] std::string both() const {
    return fmt::format("columns {} and {}", layout.names[0] + 1, layout.names[1] + 1);
  }
};

// Small numbers meet by chance, so columns of numbers must share far more than columns of words.
bool make_a_network(const ColumnProfile& one, const ColumnProfile& other) {
  const bool are_words = one.is_text() && other.is_text();
  if (!are_words && !(one.is_numeric() && other.is_numeric() && one.fractions + other.fractions == 0))
    return false;
  const PairProfile pair(one, other);
  if (pair.shared_names == 0 || 4 * pair.edges < one.cells.size()) return false;
  if (are_words)
    return pair.loops <= pair.rows && (pair.shared_names >= 10 || 5 * pair.shared_names >= pair.fewer_names);
  return 20 * pair.loops < pair.rows && pair.fewer_names >= 3 && 5 * pair.shared_names >= 2 * pair.more_names;
}

// The other two columns that make the most edges; words go before numbers.
std::optional<ColumnPair> better_columns(const JudgedTable& table, bool keeps_one) {
  std::vector<ColumnProfile> columns;
  for (std::size_t column = 0; column < std::min(table.width, most_columns_judged); ++column)
    columns.emplace_back(table.rows, column);
  const auto is_taken = [&](std::size_t column) {
    return std::ranges::count(table.layout.names, column) > 0;
  };
  std::optional<ColumnPair> best;
  std::pair<bool, std::size_t> best_merit;
  for (std::size_t one = 0; one < columns.size(); ++one) {
    for (std::size_t other = one + 1; other < columns.size(); ++other) {
      if (is_taken(one) == is_taken(other) && (is_taken(one) || keeps_one)) continue;
      if (!make_a_network(columns[one], columns[other])) continue;
      const std::pair merit(columns[one].is_text(), PairProfile(columns[one], columns[other]).edges);
      if (merit <= best_merit) continue;
      best = {one, other};
      best_merit = merit;
    }
  }
  return best;
}

Doubt about_columns(const JudgedTable& table, std::string reason) {
  return {.reason = std::move(reason), .better = better_columns(table, false)};
}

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
  if (width < 8 && !std::ranges::all_of(rows, is_zero_on_diagonal)) return std::nullopt;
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

std::optional<Doubt> further_neighbours(const JudgedTable& table) {
  if (table.layout.names != ColumnPair{0, 1} || !may_be_adjacency_list(table.rows)) return std::nullopt;
  const bool are_numbers = table.source.is_numeric();
  const Fields& header = table.layout.header;
  const auto has_titles = [&](const Fields& row) { return row.size() <= header.size(); };
  if (std::ranges::all_of(table.rows, has_titles) && (are_numbers || titles_both_ends(header, {0, 1})))
    return std::nullopt;
  return Doubt{.reason = fmt::format("this looks like an adjacency list{}",
                                     are_numbers ? " or a damaged METIS file" : ""),
               .cure = "if each line is a vertex and all its neighbours, add --format adjacency-list"};
}

// One column with each of its cells changed.
ColumnProfile changed(const ColumnProfile& column, const auto& change) {
  std::vector<std::string_view> cells;
  for (const std::string_view text : column.cells) cells.push_back(trim(change(text)));
  return ColumnProfile(std::move(cells));
}

std::string_view without_punctuation(std::string_view name) {
  constexpr std::string_view marks = "()[]{}'\",;: ";
  name.remove_prefix(std::min(name.size(), name.find_first_not_of(marks)));
  return name.substr(0, name.find_last_not_of(marks) + 1);
}

std::string_view without_trailing_number(std::string_view name) {
  const std::size_t mark = name.find_last_of(" ,;:|");
  return mark != std::string_view::npos && is_number(name.substr(mark + 1)) ? name.substr(0, mark) : name;
}

// "(R)-lactate" and "[Ca2+]" close what they open.
bool opens_in_vain(std::string_view name) {
  const std::size_t kind = std::string_view("([{'").find(name[0]);
  return kind != std::string_view::npos && name.find(")]}'"[kind], 1) == std::string_view::npos;
}

std::optional<Doubt> decorated_names(const JudgedTable& table) {
  const auto example = [&](std::size_t side) {
    const auto& cells = table.side(side).cells;
    const auto marked =
        std::ranges::find_if(cells, [](std::string_view name) { return without_punctuation(name) != name; });
    return excerpt(marked != cells.end() ? *marked
                                         : *std::ranges::find_if_not(cells, &std::string_view::empty));
  };
  const auto is_quoted = [](std::string_view name) {
    return name.size() > 2 && name.starts_with('\'') && name.ends_with('\'');
  };
  const auto is_literal = [](std::string_view name) {
    return starts_with_any(name, {"{}", "{'", "['", "[\"", "[]"});
  };
  const bool share_none = table.pair.shared_names == 0;
  const bool marks_hide_names = share_none && PairProfile(changed(table.source, without_punctuation),
                                                          changed(table.target, without_punctuation))
                                                      .shared_names > 0;
  for (const std::size_t side : {0, 1}) {
    const ColumnProfile& names = table.side(side);
    if (names.mostly(opens_in_vain) || names.mostly(is_quoted) ||
        3 * std::ranges::count_if(names.cells, is_literal) > std::ssize(names.cells) ||
        (marks_hide_names &&
         names.mostly([](std::string_view name) { return without_punctuation(name) != name; }))) {
      return Doubt{.reason = fmt::format("the names in {} carry brackets, quotes or other marks, as {} does",
                                         table.column(side), example(side)),
                   .cure = "save two plain names a line"};
    }
    const auto has_number = [](std::string_view name) { return without_trailing_number(name) != name; };
    if (!share_none || !names.mostly(has_number) || table.side(1 - side).mostly(has_number)) continue;
    if (PairProfile(changed(names, without_trailing_number), table.side(1 - side)).shared_names > 0) {
      return Doubt{.reason = fmt::format("the names in {} carry a trailing number, as {} does",
                                         table.column(side), example(side)),
                   .cure = "put the same separator between all the columns"};
    }
  }
  return std::nullopt;
}

// "A B<tab>2", "A_B,0.5", or "A<tab>B,C".
std::optional<Doubt> several_names_in_a_cell(const JudgedTable& table) {
  for (const char mark : std::string_view(" ,;|_-:~")) {
    const auto count_marks = [&](std::string_view text) { return std::ranges::count(text, mark); };
    const auto before = [&](std::string_view text) { return text.substr(0, text.find(mark)); };
    const auto after = [&](std::string_view text) { return text.substr(text.rfind(mark) + 1); };
    const auto marked = std::ranges::count_if(table.source.distinct, count_marks);
    if (table.pair.shared_names == 0 && std::cmp_equal(marked, table.source.distinct.size()) && marked >= 3) {
      const ColumnProfile firsts = changed(table.source, before);
      if ((mark == ' ' || firsts.is_text()) && make_a_network(firsts, changed(table.source, after))) {
        const bool has_two = std::ranges::all_of(
            table.source.distinct, [&](std::string_view text) { return count_marks(text) == 1; });
        return Doubt{.reason = table.column(0) + " holds both names",
                     .cure = mark == ' ' && has_two && table.sample.separator == Separator::tab &&
                                     table.layout.names[0] == 0
                                 ? "add --separator space"
                                 : "give each name its own column"};
      }
    }
    if (marked > 0 || table.source.distinct.size() < table.source.filled ||
        std::string_view(" ,;|").find(mark) == std::string_view::npos)
      continue;
    const auto lists = std::ranges::count_if(table.target.cells, [&](std::string_view text) {
      const auto is_name = [&](std::string_view part) {
        return table.source.distinct.contains(without_punctuation(part));
      };
      return count_marks(text) > 0 && (is_name(before(text)) || is_name(after(text)));
    });
    if (lists >= 2 && 10 * lists >= std::ssize(table.rows)) {
      return Doubt{.reason = table.column(1) + " holds lists of names, like an adjacency list",
                   .cure = "save one pair a line"};
    }
  }
  return std::nullopt;
}

bool is_nearly_binary(const ColumnProfile& column) {
  const auto is_bit = [](std::string_view text) {
    return parse_number(text) == 0.0 || parse_number(text) == 1.0;
  };
  const std::size_t bits = std::ranges::count_if(column.cells, is_bit);
  // A header that went unnoticed and one damaged cell are allowed for.
  return bits >= 4 && bits >= column.numbers && bits + 2 >= column.filled;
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
  if (table.layout.names != ColumnPair{0, 1} || !starts_with_row_numbers(table.rows)) return std::nullopt;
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
  const bool may_be_sorted = table.pair.shared_names > 0 && third.is_numeric() && third.fractions == 0 &&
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

std::optional<Doubt> find_doubt(const Sample& sample, const Layout& layout) {
  const JudgedTable table(sample, layout);
  if (table.source.filled == 0 || table.target.filled == 0) return std::nullopt;
  for (const auto test :
       {untidy_matrix, second_table, decorated_names, several_names_in_a_cell, further_neighbours}) {
    if (auto doubt = test(table)) return doubt;
  }
  if (titles_both_ends(layout.header, layout.names)) {
    // A "source" after the "target" may be the database that the row came from.
    if (layout.names[0] < layout.names[1] || table.rows.size() < 2 ||
        table.pair.shared_names + table.pair.loops > 0)
      return std::nullopt;
    return about_columns(
        table, fmt::format("the columns {} and {} share no name", excerpt(layout.header[layout.names[0]]),
                           excerpt(layout.header[layout.names[1]])));
  }
  for (const auto test :
       {square_table, values_for_names, titles_of_attributes, row_numbers, unrelated_columns}) {
    if (auto doubt = test(table)) return doubt;
  }
  return std::nullopt;
}

}  // namespace betwixt
