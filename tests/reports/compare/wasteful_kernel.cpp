// Linked in place of the sequential kernel, it makes a worker that really does EXTRA_PERCENT more work.
// That share is exact for the reference engine, whose many units are one source each.

#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {
namespace {

/// Data and not a constant, so that all such workers have the same code at the same addresses. Where a loop
/// lies can change its speed by more than the work that is added here.
volatile std::size_t percent_of_work = 100 + EXTRA_PERCENT;

class Wasteful final : public Kernel {
 public:
  void run(Job& job, std::span<double> sums) override {
    std::vector<double> discarded(sums.size());
    job.prepare(1);
    for (std::size_t unit = 0; unit < job.unit_count(); ++unit) usage_.work += job.run(unit, 0, sums);
    const std::size_t percent = percent_of_work - 100;
    // In a loop of their own, as a search that is repeated at once costs a third less than a new one.
    for (std::size_t unit = 0; unit < job.unit_count(); ++unit) {
      if (unit * percent % 100 < percent) usage_.work += job.run(unit, 0, discarded);
    }
    job.finish(sums);
  }
};

std::unique_ptr<Kernel> make_sequential_kernel(const KernelOptions& /*options*/) {
  return std::make_unique<Wasteful>();
}

}  // namespace

extern const KernelEntry sequential_entry{
    .name = "sequential", .make = make_sequential_kernel, .keeps_usage = true};

}  // namespace betwixt
