#pragma once

#include <cstddef>

#include "drivers/io/text/table.hpp"

namespace betwixt {

/// Where an edge list keeps its names.
struct EdgeColumns {
  std::size_t source = 0;
  std::size_t target = 1;
  /// The first row, if it is a header; else empty.
  Fields header;
};

/// A header is known by titles such as "source" and "target", which also say where the names are, or by
/// being text above a column of numbers.
[[nodiscard]] EdgeColumns find_edge_columns(const Sample& sample);

}  // namespace betwixt
