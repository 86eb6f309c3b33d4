#pragma once

#include <functional>

#include "kernels/clustering/multilevel/similarity.hpp"

namespace betwixt::multilevel {

/// Moves single vertices until no move that the method tries lowers the MinMaxCut objective. No cluster is
/// emptied, and each keeps its number. A pass of `kl` costs O(m + n k) for k clusters. One of `fm` costs
/// O(m + n log n), and for each move a scan of the neighbours' edges. `on_step`, if set, is called before
/// each pass.
[[nodiscard]] Partition refine(const Similarity& similarity, Partition clusters, Refinement method,
                               const std::function<void()>& on_step = {});

}  // namespace betwixt::multilevel
