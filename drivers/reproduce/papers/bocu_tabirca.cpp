// The same MPI scheme with a stop rule on modularity. Its network is not available, so stand-ins are timed.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/papers/bocu_tabirca/cancer.hpp"

namespace betwixt {
namespace bocu_tabirca {
namespace {

constexpr const char* name = "bocu-tabirca";

Recipe recipe(const Published& published, Effort effort) {
  Recipe recipe{.clusterings = {{"dip-human to the end", "dip-human"}},
                .timings = {paper_timing(name, "stop-rule", effort)}};
  for (const Claim& claim : published.named("stop-rule/modularity")) {
    if (effort == Effort::quick && (claim.key == "dip-fly" || claim.key == "dip-yeast")) continue;
    recipe.clusterings.push_back({claim.key, claim.key, claim.value});
  }
  if (effort == Effort::quick) return recipe;
  recipe.studies.push_back(cancer_job());
  for (const char* stand_in : {"biogrid", "generated"})
    recipe.timings.push_back(paper_timing(name, stand_in, effort));
  return recipe;
}

/// What a row of Table I says the sequential time is.
double implied_sequential_time(const Published& published, const std::string& processors) {
  return published.value("table-1/time", processors) * published.value("table-1/speedup", processors);
}

Finding from_the_table(double value) {
  return exactly(value, "Computed from the table alone.", Basis::published);
}

Finding one_sequential_time(const Published& published) {
  std::vector<double> times;
  for (const Claim& row : published.named("table-1/time"))
    times.push_back(implied_sequential_time(published, row.key));
  const auto [least, most] = std::ranges::minmax(times);
  Finding finding = from_the_table(most / least);
  finding.cause =
      fmt::format("The table contradicts itself: time × speedup runs from {:.0f} to {:.0f}.", least, most);
  return finding;
}

Finding implied_efficiency(const Claim& claim, const Published& published) {
  const double speedup = published.value("table-1/speedup", claim.key);
  Finding finding = from_the_table(speedup / claim.number());
  finding.cause = fmt::format(
      "The table contradicts itself: its speedup of {} on {} processors is not an efficiency of {}.", speedup,
      claim.key, claim.value);
  return finding;
}

Finding stand_in_finding(const Claim& claim, const Evidence& evidence) {
  const bool is_time = claim.name == "table-1/time";
  const TimedCurve curve(evidence, {.timing = "generated"});
  Finding finding = by_reference_engine(
      curve, curve.at(claim.number(), is_time ? &ScalingRow::median_seconds : &ScalingRow::speedup));
  if (!finding.ours) return finding;
  finding.note.insert(0, "A generated stand-in, for its first passes alone. ");
  if (is_time) {
    finding.why_not_testable =
        "The paper gives no unit, and its network is not available. Ours is in seconds, for another job.";
  } else if (claim.value > claim.number() && finding.ours->value < claim.value) {
    finding.guess =
        "the published speedup exceeds the processor count, so its baseline may do more work than its "
        "parallel run, such as going on past the stop rule.";
  } else {
    finding.guess = "our network is a stand-in, and the paper does not state its interconnect.";
  }
  return finding;
}

Finding modularity_finding(const Claim& claim, const Evidence& evidence) {
  const bool is_stopped = claim.name == "stop-rule/modularity";
  std::string progress;
  Finding finding = from_clustering(
      evidence, is_stopped ? claim.key : claim.key + " to the end", [&](const ClusteringSummary& ours) {
        progress = fmt::format("{} of {} edges removed; {} clusters at the best cut.", ours.removals,
                               ours.dataset.edges, ours.clusters);
        return ours.modularity;
      });
  finding.note = progress;
  finding.guess = "the paper's own network, which is not available, may be another kind of network.";
  return finding;
}

Finding find(const Claim& claim, const Published& published, const Evidence& evidence) {
  if (claim.name == "table-1/efficiency") return implied_efficiency(claim, published);
  if (claim.name == "table-1/one-sequential-time") return one_sequential_time(published);
  if (claim.name.starts_with("table-1/")) return stand_in_finding(claim, evidence);
  if (claim.name.starts_with("stop-rule/")) return modularity_finding(claim, evidence);
  if (claim.name.starts_with("cancer/")) return cancer_finding(claim, evidence);
  Finding finding = network_size(evidence, "generated", claim.key);
  finding.why_not_testable = "The paper's network is not available.";
  return finding;
}

Table table_as_printed(const Published& published) {
  Table table{.title = "Table I as printed, and what follows from it",
              .columns = {numbers("Processors"), numbers("Time"), numbers("Efficiency"), numbers("Speedup"),
                          numbers("Time × speedup"), numbers("Speedup / processors")},
              .note =
                  "All from published values. Time × speedup should be one sequential time in every row, and "
                  "the last column should equal the efficiency."};
  for (const Claim& row : published.named("table-1/time")) {
    const double speedup = published.value("table-1/speedup", row.key);
    table.rows.push_back({row.key, precise(row.value),
                          precise(published.value("table-1/efficiency", row.key)), precise(speedup),
                          rounded(implied_sequential_time(published, row.key)),
                          fmt::format("{:.3f}", speedup / row.number())});
  }
  return table;
}

std::optional<Figure> figure_1(const Published& published, const Evidence& evidence, const char* timing,
                               const char* network) {
  const TimedCurve curve(evidence, {.timing = timing});
  if (curve.engine().empty()) return std::nullopt;
  const Point& point = evidence.timings.at(timing).rows.front().point;
  Series theirs = published_series(published.named("table-1/speedup"), "Table I");
  theirs.mark = Mark::joined_points;
  return speedup_figure({.name = std::string("figure-1 ") + timing,
                         .title = fmt::format("After Bocu and Tabirca's Fig. 1: {}", network),
                         .subtitle = fmt::format("{}, {} engine", point.task, curve.engine()),
                         .caption = "Speedup over the sequential kernel. The published curve is of another "
                                    "network, which is not available."},
                        {curve.series(&ScalingRow::speedup, "mpi, on a stand-in", 1), {theirs}});
}

void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> judgements) {
  page.add(Heading{"Table I against itself", 3});
  page.add_table("table-1-as-printed", table_as_printed(published));
  page.add(Heading{"Figure 1, on stand-ins", 3});
  page.add_figures({figure_1(published, evidence, "generated", "generated network"),
                    figure_1(published, evidence, "biogrid", "biogrid-human"),
                    figure_1(published, evidence, "stop-rule", "dip-human")});
  page.add_table("table-1", side_by_side(judgements, "Table I beside the generated stand-in", "Processors",
                                         {{"table-1/speedup", "Speedup"}}));
  page.add(Heading{"The stop rule", 3});
  page.add_table("stop-rule", side_by_side(judgements, "Modularity under the stop rule", "Network",
                                           {{"stop-rule/modularity", "Q"}}));
  if (const Table cancer = cancer_table(evidence); !cancer.rows.empty()) {
    page.add(Heading{"Cancer proteins", 3});
    page.add_table("cancer-proteins", cancer);
  }
}

}  // namespace
}  // namespace bocu_tabirca

const Paper bocu_tabirca_paper{bocu_tabirca::name, bocu_tabirca::recipe, bocu_tabirca::find,
                               bocu_tabirca::show};

}  // namespace betwixt
