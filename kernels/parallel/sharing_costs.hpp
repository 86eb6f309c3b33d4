#pragma once

namespace betwixt {

/// What it costs two cores to work on the same data.
struct SharingCosts {
  /// From a write on one core until the other has read it.
  double cache_line_seconds = 0;
  /// How many such moves overlap when a core reads and writes scattered lines that the other uses too.
  double cache_lines_in_flight = 1;
  /// An OpenMP barrier of the two.
  double barrier_seconds = 0;
};

/// Measures them between OpenMP's threads 0 and 1, which the caller has pinned to a core each. Takes a
/// fraction of a second. Throws std::runtime_error if OpenMP gives no second thread.
[[nodiscard]] SharingCosts measure_sharing_costs();

}  // namespace betwixt
