#pragma once

#include <span>

#include "kernels/engines/tuned/snapshot.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt::tuned {

/// Updates `scores` for the removal of the edge at `position`, which is no bridge, in linear memory. A pair
/// whose paths used the edge has one vertex nearer to each of its ends; so the smaller of those two sides is
/// searched from, with the other as targets, before and after. O(m) for each vertex of the smaller side.
void update_by_sides(const Snapshot& before, EdgeId position, std::span<const double> weight, Kernel& kernel,
                     std::span<double> scores);

/// Updates `scores` for the loss of `lost` vertices that reached the core through `root`. One search, O(m).
void update_for_loss(const Snapshot& after, Vertex root, double lost, std::span<const double> weight,
                     Kernel& kernel, std::span<double> scores);

}  // namespace betwixt::tuned
