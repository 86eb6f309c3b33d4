// A square table of numbers, with names above it, beside it, both or neither. A zero or an empty cell is no
// edge.
#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_map>

#include "drivers/networks/formats/column_titles.hpp"

namespace betwixt {
namespace {

struct MatrixShape {
  /// With any titles.
  std::size_t heading_rows = 0;
  /// Empty if there is no header.
  Fields column_names;
  bool has_row_names = false;
  std::size_t size = 0;
};

std::optional<double> matrix_entry(std::string_view text) {
  if (text == "0" || is_missing_value(text)) return 0;
  if (const auto number = parse_number(text)) return number;
  const std::string word = lower_case(text.substr(0, 6));
  return word == "true" ? std::optional(1.0) : word == "false" ? std::optional(0.0) : std::nullopt;
}

// R makes "X7" of 7 and "HLA.A" of HLA-A in a header.
std::string as_r_title(std::string name) {
  std::ranges::replace_if(
      name,
      [](char letter) {
        return (letter & 0x80) == 0 && letter != '_' && plain_letters({&letter, 1}).empty();
      },
      '.');
  return is_digits(name.substr(0, 1)) ? 'X' + name : name;
}

// Finds the column of a row's name.
class ColumnIndex {
 public:
  explicit ColumnIndex(const Fields& names) {
    for (const std::string& name : names) column_of_.emplace(name, static_cast<Vertex>(&name - names.data()));
  }

  [[nodiscard]] std::optional<Vertex> find(const std::string& name) const {
    auto found = column_of_.find(name);
    if (found == column_of_.end()) found = column_of_.find(as_r_title(name));
    return found == column_of_.end() ? std::nullopt : std::optional(found->second);
  }

 private:
  std::unordered_map<std::string, Vertex> column_of_;
};

// The shapes that a table could have whose first row is `start`, the most marked first.
std::vector<MatrixShape> possible_shapes(const Sample& sample, std::size_t start) {
  const Fields& first = sample.rows[start];
  const std::size_t width = first.size();
  std::vector<MatrixShape> shapes;
  if (!is_number(first[0])) shapes.push_back({start + 1, {first.begin() + 1, first.end()}, true, width - 1});
  shapes.push_back({start + 1, first, true, width});
  shapes.push_back({start + 1, first, false, width});
  std::set<std::string_view> labels;
  const auto has_new_label = [&](const Fields& row) {
    return is_digits(row[0]) && labels.insert(row[0]).second;
  };
  const auto rows = std::span(sample.rows).subspan(start);
  if (!is_number(first[0]) || (rows.size() >= 5 && std::ranges::all_of(rows, has_new_label)))
    shapes.push_back({start, {}, true, width - 1});
  shapes.push_back({start, {}, false, width});
  return shapes;
}

bool fits_shape(const Sample& sample, const MatrixShape& shape) {
  const auto rows = std::span(sample.rows).subspan(shape.heading_rows);
  if (shape.size < 2 || rows.empty() || rows.size() > shape.size ||
      (sample.is_whole_text && rows.size() < shape.size))
    return false;
  const std::size_t offset = shape.has_row_names ? 1 : 0;
  const bool has_both_names = shape.has_row_names && !shape.column_names.empty();
  const ColumnIndex columns(shape.column_names);
  std::set<std::string_view> names;
  return std::ranges::all_of(rows, [&](const Fields& row) {
    if (has_both_names ? row.size() > shape.size + 1 || !columns.find(row[0]) || !names.insert(row[0]).second
                       : row.size() != shape.size + offset)
      return false;
    return std::all_of(row.begin() + static_cast<std::ptrdiff_t>(offset), row.end(),
                       [](const std::string& text) { return matrix_entry(text).has_value(); });
  });
}

// A short edge list may be square too, so without names on both sides the entries must show it.
bool is_surely_matrix(const Sample& sample, const MatrixShape& shape) {
  const auto rows = std::span(sample.rows).subspan(shape.heading_rows);
  const std::size_t offset = shape.has_row_names ? 1 : 0;
  const bool has_both_names = shape.has_row_names && !shape.column_names.empty();
  if (has_both_names && (shape.size > 3 || !is_number(rows[0][0]))) return true;
  const auto entry = [&](std::size_t row, std::size_t column) {
    return column + offset < rows[row].size() ? matrix_entry(rows[row][column + offset]).value_or(0) : 0;
  };
  bool is_symmetric = true;
  bool is_binary = true;
  bool is_upper = true;
  bool has_even_diagonal = entry(0, 0) == 0 || entry(0, 0) == 1;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    has_even_diagonal = has_even_diagonal && entry(row, row) == entry(0, 0);
    for (std::size_t column = 0; column < rows.size(); ++column) {
      const double value = entry(row, column);
      is_symmetric = is_symmetric && value == entry(column, row);
      is_binary = is_binary && (value == 0 || value == 1);
      is_upper = is_upper && (column > row || value == 0);
    }
  }
  if (has_both_names) return is_symmetric && has_even_diagonal;
  if (shape.size < 3 || rows.size() < 3) return false;
  const bool is_large = shape.size >= 5;
  if (shape.column_names.empty() && shape.has_row_names)
    return is_symmetric && (has_even_diagonal || is_large);
  if (is_binary && (is_symmetric || has_even_diagonal)) return true;
  return is_upper || (is_symmetric && (has_even_diagonal || is_large)) ||
         (is_large && has_even_diagonal && entry(0, 0) == 0);
}

std::optional<MatrixShape> find_matrix(const Sample& sample, bool needs_proof, std::string_view header = "") {
  for (std::size_t start = 0; start < std::min<std::size_t>(sample.rows.size(), 4); ++start) {
    for (const MatrixShape& shape : possible_shapes(sample, start)) {
      if (header == (shape.column_names.empty() ? "yes" : "no")) continue;
      // Numbers are a header only if they all differ.
      const bool is_row_of_entries =
          !shape.has_row_names && !shape.column_names.empty() && header != "yes" &&
          is_number(shape.column_names[0]) &&
          std::set(shape.column_names.begin(), shape.column_names.end()).size() < shape.size;
      if (!is_row_of_entries && fits_shape(sample, shape) &&
          (!needs_proof || is_surely_matrix(sample, shape)))
        return shape;
    }
    // Only a title may stand above it.
    const Fields& row = sample.rows[start];
    if (row.size() > 1 && (sample.separator != Separator::spaces || std::ranges::any_of(row, is_number) ||
                           row.size() == sample.rows.back().size()))
      break;
  }
  return std::nullopt;
}

class MatrixParser {
 public:
  MatrixParser(const NetworkReading& reading, MatrixShape shape)
      : reading_(reading),
        shape_(std::move(shape)),
        columns_(shape_.column_names),
        names_(shape_.column_names),
        has_row_(shape_.size) {
    for (std::size_t v = names_.size(); v < shape_.size; ++v) names_.push_back(std::to_string(v + 1));
  }

