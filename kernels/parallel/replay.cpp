#include "kernels/parallel/replay.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

/// Two threads' cost is measured. More are taken to meet in a tree, which is the best case.
double meeting_seconds(double of_two, int threads) { return of_two * std::log2(threads); }

Usage shared_among(int threads, std::span<const double> parts, double slowest_thread) {
  const double mean = std::accumulate(parts.begin(), parts.end(), 0.0) / threads;
  return {.compute_seconds = mean, .waiting_seconds = std::max(0.0, slowest_thread - mean)};
}

}  // namespace

Usage replay_coarse_job(std::span<const double> unit_seconds, std::size_t sum_count, int threads,
                        const SyncCosts& costs) {
  std::priority_queue<double, std::vector<double>, std::greater<>> free_at;
  double last = 0;
  for (const double seconds : unit_seconds) {
    double start = 0;
    if (std::ssize(free_at) == threads) {
      start = free_at.top();
      free_at.pop();
    }
    free_at.push(start + seconds);
    last = std::max(last, start + seconds);
  }
  Usage usage = shared_among(threads, unit_seconds, last);
  if (unit_seconds.size() > 1) {
    // Each thread adds up its own slice of the sums of all but the first.
    const double numbers = static_cast<double>(sum_count) * (threads - 1) / threads;
    usage.communication_seconds = meeting_seconds(costs.coarse_job, threads) + numbers * costs.partial_sum;
  }
  return usage;
}

Usage replay_fine_step(std::span<const double> piece_seconds, int threads, const SyncCosts& costs) {
  double slowest = 0;
  for (int thread = 0; thread < threads && thread < std::ssize(piece_seconds); ++thread) {
    double busy = 0;
    for (std::size_t round = 0, piece = 0; (piece = piece_of(thread, round, threads)) < piece_seconds.size();
         ++round) {
      busy += piece_seconds[piece];
    }
    slowest = std::max(slowest, busy);
  }
  return shared_among(threads, piece_seconds, slowest + meeting_seconds(costs.fine_step, threads));
}

template <typename Part, typename Replay>
void ReplayKernel::record(std::size_t count, Part do_part, Replay replay) {
  const double start = steady_seconds();
  part_seconds_.resize(count);
  double before = start;
  for (std::size_t part = 0; part < count; ++part) {
    do_part(part);
    const double after = steady_seconds();
    part_seconds_[part] = std::max(0.0, after - before - options_.costs.clock_reading);
    before = after;
  }
  for (std::size_t index = 0; index < replayed_.size(); ++index) {
    const Usage usage = replay(options_.thread_counts[index]);
    replayed_[index].compute_seconds += usage.compute_seconds;
    replayed_[index].communication_seconds += usage.communication_seconds;
    replayed_[index].waiting_seconds += usage.waiting_seconds;
  }
  recording_seconds_ += steady_seconds() - start;
}

class ReplayKernel::RecordingTeam final : public Team {
 public:
  explicit RecordingTeam(ReplayKernel& kernel) : kernel_(kernel) {}

  [[nodiscard]] int size() const override { return kernel_.options_.team_size; }

  void for_each(std::size_t count, std::size_t grain, const Body& body) override {
    if (count <= grain) return body(0, count, 0);
    const auto do_piece = [&](std::size_t piece) {
      // Within a round, `piece_of` is its own inverse.
      const std::size_t round = piece / size();
      const std::size_t owner = piece_of(static_cast<int>(piece % size()), round, size()) % size();
      body(piece * grain, std::min((piece + 1) * grain, count), static_cast<int>(owner));
    };
    kernel_.record((count + grain - 1) / grain, do_piece, [this](int threads) {
      return replay_fine_step(kernel_.part_seconds_, threads, kernel_.options_.costs);
    });
  }

 private:
  ReplayKernel& kernel_;
};

ReplayKernel::ReplayKernel(ReplayOptions options)
    : options_(std::move(options)), replayed_(options_.thread_counts.size()) {}

void ReplayKernel::run(Job& job, std::span<double> sums) {
  job.prepare(1);
  if (options_.grain == Grain::coarse) {
    record(
        job.unit_count(), [&](std::size_t unit) { usage_.work += job.run(unit, 0, sums); },
        [&](int threads) { return replay_coarse_job(part_seconds_, sums.size(), threads, options_.costs); });
  } else {
    RecordingTeam team(*this);
    for (std::size_t unit = 0; unit < job.unit_count(); ++unit)
      usage_.work += job.run_shared(unit, team, sums);
    for (std::size_t index = 0; index < replayed_.size(); ++index) {
      replayed_[index].waiting_seconds +=
          meeting_seconds(options_.costs.fine_job, options_.thread_counts[index]);
    }
  }
  job.finish(sums);
}

}  // namespace betwixt
