#include "drivers/reports/scaling/curves.hpp"

#include <gmock/gmock.h>

#include "drivers/reports/scaling/validation.hpp"
#include "tests/reports/scaling/made_up_results.hpp"

#include <cmath>

namespace betwixt {
namespace {

constexpr ScalingLaw no_law{.scale = 0};

std::vector<SpeedupAt> following(const ScalingLaw& law, int most) {
  std::vector<SpeedupAt> curve;
  for (int p = 1; p <= most; p *= 2) curve.push_back({static_cast<double>(p), law.speedup(p)});
  return curve;
}

Point simulated(const std::string& kernel, int ranks, const std::string& platform) {
  Point point = point_of(kernel, ranks, 1, Basis::simulated);
  point.platform = platform;
  return point;
}

/// The curve of `mpi` on 1, 2, 4, ... ranks, whose sequential time is 100 s.
Curve curve_of(const std::vector<double>& times, const Usage& last_usage = {}) {
  Results results;
  add_times(results, point_of("sequential", 1, 1), {100});
  for (std::size_t i = 0; i < times.size(); ++i) add_times(results, point_of("mpi", 1 << i, 1), {times[i]});
  results.records.back().measurement = {.seconds = times.back(), .usage = last_usage};
  return explain_curves(analyse_scaling(collect_points(results))).at(0);
}

TEST(ScalingLaws, RecoverTheParametersThatMadeACurve) {
  const ScalingLaw amdahl = fit_amdahl(following({.sigma = 0.1}, 8)).value_or(no_law);
  EXPECT_NEAR(amdahl.sigma, 0.1, 1e-9);
  EXPECT_NEAR(amdahl.speedup(9), 5, 1e-8);
  EXPECT_NEAR(amdahl.half_efficiency_processors().value_or(0), 11, 1e-6);
  EXPECT_EQ(amdahl.peak_processors(), std::nullopt);

  const ScalingLaw universal = fit_universal(following({0.9, 0.01, 1e-4}, 1024)).value_or(no_law);
  EXPECT_NEAR(universal.scale, 0.9, 1e-9);
  EXPECT_NEAR(universal.sigma, 0.01, 1e-9);
  EXPECT_NEAR(universal.kappa, 1e-4, 1e-12);
  EXPECT_NEAR(universal.peak_processors().value_or(0), 99.499, 1e-3);
  const double half = universal.half_efficiency_processors().value_or(0);
  EXPECT_NEAR(universal.speedup(half) / half, 0.5, 1e-9);
}

TEST(ScalingLaws, NeedEnoughPointsAndHaveNoNegativeTerm) {
  EXPECT_FALSE(fit_amdahl(following({}, 4)));
  EXPECT_FALSE(fit_universal(following({}, 8)));
  const ScalingLaw superlinear = fit_universal(following({.sigma = -0.01}, 32)).value_or(no_law);
  EXPECT_EQ(superlinear.sigma, 0);
  EXPECT_EQ(superlinear.kappa, 0);
  EXPECT_GT(superlinear.error, 0.05);
  EXPECT_EQ(superlinear.half_efficiency_processors(), std::nullopt);
}

TEST(Curves, HalfEfficiencyIsObservedOrMarkedAsExtrapolated) {
  const HalfEfficiency observed = curve_of({100, 110, 30, 26, 20}).half_efficiency.value_or(HalfEfficiency{});
  EXPECT_EQ(observed.processors, 8);  // the slow point at 2 does not count
  EXPECT_FALSE(observed.extrapolated);
  const HalfEfficiency fitted = curve_of({100, 54, 31, 19.5}).half_efficiency.value_or(HalfEfficiency{});
  EXPECT_EQ(fitted.processors, 14);  // σ = 0.08 crosses at 13.5
  EXPECT_TRUE(fitted.extrapolated);
  EXPECT_FALSE(curve_of({100, 60}).half_efficiency);
}

TEST(Curves, TheMainLossLeavesOutTheEvenShareOfTheWork) {
  const auto loss_with = [](const Usage& usage) {
    return curve_of({100, 80}, usage).main_loss.value_or(Loss{});
  };
  const Loss serial = loss_with({.compute_seconds = 55, .communication_seconds = 3, .waiting_seconds = 2});
  EXPECT_EQ(serial.part, "serial work");
  EXPECT_DOUBLE_EQ(serial.share, 0.25);
  EXPECT_EQ(loss_with({.compute_seconds = 55, .communication_seconds = 20}).part, "communication");
  EXPECT_EQ(loss_with({.compute_seconds = 70}).part, "extra compute");
}

TEST(Curves, ASplitAddsUpToTheMedianTime) {
  Results results;
  add_times(results, point_of("mpi", 2, 1), {9, 2, 4, 1});
  for (RunRecord& record : results.records) {
    const double seconds = record.measurement.value_or(Measurement{}).seconds;
    record.measurement = {.seconds = seconds,
                          .usage = Usage{.compute_seconds = seconds / 2, .waiting_seconds = 0.25}};
  }
  const TimeSplit split = collect_points(results).at(0).split.value_or(TimeSplit{});
  EXPECT_EQ(split.total(), 3);
  EXPECT_EQ(split.serial, 1.25);
}

TEST(Curves, EachPlatformHasItsOwnBaselineAndOnlyThisMachineIsValidated) {
  Results results;
  add_times(results, point_of("sequential", 1, 1), {10});
  add_times(results, point_of("mpi", 2, 1), {5});
  add_times(results, simulated("sequential", 1, "old"), {90});
  add_times(results, simulated("mpi", 2, "old"), {60});
  add_times(results, simulated("mpi", 2, "this-machine"), {5.5, 6, 9});
  add_times(results, simulated("sequential", 1, "this-machine"), {14.4});
  const std::vector<ScalingRow> rows = analyse_scaling(collect_points(results));
  EXPECT_EQ(rows.at(3).speedup.value_or(Estimate{}).value, 1.5);
  EXPECT_EQ(explain_curves(rows).size(), 2U);
  const std::vector<Validation> validations = validate(rows);
  ASSERT_EQ(validations.size(), 2U);
  EXPECT_NEAR(validations[0].error.value, 0.2, 1e-12);
  EXPECT_NEAR(validations[0].error_of_fastest, 0.1, 1e-12);
}

TEST(Curves, ReplaysGetAJackknifeIntervalAndOtherNetworksABand) {
  Results results;
  for (const auto& [network, seconds] : {std::pair{"", 5.0}, {"slower", 8.0}}) {
    for (Point point : {simulated("sequential", 1, "old"), simulated("mpi", 2, "old")}) {
      point.network = network;
      add_times(
          results, point,
          point.ranks == 1 ? std::vector{10.0, 10.0, 10.0} : std::vector{seconds, seconds, 1.03 * seconds});
    }
  }
  for (RunRecord& record : results.records) record.recording = "recordings/one.txt";
  const ScalingRow row = analyse_scaling(collect_points(results)).at(1);
  // The standard error is 2/3 of log 1.03, and Student's t for 2 degrees of freedom is 4.303.
  const Interval interval = row.speedup.value().interval.value();
  EXPECT_NEAR(interval.high, 2 * std::pow(1.03, 4.303 * 2 / 3), 1e-4);
  EXPECT_DOUBLE_EQ(row.speedup_band.value().low, 1.25);
  EXPECT_DOUBLE_EQ(row.speedup_band.value().high, 2);
}

}  // namespace
}  // namespace betwixt
