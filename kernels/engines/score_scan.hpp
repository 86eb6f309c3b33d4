#pragma once

#include <cstddef>
#include <span>

namespace betwixt {

/// The highest of `scores`, or 0 if that is higher.
[[nodiscard]] double highest_score(std::span<const double> scores);

/// The first place from `start` on whose score is at least `threshold`, or else `scores.size()`.
[[nodiscard]] std::size_t next_score_reaching(std::span<const double> scores, std::size_t start,
                                              double threshold);

}  // namespace betwixt
