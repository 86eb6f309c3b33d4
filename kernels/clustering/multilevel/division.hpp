#pragma once

#include <cstdint>
#include <functional>

#include "kernels/clustering/multilevel/similarity.hpp"

namespace betwixt::multilevel {

struct CoarseClusters {
  Partition clusters;
  std::uint32_t unconverged = 0;
};

/// Divisive MinMaxCut: bisects the least cohesive cluster, and among equals the largest, until `options` say
/// to stop. One eigenvector for each cluster that ever exists; `on_step`, if set, is called before each.
[[nodiscard]] CoarseClusters divide(const Similarity& similarity, const MultilevelOptions& options,
                                    const std::function<void()>& on_step = {});

}  // namespace betwixt::multilevel
