// Annotation files that anybody may write: gene sets, lists and tables.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/annotations/headed_rows.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::string_view protein_marks = ";|,";

// Such as GO:0005737, hsa04110 or R-HSA-69278.
bool is_accession(std::string_view term) {
  return term.size() > 3 && is_digits(term.substr(term.size() - 2)) &&
         term.find_first_of(" ,") == std::string_view::npos;
}

// The items of ['a', 'b'] or c("a", "b"), as Python and R print a list. Nothing for any other cell.
std::optional<std::vector<std::string_view>> printed_list(std::string_view cell) {
  if (cell == "[]" || cell == "set()" || cell == "character(0)") return std::vector<std::string_view>{};
  if (cell.starts_with("c(")) cell.remove_prefix(1);
  const std::size_t kind = cell.size() < 4 ? std::string_view::npos : std::string_view("[({").find(cell[0]);
  if (kind == std::string_view::npos || cell.back() != "])}"[kind]) return std::nullopt;
  std::vector<std::string_view> items;
  for (std::string_view rest = cell.substr(1, cell.size() - 2); !rest.empty();) {
    const std::size_t end = rest.find(rest[0], 1);
    if ((rest[0] != '\'' && rest[0] != '"') || end == std::string_view::npos) return std::nullopt;
    items.push_back(rest.substr(1, end - 1));
    rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(", ", end + 1)));
  }
  return items;
}

// Commas and spaces are common inside the name of a function, so they divide only where the parts show it:
// they are accessions, or single words between commas, or are terms of their own elsewhere.
std::vector<std::string_view> terms_in(std::string_view cell, const std::set<std::string_view>& whole_cells) {
  if (auto items = printed_list(cell)) return std::move(*items);
  std::vector<std::string_view> terms;
  for (const std::string_view term : split_list(cell, ";|")) {
    auto parts = split_list(term, ", ");
    std::erase(parts, "");
    if (!std::ranges::all_of(parts, is_accession)) {
      parts = split_list(term, ",");
      const auto is_word = [](std::string_view part) {
        return part.size() > 1 && part.find(' ') == std::string_view::npos && !is_digits(part.substr(0, 1)) &&
               !is_digits(part.substr(part.size() - 1));
      };
      const bool are_words = term.find(' ') == std::string_view::npos && std::ranges::all_of(parts, is_word);
      if (!are_words &&
          !std::ranges::all_of(parts, [&](std::string_view part) { return whole_cells.contains(part); }))
        parts = {term};
    }
    terms.insert(terms.end(), parts.begin(), parts.end());
  }
  return terms;
}

bool is_blank_description(const std::string& field) {
  return is_missing_value(field) || field.starts_with("http://") || field.starts_with("https://");
}

// Whether each row is a protein and any number of GO terms, each in a field of its own.
bool lists_go_terms(const std::vector<Fields>& rows) {
  const auto is_go_term = [](const std::string& field) { return field.starts_with("GO:"); };
  const auto has_only_terms = [&](const Fields& row) {
    return std::all_of(row.begin() + 1, row.end(), is_go_term);
  };
  const auto differs = [&](const Fields& row) { return row.size() != rows[0].size(); };
  return std::ranges::all_of(rows, has_only_terms) && std::ranges::any_of(rows, differs);
}

bool is_gmt(const Sample& sample, std::string_view file_name) {
  if (lower_case(file_name).find(".gmt") != std::string::npos) return true;
  if (sample.separator == Separator::spaces || lists_go_terms(sample.rows)) return false;
  std::set<std::size_t> widths;
  std::set<std::string> names;
  std::size_t sets = 0;
  std::size_t undescribed = 0;
  for (const Fields& row : sample.rows) {
    if (row.size() < 3) continue;
    ++sets;
    widths.insert(row.size());
    names.insert(row[0]);
    undescribed += is_blank_description(row[1]) ? 1 : 0;
  }
  // Each set has one line, which is as long as the set is large.
  return 2 * sets > sample.rows.size() && names.size() == sets &&
         (undescribed == sets || (widths.size() > 1 && *widths.rbegin() > 3));
}

// Enrichr writes "TP53,1.0".
std::string_view without_weight(std::string_view member) {
  const std::size_t comma = member.find(',');
  return comma != std::string_view::npos && is_number(trim(member.substr(comma + 1)))
             ? trim(member.substr(0, comma))
             : member;
}