  void take(const Row& row, std::size_t cell_count) {
    const std::size_t offset = shape_.has_row_names ? 1 : 0;
    // With names on both sides, a row may stop at the diagonal.
    const bool may_be_short = shape_.has_row_names && !shape_.column_names.empty();
    if (rows_ == shape_.size || row.size() > shape_.size + offset ||
        (cell_count < shape_.size + offset && !may_be_short))
      fail_shape();
    const Vertex vertex = may_be_short ? vertex_named(std::string(row[0])) : static_cast<Vertex>(rows_);
    ++rows_;
    if (shape_.has_row_names) names_[vertex] = row[0];
    for (std::size_t at = offset; at < row.size(); ++at)
      take_entry(vertex, static_cast<Vertex>(at - offset), row[at]);
  }

  void finish() {
    if (rows_ < shape_.size) fail_shape();
    NetworkBuilder& network = reading_.network;
    for (const std::string& name : names_) network.add_distinct_vertex(name);
    const std::size_t edges = network.edges().size();
    if (entries_ != 2 * edges)
      network.notice("the matrix is not symmetric; an entry on either side makes an edge");
    if (shape_.size > 3 && edges == shape_.size * (shape_.size - 1) / 2)
      network.notice("every pair is an edge; --min-score or --max-score keeps fewer");
  }

 private:
  Vertex vertex_named(const std::string& name) {
    const auto column = columns_.find(name);
    if (!column || has_row_[*column]) {
      throw ContentError(fmt::format("{} has {}; give the rows and the columns the same names", excerpt(name),
                                     column ? "a second row" : "no column"));
    }
    has_row_[*column] = true;
    return *column;
  }

  void take_entry(Vertex row, Vertex column, std::string_view text) {
    const auto value = matrix_entry(text);
    if (!value)
      throw ContentError(
          fmt::format("the entry {} is not a finite number; write 0 where there is no edge", excerpt(text)));
    if (value == 0.0) return;
    if (value == 1.0) text = "1";
    if (value != 1.0) reading_.note_weights();
    if (!reading_.filter.keeps({.score = text})) return;
    entries_ += row == column ? 0 : 1;
    reading_.network.add_mirrored_edge(row, column, {text, text});
  }

  [[noreturn]] void fail_shape() const {
    throw ContentError(fmt::format("the matrix should have {0} rows of {0} entries", shape_.size));
  }

  const NetworkReading& reading_;
  MatrixShape shape_;
  ColumnIndex columns_;
  Fields names_;
  std::vector<bool> has_row_;
  std::size_t rows_ = 0;
  /// Off the diagonal.
  std::size_t entries_ = 0;
};

void read_adjacency_matrix(const NetworkReading& reading) {
  std::optional<MatrixShape> shape = find_matrix(reading.sample, true, reading.options.header);
  if (!shape) shape = find_matrix(reading.sample, false, reading.options.header);
  if (!shape)
    throw ContentError(
        "expected a square table of numbers, with the same names, if any, for its rows and its columns");
  RowReader rows(reading.input, reading.sample.separator);
  for (std::size_t row = 0; row < shape->heading_rows; ++row) {
    if (row + 1 < shape->heading_rows || shape->column_names.empty()) announce_row(reading, row, "a title");
    std::ignore = rows.next_row();
  }
  if (!reading.is_format_given)
    reading.network.notice("the table is square, and is read as an adjacency matrix");
  MatrixParser parser(reading, std::move(*shape));
  while (const Row* row = rows.next_row()) parser.take(*row, rows.cell_count());
  parser.finish();
}

}  // namespace

const Format adjacency_matrix_format{
    "adjacency-matrix", [](const Sample& sample) { return find_matrix(sample, true).has_value(); },
    read_adjacency_matrix, "header separator scores value"};

}  // namespace betwixt
