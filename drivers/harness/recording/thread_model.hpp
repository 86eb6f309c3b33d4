#pragma once

#include <span>

#include "drivers/harness/recording/trace.hpp"
#include "kernels/parallel/unit_threads.hpp"

namespace betwixt {

/// What a node charges for each part of a ThreadLoad.
struct ThreadPrices {
  /// Seconds for a recorded second, on a lone thread and while all are at work.
  double serial = 1;
  double parallel = 1;
  double barrier_seconds = 0;
  double line_wait_seconds = 0;
  double line_move_seconds = 0;
};

/// What a team of threads does from start to end. It holds nothing of the platform, so one serves for any
/// prices.
struct ThreadLoad {
  /// In recorded seconds. The last two are means over the threads.
  double serial = 0;
  double compute = 0;
  double waiting = 0;
  /// In barriers of two threads.
  double barriers = 0;
  /// Cache lines that move one after another, and those of a thread that may overlap.
  double line_waits = 0;
  double line_moves = 0;

  void add(const ThreadLoad& part, double weight);
  /// What it leaves of `seconds` is serial.
  [[nodiscard]] Usage usage(const ThreadPrices& prices) const;
  [[nodiscard]] double seconds(const ThreadPrices& prices) const;
};

/// A share of a job's units, as UnitThreads runs it: each thread takes the next unit as it comes free. The
/// first `ready` threads have made their workspaces for this job already.
[[nodiscard]] ThreadLoad coarse_load(const StageCosts& job, Share share, int threads, int ready = 0);

/// A job of `omp-fine`, whose pieces are dealt out by `piece_of`, and whose steps last as long as their
/// slowest thread.
[[nodiscard]] ThreadLoad fine_load(const StageCosts& job, int threads);

/// A whole run on one rank.
[[nodiscard]] ThreadLoad run_load(std::span<const StageCosts> stages, Manner manner, int threads);

void fields(FieldVisitor& io, ThreadPrices& prices);

}  // namespace betwixt
