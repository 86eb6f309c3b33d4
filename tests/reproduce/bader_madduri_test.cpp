#include <gmock/gmock.h>

#include <cmath>
#include <set>

#include "drivers/networks/datasets/network_source.hpp"
#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"
#include "drivers/reproduce/recipe_runner.hpp"
#include "drivers/reproduce/reproduction_report.hpp"
#include "kernels/generators/model_table.hpp"
#include "tests/kernels/sample_graphs.hpp"
#include "tests/reproduce/judged.hpp"
#include "tests/support/support.hpp"

namespace betwixt::bader_madduri {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;

Survey survey_of(Graph graph) { return checked_survey("net", {.graph = std::move(graph)}); }

Judgement judged(const std::string& id, const Evidence& evidence) {
  return judged_in(bader_madduri_paper, id, evidence);
}

double ours(const std::string& id, const Evidence& evidence) {
  return judged(id, evidence).finding.ours.value_or(Estimate{NAN}).value;
}

TEST(BaderMadduri, MeasuresASmallTree) {
  // 0 joins 1 and 2, which have two leaves each. Their scores are 9 each.
  const auto measures =
      measures_of(survey_of(oracles::graph_of({{0, 1}, {0, 2}, {1, 3}, {1, 4}, {2, 5}, {2, 6}})));
  EXPECT_DOUBLE_EQ(measures.at("degree-1"), 4.0 / 7);
  EXPECT_DOUBLE_EQ(measures.at("degree-2"), 1.0 / 7);
  EXPECT_DOUBLE_EQ(measures.at("degree-slope"), std::log(1.5 / 4) / std::log(std::sqrt(6)));
  EXPECT_EQ(measures.at("high-corner"), 2);
  EXPECT_EQ(measures.at("low-degree"), 1);
  EXPECT_EQ(measures.at("range"), 0);
  EXPECT_DOUBLE_EQ(measures.at("near-the-top"), 1.0 / 7);
  for (const char* name : {"high-degree", "slope", "spread", "cut-bottlenecks"})
    EXPECT_TRUE(std::isnan(measures.at(name))) << name;
}

TEST(BaderMadduri, MatchesEachModelToANetworksSize) {
  const Graph target = generate({"erdos-renyi", 1000, 1, {{"degree", 7}}});
  for (const DensityKnob& knob : models) {
    const Graph graph = largest_component(generate(matched_to(target, knob, Match::mean_degree, 1))).graph;
    EXPECT_NEAR(graph.vertex_count(), 1000, 60) << knob.model;
    EXPECT_NEAR(2.0 * graph.edge_count() / graph.vertex_count(), 7, 0.7) << knob.model;
  }
}

TEST(BaderMadduri, MatchesASlopeWhereAModelCanHaveIt) {
  const Graph target = generate({"extended-barabasi-albert", 2000, 9, {{"addition", 0.45}}});
  const auto by_slope = [&](const DensityKnob& knob) {
    return largest_component(generate(matched_to(target, knob, Match::degree_slope, 1))).graph;
  };
  EXPECT_NEAR(degree_slope(by_slope(models[1])), degree_slope(target), slope_tolerance);
  // Plain preferential attachment has one exponent, whatever its parameter.
  const Graph plain = by_slope(models[0]);
  EXPECT_LT(degree_slope(plain), degree_slope(target) - 3 * slope_tolerance);
  EXPECT_NEAR(plain.edge_count(), target.edge_count(), 0.05 * target.edge_count());
}

TEST(BaderMadduri, AProfileComesBackFromAStudy) {
  const Profile profile = profile_of(survey_of(generate({.vertices = 300})), 100);
  Study study;
  store_profile(profile, study);
  const Profile read = stored_profile(study);
  EXPECT_EQ(read.vertex_count(), 300);
  EXPECT_EQ(read.core_numbers, profile.core_numbers);
  EXPECT_EQ(read.joint.back().edges, profile.joint.back().edges);
  EXPECT_NEAR(read.scatter.back().betweenness, profile.scatter.back().betweenness, 1e-5);
  EXPECT_NEAR(read.by_degree[2].cut_betweenness.most, profile.by_degree[2].cut_betweenness.most, 1e-5);
  study.numbers.at("profile/joint").pop_back();
  EXPECT_THAT(input_error_of([&] { return stored_profile(study); }), HasSubstr("profile/joint"));
}

TEST(BaderMadduri, AModelIsJudgedByItsSeeds) {
  Evidence evidence;
  evidence.studies["sole-vazquez-by-slope"] = {{{"bottlenecks", {0, 0, 0.01, 0.01, 0.01, 0.02}},
                                                {"spread", {1, 1, 1, 1, 1, 3}},
                                                {"degree-slope", {-2}}},
                                               {{"options", {""}}}};
  const std::string bottlenecks = "figure-12/slope-matched-bottlenecks/sole-vazquez";
  EXPECT_EQ(judged(bottlenecks, evidence).verdict, Verdict::not_testable);
  evidence.studies[human_network].numbers = {
      {"bottlenecks", {0.04}}, {"spread", {2}}, {"degree-slope", {-2.05}}};
  EXPECT_DOUBLE_EQ(ours(bottlenecks, evidence), 0.25);
  EXPECT_EQ(judged(bottlenecks, evidence).verdict, Verdict::reproduced);
  EXPECT_EQ(judged("figure-12/slope-matched-spread/sole-vazquez", evidence).verdict, Verdict::inconclusive);
  EXPECT_EQ(judged("figure-12/bottlenecks/sole-vazquez", evidence).verdict, Verdict::not_testable);

  EXPECT_THAT(judged(bottlenecks, evidence).finding.conditions, ::testing::IsEmpty());
  evidence.studies[human_network].numbers["degree-slope"] = {-1.5};
  EXPECT_THAT(judged(bottlenecks, evidence).finding.conditions, ::testing::ElementsAre(HasSubstr("-1.50")));
}

TEST(BaderMadduri, ARatioOfSpeedupsIsRepeatedUntilItsRoundsAgree) {
  Evidence evidence;
  Timing& timing = evidence.timings["threads"];
  const auto add_rounds = [&](int rounds) {
    for (int round = 1; round <= rounds; ++round) {
      for (const auto& [task, threads] :
           {std::pair{"betweenness", 1}, {"betweenness", 2}, {"closeness", 1}, {"closeness", 2}}) {
        timing.results.records.push_back(
            {.point = {.task = task, .kernel = "omp-coarse", .engine = "reference", .threads = threads},
             .repetition = static_cast<int>(timing.results.records.size() / 4) + 1,
             .measurement = Measurement{.seconds = 1.0 * round / threads}});
      }
    }
    timing.rows = analyse_scaling(collect_points(timing.results));
    return judged("figure-2/constant-factor/2", evidence);
  };
  const Judgement early = add_rounds(3);
  EXPECT_EQ(early.verdict, Verdict::inconclusive);
  for (const ScalingRow& row : timing.rows)
    EXPECT_EQ(std::ranges::count(early.finding.rests_on, row.point, &TimedPoint::point), 1);
  // The rounds differ fivefold, and each has the same ratio.
  EXPECT_EQ(add_rounds(5).verdict, Verdict::reproduced);
}

TEST(ExhaustiveBaderMadduri, EveryFigureGetsAVerdictAndNoProteinIsStored) {
  for (const char* dataset : real_networks) {
    SKIP_WITHOUT_DATASET(dataset);
  }
  SKIP_WITHOUT_DATASET("go-human");
  Recipe recipe{.studies = biology_studies(Effort::quick)};
  // The dearest model takes no path that the other two do not.
  std::erase_if(recipe.studies, [](const StudyJob& job) { return job.name.starts_with("extended-"); });
  const Scratch out;
  const fs::path folder = evidence_folder(out.path(), "bader-madduri");
  save_reproduction(out.path(), {Effort::quick, {"bader-madduri"}});
  ASSERT_EQ(RecipeRunner(recipe, {}).run(folder), 0);
  const Evidence evidence = load_evidence(folder, Effort::quick);

  std::set<int> decided;
  for (const Claim& claim : published_numbers(bader_madduri_paper).claims) {
    const Judgement judgement = judged(claim.id(), evidence);
    if (claim.name.starts_with("figure-") && judgement.verdict != Verdict::not_testable)
      decided.insert(std::stoi(claim.name.substr(7)));
  }
  EXPECT_EQ(decided, (std::set{4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}));
  EXPECT_EQ(ours("figure-7/tp53-rank/hprd-2007", evidence), 1);
  EXPECT_EQ(ours("network/small-components/2", evidence), 89);
  EXPECT_DOUBLE_EQ(ours("figure-14/signalling/hprd-2007", evidence), 43.0 / 61);
  EXPECT_EQ(judged("figure-12/slope-matched-bottlenecks/barabasi-albert", evidence).verdict,
            Verdict::reproduced);

  const std::vector<std::string> names = load_network({.name = human_network}).network.names;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder / "studies")) {
    const std::string stored = read_file(entry);
    EXPECT_LT(stored.size(), 60'000) << entry;
    for (const std::string& name : names) ASSERT_EQ(stored.find('"' + name + '"'), std::string::npos) << name;
  }
  EXPECT_TRUE(fs::exists(write_reproduction_report(out.path()).page));
  for (const char* file : {"plots/bader-madduri-figure-6-joint-degrees-yeast-reguly.svg",
                           "plots/bader-madduri-figure-12-by-slope-betweenness-by-degree-sole-vazquez.svg",
                           "tables/bader-madduri-figure-14-biological-processes.csv"})
    EXPECT_TRUE(fs::exists(out.path() / file)) << file;
}

}  // namespace
}  // namespace betwixt::bader_madduri
