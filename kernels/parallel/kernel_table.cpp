#include "kernels/parallel/kernel_table.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <string>

#include "kernels/parallel/kernel_makers.hpp"

namespace betwixt {
namespace {

constexpr std::array<KernelEntry, 5> kernels{{
    {.name = "sequential", .uses_ranks = false, .uses_threads = false, .make = make_sequential_kernel},
    {.name = "omp-coarse", .uses_ranks = false, .uses_threads = true, .make = make_omp_coarse_kernel},
    {.name = "omp-fine", .uses_ranks = false, .uses_threads = true, .make = make_omp_fine_kernel},
    {.name = "mpi", .uses_ranks = true, .uses_threads = false, .make = make_master_worker_kernel},
    {.name = "hybrid", .uses_ranks = true, .uses_threads = true, .make = make_master_worker_kernel},
}};

}  // namespace

std::span<const KernelEntry> kernel_table() { return kernels; }

const KernelEntry* find_kernel(std::string_view name) {
  const auto* entry = std::ranges::find(kernels, name, &KernelEntry::name);
  return entry == kernels.end() ? nullptr : entry;
}

std::unique_ptr<Kernel> make_kernel(std::string_view name, const KernelOptions& options) {
  const KernelEntry* entry = find_kernel(name);
  const std::string kernel = "kernel '" + std::string(name) + "'";
  if (entry == nullptr) throw std::invalid_argument("there is no " + kernel);
  if (options.threads < 1) throw std::invalid_argument(kernel + " needs at least one thread");
  if (options.threads > 1 && !entry->uses_threads) throw std::invalid_argument(kernel + " has no threads");
  if (entry->uses_ranks && options.communicator == nullptr) {
    throw std::invalid_argument(kernel + " needs a communicator");
  }
  return entry->make(options);
}

}  // namespace betwixt
