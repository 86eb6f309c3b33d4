#pragma once

#include <optional>
#include <string>

#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/paper.hpp"

namespace betwixt::narayanan {

// Gmean beside a whole Girvan-Newman on one network.
//
// Gmean makes the whole run's first removals and no others. So one whole run gives both times: the clock is
// read at Gmean's last removal and at the end. Two separate runs would differ by more than the gain on a
// machine whose speed drifts.

inline constexpr Vertex least_large_module = 15;

struct StudyPlan {
  /// At least 1.
  int tuned_runs = 1;
  int reference_runs = 0;
  /// Of the estimate from sampled steps, which stands in for reference runs or is checked by them.
  int strata = 3;
};

/// Its numbers, of which the first five have Girvan-Newman's value and then Gmean's:
/// - removals (to the cut), modules, large_modules, largest_module, modularity;
/// - threshold, jaccard_sum, jaccard_lambda, nmi, adjusted_rand;
/// - work_gain: τ by a count of work, if a removal has its own component scored again, and if all are;
/// - those that `run_times` and `estimated_times` read.
/// Throws RunError if any answer is wrong.
[[nodiscard]] Study compare_methods(const Graph& graph, const StudyPlan& plan);

struct MethodTimes {
  Estimate whole;
  Estimate gmean;
  /// τ, in percent.
  Estimate gain;
  bool is_estimated = false;
  /// Such as "3 runs".
  std::string origin;
};

/// Medians over the whole runs by that engine, if there were any.
[[nodiscard]] std::optional<MethodTimes> run_times(const Study& study, const std::string& engine);

/// Of the reference engine; nothing unless Gmean removed some edges and left some.
[[nodiscard]] std::optional<MethodTimes> estimated_times(const Study& study);

/// The runs' times, unless they are too few for a 95% interval and there is an estimate.
[[nodiscard]] std::optional<MethodTimes> best_times(const Study& study, const std::string& engine);

/// The timing in which the two methods run apart.
inline constexpr const char* separate_runs = "separate-runs";

/// Figures 1 to 4 and Tables 1 and 2, for the networks that have a study.
void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> judgements);

}  // namespace betwixt::narayanan
