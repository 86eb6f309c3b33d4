#pragma once

#include <filesystem>

#include "drivers/base/system/files.hpp"
#include "drivers/base/system/process.hpp"
#include "drivers/harness/launch/cluster.hpp"
#include "drivers/harness/trial/abilities.hpp"
#include "drivers/harness/trial/messages.hpp"
#include "drivers/harness/trial/trial.hpp"

namespace betwixt {

inline constexpr std::string_view worker_name = "betwixt-worker";

/// Makes trials in a worker program, which gets its request and leaves its reply in a temporary folder.
/// Every host of the cluster must have the worker at the same path.
class WorkerLauncher : public Launcher {
 public:
  /// `worker` may be another build's, older or newer. If it is empty, the betwixt-worker beside this program
  /// is used; throws RunError if that is not there.
  explicit WorkerLauncher(std::filesystem::path worker = {}, Cluster cluster = {});

  [[nodiscard]] const std::filesystem::path& program() const { return worker_; }

  /// Also throws RunError if the threads turn out to have shared cores.
  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;
  /// The answer has not been checked yet.
  [[nodiscard]] Recorded record(const Graph& graph, const Trial& trial, RecordingOptions options) const;
  /// Times cache lines and barriers between two threads.
  [[nodiscard]] SharingCosts time_sharing() const;
  /// Times messages between two ranks, which are placed as if each had `threads`.
  [[nodiscard]] Link ping_pong(int threads = 1) const;
  /// Asks the worker, on this host, how it was built and which of `events` it can count. Throws RunError if
  /// it is no worker, or one that this program cannot talk to.
  [[nodiscard]] WorkerAbilities abilities(const std::vector<std::string>& events = {},
                                          const std::map<std::string, std::string>& environment = {}) const;

  [[nodiscard]] static Request request_for(Purpose purpose, const Graph& graph, const Trial& trial);

 protected:
  /// Starts the worker, and returns its reply.
  [[nodiscard]] std::string exchange(const Request& request) const;
  /// Turns the worker's own invocation into one that starts it on every rank.
  [[nodiscard]] virtual Invocation on_ranks(Invocation worker, const Execution& execution) const;

 private:
  /// Where the request and the reply go. Only rank 0 has to see it, unless instructions are counted.
  [[nodiscard]] TemporaryFolder make_scratch(const Execution& execution) const;
  [[nodiscard]] Invocation invocation_for(const Request& request, const std::filesystem::path& folder) const;
  [[nodiscard]] std::string exchange(const Request& request, const std::filesystem::path& folder) const;
  /// Leaves a notice if it cannot. Throws RunError if the answer under callgrind is not `result`'s.
  void add_instructions(const Graph& graph, const Trial& trial, TrialResult& result) const;

  std::filesystem::path worker_;
  Cluster cluster_;
};

}  // namespace betwixt
