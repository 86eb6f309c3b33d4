#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {

std::vector<std::string_view> split_list(std::string_view text, std::string_view marks) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(marks), text.size());
    parts.push_back(trim(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

bool is_negated(std::string_view qualifiers) {
  return std::ranges::count(split_list(lower_case(qualifiers), "|,; _"), "not") > 0;
}

std::optional<bool> membership_in(const std::string& cell) {
  const std::string word = lower_case(cell);
  if (word == "true" || word == "yes" || parse_number(word) == 1.0) return true;
  if (word == "false" || word == "no" || parse_number(word) == 0.0 || is_missing_value(word)) return false;
  return std::nullopt;
}

void require_fields(const Fields& row, std::size_t count) {
  if (row.size() >= count) return;
  throw ContentError(
      fmt::format("this line has {} of the {} fields that it needs; mend or remove it, or name another "
                  "format with --annotation-format",
                  row.size(), count));
}

void NamingBuilder::add(std::string_view protein, std::string_view term_id, std::string_view term_name) {
  if (is_missing_value(protein) || is_missing_value(term_id)) return;
  const auto [entry, is_new] = index_of_.emplace(term_id, naming_.terms.size());
  if (is_new) naming_.terms.push_back({std::string(term_id), std::string(term_name)});
  naming_.terms[entry->second].proteins.emplace_back(protein);
}

void NamingBuilder::add_each(std::string_view proteins, std::string_view marks, std::string_view term_id,
                             std::string_view term_name) {
  for (const std::string_view protein : split_list(proteins, marks)) add(protein, term_id, term_name);
}

Naming NamingBuilder::finish() {
  for (Term& term : naming_.terms) {
    std::ranges::sort(term.proteins);
    term.proteins.erase(std::unique(term.proteins.begin(), term.proteins.end()), term.proteins.end());
  }
  return std::move(naming_);
}

}  // namespace betwixt
