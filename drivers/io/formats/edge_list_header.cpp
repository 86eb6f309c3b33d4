#include "drivers/io/formats/edge_list_header.hpp"

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <optional>

namespace betwixt {
namespace {

enum class End { none, source, target, either };

// Removes every word of `words` from `title`, and says whether there was one.
bool remove_words(std::string& title, std::initializer_list<std::string_view> words) {
  const std::size_t length = title.size();
  for (const std::string_view word : words) {
    if (const std::size_t at = title.find(word); at != std::string::npos) title.erase(at, word.size());
  }
  return title.size() < length;
}

// Which end of an edge a title such as "FromNodeId", "Gene A" or "protein_2" stands for.
End end_named_by(std::string_view field) {
  std::string title = lower_case(field);
  std::erase_if(title, [](unsigned char letter) { return letter < 0x80 && std::isalnum(letter) == 0; });
  const bool has_noun =
      remove_words(title, {"interactor", "protein", "gene", "node", "vertex", "symbol", "partner", "uniprot",
                           "entrez", "official", "preferred", "name", "id"});
  const auto is_one_of = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, title) != words.end();
  };
  if (is_one_of({"source", "from", "bait", "src"}) || (has_noun && is_one_of({"1", "a"}))) return End::source;
  if (is_one_of({"target", "to", "prey", "dst", "dest", "destination"}) ||
      (has_noun && is_one_of({"2", "b"}))) {
    return End::target;
  }
  const bool is_label = title.size() <= 1 || is_digits(title);
  return has_noun && is_label ? End::either : End::none;
}

std::optional<EdgeColumns> columns_by_titles(const Fields& row) {
  const auto column_of = [&](End end) {
    const auto found =
        std::ranges::find_if(row, [&](const std::string& field) { return end_named_by(field) == end; });
    return static_cast<std::size_t>(found - row.begin());
  };
  const std::size_t source = column_of(End::source);
  const std::size_t target = column_of(End::target);
  if (source < row.size() && target < row.size()) return EdgeColumns{source, target};
  if (row.size() > 1 && end_named_by(row[0]) != End::none && end_named_by(row[1]) != End::none)
    return EdgeColumns{};
  return std::nullopt;
}

// In a list such as "node1 node2", "node2 node3", what looks like titles is names.
bool names_look_like_titles(const Sample& sample) {
  return sample.rows.size() > 1 && sample.rows[1] != sample.rows[0] && columns_by_titles(sample.rows[1]);
}

bool is_text_above_numbers(const Sample& sample, std::size_t column) {
  const auto is_numeric = [&](const Fields& row) { return column < row.size() && is_number(row[column]); };
  const Fields& first = sample.rows[0];
  return sample.rows.size() > 1 && column < first.size() && !is_numeric(first) &&
         std::all_of(sample.rows.begin() + 1, sample.rows.end(), is_numeric);
}

bool first_names_recur(const Sample& sample) {
  const Fields& first = sample.rows[0];
  return std::any_of(sample.rows.begin() + 1, sample.rows.end(), [&](const Fields& row) {
    return row.size() > 1 &&
           (row[0] == first[0] || row[0] == first[1] || row[1] == first[0] || row[1] == first[1]);
  });
}

}  // namespace

EdgeColumns find_edge_columns(const Sample& sample) {
  if (sample.rows.empty() || sample.rows[0].size() < 2) return {};
  const Fields& first = sample.rows[0];
  if (auto columns = columns_by_titles(first); columns && !names_look_like_titles(sample)) {
    columns->header = first;
    return *columns;
  }
  const bool above_numbers = (is_text_above_numbers(sample, 0) && is_text_above_numbers(sample, 1)) ||
                             is_text_above_numbers(sample, 2);
  if (above_numbers && !first_names_recur(sample)) return {.header = first};

  // Many tools write their header as the last comment.
  if (sample.comments.empty() || sample.comments.back().find('"') != std::string::npos) return {};
  const Fields titles = split_fields(sample.comments.back(), sample.separator);
  const bool is_prose = sample.separator == Separator::spaces && titles.size() > 3;
  if (titles.size() != first.size() || is_prose) return {};
  return columns_by_titles(titles).value_or(EdgeColumns{});
}

}  // namespace betwixt
