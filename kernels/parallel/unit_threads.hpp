#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// The units `first`, `first + stride`, ... below `end`.
struct Share {
  std::size_t first = 0;
  std::size_t end = 0;
  std::size_t stride = 1;

  [[nodiscard]] std::size_t size() const { return first < end ? (end - first + stride - 1) / stride : 0; }
};

/// What runs a rank's units: real threads, or a model of them.
class ShareRunner {
 public:
  virtual ~ShareRunner() = default;
  [[nodiscard]] virtual int size() const = 0;
  /// Adds the share's results to `sums`, and its work and times to `usage`. `job` is already prepared.
  virtual void run(Job& job, Share share, std::span<double> sums, Usage& usage) = 0;
};

/// OpenMP threads that each take the next unit as they come free, and add into sums of their own.
class UnitThreads final : public ShareRunner {
 public:
  explicit UnitThreads(int threads) : threads_(threads), partial_sums_(threads) {}

  [[nodiscard]] int size() const override { return threads_; }
  void run(Job& job, Share share, std::span<double> sums, Usage& usage) override;

 private:
  void run_in_parallel(Job& job, Share share, std::span<double> sums, Usage& usage);

  int threads_;
  /// All zero between calls. Thread 0 needs none: it adds straight into the caller's sums.
  std::vector<std::vector<double>> partial_sums_;
};

}  // namespace betwixt
