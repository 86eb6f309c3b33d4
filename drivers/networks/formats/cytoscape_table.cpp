// Cytoscape's edge table, as it is exported: both ends are in the column `name`, as "A (interaction) B".
#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/column_titles.hpp"

namespace betwixt {
namespace {

using EndNames = std::array<std::string_view, 2>;

// Names may hold brackets too, so the row's own interaction is sought first. Nothing unless there is one way.
std::optional<EndNames> ends_in(std::string_view name, std::string_view interaction) {
  const std::string own = fmt::format(" ({}) ", interaction);
  const bool has_own = name.find(own) != std::string_view::npos;
  const std::string_view opening = has_own ? std::string_view(own) : " (";
  const std::string_view closing = has_own ? std::string_view(own) : ") ";
  const std::size_t open = name.find(opening);
  const std::size_t close = name.find(closing);
  if (close == std::string_view::npos || open > close || open != name.rfind(opening) ||
      close != name.rfind(closing))
    return std::nullopt;
  return EndNames{trim(name.substr(0, open)), trim(name.substr(close + closing.size()))};
}

std::optional<Layout> cytoscape_layout(const Sample& sample) {
  const auto has_type = [](const std::string& name) {
    return name.find(" (") < name.rfind(") ") && name.rfind(") ") != std::string::npos;
  };
  for (std::size_t at = 0; at < std::min<std::size_t>(sample.rows.size(), 10); ++at) {
    const Fields& header = sample.rows[at];
    const auto rows = std::span(sample.rows).subspan(at + 1);
    for (const char* title : {"name", "shared name"}) {
      const auto column = find_column(header, title);
      if (!column) continue;
      const auto names_an_edge = [&](const Fields& row) {
        return *column < row.size() && has_type(row[*column]);
      };
      if (2 * std::ranges::count_if(rows, names_an_edge) <= std::ssize(rows)) continue;
      return Layout{
          .heading_rows = at + 1, .header = header, .header_is_row = true, .names = {*column, *column}};
    }
  }
  return std::nullopt;
}

// Where the ends have columns of their own too, it is an edge list.
bool is_cytoscape_table(const Sample& sample) {
  const auto layout = cytoscape_layout(sample);
  if (!layout) return false;
  const auto columns = columns_by_titles(layout->header);
  return !columns || !titles_both_ends(layout->header, *columns);
}

void read_cytoscape_table(const NetworkReading& reading) {
  std::optional<Layout> layout = cytoscape_layout(reading.sample);
  if (!layout) throw ContentError("expected a column 'name' or 'shared name' with entries such as A (pp) B");
  find_other_columns(reading.sample, reading.options, *layout);
  const std::size_t column = layout->names[0];
  auto interaction = find_column(layout->header, "interaction");
  if (!interaction) interaction = find_column(layout->header, "shared interaction");
  reading.network.notice(
      fmt::format("both names are read from the column {}", excerpt(layout->header[column])));
  InteractionRows rows(reading, std::move(*layout));
  while (const Row* row = rows.next()) {
    const auto ends = ends_in(cell(*row, column), cell(*row, interaction));
    if (!ends) {
      throw ContentError(fmt::format(
          "{} is not clearly two names round an interaction, as A (pp) B is; export the network as GraphML",
          excerpt(cell(*row, column))));
    }
    if (reading.filter.keeps_names(ends->front(), ends->back()) &&
        reading.filter.keeps(rows.evidence_of(*row)))
      reading.network.add_edge(ends->front(), ends->back(), rows.values_of(*row));
  }
}

}  // namespace

const Format cytoscape_table_format{
    "cytoscape-table", is_cytoscape_table, read_cytoscape_table,
    "separator placeholders scores score_column values interaction_type experiment_type"};

}  // namespace betwixt
