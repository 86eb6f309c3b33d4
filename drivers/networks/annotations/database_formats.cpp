// Annotation files whose columns a database has fixed.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

/// Calls `take` on each row from the first that `is_row`; what lies above it is a title or a header.
void for_each_row(const AnnotationReading& reading, bool (*is_row)(const Fields&), std::size_t fields,
                  const std::function<void(const Fields&)>& take) {
  RowReader rows(reading.input, reading.sample.separator);
  bool started = false;
  while (const Fields* row = rows.next()) {
    started = started || is_row(*row);
    if (!started) continue;
    require_fields(*row, fields);
    take(*row);
  }
}

bool is_aspect(std::string_view field) { return field == "F" || field == "P" || field == "C"; }

bool is_gaf_row(const Fields& row) {
  return row.size() >= 9 && row[4].starts_with("GO:") && is_aspect(row[8]);
}

bool is_gaf(const Sample& sample, std::string_view /*file_name*/) {
  return std::ranges::any_of(sample.lines,
                             [](const auto& line) { return line.starts_with("!gaf-version"); }) ||
         std::ranges::any_of(sample.rows, is_gaf_row);
}

std::vector<Naming> read_gaf(const AnnotationReading& reading) {
  // A long preamble can fill the sample, and says nothing of the separator.
  const bool has_rows = std::ranges::any_of(reading.sample.rows, is_gaf_row);
  const Separator separator = has_rows ? reading.sample.separator : Separator::tab;
  NamingBuilder symbols("symbol");
  NamingBuilder ids("id");
  NamingBuilder synonyms("synonym");
  std::size_t left_out = 0;
  bool started = false;
  while (const auto line = reading.input.next_line()) {
    if (trim(*line).starts_with('!') || is_comment(*line)) continue;
    const Fields row = split_fields(*line, separator);
    started = started || is_gaf_row(row);
    if (!started || row.empty() || row[0].starts_with('!')) continue;
    require_fields(row, 9);
    if (is_negated(row[3]) || row[6] == "ND") {
      ++left_out;
      continue;
    }
    ids.add(row[1], row[4]);
    symbols.add(row[2], row[4]);
    if (row.size() > 10) synonyms.add_each(row[10], "|", row[4]);
  }
  if (left_out > 0) reading.notices.push_back(fmt::format("left out {} rows marked NOT or ND", left_out));
  return {symbols.finish(), ids.finish(), synonyms.finish()};
}

bool is_gene2go_row(const Fields& row) {
  return row.size() == 8 && is_digits(row[0]) && is_digits(row[1]) && row[2].starts_with("GO:");
}

std::vector<Naming> read_gene2go(const AnnotationReading& reading) {
  // It has no other names, so whoever gives this file asks for these numbers.
  NamingBuilder entrez("entrez");
  std::size_t left_out = 0;
  for_each_row(reading, is_gene2go_row, 6, [&](const Fields& row) {
    if (is_negated(row[4]) || row[3] == "ND") {
      ++left_out;
    } else {
      entrez.add(row[1], row[2], row[5]);
    }
  });
  if (left_out > 0) reading.notices.push_back(fmt::format("left out {} rows marked NOT or ND", left_out));
  return {entrez.finish()};
}

bool is_slim_row(const Fields& row) {
  return row.size() >= 6 && row[2].starts_with("S0") && is_aspect(row[3]);
}

std::vector<Naming> read_go_slim(const AnnotationReading& reading) {
  NamingBuilder orfs("orf");
  NamingBuilder symbols("symbol");
  for_each_row(reading, is_slim_row, 5, [&](const Fields& row) {
    const std::string& name = row[4];
    // These stand for the lack of an annotation.
    if (row.size() < 6 || row[5].empty() || name.starts_with("biological_process") ||
        name.starts_with("molecular_function") || name.starts_with("cellular_component")) {
      return;
    }
    const std::string id = is_digits(row[5]) ? fmt::format("GO:{:0>7}", row[5]) : row[5];
    orfs.add(row[0], id, name);
    symbols.add(row[1].empty() ? row[0] : row[1], id, name);
  });
  return {orfs.finish(), symbols.finish()};
}

