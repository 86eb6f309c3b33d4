// Cells that hold more than a name: brackets, quotes, a weight, or further names.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/judged_table.hpp"

namespace betwixt {
namespace {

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

}  // namespace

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

}  // namespace betwixt
