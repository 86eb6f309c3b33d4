#pragma once

#include <vector>

#include "drivers/analysis/rivals.hpp"
#include "drivers/report/figure.hpp"
#include "drivers/report/table.hpp"

// Tables and figures of the races in drivers/analysis/rivals.hpp. Each takes those of one dataset and task.

namespace betwixt {

[[nodiscard]] Table peer_table(const Manifest& manifest, const std::vector<Race>& races);
[[nodiscard]] Table peer_pass_table(const Manifest& manifest, const std::vector<Race>& races);
[[nodiscard]] Table engine_race_table(const Manifest& manifest, const std::vector<Race>& races);

/// A row for each of our points, and on it the ratio to each peer.
[[nodiscard]] Figure peer_figure(const Manifest& manifest, const std::vector<Race>& races);

}  // namespace betwixt
