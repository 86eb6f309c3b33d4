#pragma once

#include <cstdint>

#include "drivers/networks/formats/interaction_rows.hpp"

namespace betwixt {

/// The short way for most lines of a large edge list. Adds the lines at hand for as long as each is only two
/// names of visible ASCII with one separator between them, and returns how many. Whatever needs a second
/// look, such as a quote, a comment, a placeholder or the header again, is left to the RowReader.
std::uint64_t add_plain_lines(const NetworkReading& reading, const Fields& header);

}  // namespace betwixt
