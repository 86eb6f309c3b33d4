#include "drivers/harness/probes/core_rates.hpp"

#include <fmt/format.h>
#include <omp.h>

#include <algorithm>
#include <functional>
#include <future>
#include <map>
#include <numeric>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/harness/machine/own_usage.hpp"
#include "drivers/harness/machine/processor_layout.hpp"
#include "drivers/harness/probes/probe_loops.hpp"
#include "kernels/engines/vector_target.hpp"
#include "kernels/parallel/clock.hpp"
#include "kernels/parallel/sharing_costs.hpp"

namespace betwixt {
namespace {

constexpr int samples_in_a_round = 7;

/// Pinned threads that all do the same thing at once.
class ProbeTeam {
 public:
  /// A short stretch of work for a thread, which returns how much it did.
  using Step = std::function<std::size_t(int thread)>;

  ProbeTeam(std::span<const int> processors, double sample_seconds)
      : processors_(processors), sample_seconds_(sample_seconds) {}

  /// The share of the samples' time for which the threads had their cores.
  [[nodiscard]] double share_of_cores() const { return cpu_seconds_ / wall_seconds_; }
  [[nodiscard]] int size() const { return static_cast<int>(processors_.size()); }

  void on_each(const std::function<void(int thread)>& work) const {
    int pinned = 0;
    omp_set_dynamic(0);
#pragma omp parallel num_threads(size()) reduction(+ : pinned)
    {
      pinned += layout_.bind_this_thread(processors_[omp_get_thread_num()]) ? 1 : 0;
      work(omp_get_thread_num());
    }
    if (pinned != size())
      throw RunError("cannot pin a thread to each core; raise or unset OMP_THREAD_LIMIT, if it is set");
  }

  /// Adds a round's samples of what the threads together do in a second. One more goes first, to warm up.
  void sample(const Step& step, std::vector<double>& samples) {
    std::vector<double> rates(processors_.size());
    const double cpu_start = process_cpu_seconds();
    const double wall_start = steady_seconds();
    for (int taken = 0; taken <= samples_in_a_round; ++taken) {
      on_each([&](int thread) {
#pragma omp barrier
        const double start = steady_seconds();
        std::size_t done = 0;
        double elapsed = 0;
        for (; elapsed < sample_seconds_; elapsed = steady_seconds() - start) done += step(thread);
        rates[thread] = static_cast<double>(done) / elapsed;
      });
      if (taken > 0) samples.push_back(std::reduce(rates.begin(), rates.end()));
    }
    cpu_seconds_ += process_cpu_seconds() - cpu_start;
    wall_seconds_ += (steady_seconds() - wall_start) * size();
  }

  void sample_barriers(std::vector<double>& samples) const {
    on_each([&](int thread) {
      // Short samples, so that the median one has not lost a core to another program.
      constexpr int barriers = 50;
      for (int taken = 0; taken < samples_in_a_round; ++taken) {
#pragma omp barrier
        const double start = steady_seconds();
        for (int met = 0; met < barriers; ++met) {
#pragma omp barrier
        }
        if (thread == 0) samples.push_back((steady_seconds() - start) / barriers);
      }
    });
  }

