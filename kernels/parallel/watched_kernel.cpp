#include "kernels/parallel/watched_kernel.hpp"

#include <utility>

namespace betwixt {
namespace {

class WatchedJob final : public Job {
 public:
  WatchedJob(Job& job, UnitWatcher& watcher, int ranks) : job_(job), watcher_(watcher), ranks_(ranks) {}

  [[nodiscard]] std::size_t unit_count() const override { return job_.unit_count(); }
  void prepare(int threads) override {
    job_.prepare(threads);
    watcher_.begin_job(unit_count(), ranks_, threads);
  }
  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    return reported(thread, job_.run(unit, thread, sums));
  }
  Work run_shared(std::size_t unit, Team& team, std::span<double> sums) override {
    return reported(0, job_.run_shared(unit, team, sums));
  }
  void finish(std::span<double> sums) override { job_.finish(sums); }
  [[nodiscard]] JobTraits traits(Work done) const override { return job_.traits(done); }

 private:
  Work reported(int thread, Work work) {
    watcher_.end_unit(thread, work);
    return work;
  }

  Job& job_;
  UnitWatcher& watcher_;
  int ranks_;
};

class WatchedKernel final : public Kernel {
 public:
  WatchedKernel(std::unique_ptr<Kernel> kernel, std::unique_ptr<UnitWatcher> watcher)
      : kernel_(std::move(kernel)), watcher_(std::move(watcher)) {}

  void run(Job& job, std::span<double> sums) override {
    WatchedJob watched_job(job, *watcher_, rank_count());
    kernel_->run(watched_job, sums);
  }
  void run_here(Job& job, std::span<double> sums) override {
    WatchedJob watched_job(job, *watcher_, 1);
    kernel_->run_here(watched_job, sums);
  }

  [[nodiscard]] bool is_master() const override { return kernel_->is_master(); }
  [[nodiscard]] int rank_count() const override { return kernel_->rank_count(); }
  [[nodiscard]] bool shares_traversals() const override { return kernel_->shares_traversals(); }
  [[nodiscard]] std::uint64_t broadcast(std::uint64_t value) override { return kernel_->broadcast(value); }
  [[nodiscard]] std::vector<std::uint64_t> gather_all(std::vector<std::uint64_t> words) override {
    return kernel_->gather_all(std::move(words));
  }
  [[nodiscard]] const Usage& usage() const override { return kernel_->usage(); }

 private:
  std::unique_ptr<Kernel> kernel_;
  std::unique_ptr<UnitWatcher> watcher_;
};

}  // namespace

std::unique_ptr<Kernel> watched(std::unique_ptr<Kernel> kernel, std::unique_ptr<UnitWatcher> watcher) {
  return std::make_unique<WatchedKernel>(std::move(kernel), std::move(watcher));
}

}  // namespace betwixt
