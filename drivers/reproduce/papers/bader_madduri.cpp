// Betweenness, closeness and the diameter of the human network, on the threads of one machine. The
// paper's biology is in bader_madduri/.
#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"

namespace betwixt {
namespace bader_madduri {
namespace {

constexpr const char* paper_name = "bader-madduri";

Recipe recipe(const Published& /*published*/, Effort effort) {
  return {.timings = {repeated_timing(paper_name, "threads", effort)},
          .studies = bader_madduri::biology_studies(effort)};
}

TimedCurve curve_of(const Evidence& evidence, const char* task, const char* kernel = "omp-coarse") {
  return {evidence, {.timing = "threads", .task = task, .kernel = kernel}};
}

Finding coarse(const Evidence& evidence, const char* task, int threads,
               RowQuantity quantity = &ScalingRow::relative_speedup) {
  const TimedCurve curve = curve_of(evidence, task);
  return by_reference_engine(curve, curve.at(threads, quantity));
}

Finding constant_factor(const Evidence& evidence, int threads) {
  Finding closeness = coarse(evidence, "closeness", threads);
  Finding betweenness = coarse(evidence, "betweenness", threads);
  if (!betweenness.ours) return betweenness;
  if (!closeness.ours) return closeness;
  std::vector<double> ratios = curve_of(evidence, "closeness").speedups_by_round(threads);
  const std::vector<double> divisors = curve_of(evidence, "betweenness").speedups_by_round(threads);
  ratios.resize(std::min(ratios.size(), divisors.size()));
  std::ranges::transform(ratios, divisors, ratios.begin(), std::divides{});
  Finding finding = closeness;
  finding.ours = Estimate{closeness.ours->value / betweenness.ours->value};
  finding.note = fmt::format("Closeness has a speedup of {}, and betweenness of {}.",
                             rounded(closeness.ours->value), rounded(betweenness.ours->value));
  finding.rests_on.insert(finding.rests_on.end(), betweenness.rests_on.begin(), betweenness.rests_on.end());
  if (finding.rests_on.empty()) {
    const auto [above, below] = std::pair(closeness.ours->interval, betweenness.ours->interval);
    if (!above || !below) return finding;
    finding.ours->interval = {above->low / below->high, above->high / below->low,
                              std::min(above->coverage, below->coverage)};
    finding.remark("The interval joins the opposite ends of the two bands, and so errs on the wide side.");
    return finding;
  }
  if (ratios.empty()) return finding;
  finding.ours->interval = estimate_median(ratios, default_confidence, Stopping::adaptive).interval;
  finding.remark(fmt::format("The interval is from that ratio in {}.", counted(ratios.size(), "round")));
  return finding;
}

bool is_about_speed(const Claim& claim) {
  return claim.name.starts_with("figure-1/") || claim.name.starts_with("figure-2/") ||
         claim.name.starts_with("figure-3/");
}

Finding find(const Claim& claim, const Published& /*published*/, const Evidence& evidence) {
  if (claim.name == "network/size") {
    Finding finding = network_size(evidence, "threads", claim.key);
    finding.guess = bader_madduri::other_copy;
    return finding;
  }
  if (!is_about_speed(claim)) return bader_madduri::find_in_biology(claim, evidence);
  const int threads = claim.number();
  if (claim.name == "figure-2/constant-factor") return constant_factor(evidence, threads);
  if (claim.name == "figure-1/seconds") {
    Finding finding = coarse(evidence, "betweenness", threads, &ScalingRow::median_seconds);
    if (finding.ours)
      finding.why_not_testable =
          "Seconds of the paper's code on a Sun Fire T2000 cannot be tested with other code, or on another "
          "machine.";
    return finding;
  }
  if (claim.name == "figure-1/speedup") {
    Finding finding = coarse(evidence, "betweenness", threads);
    if (finding.basis == Basis::modelled) {
      finding.guess =
          "the model counts the instructions and misses of our code, as this machine's compiler made it, and "
          "the paper's code may ask more or less of what the threads share.";
    } else if (finding.ours && finding.ours->value > claim.value) {
      finding.guess = "the paper's 32 threads shared 8 cores and one floating-point unit.";
    }
    return finding;
  }
  return scaled(coarse(evidence, claim.name == "figure-3/efficiency" ? "diameter" : "betweenness", threads),
                1.0 / threads);
}

struct PublishedPoints {
  std::vector<Series> seconds;
  std::vector<Series> speedup;
};

void show_figure(ReproductionPage& page, const Evidence& evidence, int number, const char* task,
                 const PublishedPoints& theirs = {}) {
  const TimedCurve coarse = curve_of(evidence, task);
  const TimedCurve fine = curve_of(evidence, task, "omp-fine");
  const auto text = [&](const char* what, const char* meaning) {
    return FigureText{.name = fmt::format("figure-{} {}", number, what),
                      .title = fmt::format("After Bader and Madduri's Fig. {}: hprd-2007", number),
                      .subtitle = fmt::format("{}, {} engine", task, coarse.engine()),
                      .caption = meaning};
  };
  const auto curves = [&](RowQuantity quantity, const std::vector<Series>& published) {
    return std::vector{coarse.series(quantity, "omp-coarse", 0), fine.series(quantity, "omp-fine", 2),
                       published};
  };
  std::vector figures{
      time_figure(text("time", "Wall time."), curves(&ScalingRow::median_seconds, theirs.seconds)),
      speedup_figure(text("speedup", "Speedup over the same kernel on one thread."),
                     curves(&ScalingRow::relative_speedup, theirs.speedup))};
  for (std::optional<Figure>& figure : figures) {
    if (figure) figure->x.label = "Threads";
  }
  page.add(Heading{fmt::format("Figure {}: {}", number, task), 3});
  page.add_figures(std::move(figures));
}

void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> judgements) {
  const auto add_table = [&](const char* file, const char* title, const std::vector<ClaimColumn>& columns) {
    page.add_table(file, side_by_side(judgements, title, "Threads", columns));
  };
  show_figure(page, evidence, 1, "betweenness",
              {{published_series(published.named("figure-1/seconds"), "Sun Fire T2000")},
               {published_series(published.named("figure-1/speedup"), "Sun Fire T2000")}});
  add_table("figure-1", "Figure 1: betweenness by omp-coarse",
            {{"figure-1/efficiency", "Efficiency"}, {"figure-1/speedup", "Speedup"}});
  show_figure(page, evidence, 2, "closeness");
  add_table("figure-2", "Figure 2: the speedup of closeness over that of betweenness, by omp-coarse",
            {{"figure-2/constant-factor", "Ratio"}});
  show_figure(page, evidence, 3, "diameter");
  add_table("figure-3", "Figure 3: the diameter by omp-coarse", {{"figure-3/efficiency", "Efficiency"}});
  bader_madduri::show_biology(page, evidence);
}

}  // namespace
}  // namespace bader_madduri

const Paper bader_madduri_paper{bader_madduri::paper_name, bader_madduri::recipe, bader_madduri::find,
                                bader_madduri::show};

}  // namespace betwixt
