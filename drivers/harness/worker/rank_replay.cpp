// The real kernel's messages and schedule under SimGrid, with recorded costs in place of the work.

#include <algorithm>

#include "drivers/harness/trial/recording_text.hpp"
#include "drivers/harness/worker/replies.hpp"
#include "drivers/harness/worker/warm_heap.hpp"

namespace betwixt {
namespace {

/// It has only the number of its units, which ModelledThreads charges for.
class RecordedJob final : public Job {
 public:
  explicit RecordedJob(std::size_t units) : units_(units) {}
  [[nodiscard]] std::size_t unit_count() const override { return units_; }
  void prepare(int /*threads*/) override {}
  Work run(std::size_t /*unit*/, int /*thread*/, std::span<double> /*sums*/) override { return {}; }

 private:
  std::size_t units_;
};

class ModelledThreads final : public ShareRunner {
 public:
  ModelledThreads(int threads, const ThreadPrices& prices) : threads_(threads), prices_(prices) {}

  void begin(const StageCosts& job) {
    job_ = &job;
    ready_ = 0;
  }

  [[nodiscard]] int size() const override { return threads_; }

  void run(Job& /*job*/, Share share, std::span<double> /*sums*/, Usage& usage) override {
    const ThreadLoad load = coarse_load(*job_, share, threads_, ready_);
    ready_ = std::max(ready_, static_cast<int>(std::min<std::size_t>(share.size(), threads_)));
    add_times(usage, load.usage(prices_), 1);
    spend_simulated_seconds(load.seconds(prices_));
  }

  static void add_times(Usage& total, const Usage& part, double weight) {
    total.compute_seconds += weight * part.compute_seconds;
    total.communication_seconds += weight * part.communication_seconds;
    total.waiting_seconds += weight * part.waiting_seconds;
  }

 private:
  int threads_;
  ThreadPrices prices_;
  const StageCosts* job_ = nullptr;
  int ready_ = 0;
};

Measurement replay_stages(std::span<const StageCosts> stages, const Execution& how,
                          const ThreadPrices& prices, const Ranks& ranks) {
  auto own_threads = std::make_unique<ModelledThreads>(how.threads, prices);
  ModelledThreads& threads = *own_threads;
  const auto kernel =
      find_kernel(how.kernel)
          ->make_over({.threads = how.threads, .communicator = ranks.communicator, .shares = how.shares},
                      std::move(own_threads));
  std::vector<double> sums;
  double seconds = 0;
  double bytes = 0;
  Usage usage;
  ranks.barrier();
  for (const StageCosts& costs : stages) {
    const Stage& stage = *costs.stage;
    const Usage before = kernel->usage();
    const double start = ranks.now();
    spend_simulated_seconds(costs.serial_seconds() * prices.serial);
    if (stage.call == KernelCall::job) {
      RecordedJob job(stage.units);
      threads.begin(costs);
      sums.resize(stage.numbers);
      kernel->run(job, sums);
    } else if (stage.call == KernelCall::broadcast) {
      std::ignore = kernel->broadcast(0);
    } else if (stage.call == KernelCall::gather) {
      std::ignore = kernel->gather_all(Words((stage.numbers + ranks.own()) / ranks.count()));
    }
    // The master has the answer last. Another rank's wait for it may fall in a stage of another weight.
    if (kernel->is_master()) seconds += stage.weight * (ranks.now() - start);
    ModelledThreads::add_times(usage, kernel->usage(), stage.weight);
    ModelledThreads::add_times(usage, before, -stage.weight);
    bytes += stage.weight * static_cast<double>(kernel->usage().bytes_sent - before.bytes_sent);
  }
  usage.bytes_sent = static_cast<std::uint64_t>(bytes);
  return {.seconds = seconds, .usage = usage};
}

}  // namespace

Replay replay_on_ranks(const Request& request, const Ranks& ranks) {
  const Execution& how = request.trial.execution;
  if (spend_simulated_seconds == nullptr || find_kernel(how.kernel)->make_over == nullptr)
    throw RunError("a recording is replayed only under SimGrid, and through a kernel that allows it");
  // Simulated ranks are in one process, and share one copy.
  static const Recording recording = load_recording(request.recording_file);
  const Trace* trace = recording.find({.has_ranks = true});
  if (trace == nullptr) throw RunError("the recording has no trace for ranks");
  // Each reduction allocates buffers as large as the sums, which would get fresh pages every time.
  if (ranks.own() == 0) warm_heap(0);
  Replay replay;
  for (std::size_t group = 0; group < request.prices.size(); ++group) {
    const Costs costs = costs_without(*trace, group);
    TrialResult result{.measurement =
                           replay_stages(stage_costs(*trace, costs), how, request.prices[group], ranks)};
    add_other_ranks(result, ranks);
    if (result.measurement.usage) result.measurement.usage->work = trace->work;
    replay.measurements.push_back(std::move(result.measurement));
  }
  return replay;
}

}  // namespace betwixt
