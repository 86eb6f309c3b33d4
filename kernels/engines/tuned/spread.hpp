#pragma once

#include <cstddef>
#include <span>

#include "kernels/parallel/kernel.hpp"

namespace betwixt::tuned {

/// False for a job that is over in less time than it takes to wake other processors and add up their sums.
/// `edge_visits` is a rough count of its work, and must be the same on every rank.
[[nodiscard]] inline bool is_worth_spreading(const Job& job, std::size_t edge_visits, const Kernel& kernel) {
  constexpr std::size_t least_edge_visits = 4096;
  return edge_visits >= least_edge_visits && (job.unit_count() > 1 || kernel.shares_traversals());
}

inline void run_spread_if_worthwhile(Job& job, std::size_t edge_visits, Kernel& kernel,
                                     std::span<double> sums) {
  if (is_worth_spreading(job, edge_visits, kernel)) {
    kernel.run(job, sums);
  } else {
    kernel.run_here(job, sums);
  }
}

}  // namespace betwixt::tuned
