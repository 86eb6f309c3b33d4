#pragma once

#include <filesystem>

#include "drivers/measure/launcher.hpp"
#include "drivers/system/process.hpp"

namespace betwixt {

/// Makes trials in a worker program, which gets its request and leaves its reply in a temporary folder.
class WorkerLauncher : public Launcher {
 public:
  /// Uses the betwixt-worker beside this program. Throws RunError if it is not there.
  WorkerLauncher();
  explicit WorkerLauncher(std::filesystem::path worker);

  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;

 protected:
  /// Turns the worker's own invocation into one that starts it on every rank; here, through mpirun.
  [[nodiscard]] virtual Invocation on_ranks(Invocation worker, const Execution& execution) const;

 private:
  std::filesystem::path worker_;
};

}  // namespace betwixt
