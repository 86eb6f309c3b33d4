// The `mpi` and `hybrid` kernels: every rank holds the graph and takes a share of the units, on one thread
// or several, and the master sums. Yang and Lonardi, "A parallel edge-betweenness clustering tool for
// protein-protein interaction networks". The master takes a share too, so p ranks are p processors at work.

#include <algorithm>

#include "kernels/parallel/kernel_table.hpp"
#include "kernels/parallel/unit_threads.hpp"

namespace betwixt {
namespace {

std::uint64_t pack(Share share) { return share.first << 32U | share.end; }
Share unpack(std::uint64_t word) { return {.first = word >> 32U, .end = word & 0xFFFF'FFFFU}; }

class MasterWorker final : public Kernel {
 public:
  MasterWorker(const KernelOptions& options, std::unique_ptr<ShareRunner> threads)
      : world_(*options.communicator), threads_(std::move(threads)), shares_(options.shares) {}

  void run(Job& job, std::span<double> sums) override {
    if (!is_master()) std::ranges::fill(sums, 0);
    job.prepare(threads_->size());
    if (shares_ == Shares::fixed || rank_count() == 1) {
      // Dealt in turn, not in blocks: engines sort their units by cost.
      run_share(job, {std::size_t(world_.rank()), job.unit_count(), std::size_t(rank_count())}, sums);
    } else if (is_master()) {
      hand_out_shares(job, sums);
    } else {
      ask_for_shares(job, sums);
    }
    job.finish(sums);

    // The barrier is there to tell waiting for slower ranks from moving data.
    timed(usage_.waiting_seconds, [&] { world_.barrier(); });
    timed(usage_.communication_seconds, [&] { world_.sum_to_master(sums); });
    if (!is_master()) usage_.bytes_sent += sums.size_bytes();
  }

  [[nodiscard]] bool is_master() const override { return world_.rank() == 0; }
  [[nodiscard]] int rank_count() const override { return world_.size(); }

  [[nodiscard]] std::uint64_t broadcast(std::uint64_t value) override {
    if (rank_count() == 1) return value;
    if (!is_master()) return world_.broadcast(value);  // idle while the master picks: that is serial time
    timed(usage_.communication_seconds, [&] { value = world_.broadcast(value); });
    usage_.bytes_sent += sizeof value;
    return value;
  }

  [[nodiscard]] std::vector<std::uint64_t> gather_all(std::vector<std::uint64_t> words) override {
    if (rank_count() == 1) return words;
    usage_.bytes_sent += std::span(words).size_bytes();
    timed(usage_.communication_seconds, [&] { words = world_.gather_all(words); });
    return words;
  }

 private:
  template <typename Step>
  void timed(double& seconds, Step step) {
    const double start = world_.now();
    step();
    seconds += world_.now() - start;
  }

  /// The threads' own times are on the host's clock; they only apportion the time on MPI's.
  void run_share(Job& job, Share share, std::span<double> sums) {
    Usage own;
    double elapsed = 0;
    timed(elapsed, [&] { threads_->run(job, share, sums, own); });
    usage_.work += own.work;
    const double own_total = own.compute_seconds + own.waiting_seconds + own.communication_seconds;
    if (own_total <= 0) return;
    usage_.compute_seconds += elapsed * own.compute_seconds / own_total;
    usage_.waiting_seconds += elapsed * own.waiting_seconds / own_total;
    usage_.communication_seconds += elapsed * own.communication_seconds / own_total;
  }

  /// Shares shrink as the units run out, so that the ranks finish together.
  void hand_out_shares(Job& job, std::span<double> sums) {
    const std::size_t units = job.unit_count();
    const auto least = static_cast<std::size_t>(threads_->size());
    std::size_t next = 0;
    const auto take = [&](std::size_t count) {
      const Share share{.first = next, .end = std::min(units, next + count)};
      next = share.end;
      return share;
    };
    int workers_at_work = rank_count() - 1;
    const auto serve = [&](int asker) {
      const Share share = take(std::max(least, (units - next) / (4 * std::size_t(rank_count()))));
      if (share.size() == 0) --workers_at_work;
      world_.answer(asker, pack(share));
      usage_.bytes_sent += sizeof(std::uint64_t);
    };

    // Every worker gets its first share before the master turns to its own.
    timed(usage_.communication_seconds, [&] {
      for (int served = 1; served < rank_count(); ++served) serve(world_.await_asker());
    });
    while (next < units) {
      run_share(job, take(least), sums);
      timed(usage_.communication_seconds, [&] {
        while (const std::optional<int> asker = world_.poll_asker()) serve(*asker);
      });
    }
    timed(usage_.waiting_seconds, [&] {
      while (workers_at_work > 0) serve(world_.await_asker());
    });
  }

  /// A worker asks for its next share before it starts on this one, as the master may be busy with a unit.
  void ask_for_shares(Job& job, std::span<double> sums) {
    world_.ask_master();
    while (true) {
      Share share;
      timed(usage_.waiting_seconds, [&] { share = unpack(world_.await_answer()); });
      if (share.size() == 0) return;
      world_.ask_master();
      run_share(job, share, sums);
    }
  }

  Communicator& world_;
  std::unique_ptr<ShareRunner> threads_;
  Shares shares_;
};

std::unique_ptr<Kernel> make_master_worker_over(const KernelOptions& options,
                                                std::unique_ptr<ShareRunner> threads) {
  return std::make_unique<MasterWorker>(options, std::move(threads));
}

std::unique_ptr<Kernel> make_master_worker_kernel(const KernelOptions& options) {
  return make_master_worker_over(options, std::make_unique<UnitThreads>(options.threads));
}

}  // namespace

extern const KernelEntry mpi_entry{.name = "mpi",
                                   .uses_ranks = true,
                                   .make = make_master_worker_kernel,
                                   .keeps_usage = true,
                                   .make_over = make_master_worker_over};
extern const KernelEntry hybrid_entry{.name = "hybrid",
                                      .uses_ranks = true,
                                      .uses_threads = true,
                                      .make = make_master_worker_kernel,
                                      .keeps_usage = true,
                                      .make_over = make_master_worker_over};

}  // namespace betwixt
