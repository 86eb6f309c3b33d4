#include <gmock/gmock.h>

#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/compare/side_by_side_report.hpp"
#include "drivers/reports/compare/why_sections.hpp"
#include "tests/reports/scaling/made_up_results.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

/// Two cores, with 1 MiB of L2 each and 8 MiB of L3 between them.
MachineRates made_up_rates(double l2_bytes_per_second = 40e9) {
  const auto level = [](const char* name, std::uint64_t bytes, int count, double rate, double latency) {
    return LevelRates{name, bytes, count, {1, rate, latency}, AccessRates{1, 1.5 * rate, latency}};
  };
  return {
      .cores = 2,
      .levels = {level("L1d", 32 << 10, 2, 200e9, 1e-9), level("L2", 1 << 20, 2, l2_bytes_per_second, 4e-9),
                 level("L3", 8 << 20, 1, 20e9, 20e-9), level("memory", 0, 1, 10e9, 100e-9)},
      .flops = 50e9};
}

/// The tuned engine reads 10^8 entries, which is 10 GB, on a network with no trees and three edges a vertex.
Side side_with_rates(std::uint64_t vertices, double seconds, const MachineRates& rates = made_up_rates(),
                     const Point& point = point_of("sequential", 1, 1)) {
  Results results;
  results.manifest.datasets = {{.name = "net", .vertices = vertices, .edges = 3 * vertices}};
  results.manifest.rates = rates;
  add_times(results, point, {seconds});
  results.records[0].measurement.value().usage = Usage{.work = {vertices, 100'000'000}};
  return side_of_run(results);
}

RooflinePlace place_of(const Side& side) { return place_on_roofline(side, side.subjects.at(0)).value(); }

TEST(Roofline, FindsTheLevelAndTheShare) {
  const RooflinePlace small = place_of(side_with_rates(1000, 1));
  EXPECT_EQ(small.working_set_bytes, 248'000);
  EXPECT_EQ(small.level, "L2");
  EXPECT_DOUBLE_EQ(small.share(), 0.25);
  EXPECT_EQ(place_of(side_with_rates(20'000, 1)).level, "L3");
  // Two copies no longer fit the cache that they share, and get 7.5 GB/s each from memory.
  const RooflinePlace shared =
      place_of(side_with_rates(20'000, 1, made_up_rates(), point_of("omp-coarse", 1, 2)));
  EXPECT_EQ(shared.level, "memory");
  EXPECT_DOUBLE_EQ(shared.share(), 5 / 7.5);
  for (const Point& unplaced : {point_of("mpi", 4, 1), point_of("sequential", 1, 1, Basis::simulated)}) {
    const Side side = side_with_rates(1000, 1, made_up_rates(), unplaced);
    EXPECT_FALSE(place_on_roofline(side, side.subjects[0]));
  }
}

TEST(Roofline, NamesALimitOnlyWhereTheFiguresSupportIt) {
  EXPECT_EQ(place_of(side_with_rates(1000, 0.4)).likely_limit, "L2 bandwidth");
  EXPECT_EQ(place_of(side_with_rates(1000, 1)).likely_limit, "");
  EXPECT_EQ(place_of(side_with_rates(1000, 0.1)).likely_limit, "")
      << "far above the roof, the model is wrong";
  EXPECT_EQ(place_of(side_with_rates(100'000, 8)).likely_limit, "memory latency");
  EXPECT_EQ(place_of(side_with_rates(100'000, 80)).likely_limit, "");
}

TEST(Roofline, SaysWhichRateTheSpeedFollows) {
  const RooflinePlace base = place_of(side_with_rates(1000, 1));
  RooflinePlace wider = place_of(side_with_rates(1000, 1, made_up_rates(80e9)));
  EXPECT_EQ(account_for(2.1, wider, base).follows, "bandwidth");
  EXPECT_EQ(account_for(1.5, wider, base).follows, "");
  wider.flops *= 2;
  EXPECT_EQ(account_for(2.1, wider, base).follows, "") << "two rates fit";
  EXPECT_EQ(account_for(1, wider, base).follows, "") << "there is nothing to explain";
}

TEST(Roofline, IsOnThePageWithTheRatesAndTheEnergy) {
  std::vector<Side> sides{side_with_rates(1000, 1), side_with_rates(1000, 0.5, made_up_rates(80e9))};
  sides[0].origin = sides[0].label = "slow";
  sides[1].origin = sides[1].label = "fast";
  sides[0].why_no_energy = "it has no counters";
  sides[1].subjects[0].energy_joules = 12.5;
  const SideBySide comparison = set_side_by_side(sides);
  const std::string page = to_markdown(side_by_side_page(comparison));
  for (const char* part :
       {"| 40.0 | 80.0 (×2.00) |", "| L2 | 20.0 | 25% | not shown |", "| 1.00 | bandwidth |", "| 12.5 |",
        "Energy is unavailable for slow: it has no counters."})
    EXPECT_THAT(page, HasSubstr(part));
  EXPECT_EQ(roofline_figures(comparison).at(0).series.size(), 4);
}

TEST(Portability, IsTheHarmonicMeanAndZeroWhereAKernelCannotRun) {
  const Point threads = point_of("omp-coarse", 1, 2);
  const Point ranks = point_of("mpi", 2, 1);
  Results first;
  Results second;
  add_times(first, threads, {1});
  add_times(first, point_of("sequential", 1, 1), {2});
  add_times(first, ranks, {1.25});
  add_times(first, point_of("omp-fine", 1, 2), {4});
  add_times(second, threads, {3});
  add_times(second, point_of("sequential", 1, 1), {12});
  second.manifest.skipped = {{ranks, "no MPI"}};
  const std::vector<Side> sides{side_of_run(first), side_of_run(second)};
  std::map<std::string, std::optional<double>> found;
  for (const Portability& row : portability_of_kernels(sides)) found[row.kernel] = row.value;
  EXPECT_EQ(found,
            (decltype(found){{"omp-coarse", 1}, {"sequential", 2 / 6.0}, {"mpi", 0}, {"omp-fine", {}}}));
}

}  // namespace
}  // namespace betwixt