 private:
  ProcessorLayout layout_;
  std::span<const int> processors_;
  double sample_seconds_;
  double cpu_seconds_ = 0;
  double wall_seconds_ = 0;
};

/// The samples of each figure, by where its median goes.
using FigureSamples = std::map<double*, std::vector<double>>;

void sample_level(ProbeTeam& team, AccessRates& rates, FigureSamples& samples) {
  // Each on a cache line of its own, as a thread writes its place in the buffer.
  struct alignas(128) OwnBuffer : ProbeBuffer {
    using ProbeBuffer::ProbeBuffer;
  };
  std::vector<OwnBuffer> buffers;
  buffers.reserve(team.size());
  for (int thread = 0; thread < team.size(); ++thread) buffers.emplace_back(rates.buffer_bytes);
  team.on_each([&](int thread) { buffers[thread].prepare(); });
  team.sample([&](int thread) { return buffers[thread].stream(); }, samples[&rates.bytes_per_second]);
  std::vector<double> links;
  team.sample([&](int thread) { return buffers[thread].chase(); }, links);
  for (const double per_second : links) samples[&rates.latency_seconds].push_back(team.size() / per_second);
}

std::vector<std::uint64_t> buffer_sizes(const std::vector<LevelRates>& levels, int cores,
                                        std::uint64_t memory) {
  constexpr std::uint64_t least_in_memory = 256U << 20U;
  std::vector<std::uint64_t> sizes;
  std::uint64_t nearer = 0;
  for (const LevelRates& level : levels) {
    const std::uint64_t share = level.bytes / ((cores + level.count - 1) / level.count);
    if (level.bytes == 0) {
      sizes.push_back(std::min(std::max(least_in_memory / cores, 8 * nearer), memory / 4 / cores));
    } else {
      // No larger than it need be, as other guests of a virtual machine fill the last cache too.
      sizes.push_back(nearer == 0 ? share / 2 : std::min(4 * nearer, nearer + share / 2));
    }
    nearer = std::max(nearer, share);
  }
  return sizes;
}

MachineRates sample_in_rounds(const Machine& machine, std::span<const int> processors, double seconds) {
  const int cores = static_cast<int>(processors.size());
  MachineRates rates{
      .cores = cores, .levels = levels_to_measure(machine, cores), .vector_target = current_vector_target()};
  // A shared core changes its speed within seconds, so each figure is sampled at several times.
  const int rounds = std::clamp(static_cast<int>(seconds / 3), 1, 5);
  const auto figures = static_cast<double>((2 * rates.levels.size() + 1) * (cores > 1 ? 2 : 1));
  const double sample_seconds = seconds / rounds / figures / (samples_in_a_round + 1);
  ProbeTeam one(processors.first(1), sample_seconds);
  ProbeTeam all(processors, sample_seconds);
  const auto compute = [](int /*thread*/) { return multiply_and_add(); };

  FigureSamples samples;
  const auto samples_of = [&samples](std::optional<double> & figure) -> auto& {
    return samples[&figure.emplace()];
  };
  for (int round = 0; round < rounds; ++round) {
    for (LevelRates& level : rates.levels) sample_level(one, level.one_core, samples);
    one.sample(compute, samples[&rates.flops]);
    if (cores == 1) continue;
    for (LevelRates& level : rates.levels) sample_level(all, *level.all_cores, samples);
    all.sample(compute, samples_of(rates.all_cores_flops));
    all.sample_barriers(samples_of(rates.barrier_seconds));
    // OpenMP keeps its first two threads, which the team has just pinned.
    const SharingCosts sharing = measure_sharing_costs();
    samples_of(rates.cache_line_seconds).push_back(sharing.cache_line_seconds);
    samples_of(rates.cache_lines_in_flight).push_back(sharing.cache_lines_in_flight);
    samples_of(rates.two_core_barrier_seconds).push_back(sharing.barrier_seconds);
  }
  for (const auto& [figure, values] : samples) *figure = estimate_median(values).value;
  if (const double share = std::min(one.share_of_cores(), (cores > 1 ? all : one).share_of_cores());
      share < 0.85) {
    rates.notices.push_back(
        fmt::format("Other work took {:.0f}% of the cores' time, which spoils these figures; measure again "
                    "when it is idle.",
                    100 * (1 - share)));
  }
  return rates;
}

}  // namespace

std::vector<LevelRates> levels_to_measure(const Machine& machine, int cores) {
  std::vector<LevelRates> levels;
  const int present = std::max(machine.cores, cores);
  for (const Cache& cache : machine.caches) {
    // The cores in use are neighbours.
    const int in_use = std::clamp((cache.count * cores + present - 1) / present, 1, cores);
    if (cache.bytes > 0) levels.push_back({cache.name, cache.bytes, in_use});
  }
  levels.push_back({.name = "memory"});
  const std::uint64_t memory = std::min(machine.memory_bytes > 0 ? machine.memory_bytes : UINT64_MAX,
                                        machine.memory_limit_bytes.value_or(UINT64_MAX));
  const std::vector<std::uint64_t> alone = buffer_sizes(levels, 1, memory);
  const std::vector<std::uint64_t> together = buffer_sizes(levels, cores, memory);
  for (std::size_t i = 0; i < levels.size(); ++i) {
    levels[i].one_core.buffer_bytes = alone[i];
    if (cores > 1) levels[i].all_cores = AccessRates{together[i]};
  }
  return levels;
}

MachineRates measure_cores(const Machine& machine, std::span<const int> processors, double seconds) {
  // In a thread of its own, so that its pinning and its OpenMP team end with it.
  return std::async(std::launch::async, sample_in_rounds, std::cref(machine), processors, seconds).get();
}

}  // namespace betwixt
