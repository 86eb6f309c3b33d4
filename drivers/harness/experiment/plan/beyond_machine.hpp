#pragma once

#include <vector>

#include "drivers/harness/experiment/plan/measured_network.hpp"

// Which simulated and modelled points an experiment gets.

namespace betwixt {

struct Candidate {
  PlannedPoint planned;
  /// Why it cannot run; empty if it can.
  std::string obstacle;
};

/// Whether `kernel` can be simulated or modelled.
[[nodiscard]] bool can_be_predicted(const KernelEntry& kernel);

/// The simulated or modelled points that stand in for the real `point`, each after its baselines.
[[nodiscard]] std::vector<Candidate> predicted_points(Point point, const Sweep& sweep,
                                                      const Experiment& experiment);

/// Points that replay one recording have a repetition for each of its groups of passes, and so equally many:
/// seven, unless a sweep asks for more.
void even_out_replays(Workload& workload, const PredictionChoice& prediction);

/// Moves the simulated points whose ranks would not fit in `memory_bytes` to the skipped ones. If such a
/// point stays in a plan, it is refused when its turn comes.
void skip_what_cannot_fit(Plan& plan, const Experiment& experiment,
                          const std::vector<MeasuredNetwork>& datasets, std::uint64_t memory_bytes);

}  // namespace betwixt
