#pragma once

#include <span>

#include "drivers/networks/formats/interaction_rows.hpp"

namespace betwixt {

/// Finds any title and header. A header is known by the titles that the options name, by titles such as
/// "source" and "target", or by being words above numbers or identifiers.
[[nodiscard]] Layout find_edge_heading(const Sample& sample, const ReadOptions& options);

/// The most common number of fields; among equals, the least.
[[nodiscard]] std::size_t usual_width(std::span<const Fields> rows);

/// Whether the first of three or more columns holds whole numbers that rise.
[[nodiscard]] bool starts_with_row_numbers(std::span<const Fields> rows);

/// Whether the fields after the second are weights, a NetworkX dictionary or a remark.
[[nodiscard]] bool has_only_attributes(const Row& row);

/// As "Table 1" does above numbered vertices.
[[nodiscard]] bool starts_with_word_above_numbers(std::span<const Fields> rows, std::size_t at);

/// Whether `text` is a field of one of `rows`. Words of a title or header are not, and names usually are.
[[nodiscard]] bool occurs_in(std::span<const Fields> rows, std::string_view text);

}  // namespace betwixt
