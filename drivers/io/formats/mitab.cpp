// PSI-MI TAB 2.5 and later. A protein is the first of the |-separated ids in its column.
#include <fmt/core.h>

#include "drivers/io/formats/format.hpp"

namespace betwixt {
namespace {

constexpr std::size_t least_columns = 15;
constexpr std::size_t method_column = 6;
constexpr std::size_t taxon_column = 9;
constexpr std::size_t negative_column = 35;

bool is_header(const Fields& row) {
  const std::string title = lower_case(row[0]);
  return row.size() >= least_columns && title.find("id") != std::string::npos &&
         title.ends_with("interactor a");
}

bool is_interaction(const Fields& row) {
  return row.size() > taxon_column &&
         (row[method_column].find("MI:") != std::string::npos || row[taxon_column].starts_with("taxid:"));
}

bool recognise(const Sample& sample) {
  return starts_with_row(sample, is_header) || starts_with_row(sample, is_interaction);
}

std::string first_id(std::string_view ids) { return std::string(trim(ids.substr(0, ids.find('|')))); }

void read(const Sample& sample, TextInput& input, NetworkBuilder& network) {
  std::uint64_t negative = 0;
  std::uint64_t unpaired = 0;
  RowReader rows(input, sample.separator);
  while (const Fields* next = rows.next()) {
    const Fields& row = *next;
    if (row.size() < least_columns) {
      throw ContentError(
          fmt::format("MITAB has at least {} columns, not {}; mend the line, or start it with #",
                      least_columns, row.size()));
    }
    if (is_header(row)) continue;
    if (row.size() > negative_column && lower_case(row[negative_column]) == "true") {
      ++negative;
    } else if (row[0] == "-" || row[1] == "-") {
      ++unpaired;
    } else {
      network.add_edge(first_id(row[0]), first_id(row[1]));
    }
  }
  if (negative > 0) network.notice(fmt::format("rows left out as they are marked negative: {}", negative));
  if (unpaired > 0) network.notice(fmt::format("rows left out as they lack an interactor: {}", unpaired));
}

}  // namespace

const Format mitab_format{"mitab", recognise, read};

}  // namespace betwixt
