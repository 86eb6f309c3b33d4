// Linked in place of the sequential kernel, it makes a worker that does the same work in the same
// instructions whatever its HINDRANCE, and is slower all the same: it misses the caches, or it sleeps.

#include <chrono>
#include <thread>

#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {
namespace {

enum class Hindrance { none = 1, misses, waits };

/// Data and not a constant, so that all such workers have the same code at the same addresses.
volatile Hindrance hindrance = Hindrance::HINDRANCE;

/// Each line names the next, in one cycle that no prefetcher follows. It is through 64 MiB, or else one line.
std::vector<std::uint64_t> far_lines() {
  const std::size_t lines = hindrance == Hindrance::misses ? 1U << 20U : 1;
  std::vector<std::uint64_t> words(8 * lines);
  for (std::size_t line = 0; line < lines; ++line)
    words[8 * line] = 8 * ((line * 1664525 + 1013904223) % lines);
  return words;
}

/// Made before the timer starts.
const std::vector<std::uint64_t> table = far_lines();

class Hindered final : public Kernel {
 public:
  void run(Job& job, std::span<double> sums) override {
    job.prepare(1);
    for (std::size_t unit = 0; unit < job.unit_count(); ++unit) {
      usage_.work += job.run(unit, 0, sums);
      for (int miss = 0; miss < 30; ++miss) place_ = table[place_];
    }
    if (hindrance == Hindrance::waits)
      std::this_thread::sleep_for(std::chrono::microseconds(30) * job.unit_count());
    job.finish(sums);
  }

 private:
  volatile std::uint64_t place_ = 0;
};

std::unique_ptr<Kernel> make_sequential_kernel(const KernelOptions& /*options*/) {
  return std::make_unique<Hindered>();
}

}  // namespace

extern const KernelEntry sequential_entry{
    .name = "sequential", .make = make_sequential_kernel, .keeps_usage = true};

}  // namespace betwixt
