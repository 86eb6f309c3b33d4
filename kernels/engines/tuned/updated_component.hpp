#pragma once

#include <memory>

#include "kernels/engines/engine.hpp"
#include "kernels/engines/tuned/memory_budget.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt::tuned {

/// Scores a connected graph, and from then on updates the scores instead of recomputing them.
[[nodiscard]] std::unique_ptr<ScoredComponent> make_updated_component(const Subgraph& part, Kernel& kernel,
                                                                      std::shared_ptr<MemoryBudget> budget);

}  // namespace betwixt::tuned
