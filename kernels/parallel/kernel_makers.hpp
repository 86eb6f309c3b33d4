#pragma once

#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

std::unique_ptr<Kernel> make_sequential_kernel(const KernelOptions& options);
std::unique_ptr<Kernel> make_omp_coarse_kernel(const KernelOptions& options);
std::unique_ptr<Kernel> make_omp_fine_kernel(const KernelOptions& options);
std::unique_ptr<Kernel> make_master_worker_kernel(const KernelOptions& options);

}  // namespace betwixt