bool is_go_term_row(const Fields& row) {
  return row.size() == 8 && row[0].starts_with("GO:") && is_digits(row[3]) && is_digits(row[5]);
}

std::vector<Naming> read_go_terms(const AnnotationReading& reading) {
  NamingBuilder symbols("symbol");
  NamingBuilder entrez("entrez", true);
  for_each_row(reading, is_go_term_row, 8, [&](const Fields& row) {
    entrez.add_each(row[6], "|", row[0], row[1]);
    symbols.add_each(row[7], "|", row[0], row[1]);
  });
  return {symbols.finish(), entrez.finish()};
}

bool is_mips_line(std::string_view line) {
  const auto parts = split_list(line, "|");
  return std::ranges::count(line, '|') == 3 && line.find('\t') == std::string_view::npos &&
         is_digits(parts[1].substr(0, parts[1].find('.')));
}

bool is_mips(const Sample& sample, std::string_view /*file_name*/) {
  return 2 * std::ranges::count_if(sample.lines, is_mips_line) >
         std::ranges::count_if(sample.lines, [](const auto& line) { return !trim(line).empty(); });
}

std::vector<Naming> read_mips(const AnnotationReading& reading) {
  NamingBuilder orfs("orf");
  bool started = false;
  while (const auto line = reading.input.next_line()) {
    started = started || is_mips_line(*line);
    if (!started || trim(*line).empty() || is_comment(*line)) continue;
    const auto parts = split_list(*line, "|");
    if (parts.size() < 2) throw ContentError("this line has no complex after a '|'; mend or remove it");
    orfs.add(parts[0], parts[1]);
  }
  return {orfs.finish()};
}

bool is_hprd_domains(const Sample& sample, std::string_view /*file_name*/) {
  return std::ranges::any_of(sample.lines, [](const std::string& line) {
    return line.find("GeneID") < line.find("GeneSymbol") && line.find("DomainName") != std::string::npos;
  });
}

std::vector<Naming> read_hprd_domains(const AnnotationReading& reading) {
  NamingBuilder symbols("symbol");
  NamingBuilder entrez("entrez", true);
  const auto is_row = [](const Fields& row) { return row.size() == 3 && is_digits(row[0]); };
  for_each_row(reading, is_row, 3, [&](const Fields& row) {
    for (const std::string_view domain : split_list(row[2], "|")) {
      entrez.add(row[0], domain);
      symbols.add(row[1], domain);
    }
  });
  return {symbols.finish(), entrez.finish()};
}

bool is_intogen_header(const Fields& row) {
  return row.size() >= 4 && lower_case(row[0]) == "symbol" && lower_case(row[3]) == "cancer_type";
}

std::vector<Naming> read_intogen(const AnnotationReading& reading) {
  NamingBuilder symbols("symbol");
  for_each_row(reading, is_intogen_header, 4, [&](const Fields& row) {
    if (!is_intogen_header(row)) symbols.add(row[0], row[3]);
  });
  return {symbols.finish()};
}

template <bool (*is_row)(const Fields&)>
bool has_row(const Sample& sample, std::string_view /*file_name*/) {
  return starts_with_row(sample, is_row);
}

constexpr std::array<AnnotationFormat, 7> database_formats{{
    {"gaf", is_gaf, read_gaf},
    {"gene2go", has_row<is_gene2go_row>, read_gene2go},
    {"sgd-go-slim", has_row<is_slim_row>, read_go_slim},
    {"go-terms", has_row<is_go_term_row>, read_go_terms},
    {"mips", is_mips, read_mips},
    {"hprd-domains", is_hprd_domains, read_hprd_domains},
    {"intogen", has_row<is_intogen_header>, read_intogen},
}};

}  // namespace

std::span<const AnnotationFormat> database_annotation_formats() { return database_formats; }

}  // namespace betwixt
