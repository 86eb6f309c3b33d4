// Pathway Commons' extended SIF: a table of interactions, and below it one of their participants.
#include <algorithm>

#include "drivers/networks/formats/column_titles.hpp"

namespace betwixt {
namespace {

bool is_extended_header(const Fields& row) {
  return find_column(row, "PARTICIPANT_A") && find_column(row, "INTERACTION_TYPE") &&
         find_column(row, "PARTICIPANT_B");
}

bool starts_participants(const Row& row) {
  return std::ranges::any_of(row, [](std::string_view title) {
    return title.size() == 16 && plain_letters(title) == "participanttype";
  });
}

void read_extended_sif(const NetworkReading& reading) {
  const std::vector<Fields>& sample = reading.sample.rows;
  Layout layout{.names = {0, 2}, .type = 1};
  if (const auto header = std::ranges::find_if(sample, is_extended_header);
      header != sample.end() && reading.options.header != "no") {
    layout = {.heading_rows = static_cast<std::size_t>(header - sample.begin()) + 1,
              .header = *header,
              .header_is_row = true,
              .names = {find_column(*header, "PARTICIPANT_A").value_or(0),
                        find_column(*header, "PARTICIPANT_B").value_or(2)},
              .type = find_column(*header, "INTERACTION_TYPE")};
  }
  find_other_columns(reading.sample, reading.options, layout);
  InteractionRows rows(reading, std::move(layout));
  bool are_participants = false;
  while (const Row* row = rows.next()) {
    if (rows.follows_header()) are_participants = false;  // Files may be joined with cat.
    if (!are_participants && starts_participants(*row)) {
      are_participants = true;
      reading.network.notice("the table of participants holds no edges, and is passed over");
    }
    if (!are_participants) rows.add(*row);
  }
}

bool is_extended_sif(const Sample& sample) {
  return starts_with_row(sample, is_extended_header) || mentions(sample, "PARTICIPANT\tPARTICIPANT_TYPE");
}

}  // namespace

const Format extended_sif_format{"extended-sif", is_extended_sif, read_extended_sif, table_options};

}  // namespace betwixt
