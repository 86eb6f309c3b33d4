#pragma once

#include <atomic>
#include <cstdint>

#include "kernels/parallel/clock.hpp"

namespace betwixt {

/// A count that some threads raise and others wait for. A level of a search takes microseconds, and an OpenMP
/// barrier makes a system call each time; this makes one only when a waiter has gone to sleep.
class alignas(64) StepCounter {
 public:
  void raise() {
    count_.fetch_add(1);
    count_.notify_all();
  }

  /// Spins for up to `spin_seconds`, then sleeps. The count must not pass `wanted` meanwhile.
  void await(std::uint32_t wanted, double spin_seconds) const {
    if (spin_seconds > 0) {
      const double deadline = steady_seconds() + spin_seconds;
      while (count_.load() != wanted && steady_seconds() < deadline) {
      }
    }
    for (std::uint32_t seen = 0; (seen = count_.load()) != wanted;) count_.wait(seen);
  }

 private:
  std::atomic<std::uint32_t> count_ = 0;
};

}  // namespace betwixt
