#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kernels/engines/tuned/large_array.hpp"

// The inner loops that measure a core. They use the same vector target as the tuned engine, and are built
// with full optimisation.

namespace betwixt {

/// Memory to read, on huge pages if it is large. Its pages are placed by the thread that calls `prepare`.
class ProbeBuffer {
 public:
  /// Of at least that size. Throws std::bad_alloc.
  explicit ProbeBuffer(std::size_t bytes);

  [[nodiscard]] std::size_t bytes() const { return words_ * sizeof(std::uint64_t); }

  /// Links its cache lines into one random cycle, which no prefetcher can follow. Call it first.
  void prepare();
  /// Each of these goes on from where it last stopped, for some tens of microseconds. They return the bytes
  /// that they read, and the links that they followed.
  std::size_t stream();
  std::size_t chase();

 private:
  std::size_t words_;
  tuned::LargeArray<std::uint64_t> memory_;
  std::size_t streamed_ = 0;
  std::uint64_t chased_ = 0;
};

/// Multiplies and adds doubles in registers for some tens of microseconds, and returns how many operations
/// that was.
std::size_t multiply_and_add();

}  // namespace betwixt
