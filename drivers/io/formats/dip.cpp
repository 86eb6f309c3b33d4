// DIP's tab files from before MITAB. They have no header, and two layouts: the interaction and then five
// columns for each protein, or three columns for each protein and then the interaction.
#include <fmt/core.h>

#include "drivers/io/formats/format.hpp"

namespace betwixt {
namespace {

// Such as DIP:12N for a protein (N) and DIP:34E for an interaction (E).
bool has_id(const Fields& row, std::size_t column, char kind) {
  if (column >= row.size()) return false;
  const std::string_view id = row[column];
  return (id.starts_with("DIP:") || id.starts_with("DIP-")) && id.ends_with(kind) &&
         is_digits(id.substr(4, id.size() - 5));
}

bool leads_with_interaction(const Fields& row) { return has_id(row, 0, 'E'); }

bool leads_with_protein(const Fields& row) {
  return has_id(row, 0, 'N') && !has_id(row, 1, 'N') && has_id(row, 3, 'N');
}

bool recognise(const Sample& sample) {
  return starts_with_row(sample, leads_with_interaction) || starts_with_row(sample, leads_with_protein);
}

void read(const Sample& sample, TextInput& input, NetworkBuilder& network) {
  const bool is_short = starts_with_row(sample, leads_with_protein);
  const std::size_t first = is_short ? 0 : 1;
  const std::size_t second = is_short ? 3 : 6;
  RowReader rows(input, sample.separator);
  while (const Fields* row = rows.next()) {
    if (!has_id(*row, first, 'N') || !has_id(*row, second, 'N')) {
      throw ContentError(fmt::format(
          "columns {} and {} should hold protein ids such as DIP:12N; mend the line, or start it with #",
          first + 1, second + 1));
    }
    network.add_edge((*row)[first], (*row)[second]);
  }
}

}  // namespace

const Format dip_format{"dip", recognise, read};

}  // namespace betwixt
