// Matrix Market's coordinate format: a banner, "rows columns entries", then "row column [value]" for each.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/networks/formats/declared_sizes.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

std::string banner_of(const Sample& sample) {
  for (const std::string& line : sample.lines) {
    std::string text = lower_case(trim(line).substr(0, 200));
    if (text.starts_with("%%matrixmarket") || text.starts_with("%matrixmarket")) return text;
  }
  return "";
}

void read_matrix_market(const NetworkReading& reading) {
  NetworkBuilder& network = reading.network;
  const std::string banner = banner_of(reading.sample);
  if (banner.find("array") != std::string::npos) {
    throw ContentError("this is a dense array; save it as a sparse matrix, in the coordinate format");
  }
  if (banner.find("general") != std::string::npos) network.notice(directions_notice);
  if (!banner.empty()) skip_title(reading, banner.substr(0, 8));

  RowReader rows(reading.input, Separator::spaces);
  const Row* row = rows.next_row();
  const auto is_size = [](const Fields& fields) {
    return fields.size() == 3 && std::ranges::all_of(fields, is_digits);
  };
  Fields size = row == nullptr ? Fields() : Fields(row->begin(), row->end());
  const Fields comment = reading.sample.comments.empty()
                             ? Fields()
                             : split_fields(reading.sample.comments.back(), Separator::spaces);
  if (!(is_size(size) && size[0] == size[1]) && is_size(comment) && comment[0] == comment[1]) {
    size = comment;
    network.notice("the size line is commented out, and is read from the comment");
  } else if (is_size(size)) {
    row = nullptr;
  } else {
    throw ContentError(
        "the size line is missing; put the numbers of rows, columns and entries above the first entry");
  }
  const std::uint64_t vertices = parse_vertex_count(size[0]);
  const std::uint64_t declared = parse_count(size[2]).value_or(0);
  if (parse_vertex_count(size[1]) != vertices) {
    throw ContentError(
        "the matrix is not square, so its rows and columns are not the same vertices; export an edge list "
        "with names");
  }

  std::uint64_t entries = 0;
  for (row = row == nullptr ? rows.next_row() : row; row != nullptr; row = rows.next_row()) {
    if (++entries > declared)
      throw ContentError(fmt::format("the header declares {} entries, but there are more", declared));
    if (row->size() < 2) throw ContentError("an entry needs a row and a column");
    const Edge edge{parse_vertex_number((*row)[0], vertices), parse_vertex_number((*row)[1], vertices)};
    const std::string_view value = row->size() > 2 ? (*row)[2] : "";
    if (row->size() == 3 && parse_number(value) == 0.0 && !network.wants_values()) {
      network.notice("entries that are zero are no edges");
    } else {
      reading.add_edge(edge.source, edge.target, value);
    }
  }
  if (entries < declared) {
    throw ContentError(
        fmt::format("the file ends after {} of the {} entries that its header declares", entries, declared));
  }
  add_numbered_vertices(vertices, network);
}

bool is_matrix_market(const Sample& sample) {
  return opens_with(sample, {"%%matrixmarket", "%matrixmarket"});
}

}  // namespace

const Format matrix_market_format{"matrix-market", is_matrix_market, read_matrix_market, "scores value"};

}  // namespace betwixt
