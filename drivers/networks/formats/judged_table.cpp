#include "drivers/networks/formats/judged_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/edge_list_header.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t most_columns_judged = 30;

// The sample of a long sorted file has only the first few vertices in one column, so the two share little.
bool start_a_sorted_network(const ColumnProfile& one, const ColumnProfile& other) {
  if (!one.holds_whole_numbers() || !other.holds_whole_numbers()) return false;
  const PairProfile pair(one, other);
  return pair.shared_names > 0 && pair.fewer_names >= 10 && 100 * pair.edges >= 98 * one.cells.size() &&
         one.distinct.size() < other.distinct.size() && std::ranges::is_sorted(one.cells, {}, parse_number);
}

}  // namespace

JudgedTable::JudgedTable(const Sample& whole, const Layout& found)
    : sample(whole),
      layout(found),
      rows(std::span(whole.rows).subspan(found.heading_rows)),
      width(usual_width(rows)),
      source(rows, found.names[0]),
      target(rows, found.names[1]),
      pair(source, target) {}

std::string JudgedTable::column(std::size_t which) const {
  return fmt::format("column {}", layout.names[which] + 1);
}

std::string JudgedTable::both() const {
  return fmt::format("columns {} and {}", layout.names[0] + 1, layout.names[1] + 1);
}

// Small numbers meet by chance, so columns of numbers must share far more than columns of words.
bool make_a_network(const ColumnProfile& one, const ColumnProfile& other) {
  const bool are_words = one.is_text() && other.is_text();
  if (!are_words && !(one.holds_whole_numbers() && other.holds_whole_numbers())) return false;
  const PairProfile pair(one, other);
  if (pair.shared_names == 0 || 4 * pair.edges < one.cells.size()) return false;
  if (are_words)
    return pair.loops <= pair.rows && (pair.shared_names >= 10 || 5 * pair.shared_names >= pair.fewer_names);
  return 20 * pair.loops < pair.rows && pair.fewer_names >= 3 && 5 * pair.shared_names >= 2 * pair.more_names;
}

std::optional<ColumnPair> better_columns(const JudgedTable& table, bool keeps_one) {
  std::vector<ColumnProfile> columns;
  for (std::size_t column = 0; column < std::min(table.width, most_columns_judged); ++column)
    columns.emplace_back(table.rows, column);
  const auto is_taken = [&](std::size_t column) {
    return std::ranges::count(table.layout.names, column) > 0;
  };
  // A sorted network's whole weights can pass for vertices, so its start counts only against a poor pair.
  const bool is_poor = 2 * table.pair.edges < table.rows.size() || table.source.holds_fractions() ||
                       table.target.holds_fractions() || table.source.distinct.size() == table.rows.size();
  const bool may_be_sorted = is_poor && !table.sample.is_whole_text;
  std::optional<ColumnPair> best;
  std::pair<bool, std::size_t> best_merit;
  for (std::size_t one = 0; one < columns.size(); ++one) {
    for (std::size_t other = one + 1; other < columns.size(); ++other) {
      if (is_taken(one) == is_taken(other) && (is_taken(one) || keeps_one)) continue;
      if (!make_a_network(columns[one], columns[other]) &&
          !(may_be_sorted && start_a_sorted_network(columns[one], columns[other])))
        continue;
      const std::pair merit(columns[one].is_text(), PairProfile(columns[one], columns[other]).edges);
      if (merit <= best_merit) continue;
      best = {one, other};
      best_merit = merit;
    }
  }
  return best;
}

}  // namespace betwixt
