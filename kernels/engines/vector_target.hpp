#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace betwixt {

/// The instruction sets that this build has and this processor runs, best first, out of `avx512`, `avx2`,
/// `sse4`, `neon` and `scalar`.
[[nodiscard]] std::vector<std::string> vector_targets();

/// The one that the tuned engine uses now: the best, unless it has been held to another.
[[nodiscard]] std::string current_vector_target();

/// Holds the whole process to one of `vector_targets()`; throws std::invalid_argument for any other name.
/// Call it while nothing computes.
void use_vector_target(std::string_view name);

}  // namespace betwixt
