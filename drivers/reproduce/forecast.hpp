#pragma once

#include <map>
#include <string>
#include <vector>

#include "drivers/harness/experiment/plan/measured_network.hpp"

namespace betwixt {

/// Guesses, to within a factor of about two, how long jobs will take on this machine. No result uses it.
class Forecast {
 public:
  /// Times one pass of each engine on a small generated network, which takes a fraction of a second.
  Forecast();

  /// A whole Girvan-Newman by the tuned engine on one thread.
  [[nodiscard]] double clustering_seconds(const Graph& graph) const;
  /// With `strata` as in TimingJob.
  [[nodiscard]] double plan_seconds(const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
                                    const PredictionChoice& prediction, int strata) const;

 private:
  [[nodiscard]] double sequential_seconds(const Graph& graph, const Task& task,
                                          const std::string& engine) const;

  /// By engine.
  std::map<std::string, double> seconds_per_work_;
};

}  // namespace betwixt
