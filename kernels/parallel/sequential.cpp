// The baseline: one thread takes the units in order.

#include "kernels/parallel/clock.hpp"
#include "kernels/parallel/kernel_makers.hpp"

namespace betwixt {
namespace {

class Sequential final : public Kernel {
 public:
  void run(Job& job, std::span<double> sums) override {
    const double start = steady_seconds();
    run_here(job, sums);
    usage_.compute_seconds += steady_seconds() - start;
  }
};

}  // namespace

std::unique_ptr<Kernel> make_sequential_kernel(const KernelOptions& /*options*/) {
  return std::make_unique<Sequential>();
}

}  // namespace betwixt
