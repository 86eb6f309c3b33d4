#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

#include "drivers/harness/tasks/task.hpp"
#include "drivers/reproduce/whole_run.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/generators/model_table.hpp"
#include "kernels/generators/random.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {
namespace {

/// Like a real run's: a giant component that shrinks, among a growing share of tiny ones.
std::vector<double> made_up_work() {
  constexpr std::size_t steps = 2000;
  Random random(7);
  std::vector<double> work(steps);
  for (std::size_t step = 0; step < steps; ++step) {
    const double left = std::max(0.0, 1 - 2.0 * static_cast<double>(step) / steps);
    work[step] = random.chance(left) ? 1e8 * left * left + 1e4 : 6 + static_cast<double>(random.below(2000));
  }
  return work;
}

/// Not in proportion to work, with a fixed cost, and with up to 15% of noise.
std::vector<double> made_up_seconds(const std::vector<double>& work, double processors, std::uint64_t seed) {
  Random random(seed);
  std::vector<double> seconds;
  seconds.reserve(work.size());
  for (const double one : work) {
    const double noise = 0.85 + static_cast<double>(random.below(300)) / 1000;
    seconds.push_back(noise * (2e-4 * processors + 1e-7 * std::pow(one, 0.9) / processors));
  }
  return seconds;
}

StepSeconds at_steps(const StepSample& sample, const std::vector<double>& seconds) {
  StepSeconds sampled;
  for (const std::size_t step : sampled_steps(sample)) sampled[step] = seconds[step];
  return sampled;
}

double sum(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

struct Tally {
  double truth = 0;
  double covered = 0;
  double mean = 0;
  double mean_width = 0;

  void add(const Estimate& estimate, double weight) {
    const Interval interval = estimate.interval.value_or(Interval{});
    if (interval.low <= truth && truth <= interval.high) covered += weight;
    mean += weight * estimate.value / truth;
    mean_width += weight * (interval.high - interval.low) / truth;
  }
};

TEST(Estimator, IsUnbiasedAndItsIntervalsCover) {
  const std::vector<double> work = made_up_work();
  const std::vector<double> alone = made_up_seconds(work, 1, 1);
  const std::vector<double> shared = made_up_seconds(work, 8, 2);
  Tally total{sum(alone)};
  Tally speedup{sum(alone) / sum(shared)};
  constexpr int trials = 500;
  for (int seed = 0; seed < trials; ++seed) {
    const StepSample sample = sample_steps(work, 2, seed);
    total.add(estimate_total(sample, at_steps(sample, alone)), 1.0 / trials);
    speedup.add(estimate_total_ratio(sample, at_steps(sample, alone), at_steps(sample, shared)),
                1.0 / trials);
  }
  for (const Tally& tally : {total, speedup}) {
    EXPECT_NEAR(tally.mean, 1, 0.01);
    EXPECT_GE(tally.covered, 0.92);
    EXPECT_LT(tally.mean_width, 0.4);
  }
}

TEST(Estimator, IsExactForOneStep) {
  const StepSample sample = sample_steps(std::vector{6.0}, 4, 1);
  EXPECT_DOUBLE_EQ(estimate_total(sample, {{0, 2.5}}).value, 2.5);
}

TEST(WholeRun, ItsStepsAreExactlyTheReferenceEnginesWork) {
  const Graph graph = generate({.vertices = 60});
  const auto engine = make_engine("reference");
  const auto whole = make_kernel("sequential");
  const std::vector<Removal> removals = girvan_newman(graph, *engine, *whole).removals;

  const std::vector<double> work = step_work(graph, removals);
  const auto in_steps = make_kernel("sequential");
  for (std::size_t step = 0; step < removals.size(); ++step) {
    const Graph part = step_graph(graph, removals, step);
    EXPECT_EQ(work[step], pass_work(part.vertex_count(), part.edge_count()));
    EXPECT_NEAR(std::ranges::max(engine->edge_betweenness(part, *in_steps)), removals[step].betweenness,
                1e-6);
  }
  EXPECT_EQ(in_steps->usage().work.sources, whole->usage().work.sources);
  EXPECT_EQ(in_steps->usage().work.edges_traversed, whole->usage().work.edges_traversed);
}

TEST(WholeRun, AFailedStepLeavesItsPointWithoutAnEstimate) {
  const StepSample sample{2, {{{0, 0.5}, {1, 0.5}}}};
  const auto point = [](const char* dataset, const char* kernel, int ranks, std::vector<double> seconds) {
    return PointResult{.point = {.dataset = dataset, .kernel = kernel, .ranks = ranks},
                       .seconds = std::move(seconds)};
  };
  const std::vector points{
      point("net at removal 1", "sequential", 1, {6}), point("net at removal 2", "sequential", 1, {2}),
      point("net at removal 1", "mpi", 2, {3}),        point("net at removal 2", "mpi", 2, {2}),
      point("net at removal 1", "mpi", 4, {2}),        point("net at removal 2", "mpi", 4, {})};
  const std::vector<ScalingRow> rows = estimate_whole_runs("net", sample, points);
  ASSERT_EQ(rows.size(), 3);
  EXPECT_DOUBLE_EQ(rows[0].median_seconds.value_or(Estimate{}).value, 8);
  EXPECT_DOUBLE_EQ(rows[1].efficiency.value_or(Estimate{}).value, 0.8);
  EXPECT_FALSE(rows[2].median_seconds);
}

}  // namespace
}  // namespace betwixt
