#include "drivers/networks/formats/column_profile.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

std::vector<std::string_view> cells_of(std::span<const Fields> rows, std::size_t column) {
  std::vector<std::string_view> cells;
  for (const Fields& row : rows) cells.push_back(column < row.size() ? row[column] : std::string_view());
  return cells;
}

}  // namespace

ColumnProfile::ColumnProfile(std::span<const Fields> rows, std::size_t column)
    : ColumnProfile(cells_of(rows, column)) {}

ColumnProfile::ColumnProfile(std::vector<std::string_view> texts) : cells(std::move(texts)) {
  for (std::string_view& text : cells) {
    if (is_missing_value(text)) text = {};
    if (text.empty()) continue;
    ++filled;
    distinct.insert(text);
    const auto number = parse_number(text);
    numbers += number ? 1 : 0;
    fractions += number && *number != std::floor(*number) ? 1 : 0;
  }
}

bool ColumnProfile::holds_only(std::initializer_list<std::string_view> lower_case_words) const {
  return filled > 0 && std::ranges::all_of(distinct, [&](std::string_view text) {
           return std::ranges::count(lower_case_words, lower_case(text)) > 0;
         });
}

bool ColumnProfile::mostly(bool (*test)(std::string_view)) const {
  return 2 * static_cast<std::size_t>(std::ranges::count_if(
                 cells, [&](std::string_view text) { return !text.empty() && test(text); })) >
         filled;
}

std::string ColumnProfile::usual_pattern() const {
  std::map<std::string, std::size_t> counts{{"", 0}};
  for (const std::string_view text : distinct) {
    std::string pattern;
    for (const char letter : lower_case(text)) {
      const char kind = letter >= '0' && letter <= '9'                             ? '0'
                        : (letter >= 'a' && letter <= 'z') || (letter & 0x80) != 0 ? 'a'
                                                                                   : letter;
      if (!pattern.ends_with(kind)) pattern += kind;
    }
    ++counts[pattern];
  }
  return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

PairProfile::PairProfile(const ColumnProfile& one, const ColumnProfile& other) {
  std::unordered_set<std::string_view> firsts;
  std::unordered_set<std::string_view> seconds;
  std::set<std::pair<std::string_view, std::string_view>> pairs;
  for (std::size_t row = 0; row < one.cells.size(); ++row) {
    const std::string_view first = one.cells[row];
    const std::string_view second = other.cells[row];
    if (first.empty() || second.empty()) continue;
    ++(first == second ? loops : rows);
    if (first == second) continue;
    firsts.insert(first);
    seconds.insert(second);
    pairs.emplace(std::min(first, second), std::max(first, second));
  }
  edges = pairs.size();
  fewer_names = std::min(firsts.size(), seconds.size());
  more_names = std::max(firsts.size(), seconds.size());
  shared_names = std::ranges::count_if(firsts, [&](std::string_view name) { return seconds.contains(name); });
}

}  // namespace betwixt
