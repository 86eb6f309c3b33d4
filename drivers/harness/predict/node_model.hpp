#pragma once

#include <span>

#include "drivers/harness/predict/platform.hpp"
#include "drivers/harness/recording/recording.hpp"
#include "drivers/harness/recording/thread_model.hpp"

namespace betwixt {

/// Something that threads take turns at: a core's pipeline, a floating-point unit, the memory.
struct SharedResource {
  /// How long a thread holds it in one round of its work.
  double seconds = 0;
  double threads = 1;
};

/// How long a round takes, with the waits for `resources`, and `elsewhere` seconds in which a thread holds
/// none. A closed queueing network, by Schweitzer's approximate mean value analysis.
[[nodiscard]] double round_seconds(double elsewhere, std::span<const SharedResource> resources);

/// What the threads of a node are doing.
struct NodeWork {
  std::span<const StageCosts> stages;
  Manner manner;
  /// Of all the node's ranks.
  int threads = 1;
  /// Needed if the platform counts cycles: a unit's counts on a lone thread, and among the others.
  UnitProfile alone;
  UnitProfile crowded;
};

[[nodiscard]] ThreadPrices prices_on(const Platform& platform, const NodeWork& work);

/// The caches that each of `threads` has on a platform that counts cycles. They all read one graph.
[[nodiscard]] CacheSizes cache_shares(const Platform& platform, int threads, Manner manner,
                                      double graph_bytes);

}  // namespace betwixt
