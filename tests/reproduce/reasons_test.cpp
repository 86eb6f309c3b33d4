// Each reason that a note can give, on data that bear it out and on data for which it is false.
#include <gmock/gmock.h>

#include "tests/reproduce/judged.hpp"

namespace betwixt::reasons {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;
using Numbers = std::map<std::string, std::vector<double>>;

constexpr const char* unknown = "The cause is not known.";

auto is_guess(const char* words) {
  return AllOf(StartsWith(unknown), HasSubstr("A guess:"), HasSubstr(words));
}
auto is_cause(const char* words) { return AllOf(Not(HasSubstr(unknown)), HasSubstr(words)); }

/// One claim on one made-up study.
struct StudiedClaim {
  const Paper& paper;
  std::string id;
  std::string study;
  Numbers numbers;

  [[nodiscard]] Judgement with(Numbers changes = {}) const {
    changes.insert(numbers.begin(), numbers.end());
    return judged_in(paper, id, {.studies = {{study, {.numbers = changes}}}});
  }
  [[nodiscard]] std::string reason(Numbers changes = {}) const { return with(std::move(changes)).reason; }
};

TEST(Reasons, ANetworkIsCalledSmallerOnlyIfItIs) {
  const StudiedClaim claim{bader_madduri_paper,
                           "figure-4/degree-1/yeast-jeong",
                           "yeast-jeong",
                           {{"degree-1", {0.5}}, {"vertices", {1458}}, {"edges", {1948}}}};
  EXPECT_THAT(claim.reason(), is_guess("smaller than the paper's"));
  EXPECT_EQ(claim.reason({{"vertices", {50'000}}}), unknown);
  EXPECT_EQ(claim.reason({{"edges", {50'000}}}), unknown);
}

TEST(Reasons, AnotherReadingIsACauseOnlyIfItMeetsTheClaim) {
  for (const auto& [id, measure, other, meets, words] :
       {std::tuple{"figure-11/range", "range", "range-of-cut-vertices", 2.3, "cut vertices alone"},
        {"figure-4/top-degree", "top-degree", "tp53-degree", 230.0, "TP53"},
        {"figure-10/low-degree", "low-degree", "below-high-degree", 0.16, "what is low"}}) {
    const StudiedClaim claim{bader_madduri_paper,
                             std::string(id) + "/hprd-2007",
                             "hprd-2007",
                             {{measure, {2 * meets}}, {other, {meets}}}};
    EXPECT_THAT(claim.reason(), is_cause(words));
    EXPECT_EQ(claim.reason({{other, {2 * meets}}}), unknown);
  }
}

TEST(Reasons, HalfIsNoMajority) {
  const StudiedClaim claim{
      bader_madduri_paper, "figure-11/cut-bottlenecks/hprd-2007", "hprd-2007", {{"cut-bottlenecks", {0.5}}}};
  EXPECT_EQ(claim.with().verdict, Verdict::inconclusive);
}

TEST(Reasons, ALargeClusterIsBlamedOnlyIfItCouldHoldTheExcess) {
  const StudiedClaim claim{oliveira_seok_paper,
                           "table-2/inside/degree-60",
                           "scores",
                           {{"residual/size/vertices", {1000}},
                            {"table-2/inside/degree-60", {2200}},
                            {"table-2/largest/degree-60", {500}},
                            {"table-2/inside-largest/degree-60", {1200}}}};
  EXPECT_THAT(claim.reason(), is_guess("largest cluster keeps 500 proteins"));
  EXPECT_EQ(claim.reason({{"table-2/inside/degree-60", {900}}}), unknown);
  EXPECT_EQ(claim.reason({{"table-2/largest/degree-60", {30}}}), unknown);
  EXPECT_EQ(claim.reason({{"table-2/inside-largest/degree-60", {600}}}), unknown);
  EXPECT_EQ(claim.reason({{"table-2/inside-largest/degree-60", {}}}), unknown);
}

TEST(Reasons, ALossIsPutInTheLargestClusterOnlyIfTheRestGain) {
  const StudiedClaim claim{oliveira_seok_paper,
                           "table-3/level-gain-inside/1",
                           "scores",
                           {{"residual/size/vertices", {1000}},
                            {"table-3/inside/0", {2000}},
                            {"table-3/inside/1", std::vector<double>(6, 1900)},
                            {"table-3/largest/0", {500}},
                            {"table-3/largest/1", {400}},
                            {"table-3/inside-largest/0", {1200}},
                            {"table-3/inside-largest/1", {900}}}};
  EXPECT_THAT(claim.reason(), is_cause("keep 1000 edges against 800"));
  EXPECT_EQ(claim.reason({{"table-3/inside-largest/1", {1150}}}), unknown);
  EXPECT_EQ(claim.reason({{"table-3/largest/1", {600}}}), unknown);
}

TEST(Reasons, ARowIsCalledShiftedOnlyIfTheNextLevelFits) {
  const StudiedClaim claim{
      oliveira_seok_paper,
      "table-3/size/0",
      "scores",
      {{"residual/size/vertices", {1000}}, {"table-3/size/0", {1000}}, {"table-1/size/hesn-1", {620}}}};
  EXPECT_THAT(claim.reason(), is_cause("shifted"));
  EXPECT_EQ(claim.reason({{"table-1/size/hesn-1", {900}}}), unknown);
}

TEST(Reasons, AMissIsChanceOnlyIfOurSeedsGiveThePapersValue) {
  const std::string name = "table-1/most-between/rvrm-3";
  const StudiedClaim claim{
      oliveira_seok_paper,
      name,
      "scores",
      {{"residual/size/vertices", {1000}}, {name, {16, 22, 22, 22, 22, 22, 22, 22, 22}}}};
  EXPECT_EQ(claim.with().verdict, Verdict::inconclusive);
  EXPECT_THAT(claim.reason(), AllOf(HasSubstr("one random run"), HasSubstr("outside the tolerance")));
  EXPECT_EQ(claim.reason({{name, std::vector<double>(9, 22)}}), unknown);
}

TEST(Reasons, ALeadAndADeficitOfOneSizeAreEquallyDecided) {
  const StudiedClaim claim{oliveira_seok_paper,
                           "table-2/degree-lead-tau/40",
                           "scores",
                           {{"residual/size/vertices", {1000}},
                            {"table-2/tau/zero-40", {200}},
                            {"table-2/tau/one-40", {100}},
                            {"table-3/tau/1", {290, 300, 310}}}};
  const auto verdict = [&](double lead) {
    return claim.with({{"table-2/tau/degree-40", {200 + lead}}}).verdict;
  };
  EXPECT_EQ(verdict(4), Verdict::inconclusive);
  EXPECT_EQ(verdict(-4), Verdict::inconclusive);
  EXPECT_EQ(verdict(40), Verdict::reproduced);
  EXPECT_EQ(verdict(-40), Verdict::differs);
}

TEST(Reasons, GmeansRemovalsAreCalledCheapOnlyIfTheyAre) {
  const StudiedClaim claim{narayanan_paper,
                           "figure-1/time-gain-reference/dip-fly",
                           "dip-fly",
                           {{"reference_whole_seconds", std::vector<double>(6, 100)},
                            {"reference_gmean_seconds", std::vector<double>(6, 98)},
                            {"edges", {1000, 1000}},
                            {"removals", {300, 400}},
                            {"work_gain", {2, 3}}}};
  EXPECT_THAT(claim.reason(), is_cause("cheap ones"));
  EXPECT_THAT(claim.reason({{"removals", {300, 990}}}), is_cause("only 10 of 1000"));
  EXPECT_EQ(claim.reason({{"work_gain", {50, 60}}}), unknown);
}

TEST(Reasons, GmeansStopIsBlamedOnlyIfItIsElsewhere) {
  const StudiedClaim claim{
      narayanan_paper,
      "figure-4/modularity/dip-fly",
      "dip-fly",
      {{"modularity", {0.36, 0.29}}, {"removals", {900, 700}}, {"largest_module", {5, 9}}}};
  EXPECT_THAT(claim.reason(), is_cause("stops after 700"));
  EXPECT_EQ(claim.reason({{"removals", {900, 900}}}), unknown);
}

TEST(Reasons, DegreeIsBlamedOnlyIfMatchingReversesTheEffect) {
  const auto with_p = [](double p) { return std::vector<double>{1, 1, 0.5, p, p}; };
  const StudiedClaim claim{bocu_tabirca_paper,
                           "cancer/junction/degree-matched",
                           "cancer-proteins",
                           {{"junction/rest", with_p(0.001)}, {"junction/degree-matched", with_p(0.99)}}};
  EXPECT_THAT(claim.reason(), is_cause("reversed"));
  EXPECT_THAT(claim.reason({{"junction/rest", with_p(0.99)}}), is_guess("list of cancer genes"));
  EXPECT_EQ(claim.with({{"junction/degree-matched", with_p(0.75)}}).verdict, Verdict::inconclusive);
}

TEST(Reasons, TiesAreBlamedOnlyIfAnotherOrderGivesThePapersCount) {
  Evidence evidence{.clusterings = {{"dip-yeast", {.dataset = {.name = "dip-yeast"}, .clusters = 350}}}};
  const auto judged = [&](std::vector<double> counts) {
    if (!counts.empty())
      evidence.studies["dip-yeast-tie-orders"].numbers = {{"clusters", counts}, {"modularity", {0.47, 0.48}}};
    return judged_in(yang_lonardi_paper, "table-1/clusters/dip-yeast", evidence);
  };
  EXPECT_THAT(judged({}).finding.conditions, testing::Contains(HasSubstr("no other order")));
  EXPECT_THAT(judged({342, 360}).reason, is_cause("Another order of ties"));
  EXPECT_THAT(judged({355, 360}).reason, is_guess("release of DIP"));
  EXPECT_THAT(judged({355, 360}).finding.conditions,
              testing::ElementsAre(HasSubstr("listed first"), HasSubstr("355 to 360 clusters")));
}

/// The claim `id`, given a simulated speedup on `ranks`.
std::string reason_for_speedup(const Paper& paper, const char* id, const char* timing, int ranks,
                               double speedup) {
  Evidence evidence;
  ScalingRow& row = evidence.timings[timing].rows.emplace_back();
  row.point = {.kernel = "mpi", .engine = "reference", .ranks = ranks, .basis = Basis::simulated};
  row.speedup = {speedup, Interval{speedup, speedup, 0.95}};
  return judged_in(paper, id, evidence).reason;
}

TEST(Reasons, AGuessAboutSpeedFitsTheDirectionOfTheMiss) {
  const auto whole_run = [](double speedup) {
    return reason_for_speedup(yang_lonardi_paper, "whole-run/speedup/32", "whole-run", 32, speedup);
  };
  EXPECT_THAT(whole_run(30), is_guess("held it back"));
  EXPECT_EQ(whole_run(5), unknown);
  const auto on_four = [](double speedup) {
    return reason_for_speedup(bocu_tabirca_paper, "table-1/speedup/4", "generated", 4, speedup);
  };
  EXPECT_THAT(on_four(3.9), is_guess("exceeds the processor count"));
  EXPECT_THAT(on_four(9), Not(HasSubstr("exceeds the processor count")));
}

}  // namespace
}  // namespace betwixt::reasons
