// HPRD's BINARY_PROTEIN_PROTEIN_INTERACTIONS.txt: symbol, HPRD id and RefSeq id for each protein, then the
// kinds of experiment and the PubMed ids. A protein is its HPRD id, since many have "-" for a symbol.
#include "drivers/networks/formats/interaction_rows.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace hprd {
namespace {

constexpr std::array<IdColumns, 3> kinds{{{"hprd", {1, 4}}, {"symbol", {0, 3}}, {"refseq", {2, 5}}}};
constexpr std::size_t method_column = 6;

bool is_data(const Fields& row) { return row.size() >= 6 && is_digits(row[1]) && is_digits(row[4]); }

bool is_typical(const Fields& row) {
  if (row.size() < 6 || !is_number(row[1]) || !is_number(row[4])) return false;
  const std::string_view method = row.size() > method_column ? row[method_column] : std::string_view();
  return (row[2].starts_with("NP_") && row[5].starts_with("NP_")) || method.starts_with("in vi") ||
         method == "yeast 2-hybrid";
}

bool recognise(const Sample& sample) { return starts_with_row(sample, is_typical); }

void read(const NetworkReading& reading) {
  Layout layout = database_heading(reading, is_data);
  choose_identifiers(reading.options, kinds, layout);
  layout.fallback_prefix = "HPRD:";
  layout.method = method_column;
  InteractionRows rows(reading, std::move(layout));
  const auto is_protein = [](std::string_view id) { return is_digits(id) || is_placeholder(id); };
  while (const Row* row = rows.next()) {
    if (row->size() < 6 || !is_protein((*row)[1]) || !is_protein((*row)[4])) {
      throw ContentError(
          "expected a symbol, an HPRD id and a RefSeq id for each of two proteins; mend the line, or start "
          "it with #");
    }
    rows.add(*row);
  }
}

}  // namespace
}  // namespace hprd

const Format hprd_format{
    "hprd", hprd::recognise, hprd::read,
    "columns header separator placeholders id scores score_column values experiment_type"};

}  // namespace betwixt
