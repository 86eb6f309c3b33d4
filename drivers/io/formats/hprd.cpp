// HPRD's BINARY_PROTEIN_PROTEIN_INTERACTIONS.txt: symbol, HPRD id and RefSeq id for each protein, then the
// kinds of experiment and the PubMed ids. A protein is its HPRD id, since many have "-" for a symbol.
#include "drivers/io/formats/format.hpp"

namespace betwixt {
namespace {

bool has_ids(const Fields& row) { return row.size() >= 6 && is_digits(row[1]) && is_digits(row[4]); }

bool is_typical(const Fields& row) { return has_ids(row) && !is_number(row[2]) && !is_number(row[5]); }

bool recognise(const Sample& sample) { return starts_with_row(sample, is_typical); }

void read(const Sample& sample, TextInput& input, NetworkBuilder& network) {
  RowReader rows(input, sample.separator);
  while (const Fields* row = rows.next()) {
    if (!has_ids(*row)) {
      throw ContentError(
          "expected a symbol, an HPRD id and a RefSeq id for each of two proteins; mend the line, or start "
          "it "
          "with #");
    }
    network.add_edge((*row)[1], (*row)[4]);
  }
}

}  // namespace

const Format hprd_format{"hprd", recognise, read};

}  // namespace betwixt