std::vector<Naming> read_gmt(const AnnotationReading& reading) {
  NamingBuilder members("member");
  std::unordered_map<std::string, std::size_t> uses;
  std::size_t namesakes = 0;
  std::string first_namesake;
  bool has_weights = false;
  RowReader rows(reading.input, reading.sample.separator);
  while (const Fields* row = rows.next()) {
    if (row->size() < 2) continue;
    std::string id = row->front();
    if (const std::size_t use = ++uses[id]; use > 1) {
      if (namesakes++ == 0) first_namesake = id;
      id += fmt::format(" ({})", use);
    }
    const std::string_view description = is_blank_description((*row)[1]) ? "" : without_weight((*row)[1]);
    for (const std::string& member : std::span(*row).subspan(2)) {
      has_weights = has_weights || without_weight(member) != member;
      members.add(without_weight(member), id, description);
    }
  }
  if (has_weights) reading.notices.emplace_back("the weights after its proteins are ignored");
  if (namesakes > 0) {
    reading.notices.push_back(
        fmt::format("sets of one name are kept apart: {} got a number, first the second {}",
                    counted(namesakes, "set"), excerpt(first_namesake)));
  }
  Naming naming = members.finish();
  naming.names_may_be_proteins = reading.options.format.empty();
  return {std::move(naming)};
}

bool holds_memberships(const Fields& row) {
  return std::all_of(row.begin() + 1, row.end(),
                     [](const std::string& cell) { return membership_in(cell).has_value(); });
}

// The titles of the columns of 0 and 1, and how many rows stand above the first of those.
std::pair<Fields, std::size_t> membership_heading(const Sample& sample) {
  const auto& rows = sample.rows;
  const auto first =
      std::ranges::find_if(rows, [](const Fields& row) { return row.size() > 1 && holds_memberships(row); });
  if (first == rows.end()) return {};
  const auto start = static_cast<std::size_t>(first - rows.begin());
  Fields titles = start == 0 ? comment_above(sample, 0) : rows[start - 1];
  // R gives its column of row names no title.
  if (!titles.empty() && titles.size() + 1 != first->size()) titles.erase(titles.begin());
  return {titles, start};
}

bool is_membership_table(const Sample& sample, std::string_view /*file_name*/) {
  const auto [titles, start] = membership_heading(sample);
  const auto rows = std::span(sample.rows).subspan(start);
  if (start > 5 || rows.size() < 2 || !std::ranges::all_of(rows, holds_memberships)) return false;
  // One column of 0 and 1 may number two groups.
  return titles.size() > 1 || std::ranges::any_of(rows, [](const Fields& row) { return row.size() > 2; });
}

std::vector<Naming> read_membership_table(const AnnotationReading& reading) {
  const auto [titles, start] = membership_heading(reading.sample);
  if (titles.empty())
    throw ContentError("this is a table of 0 and 1 without a header; give each column its term's name");
  if (std::set(titles.begin(), titles.end()).size() < titles.size())
    throw ContentError("two columns have one title; give each its own");
  // The network's names will show which side holds the proteins.
  NamingBuilder by_row("row");
  NamingBuilder by_column("column");
  RowReader rows(reading.input, reading.sample.separator);
  for (std::size_t at = 0; const Fields* row = rows.next(); ++at) {
    if (at < start) continue;
    if (row->size() > titles.size() + 1 || !holds_memberships(*row)) {
      throw ContentError(fmt::format("expected a name, and 0 or 1 for each of {}; mend or remove the line",
                                     counted(titles.size(), "column")));
    }
    for (std::size_t column = 1; column < row->size(); ++column) {
      if (membership_in((*row)[column]) != true) continue;
      by_row.add(row->front(), titles[column - 1]);
      by_column.add(titles[column - 1], row->front());
    }
  }
  return {by_row.finish(), by_column.finish()};
}

bool is_list(const Sample& sample, std::string_view /*file_name*/) {
  if (2 * std::ranges::count(sample.rows, 1U, &Fields::size) > std::ssize(sample.rows)) return true;
  // Words after each name that never repeat are remarks, and group nothing.
  std::set<std::string> remarks;
  for (const Fields& row : sample.rows) {
    if (row.size() > 1 && !remarks.insert(row[1]).second) return false;
  }
  return sample.separator == Separator::spaces;
}

std::vector<Naming> read_list(const AnnotationReading& reading) {
  constexpr std::string_view term = "listed";
  const HeadedRows table = read_headed_rows(reading.sample, reading.input);
  NamingBuilder first("first-field");
  NamingBuilder whole("whole-line");
  NamingBuilder every("every-field");
  for (const Fields& row : table.rows) {
    first.add(row.front(), term);
    const std::string line = joined(row, " ");
    whole.add(line, term);
    if (table.rows.size() == 1) every.add_each(line, " ,;", term);
  }
  return {first.finish(), whole.finish(), every.finish()};
}

Naming read_columns(const HeadedRows& table, std::size_t protein_column, std::size_t term_column,
                    std::string& with_comma) {
  NamingBuilder naming(fmt::format("column-{}", protein_column + 1));
  std::set<std::string_view> whole_cells;
  for (const Fields& row : table.rows) {
    if (term_column < row.size()) whole_cells.insert(row[term_column]);
  }
  for (const Fields& row : table.rows) {
    if (row.size() <= std::max(protein_column, term_column)) continue;
    // As in CYC2008, a numbered term may have its name in a third column.
    const bool is_named = row.size() == 3 && protein_column == 0 && term_column == 1 && is_digits(row[1]);
    const auto proteins =
        printed_list(row[protein_column]).value_or(split_list(row[protein_column], protein_marks));
    for (const std::string_view term : terms_in(row[term_column], whole_cells)) {
      for (const std::string_view protein : proteins)
        naming.add(protein, term, is_named && !is_number(row[2]) ? row[2] : "");
      if (term.find(',') != std::string_view::npos && with_comma.empty()) with_comma = term;
    }
  }
  return naming.finish();
}

