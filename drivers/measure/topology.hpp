#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "drivers/measure/machine.hpp"

struct hwloc_topology;

namespace betwixt {

/// This machine as hwloc sees it. Processors go by the operating system's numbers.
class Topology {
 public:
  /// Throws RunError.
  Topology();

  [[nodiscard]] int core_count() const;
  /// Fills in the model, the counts, the memory and the caches.
  [[nodiscard]] Machine describe() const;
  /// `processors` in the order of Placement::compact.
  [[nodiscard]] std::vector<int> cores_first(std::span<const int> processors) const;

  /// Confines the calling thread; false if the system refuses.
  [[nodiscard]] bool bind_this_thread(int processor) const;
  /// Where the calling thread may run, such as "0-1,8"; empty if the system does not say.
  [[nodiscard]] std::string binding_of_this_thread() const;

 private:
  std::unique_ptr<hwloc_topology, void (*)(hwloc_topology*)> handle_;
};

}  // namespace betwixt
