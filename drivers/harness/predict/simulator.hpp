#pragma once

#include <cstdint>
#include <string>

#include "drivers/harness/launch/worker_launcher.hpp"
#include "drivers/harness/predict/platform.hpp"

namespace betwixt {

/// What is missing, and how to get it; empty if clusters can be simulated.
[[nodiscard]] std::string why_no_simulator();

/// All simulated ranks live in one process. Empty if, by a rough count, they fit in half of `memory_bytes`.
[[nodiscard]] std::string why_ranks_cannot_fit(const Graph& graph, const Task& task,
                                               const Execution& execution, std::uint64_t memory_bytes);

/// The same for ranks that replay a recording, and so hold little more than their sums.
[[nodiscard]] std::string why_replay_cannot_fit(const Graph& graph, int ranks, std::uint64_t memory_bytes);

/// Runs the kernels that have ranks under SimGrid. Their times are simulated.
class SimulatedLauncher : public WorkerLauncher {
 public:
  /// Throws RunError if there is no simulator.
  explicit SimulatedLauncher(Platform platform);

  /// Every rank does its real work, which is timed on this machine and scaled to the platform's processor.
  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;
  /// Charges the costs in the recording's file in place of the work, once for each of the prices.
  [[nodiscard]] std::vector<Measurement> replay(const Trial& trial, const std::filesystem::path& recording,
                                                std::vector<ThreadPrices> prices) const;

 protected:
  [[nodiscard]] Invocation on_ranks(Invocation worker, const Execution& execution) const override;

 private:
  Platform platform_;
  bool times_the_host_ = true;
};

}  // namespace betwixt
