// Girvan-Newman over MPI on five DIP networks: its clusters, the speedup of one pass, and the whole fly run.
#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/papers/yang_lonardi/clusters.hpp"
#include "drivers/reproduce/papers/yang_lonardi/labels.hpp"
#include "drivers/reproduce/whole_run.hpp"

namespace betwixt {
namespace yang_lonardi {
namespace {

constexpr const char* name = "yang-lonardi";
constexpr double seconds_per_hour = 3600;

double sequential_hours(const Published& published) {
  return published.value("whole-run/sequential-hours", "1");
}

Recipe recipe(const Published& published, Effort effort) {
  Recipe recipe = clustering_recipe(published, effort);
  recipe.studies.push_back(cluster_labels_job());
  std::optional<SpeedFromPaper> speed;
  const auto add = [&](const char* job_name, int strata) {
    TimingJob& job = recipe.timings.emplace_back(paper_timing(name, job_name, effort));
    job.strata = strata;
    job.speed = speed;
  };
  if (effort == Effort::quick) {
    add("one-pass", 0);
    return recipe;
  }
  const bool is_full = effort == Effort::full;
  // Both take the same steps, so that one set of recordings serves them.
  const int strata = is_full ? 0 : 3;
  add("calibration", strata);
  speed = {name, sequential_hours(published) * seconds_per_hour, "calibration",
           "the paper's sequential run on the fly"};
  recipe.timings.emplace_back(repeated_timing(name, "one-pass", effort)).speed = speed;
  add("whole-run", strata);
  if (auto& own = recipe.timings.back().speed) own->has_same_steps = true;
  add("small-run", 0);
  add("small-run", 3);
  recipe.timings.back().name = "small-run-estimated";
  return recipe;
}

Finding whole_run_finding(const Claim& claim, const Published& published, const Evidence& evidence) {
  if (claim.name == "whole-run/sequential-hours") {
    const auto hours_in = [&](const char* timing) {
      const TimedCurve curve(evidence, {.timing = timing, .kernel = "sequential"});
      return scaled(curve.at(1, &ScalingRow::median_seconds), 1 / seconds_per_hour);
    };
    // A simulated time of the whole run is the paper's own, by its calibration.
    Finding finding = hours_in("whole-run");
    if (finding.basis != Basis::measured) finding = hours_in("calibration");
    if (finding.ours)
      finding.why_not_testable =
          "Ours is this machine's time, not an Athlon MP's. The paper's sets the simulated processors' "
          "speed, so it cannot test them.";
    return finding;
  }
  Finding finding = TimedCurve(evidence, {.timing = "whole-run"}).at(claim.number(), &ScalingRow::speedup);
  if (finding.ours && claim.name == "whole-run/hours") {
    finding.ours =
        transformed(*finding.ours, [&](double speedup) { return sequential_hours(published) / speedup; });
  } else if (finding.ours && finding.ours->value > claim.value) {
    finding.guess =
        "the paper's times are only upper bounds, and it names neither its network nor its serial work per "
        "removal, so whatever held it back is not simulated.";
  }
  return finding;
}

TimedCurve one_pass(const Evidence& evidence, const char* dataset) {
  return {evidence, {.timing = "one-pass", .dataset = dataset}};
}

Finding find(const Claim& claim, const Published& published, const Evidence& evidence) {
  if (claim.name == "table-2/function" || claim.name == "table-2/annotated")
    return label_finding(claim, evidence);
  if (claim.name.starts_with("table-")) return clustering_finding(claim, evidence);
  if (claim.name.starts_with("whole-run/")) return whole_run_finding(claim, published, evidence);
  const TimedCurve curve =
      one_pass(evidence, claim.name == "figure-2/fly-efficiency" ? "dip-fly" : "dip-yeast");
  return by_reference_engine(curve, curve.at(claim.number(), &ScalingRow::efficiency));
}

std::optional<Figure> figure_2(const Evidence& evidence, const char* dataset) {
  const TimedCurve curve = one_pass(evidence, dataset);
  return speedup_figure(
      {.name = std::string("figure-2 ") + dataset,
       .title = std::string("After Yang and Lonardi's Fig. 2: ") + dataset,
       .subtitle = "one pass of edge betweenness, " + curve.engine() + " engine",
       .caption = "Speedup over the sequential kernel. The paper's text gives no values for its curve."},
      {curve.series(&ScalingRow::speedup, "mpi", 1)});
}

void show_whole_run(ReproductionPage& page, const Published& published, const Evidence& evidence,
                    std::span<const Judgement> judgements) {
  page.add(Heading{"The whole run on the fly", 3});
  const TimedCurve whole(evidence, {.timing = "whole-run"});
  if (!whole.engine().empty()) {
    const char* const label = evidence.timings.at("whole-run").sampled ? "whole run, estimated" : "whole run";
    const std::vector curves{
        one_pass(evidence, "dip-fly").series(&ScalingRow::speedup, "one pass", 1),
        whole.series(&ScalingRow::speedup, label, 0),
        std::vector{published_series(published.named("whole-run/speedup"), "whole run")}};
    const auto text = [](const std::string& quantity) {
      return FigureText{
          .name = "whole-run " + quantity,
          .title = "One pass and the whole run: dip-fly",
          .subtitle = "mpi kernel, reference engine",
          .caption = quantity +
                     ". The published points are from 72 hours over the paper's upper bounds on its times."};
    };
    page.add_figures(
        {speedup_figure(text("Speedup"), curves), efficiency_figure(text("Efficiency"), curves)});
  }
  page.add_table("whole-run", side_by_side(judgements, "The whole run on the fly", "Processors",
                                           {{"whole-run/hours", "Hours"}, {"whole-run/speedup", "Speedup"}}));
  page.add_table("whole-run-times", whole_run_table(evidence, "whole-run"));
  page.add_table("estimator-check", estimator_check_table(evidence, "small-run-estimated", "small-run"));
}

void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> judgements) {
  show_clusters(page, evidence, judgements);
  page.add_table("table-2-functions", label_table(evidence, judgements));
  page.add(Heading{"Figure 2: one pass", 3});
  page.add_figures({figure_2(evidence, "dip-fly"), figure_2(evidence, "dip-yeast")});
  page.add_table("figure-2",
                 side_by_side(judgements, "Figure 2: efficiency of one pass", "Processors",
                              {{"figure-2/fly-efficiency", "Fly"}, {"figure-2/yeast-efficiency", "Yeast"}}));
  show_whole_run(page, published, evidence, judgements);
}

}  // namespace
}  // namespace yang_lonardi

const Paper yang_lonardi_paper{yang_lonardi::name, yang_lonardi::recipe, yang_lonardi::find,
                               yang_lonardi::show};

}  // namespace betwixt
