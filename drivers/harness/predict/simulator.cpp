#include "drivers/harness/predict/simulator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/base/system/files.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/machine/machine.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view simulated_worker_name = "betwixt-worker-smpi";

fs::path simulated_worker() {
  if (const std::string reason = why_no_simulator(); !reason.empty()) throw RunError(reason);
  return find_sibling_program(simulated_worker_name).value_or(fs::path());
}

/// Has only the nodes that are used. A message between two crosses the links of both.
std::string simgrid_platform(const Platform& platform, int nodes, double slowdown) {
  const bool has_network =
      platform.network_latency_seconds.is_stated() && platform.network_bytes_per_second.is_stated();
  return fmt::format(
      "<?xml version='1.0'?>\n<!DOCTYPE platform SYSTEM \"https://simgrid.org/simgrid.dtd\">\n"
      "<platform version=\"4.1\">\n"
      "<cluster id=\"cluster\" prefix=\"node\" suffix=\"\" radical=\"0-{}\" core=\"{:.0f}\" speed=\"{}f\"\n"
      "  lat=\"{}s\" bw=\"{}Bps\" sharing_policy=\"SPLITDUPLEX\" loopback_lat=\"{}s\" "
      "loopback_bw=\"{}Bps\"/>\n"
      "</platform>\n",
      nodes - 1, platform.processors_per_node(), simulated_flops_per_second / slowdown,
      has_network ? platform.network_latency_seconds.value / 2 : 1,
      has_network ? platform.network_bytes_per_second.value : 1, platform.local_latency_seconds.value,
      platform.local_bytes_per_second.value);
}

std::vector<std::string> simgrid_options(bool times_the_host) {
  return {fmt::format("--cfg=smpi/host-speed:{:.0f}f", simulated_flops_per_second),
          fmt::format("--cfg=smpi/simulate-computation:{}", times_the_host ? "yes" : "no"),
          "--cfg=smpi/coll-selector:ompi",
          // That selector cuts long sums into 1 KiB messages, too many to simulate on hundreds of ranks.
          "--cfg=smpi/reduce:binomial", "--cfg=smpi/bcast:binomial_tree",
          // SimGrid's own corrections describe TCP on one Ethernet cluster. A platform states what MPI sees.
          "--cfg=smpi/lat-factor:0:1", "--cfg=smpi/bw-factor:0:1", "--cfg=network/crosstraffic:0",
          // These pauses are for programs that spin on a probe or on the clock, as ours never does.
          "--cfg=smpi/iprobe:0", "--cfg=smpi/wtime:0",
          // The worker has no global that differs between ranks, so they need no copy of it each.
          "-no-privatize", "--log=root.thres:warning"};
}

/// A rough count, on the high side.
double bytes_per_rank(const Graph& graph, const Task& task, const Execution& execution) {
  const double n = graph.vertex_count();
  const auto m = static_cast<double>(graph.edge_count());
  double bytes = 2e5 + 100 * (n + m);
  if (const EngineEntry* engine = find_engine(execution.engine); engine != nullptr && engine->keeps_batches) {
    // A folded copy of the graph; and rows in huge pages, on the ranks that get a batch of 16 sources.
    bytes += 50 * (n + m) + (4e6 + 200 * n) * std::min(1.0, n / 16 / execution.ranks);
    if (task.cost(graph).keeps_distances) {
      bytes += std::min(static_cast<double>(execution.memory_budget), 1.125 * n * n);
    }
  }
  return bytes;
}

std::string why_no_room(double rank_bytes, int ranks, std::uint64_t memory_bytes) {
  if (memory_bytes == 0 || ranks == 1 || rank_bytes * ranks <= static_cast<double>(memory_bytes) / 2)
    return {};
  return fmt::format("simulated ranks of up to {:.0f} MB each would take over half of this machine's memory",
                     rank_bytes / 1e6);
}

}  // namespace

std::string why_no_simulator() {
  if (!find_sibling_program(simulated_worker_name)) {
    return "betwixt was built without SimGrid; install it (libsimgrid-dev), then configure and build again";
  }
  return find_program("smpirun") ? "" : "smpirun is not on PATH; install SimGrid (libsimgrid-dev)";
}

std::string why_ranks_cannot_fit(const Graph& graph, const Task& task, const Execution& execution,
                                 std::uint64_t memory_bytes) {
  return why_no_room(bytes_per_rank(graph, task, execution), execution.ranks, memory_bytes);
}

std::string why_replay_cannot_fit(const Graph& graph, int ranks, std::uint64_t memory_bytes) {
  // The sums, and two buffers of their reduction.
  return why_no_room(2e5 + 3.0 * sizeof(double) * (graph.vertex_count() + graph.edge_count()), ranks,
                     memory_bytes);
}

SimulatedLauncher::SimulatedLauncher(Platform platform)
    : WorkerLauncher(simulated_worker()), platform_(std::move(platform)) {}

TrialResult SimulatedLauncher::launch(const Graph& graph, const Trial& trial) const {
  if (trial.execution.threads > 1) throw RunError("SimGrid does not simulate threads");
  const std::string crowding =
      why_ranks_cannot_fit(graph, *trial.task, trial.execution, describe_machine().memory_bytes);
  if (!crowding.empty()) throw RunError(crowding);
  Request request = request_for(Purpose::simulate, graph, trial);
  request.heap_bytes =
      static_cast<std::size_t>(bytes_per_rank(graph, *trial.task, trial.execution) * trial.execution.ranks);
  return decode<TrialResult>(exchange(request), trial.task);
}

std::vector<Measurement> SimulatedLauncher::replay(const Trial& trial, const fs::path& recording,
                                                   std::vector<ThreadPrices> prices) const {
  SimulatedLauncher replayer = *this;
  replayer.times_the_host_ = false;
  return decode<Replay>(replayer.exchange({.purpose = Purpose::simulate,
                                           .trial = trial,
                                           .recording_file = fs::absolute(recording),
                                           .prices = std::move(prices)}))
      .measurements;
}

Invocation SimulatedLauncher::on_ranks(Invocation worker, const Execution& execution) const {
  if (const std::string reason = platform_.why_too_small(execution.ranks, execution.threads); !reason.empty())
    throw RunError(reason);
  // smpirun is a script that splits arguments at spaces, so it gets the files by their bare names.
  worker.working_folder = fs::absolute(worker.arguments.at(1)).parent_path();
  worker.environment["TMPDIR"] = ".";
  for (const std::size_t file : {1, 2})
    worker.arguments.at(file) = fs::path(worker.arguments[file]).filename();

  const int per_node = platform_.ranks_per_node(execution.threads);
  std::string hosts;
  for (int rank = 0; rank < execution.ranks; ++rank) hosts += fmt::format("node{}\n", rank / per_node);
  write_file(worker.working_folder / "hosts", hosts);
  write_file(worker.working_folder / "platform.xml",
             simgrid_platform(platform_, (execution.ranks - 1) / per_node + 1,
                              times_the_host_ ? platform_.processor_slowdown.value : 1));

  std::vector<std::string> smpirun = simgrid_options(times_the_host_);
  smpirun.insert(smpirun.begin(), {"smpirun", "-np", std::to_string(execution.ranks), "-platform",
                                   "platform.xml", "-hostfile", "hosts"});
  worker.arguments.insert(worker.arguments.begin(), smpirun.begin(), smpirun.end());
  return worker;
}

}  // namespace betwixt
