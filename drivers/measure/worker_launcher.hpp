#pragma once

#include <filesystem>

#include "drivers/measure/launcher.hpp"
#include "drivers/measure/worker/messages.hpp"
#include "drivers/system/process.hpp"

namespace betwixt {

/// Makes trials in a worker program, which gets its request and leaves its reply in a temporary folder.
class WorkerLauncher : public Launcher {
 public:
  /// Uses the betwixt-worker beside this program. Throws RunError if it is not there.
  WorkerLauncher();
  explicit WorkerLauncher(std::filesystem::path worker);

  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;
  /// Records one pass on one thread, for `omp-coarse` or `omp-fine` on each of `thread_counts`. The engine is
  /// told that its team has the trial's threads.
  [[nodiscard]] Replay replay(const Graph& graph, const Trial& trial, std::vector<int> thread_counts) const;
  /// Times messages between two ranks.
  [[nodiscard]] Link ping_pong() const;

 protected:
  [[nodiscard]] static Request request_for(Purpose purpose, const Graph& graph, const Trial& trial);
  /// Starts the worker, and returns its reply.
  [[nodiscard]] Words exchange(const Request& request) const;
  /// Turns the worker's own invocation into one that starts it on every rank; here, through mpirun.
  [[nodiscard]] virtual Invocation on_ranks(Invocation worker, const Execution& execution) const;

 private:
  std::filesystem::path worker_;
};

}  // namespace betwixt
