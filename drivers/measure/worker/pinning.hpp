#pragma once

#include <vector>

#include "drivers/measure/topology.hpp"
#include "drivers/measure/worker/ranks.hpp"

namespace betwixt {

/// Places this rank's OpenMP threads inside the affinity mask that it was given. Ranks that have the same
/// host and mask divide it among themselves. Every rank makes one together.
class Pinning {
 public:
  /// Throws RunError if OpenMP will not give `threads` threads, or the system will not pin them.
  Pinning(const Ranks& ranks, int threads, Placement placement);

  /// Asks the system where each thread may run now. Throws RunError if a pinned one has come loose.
  [[nodiscard]] std::vector<ThreadBinding> real_bindings() const;

 private:
  Topology topology_;
  int rank_;
  int threads_;
  /// Each thread's processor; empty if they are not pinned.
  std::vector<int> processors_;
};

}  // namespace betwixt
