#include "drivers/networks/formats/name_warnings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// Such as "2-Sep", which a spreadsheet makes of SEPT2.
bool is_date(std::string_view name) {
  const std::size_t dash = name.size() == 5 || name.size() == 6 ? name.size() - 4 : 0;
  if (dash == 0 || name[dash] != '-' || !is_digits(name.substr(0, dash))) return false;
  return std::string_view("-Jan-Feb-Mar-Apr-May-Jun-Jul-Aug-Sep-Oct-Nov-Dec").find(name.substr(dash)) !=
         std::string_view::npos;
}

// Sorting a file, or joining two, puts a header among the edges. There it joins two names that have no other.
bool is_stray_header(const Network& network, Vertex v) {
  const Graph& graph = network.graph;
  if (v == 0 || graph.degree(v) != 1) return false;
  const Vertex partner = graph.neighbours(v)[0];
  return partner > v && graph.degree(partner) == 1 && !are_like_titles(network.names[v], network.names[0]) &&
         columns_by_titles({network.names[v], network.names[partner]});
}

// Such as "7.0", which a data frame makes of 7 in a column with a gap.
bool is_whole_decimal(std::string_view name) {
  return name.ends_with(".0") && is_digits(name.substr(0, name.size() - 2));
}

// Such as "1e+05", which R makes of 100000.
bool is_in_exponent_form(std::string_view name) {
  return (name.find("e+") != std::string_view::npos || name.find("E+") != std::string_view::npos) &&
         is_number(name);
}

}  // namespace

void add_name_warnings(Network& network) {
  if (const auto decimal = std::ranges::find_if(network.names, is_whole_decimal);
      decimal != network.names.end() && std::ranges::any_of(network.names, is_digits)) {
    network.notices.push_back(
        fmt::format("names are text, so {} is not the same as without its .0", excerpt(*decimal)));
  }
  if (const auto power = std::ranges::find_if(network.names, is_in_exponent_form);
      power != network.names.end() && std::ranges::any_of(network.names, is_digits)) {
    network.notices.push_back(fmt::format(
        "names are text, so {} is not the same as {:.0f}; in R, set options(scipen = 99) before writing",
        excerpt(*power), parse_number(*power).value_or(0)));
  }
  if (const auto date = std::ranges::find_if(network.names, is_date); date != network.names.end()) {
    network.notices.push_back(
        fmt::format("{} may be a gene's name that a spreadsheet turned into a date", excerpt(*date)));
  }
  for (Vertex v = 0; v < network.graph.vertex_count(); ++v) {
    if (!is_stray_header(network, v)) continue;
    network.notices.push_back(
        fmt::format("{} and {} are taken for an edge; if they are a header, start their line with #",
                    excerpt(network.names[v]), excerpt(network.names[network.graph.neighbours(v)[0]])));
    return;
  }
}

}  // namespace betwixt
