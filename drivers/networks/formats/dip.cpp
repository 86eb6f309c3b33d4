// DIP's tab files from before MITAB. They have no header, and two layouts: the interaction and then five
// columns for each protein, or three columns for each protein and then the interaction.
#include <fmt/format.h>

#include "drivers/networks/formats/interaction_rows.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace dip {
namespace {

constexpr std::array<IdColumns, 4> long_layout{
    {{"dip", {1, 6}}, {"uniprot", {3, 8}, "SWP:"}, {"pir", {4, 9}, "PIR:"}, {"gi", {5, 10}, "GI:"}}};
constexpr std::array<IdColumns, 3> short_layout{{{"dip", {0, 3}}, {"symbol", {1, 4}}, {"orf", {2, 5}}}};

// Such as DIP:12N for a protein (N) and DIP:34E for an interaction (E).
bool is_id(std::string_view id, char kind) {
  return (id.starts_with("DIP:") || id.starts_with("DIP-")) && id.ends_with(kind) &&
         is_digits(id.substr(4, id.size() - 5));
}

bool is_long(const Fields& row) {
  return row.size() > 6 && is_id(row[0], 'E') && is_id(row[1], 'N') && is_id(row[6], 'N');
}

bool is_short(const Fields& row) {
  return row.size() > 3 && is_id(row[0], 'N') && !is_id(row[1], 'N') && is_id(row[3], 'N');
}

bool is_data(const Fields& row) { return is_id(row[0], 'E') || is_id(row[0], 'N'); }

bool recognise(const Sample& sample) {
  return starts_with_row(sample, is_long) || starts_with_row(sample, is_short);
}

void read(const NetworkReading& reading) {
  using Kinds = std::span<const IdColumns>;
  const Kinds kinds = starts_with_row(reading.sample, is_short) ? Kinds(short_layout) : Kinds(long_layout);
  const auto [first, second] = kinds.front().columns;
  Layout layout = database_heading(reading, is_data);
  choose_identifiers(reading.options, kinds, layout);
  InteractionRows rows(reading, std::move(layout));
  const auto is_protein = [](std::string_view id) { return is_id(id, 'N') || is_placeholder(id); };
  while (const Row* row = rows.next()) {
    if (!is_protein(cell(*row, first)) || !is_protein(cell(*row, second))) {
      throw ContentError(fmt::format(
          "columns {} and {} should hold protein ids such as DIP:12N; mend the line, or start it with #",
          first + 1, second + 1));
    }
    rows.add(*row);
  }
}

}  // namespace
}  // namespace dip

const Format dip_format{"dip", dip::recognise, dip::read,
                        "columns header separator placeholders id scores score_column values"};

}  // namespace betwixt
