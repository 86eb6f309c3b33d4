#include "drivers/harness/recording/thread_model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

namespace betwixt {
namespace {

/// More than two threads are taken to meet in a tree, which is the best case.
double barriers_of(int count, int threads) { return count * std::log2(threads); }

double foreign_share(int threads) { return 1 - 1.0 / threads; }

double total_seconds(std::span<const std::uint64_t> costs) {
  return StageCosts::seconds(std::accumulate(costs.begin(), costs.end(), std::uint64_t{0}));
}

/// The lines that a reader touches at least once, and did not write itself.
double lines_moved(const TeamStep& note, int threads) {
  const auto lines = static_cast<double>(note.lines);
  const double reads = static_cast<double>(note.reads) / (note.by_one_thread ? 1 : threads);
  return lines > 0 ? -lines * std::expm1(-reads / lines) * foreign_share(threads) : 0;
}

ThreadLoad step_load(std::span<const std::uint64_t> pieces, int threads) {
  std::uint64_t slowest = 0;
  for (int thread = 0; thread < threads && thread < std::ssize(pieces); ++thread) {
    std::uint64_t busy = 0;
    for (std::size_t round = 0, piece = 0; (piece = piece_of(thread, round, threads)) < pieces.size();
         ++round)
      busy += pieces[piece];
    slowest = std::max(slowest, busy);
  }
  const double mean = total_seconds(pieces) / threads;
  // The followers read the counter, the step and its body; then each in turn raises a counter that the leader
  // reads.
  const int signals = threads > 1 ? 3 + threads : 0;
  return {.compute = mean,
          .waiting = std::max(0.0, StageCosts::seconds(slowest) - mean),
          .line_waits = static_cast<double>(signals)};
}

}  // namespace

void ThreadLoad::add(const ThreadLoad& part, double weight) {
  for (const auto member : {&ThreadLoad::serial, &ThreadLoad::compute, &ThreadLoad::waiting,
                            &ThreadLoad::barriers, &ThreadLoad::line_waits, &ThreadLoad::line_moves})
    this->*member += weight * part.*member;
}

Usage ThreadLoad::usage(const ThreadPrices& prices) const {
  return {.compute_seconds = compute * prices.parallel,
          .communication_seconds = barriers * prices.barrier_seconds + line_waits * prices.line_wait_seconds +
                                   line_moves * prices.line_move_seconds,
          .waiting_seconds = waiting * prices.parallel};
}

double ThreadLoad::seconds(const ThreadPrices& prices) const {
  const Usage shared = usage(prices);
  return serial * prices.serial + shared.compute_seconds + shared.communication_seconds +
         shared.waiting_seconds;
}

ThreadLoad coarse_load(const StageCosts& job, Share share, int threads, int ready) {
  std::priority_queue<double, std::vector<double>, std::greater<>> free_at;
  double last = 0;
  double total = 0;
  for (std::size_t unit = share.first; unit < share.end; unit += share.stride) {
    double start = 0;
    double cost = job.unit_seconds(unit);
    if (std::ssize(free_at) == threads) {
      start = free_at.top();
      free_at.pop();
    } else if (std::ssize(free_at) >= ready) {
      cost += job.setup_seconds();
    }
    free_at.push(start + cost);
    last = std::max(last, start + cost);
    total += cost;
  }
  ThreadLoad load{.compute = total / threads, .waiting = std::max(0.0, last - total / threads)};
  if (share.size() > 1) {
    // The team starts, meets and ends. Each thread adds up its own slice of the others' sums.
    constexpr double sums_per_line = 8;
    load.barriers = barriers_of(3, threads);
    load.line_moves = static_cast<double>(job.stage->numbers) / sums_per_line * foreign_share(threads);
  }
  return load;
}

ThreadLoad fine_load(const StageCosts& job, int threads) {
  ThreadLoad timed{.serial = total_seconds(job.units())};
  std::span<const std::uint64_t> pieces = job.pieces();
  for (const TeamStep& step : job.steps) {
    timed.line_moves += lines_moved(step, threads);
    if (step.pieces > 0) timed.add(step_load(pieces.first(step.pieces), threads), 1);
    pieces = pieces.subspan(step.pieces);
  }
  ThreadLoad load{.serial = job.setup_seconds(), .barriers = barriers_of(2, threads)};
  load.add(timed, job.stage->units_per_timed());
  return load;
}

ThreadLoad run_load(std::span<const StageCosts> stages, Manner manner, int threads) {
  ThreadLoad load;
  for (const StageCosts& costs : stages) {
    const Stage& stage = *costs.stage;
    load.serial += stage.weight * costs.serial_seconds();
    if (stage.call != KernelCall::job) continue;
    load.add(
        manner.team_size > 0 ? fine_load(costs, threads) : coarse_load(costs, {.end = stage.units}, threads),
        stage.weight);
  }
  return load;
}

void fields(FieldVisitor& io, ThreadPrices& prices) {
  io("serial", prices.serial);
  io("parallel", prices.parallel);
  io("barrier_seconds", prices.barrier_seconds);
  io("line_wait_seconds", prices.line_wait_seconds);
  io("line_move_seconds", prices.line_move_seconds);
}

}  // namespace betwixt
