#pragma once

#include <span>
#include <string>
#include <vector>

#include "drivers/base/render/table.hpp"
#include "drivers/harness/experiment/plan/measured_network.hpp"
#include "drivers/reports/scaling/scaling.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/step_sample.hpp"

namespace betwixt {

// The reference engine scores every state of every component once, and each state ends with one removal. So
// a whole Girvan-Newman is one pass of edge betweenness for each removal, on the component that loses the
// edge.

/// n (n + m): what one pass over a connected graph costs, but for a constant.
[[nodiscard]] double pass_work(double vertices, double edges);

/// The work of each step of a run that removed every edge. O(m log n).
[[nodiscard]] std::vector<double> step_work(const Graph& graph, std::span<const Removal> removals);

/// The component that is about to lose `removals[step]`. O(n + m).
[[nodiscard]] Graph step_graph(const Graph& graph, std::span<const Removal> removals, std::size_t step);

/// An experiment with the networks that it names.
struct LoadedExperiment {
  Experiment experiment;
  std::vector<MeasuredNetwork> datasets;
};

/// Turns an experiment of whole reference runs on one network into one of single passes at the sampled steps.
/// Their graphs exist only in memory.
[[nodiscard]] LoadedExperiment at_sampled_steps(const LoadedExperiment& whole,
                                                std::span<const Removal> removals, const StepSample& sample);

/// The rows that the whole runs on `dataset` would have had, estimated from the points of such an experiment.
/// A row has no values if any of its steps has no time.
[[nodiscard]] std::vector<ScalingRow> estimate_whole_runs(const std::string& dataset,
                                                          const StepSample& sample,
                                                          std::span<const PointResult> points);

// Both take the names of timings, and have no rows if one has not run.

/// The hours of each point of an experiment of whole runs, marked as estimates if they are.
[[nodiscard]] Table whole_run_table(const Evidence& evidence, const std::string& timing);

/// One experiment's estimates beside the same experiment run in full.
[[nodiscard]] Table estimator_check_table(const Evidence& evidence, const std::string& estimated,
                                          const std::string& in_full);

}  // namespace betwixt
