#include "kernels/parallel/sharing_costs.hpp"

#include <omp.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <thread>
#include <vector>

#include "kernels/generators/random.hpp"
#include "kernels/parallel/clock.hpp"
#include "kernels/parallel/typical_seconds.hpp"

namespace betwixt {
namespace {

struct alignas(64) CacheLine {
  std::atomic<std::uint64_t> word = 0;

  void await(std::uint64_t least) const {
    // The other thread may have no processor.
    constexpr int patience = 100'000;
    for (int spins = 0; word.load(std::memory_order_acquire) < least; ++spins) {
      if (spins > patience) std::this_thread::yield();
    }
  }
};

/// The time of `step(thread)`, which both threads make together, over and over.
double seconds_on_two_threads(int steps_per_sample, const auto& step) {
  double seconds = 0;
  bool has_two = true;
#pragma omp parallel num_threads(2)
  if (omp_get_num_threads() < 2) {
    has_two = false;
  } else {
    const int thread = omp_get_thread_num();
    const double own = typical_seconds(steady_seconds, [&] {
      for (int made = 0; made < steps_per_sample; ++made) step(thread);
    });
    if (thread == 0) seconds = own / steps_per_sample;
  }
  if (!has_two) throw std::runtime_error("OpenMP gives no second thread");
  return seconds;
}

/// A line's way depends on its address, so many lines are bounced.
double line_seconds() {
  std::vector<CacheLine> lines(64);
  std::array<CacheLine, 2> turns;
  constexpr int bounces = 16;
  return seconds_on_two_threads(64,
                                [&](int thread) {
                                  const std::uint64_t turn = turns[thread].word++;
                                  CacheLine& line = lines[turn % lines.size()];
                                  const std::uint64_t first = turn / lines.size() * bounces;
                                  for (std::uint64_t due = first + thread; due < first + bounces; due += 2) {
                                    line.await(due);
                                    line.word.store(due + 1, std::memory_order_release);
                                  }
                                }) /
         bounces;
}

/// A sweep like a graph search's: each thread sums a few random lines into each line of its half of an array.
/// They are from the whole array, or from its own half alone. Returns the time for each line that a sweep
/// would fetch from the other thread.
double scattered_seconds(bool reads_the_other) {
  constexpr std::uint32_t half = 2048;
  constexpr std::uint32_t mean_reads = 4;
  std::vector<CacheLine> lines(std::size_t{2} * half);
  std::vector<std::vector<std::uint32_t>> reads(lines.size());
  Random random(1);
  for (std::uint32_t line = 0; line < lines.size(); ++line) {
    reads[line].resize(1 + random.below(2 * mean_reads - 1));
    for (std::uint32_t& read : reads[line]) {
      read = static_cast<std::uint32_t>(random.below(lines.size()));
      if (!reads_the_other) read = line / half * half + read % half;
    }
  }
  std::array<CacheLine, 2> arrivals;
  const double sweep = seconds_on_two_threads(2, [&](int thread) {
    for (std::uint32_t line = thread * half; line < (thread + 1) * half; ++line) {
      std::uint64_t sum = 0;
      for (const std::uint32_t read : reads[line]) sum += lines[read].word.load(std::memory_order_relaxed);
      lines[line].word.store(sum, std::memory_order_relaxed);
    }
    arrivals[1 - thread].await(++arrivals[thread].word);
  });
  return sweep / (half * -std::expm1(-0.5 * mean_reads));
}

void openmp_barrier(int /*thread*/) {
#pragma omp barrier
}

}  // namespace

SharingCosts measure_sharing_costs() {
  const double latency = line_seconds();
  // Hardware threads of one core move nothing, and the difference is then noise.
  constexpr double most_in_flight = 64;
  const double moving =
      std::max(scattered_seconds(true) - scattered_seconds(false), latency / most_in_flight);
  return {.cache_line_seconds = latency,
          .cache_lines_in_flight = latency / moving,
          .barrier_seconds = seconds_on_two_threads(16, openmp_barrier)};
}

}  // namespace betwixt
