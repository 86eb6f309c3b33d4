#include "drivers/networks/formats/plausibility.hpp"

#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/judged_table.hpp"

namespace betwixt {

bool seems_numbered(const Sample& sample, const Layout& layout) {
  return row_numbers(JudgedTable(sample, layout)).has_value();
}

std::optional<Doubt> find_doubt(const Sample& sample, const Layout& layout) {
  const JudgedTable table(sample, layout);
  if (table.source.filled == 0 || table.target.filled == 0) return std::nullopt;
  for (const auto test :
       {untidy_matrix, second_table, decorated_names, several_names_in_a_cell, further_neighbours}) {
    if (auto doubt = test(table)) return doubt;
  }
  if (titles_both_ends(layout.header, layout.names)) return misleading_titles(table);
  for (const auto test :
       {square_table, values_for_names, titles_of_attributes, row_numbers, unrelated_columns}) {
    if (auto doubt = test(table)) return doubt;
  }
  return std::nullopt;
}

std::optional<Doubt> find_doubt(NetworkBuilder& network) {
  // In a hundred pairs, one name may come twice.
  const std::size_t edges = network.edges().size();
  if (edges < 100 || 100 * network.vertex_count() < 199 * edges) return std::nullopt;
  return Doubt{.reason = "the two columns map one to one, like two names for each thing"};
}

}  // namespace betwixt
