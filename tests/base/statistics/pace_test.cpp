#include "drivers/base/statistics/pace.hpp"

#include <gtest/gtest.h>

namespace betwixt {
namespace {

TEST(Pace, CountsNeitherTheTimeNorTheStepsBeforeItsFirstReading) {
  Pace pace;
  pace.note(500, 60);
  pace.note(510, 61);
  EXPECT_EQ(pace.seconds_left(1000), std::nullopt);
  pace.note(540, 64);
  EXPECT_EQ(pace.seconds_left(1000), 46);
  EXPECT_EQ(pace.seconds_left(0), std::nullopt);
}

TEST(Pace, FollowsStepsThatGetCheaper) {
  Pace pace;
  std::uint64_t done = 0;
  for (int second = 0; second <= 200; ++second) pace.note(done += second <= 100 ? 1 : 10, second);
  EXPECT_EQ(pace.seconds_left(done + 50), 5);
}

TEST(Pace, StartsAgainWithANewRun) {
  Pace pace;
  pace.note(1, 0);
  pace.note(100, 10);
  pace.note(1, 11);
  EXPECT_EQ(pace.seconds_left(100), std::nullopt);
}

}  // namespace
}  // namespace betwixt
