#pragma once

#include <span>

#include "drivers/networks/text/table.hpp"

namespace betwixt {

/// Whether the fields after the second seem to be further neighbours. Where that is sure, the format claims
/// the file.
[[nodiscard]] bool may_be_adjacency_list(std::span<const Fields> rows);

}  // namespace betwixt
