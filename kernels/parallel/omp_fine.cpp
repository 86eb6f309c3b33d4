// Fine-grained threads: units go one after another, and all threads share each level of the traversal, so
// memory is O(n + m) whatever their number. Bader and Madduri, "A graph-theoretic analysis of the human
// protein-interaction network using multicore parallel algorithms".

#include <omp.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "kernels/parallel/clock.hpp"
#include "kernels/parallel/kernel_makers.hpp"

namespace betwixt {
namespace {

class OmpFine final : public Kernel, private Team {
 public:
  explicit OmpFine(int threads) : busy_(threads) {}

  void run(Job& job, std::span<double> sums) override {
    job.prepare(1);
    for (std::size_t unit = 0; unit < job.unit_count(); ++unit)
      usage_.work += job.run_shared(unit, *this, sums);
    job.finish(sums);

    double busy = 0;
    for (BusyTime& thread : busy_) busy += std::exchange(thread.seconds, 0) / size();
    usage_.compute_seconds += busy;
    usage_.waiting_seconds += std::exchange(shared_seconds_, 0) - busy;
  }

  [[nodiscard]] bool shares_traversals() const override { return true; }

 private:
  struct alignas(64) BusyTime {
    double seconds = 0;
  };

  [[nodiscard]] int size() const override { return static_cast<int>(busy_.size()); }

  void for_each(std::size_t count, std::size_t grain, const Body& body) override {
    if (count <= grain) return body(0, count, 0);
    const double start = steady_seconds();
#pragma omp parallel num_threads(size())
    {
      const double own_start = steady_seconds();
      const int thread = omp_get_thread_num();
      const std::size_t round = grain * omp_get_num_threads();
      for (std::size_t begin = grain * thread; begin < count; begin += round) {
        body(begin, std::min(begin + grain, count), thread);
      }
      busy_[thread].seconds += steady_seconds() - own_start;
    }
    shared_seconds_ += steady_seconds() - start;
  }

  std::vector<BusyTime> busy_;
  double shared_seconds_ = 0;
};

}  // namespace

std::unique_ptr<Kernel> make_omp_fine_kernel(const KernelOptions& options) {
  return std::make_unique<OmpFine>(options.threads);
}

}  // namespace betwixt