// A table that is cut from GAF or gene2go keeps its column of qualifiers, with or without a title.
void leave_out_negated(HeadedRows& table, std::vector<std::string>& notices) {
  const auto is_denial = [&](const Fields& row, std::size_t column) {
    if (column < table.header.size() && plain_letters(table.header[column]).starts_with("qualifier"))
      return is_negated(row[column]);
    const bool is_of_go =
        std::ranges::any_of(row, [](const std::string& field) { return field.starts_with("GO:"); });
    return is_of_go && column > 1 && std::ranges::count(row[column], ' ') <= 1 &&
           std::ranges::count(split_list(row[column], "| "), "NOT") > 0 &&
           row[column].find("complex") == std::string::npos;
  };
  const auto left_out = std::erase_if(table.rows, [&](const Fields& row) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (row[column].size() < 100 && is_denial(row, column)) return true;
    }
    return false;
  });
  if (left_out > 0) notices.push_back(fmt::format("left out {} marked NOT", counted(left_out, "row")));
}

// As pandas and R write a data frame: an untitled column of row numbers, and at least two more.
bool has_index(const HeadedRows& table) {
  const auto is_numbered = [](const Fields& row) { return is_digits(row[0]); };
  return table.rows.size() > 1 && table.rows[0].size() > 2 && table.rows[0][0].empty() &&
         std::all_of(table.rows.begin() + 1, table.rows.end(), is_numbered);
}

std::vector<Naming> read_table(const AnnotationReading& reading) {
  const auto chosen = split_list(reading.options.columns, ",");
  if (!chosen.empty() && chosen.size() != 2)
    throw ContentError("--annotation-columns takes the protein's column and the term's, as in 1,3");
  HeadedRows table = read_headed_rows(reading.sample, reading.input, chosen);
  leave_out_negated(table, reading.notices);
  std::string with_comma;
  const auto read = [&](std::size_t protein_column, std::size_t term_column) {
    Naming naming = read_columns(table, protein_column, term_column, with_comma);
    if (!with_comma.empty()) {
      add_once(reading.notices,
               fmt::format("if {} is several terms, put ; between them", excerpt(with_comma)));
    }
    return naming;
  };
  if (!chosen.empty()) return {read(column_index(table, chosen[0]), column_index(table, chosen[1]))};

  if (has_index(table)) {
    table.rows.erase(table.rows.begin());
    const auto has_marks = [](const Fields& row) {
      return row.size() > 3 && holds_memberships({row.begin() + 1, row.end()});
    };
    if (std::ranges::all_of(table.rows, has_marks))
      throw ContentError("this is a table of 0 and 1 with numbered rows; save it without the numbers");
    reading.notices.emplace_back(
        "its first column has no title, so read two of the first three; --annotation-columns chooses others");
    // The numbers may also be the proteins.
    return {read(1, 2), read_columns(table, 2, 1, with_comma), read_columns(table, 0, 1, with_comma)};
  }
  if (lists_go_terms(table.rows)) {
    for (Fields& row : table.rows) row = {row[0], joined(Fields(row.begin() + 1, row.end()), ";")};
  }
  if (reading.sample.separator == Separator::spaces) {
    // "YAL001C cell cycle" has one term of two words.
    for (Fields& row : table.rows) {
      for (std::size_t index = 2; index < row.size(); ++index) row[1] += ' ' + row[index];
      row.resize(std::min<std::size_t>(row.size(), 2));
    }
  }
  const auto is_wide = [](const Fields& row) { return row.size() > (is_digits(row.at(1)) ? 3U : 2U); };
  const auto lone = std::erase_if(table.rows, [](const Fields& row) { return row.size() < 2; });
  if (lone > 0) reading.notices.push_back(fmt::format("left out {} lines that have one field", lone));
  if (std::ranges::any_of(table.rows, is_wide))
    reading.notices.emplace_back("read the first two columns; --annotation-columns chooses others");
  // The network's names will show which of the two holds the proteins.
  return {read(0, 1), read_columns(table, 1, 0, with_comma)};
}

constexpr std::array<AnnotationFormat, 4> plain_formats{{
    {"membership", is_membership_table, read_membership_table},
    {"gmt", is_gmt, read_gmt},
    {"list", is_list, read_list},
    {"table", [](const Sample&, std::string_view) { return true; }, read_table},
}};

}  // namespace

std::span<const AnnotationFormat> plain_annotation_formats() { return plain_formats; }

}  // namespace betwixt
