#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <numeric>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/reproduce/papers/narayanan/parts.hpp"
#include "drivers/reproduce/whole_run.hpp"
#include "kernels/clustering/partition_scores.hpp"

namespace betwixt::narayanan {
namespace {

struct WholeRun {
  Computed computed;
  /// When each removal had been made, and what it left had been scored.
  std::vector<double> seconds_after;
};

WholeRun run_to_the_end(const Graph& graph, const std::string& engine) {
  using Clock = std::chrono::steady_clock;
  WholeRun run;
  run.seconds_after.reserve(graph.edge_count());
  const Clock::time_point start = Clock::now();
  run.computed = compute(graph, girvan_newman_task(), {.engine = engine}, [&](std::size_t, const Removal&) {
    run.seconds_after.push_back(std::chrono::duration<double>(Clock::now() - start).count());
  });
  return run;
}

/// The part of a whole run that Gmean makes. It is never empty: no mean exceeds the top score.
Dendrogram gmean_part(const Graph& graph, const Dendrogram& whole) {
  const double threshold = geometric_mean(as<Scores>(compute(graph, edge_betweenness_task(), {}).answer));
  const auto end = std::ranges::find_if(whole.removals, [&](const Removal& removal) {
    return removal.betweenness < threshold * (1 - tie_tolerance);
  });
  Dendrogram part = build_dendrogram(graph, {whole.removals.begin(), end});
  part.threshold = threshold;
  require_right(gmean_task()->broken_invariant(graph, part), "Gmean's clustering");
  return part;
}

void add_modules(Study& study, const Graph& graph, const Dendrogram& whole, const Dendrogram& gmean) {
  std::vector<Partition> partitions;
  for (const Cut& cut : {best_cut(whole), gmean.cuts.back()}) {
    const std::vector<Vertex> sizes = group_sizes(partitions.emplace_back(clusters_at(graph, whole, cut)));
    const auto large = std::ranges::count_if(sizes, [](Vertex size) { return size >= least_large_module; });
    study.numbers["modules"].push_back(cut.clusters);
    study.numbers["large_modules"].push_back(static_cast<double>(large));
    study.numbers["largest_module"].push_back(std::ranges::max(sizes));
    study.numbers["modularity"].push_back(cut.modularity);
  }
  study.numbers["removals"] = {static_cast<double>(best_cut(whole).removals),
                               static_cast<double>(gmean.removals.size())};
  study.numbers["threshold"] = {gmean.threshold};
  const PartitionSimilarity similarity = compare_partitions(partitions[0], partitions[1]);
  study.numbers["jaccard_sum"] = {similarity.jaccard_sum};
  study.numbers["jaccard_lambda"] = {similarity.jaccard_lambda};
  study.numbers["nmi"] = {similarity.nmi};
  study.numbers["adjusted_rand"] = {similarity.adjusted_rand};
}

/// The work of scoring every component after each of the removals from `first` to `last`, by the midpoint
/// rule.
double work_on_all_components(const Graph& graph, std::span<const Removal> removals, std::size_t first,
                              std::size_t last) {
  const std::size_t stride = 1 + (last - first) / 100;
  double work = 0;
  for (std::size_t step = first; step < last; step += stride) {
    const std::size_t steps = std::min(stride, last - step);
    for (const Subgraph& part : split_components(graph_after(graph, removals.first(step + steps / 2)).graph))
      work += static_cast<double>(steps) * pass_work(part.graph.vertex_count(), part.graph.edge_count());
  }
  return work;
}

void add_work_gain(Study& study, const Graph& graph, std::span<const Removal> removals, std::size_t stop) {
  const std::vector<double> work = step_work(graph, removals);
  const double later = work_on_all_components(graph, removals, stop, removals.size());
  study.numbers["work_gain"] = {
      100 * std::accumulate(work.begin() + static_cast<std::ptrdiff_t>(stop), work.end(), 0.0) /
          std::accumulate(work.begin(), work.end(), 0.0),
      100 * later / (work_on_all_components(graph, removals, 0, stop) + later)};
}

/// Adds the reference engine's seconds for the steps from `first` to `last`, with their interval.
void add_estimate(Study& study, const std::string& name, const Graph& graph,
                  std::span<const Removal> removals, std::size_t first, std::size_t last, int strata) {
  const std::vector<double> work = step_work(graph, removals);
  const StepSample sample = sample_steps(std::span(work).subspan(first, last - first), strata, 1);
  StepSeconds seconds;
  for (const std::size_t step : sampled_steps(sample)) {
    const Graph component = step_graph(graph, removals, first + step);
    const Computed pass = compute(component, edge_betweenness_task(), {.engine = "reference"});
    require_right(edge_betweenness_task()->broken_invariant(component, pass.answer), "a sampled step");
    seconds[step] = pass.seconds;
  }
  const Estimate total = estimate_total(sample, seconds);
  const Interval interval = total.interval.value_or(Interval{total.value, total.value});
  study.numbers[name] = {total.value, interval.low, interval.high, static_cast<double>(seconds.size())};
}

double gain(double gmean_seconds, double later_seconds) {
  return 100 * later_seconds / (gmean_seconds + later_seconds);
}

}  // namespace

Study compare_methods(const Graph& graph, const StudyPlan& plan) {
  const WholeRun first = run_to_the_end(graph, "tuned");
  const auto& right = as<Dendrogram>(first.computed.answer);
  require_right(girvan_newman_task()->broken_invariant(graph, right), "the whole clustering");
  const std::vector<Removal>& removals = right.removals;
  const Dendrogram gmean = gmean_part(graph, right);
  const std::size_t stop = gmean.removals.size();

  Study study;
  add_modules(study, graph, right, gmean);
  add_work_gain(study, graph, removals, stop);
  const auto add_run = [&](const std::string& engine, const WholeRun& run) {
    require_right(girvan_newman_task()->difference(run.computed.answer, first.computed.answer),
                  "a timed clustering");
    study.numbers[engine + "_whole_seconds"].push_back(run.computed.seconds);
    study.numbers[engine + "_gmean_seconds"].push_back(run.seconds_after.at(stop - 1));
  };
  add_run("tuned", first);
  for (int run = 1; run < plan.tuned_runs; ++run) add_run("tuned", run_to_the_end(graph, "tuned"));
  for (int run = 0; run < plan.reference_runs; ++run)
    add_run("reference", run_to_the_end(graph, "reference"));
  if (stop < removals.size()) {
    add_estimate(study, "estimated_gmean_seconds", graph, removals, 0, stop, plan.strata);
    // These steps are cheap, and their sum is the gain, so they get more strata.
    add_estimate(study, "estimated_later_seconds", graph, removals, stop, removals.size(), 3 * plan.strata);
  }
  return study;
}

std::optional<MethodTimes> run_times(const Study& study, const std::string& engine) {
  const auto whole = study.numbers.find(engine + "_whole_seconds");
  if (whole == study.numbers.end() || whole->second.empty()) return std::nullopt;
  std::vector<double> gmean;
  std::vector<double> gains;
  for (const double seconds : whole->second) {
    gmean.push_back(study.number(engine + "_gmean_seconds", gmean.size()));
    gains.push_back(gain(gmean.back(), seconds - gmean.back()));
  }
  return MethodTimes{estimate_median(whole->second), estimate_median(gmean), estimate_median(gains), false,
                     counted(gains.size(), "run")};
}

std::optional<MethodTimes> estimated_times(const Study& study) {
  if (!study.numbers.contains("estimated_later_seconds")) return std::nullopt;
  enum Field { value, low, high, steps };
  const auto gmean = [&](Field field) { return study.number("estimated_gmean_seconds", field); };
  const auto later = [&](Field field) { return study.number("estimated_later_seconds", field); };
  // The two samples are independent, so their relative errors add in squares, and the confidence of each
  // holds for the result (Banerjee 1961).
  const double gmean_error = std::log(gmean(high) / gmean(low)) / 2;
  const double later_error = std::log(later(high) / later(low)) / 2;
  const auto with_error = [](double middle, double error) {
    return Estimate{middle, Interval{middle / std::exp(error), middle * std::exp(error), default_confidence}};
  };
  const double whole = gmean(value) + later(value);
  return MethodTimes{
      with_error(whole, std::hypot(gmean(value) * gmean_error, later(value) * later_error) / whole),
      with_error(gmean(value), gmean_error),
      transformed(with_error(later(value) / gmean(value), std::hypot(gmean_error, later_error)),
                  [](double ratio) { return gain(1, ratio); }),
      true, fmt::format("estimated from {:.0f} steps", gmean(steps) + later(steps))};
}

std::optional<MethodTimes> best_times(const Study& study, const std::string& engine) {
  std::optional<MethodTimes> runs = run_times(study, engine);
  const bool are_enough = runs && runs->gain.interval && runs->gain.interval->coverage >= default_confidence;
  if (are_enough || engine != "reference") return runs;
  std::optional<MethodTimes> estimate = estimated_times(study);
  return estimate ? estimate : runs;
}

}  // namespace betwixt::narayanan
