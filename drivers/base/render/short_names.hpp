#pragma once

#include <string>
#include <vector>

namespace betwixt {

/// Each name cut to `limit` characters, so that those that differ still do. Where no cut shows the
/// difference, a name stays whole.
[[nodiscard]] std::vector<std::string> shortened_apart(const std::vector<std::string>& names,
                                                       std::size_t limit);

}  // namespace betwixt
