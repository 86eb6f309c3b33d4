#include "drivers/reproduce/verdict.hpp"

#include <gmock/gmock.h>

#include "drivers/reproduce/main_findings.hpp"

namespace betwixt {
namespace {

using enum Verdict;

Verdict verdict_on(const Claim& claim, const Finding& finding) {
  const Judgement judgement = judge(claim, finding);
  EXPECT_EQ(judgement.reason.empty(), judgement.verdict == reproduced);
  return judgement.verdict;
}

Finding between(double low, double high, double coverage = 0.95) {
  return {.ours = Estimate{(low + high) / 2, Interval{low, high, coverage}}, .basis = Basis::measured};
}

TEST(Verdict, AnExactValueFollowsTheRuleAndTheTolerance) {
  const Claim near{.value = 0.36, .tolerance = 0.005};
  EXPECT_EQ(verdict_on(near, exactly(0.365)), reproduced);
  EXPECT_EQ(verdict_on(near, exactly(0.3651)), differs);
  EXPECT_EQ(verdict_on(near, exactly(0.3549, "", Basis::simulated)), differs);
  EXPECT_EQ(verdict_on({.rule = Rule::at_least, .value = 1}, exactly(1)), reproduced);
  EXPECT_EQ(verdict_on({.rule = Rule::at_least, .value = 1}, exactly(0.9)), differs);
  EXPECT_EQ(verdict_on({.rule = Rule::at_most, .value = 1}, exactly(9)), differs);
  EXPECT_EQ(verdict_on(near, exactly(0.36, "", Basis::oversubscribed)), not_testable);
  EXPECT_EQ(verdict_on(near, {}), not_testable);
}

TEST(Verdict, NeedsTheWholeOfA95PercentInterval) {
  const Claim near{.value = 10, .tolerance = 1};
  EXPECT_EQ(verdict_on(near, between(9, 11)), reproduced);
  EXPECT_EQ(verdict_on(near, between(11.1, 12)), differs);
  EXPECT_EQ(verdict_on(near, between(7, 8.9)), differs);
  EXPECT_EQ(verdict_on(near, between(9, 11.1)), inconclusive);
  EXPECT_EQ(verdict_on(near, between(10.9, 20)), inconclusive);
  EXPECT_EQ(verdict_on(near, between(5, 15)), inconclusive);
  EXPECT_EQ(verdict_on(near, between(10, 10, 0.94)), inconclusive);
  EXPECT_EQ(verdict_on(near, between(50, 60, 0.5)), inconclusive);
  EXPECT_EQ(verdict_on(near, {.ours = Estimate{10}, .basis = Basis::measured}), inconclusive);
}

TEST(Verdict, RepeatingStopsWhenTheBudgetCanNoLongerDecide) {
  const Claim near{.value = 10, .tolerance = 1};
  EXPECT_TRUE(may_yet_be_decided(judge(near, between(9, 11, 0.5)), 8));
  EXPECT_TRUE(may_yet_be_decided(judge(near, between(12, 13, 0.5)), 8));
  EXPECT_FALSE(may_yet_be_decided(judge(near, between(10, 13, 0.5)), 8));
  EXPECT_TRUE(may_yet_be_decided(judge(near, between(10, 13, 0.5)), 12));
  EXPECT_FALSE(may_yet_be_decided(judge(near, between(9, 11)), 100));
}

TEST(Verdict, ATieCountsForNeitherSide) {
  for (const auto& [rule, sign] : {std::pair{Rule::above, 1.0}, {Rule::below, -1.0}}) {
    const Claim majority{.rule = rule, .value = 0.5};
    EXPECT_EQ(verdict_on(majority, exactly(0.5)), inconclusive);
    EXPECT_EQ(verdict_on(majority, between(0.5, 0.6)), inconclusive);
    EXPECT_EQ(verdict_on(majority, between(0.4, 0.5)), inconclusive);
    EXPECT_EQ(verdict_on(majority, exactly(0.5 + sign / 100)), reproduced);
    EXPECT_EQ(verdict_on(majority, exactly(0.5 - sign / 100)), differs);
  }
}

TEST(Verdict, AValueWithoutOneIsStillSetAgainstTheTolerance) {
  Finding finding = exactly(2);
  finding.why_not_testable = "Another machine.";
  EXPECT_EQ(judge({.value = 2}, finding).reason, "Another machine. Our value is inside the tolerance.");
  EXPECT_EQ(judge({.value = 3}, finding).reason, "Another machine. Our value is outside the tolerance.");
  EXPECT_THAT(judge({.value = 3}, between(0, 4)).reason, testing::EndsWith("outside the tolerance."));
  EXPECT_EQ(judge({.value = 3}, {}).reason, "We have no value for it.");
}

TEST(Verdict, AGuessIsMarkedAsOne) {
  Finding finding = exactly(2);
  EXPECT_EQ(judge({}, finding).reason, "The cause is not known.");
  finding.guess = "the weather.";
  EXPECT_EQ(judge({}, finding).reason, "The cause is not known. A guess: the weather.");
  finding.cause = "A misprint.";
  EXPECT_EQ(judge({}, finding).reason, "A misprint.");
}

TEST(MainFinding, CountsResultsAloneAndKeepsTheirConditions) {
  Finding conditional = exactly(1);
  conditional.conditions = {"On Sundays."};
  const std::vector judgements{judge({.name = "a", .key = "1", .value = 1}, conditional),
                               judge({.name = "a", .key = "2", .quantity = "Size", .value = 5}, conditional),
                               judge({.name = "a", .key = "3", .value = 1}, between(0, 2)),
                               judge({.name = "b", .value = 1, .kind = ClaimKind::input}, exactly(1)),
                               judge({.name = "c", .value = 1}, exactly(1))};
  EXPECT_EQ(outcome_of({"It works.", {"a", "b"}}, judgements),
            "It works. Our verdict: Of 3 results, 1 is reproduced, 1 differs and 1 is inconclusive. Size: "
            "ours is 1 at 2 "
            "(required: 5). On Sundays.");
  EXPECT_EQ(outcome_of({"It is big.", {"b"}}, judgements),
            "It is big. Our verdict: Its one check is reproduced.");
}

}  // namespace
}  // namespace betwixt
