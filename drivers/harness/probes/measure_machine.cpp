#include "drivers/harness/probes/measure_machine.hpp"

#include <algorithm>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"
#include "drivers/harness/machine/processor_layout.hpp"
#include "drivers/harness/probes/core_rates.hpp"
#include "drivers/harness/tasks/answer_check.hpp"
#include "kernels/generators/model_table.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

/// One hardware thread on each usable core.
std::vector<int> processor_on_each_core() {
  const std::vector<int> allowed = allowed_processors();
  const std::size_t cores =
      std::clamp<std::size_t>(PhysicalCores().under(allowed).size(), 1, usable_processors());
  return ProcessorLayout().place(cores, allowed, Placement::compact);
}

void measure_messages(MachineRates& rates, Cluster cluster) {
  // The first rank, which alone needs the request, is on this host unless a host file says otherwise.
  if (std::error_code ignored; !cluster.host_file.empty())
    cluster.shared_folder = std::filesystem::current_path(ignored);
  const auto attempt = [&](const std::string& what, int threads, auto& latency, auto& bandwidth) {
    try {
      if (const std::string reason = why_no_mpi(); !reason.empty()) throw RunError(reason);
      const Link link = WorkerLauncher({}, cluster).ping_pong(threads);
      latency = link.latency_seconds;
      bandwidth = link.bytes_per_second;
    } catch (const RunError& error) {
      rates.notices.push_back(what + " could not be timed: " + error.what());
    }
  };
  if (rates.cores > 1 && cluster.ranks_per_host(2, 1) > 1)
    attempt("Messages within a host", 1, rates.mpi_latency_seconds, rates.mpi_bytes_per_second);
  if (cluster.hosts.size() < 2) return;
  // A rank that asks for a whole host shares it with no other.
  attempt("Messages between hosts", std::ranges::min(cluster.hosts), rates.network_latency_seconds,
          rates.network_bytes_per_second);
}

}  // namespace

double time_yardstick(double seconds) {
  const Graph graph = generate({.vertices = 1500});
  const Trial trial{.task = edge_betweenness_task(), .execution = {.engine = "reference"}};
  AnswerCheck check(graph, trial.task, {});
  const WorkerLauncher launcher;
  std::vector<double> times;
  for (const double end = steady_seconds() + seconds; times.empty() || steady_seconds() < end;) {
    const TrialResult result = launcher.launch(graph, trial);
    if (const Fault fault = check.fault_in(result.answer))
      throw RunError("the yardstick's answer is wrong: " + *fault);
    times.push_back(result.measurement.seconds);
  }
  return estimate_median(times).value;
}

MachineRates measure_machine(const Cluster& cluster, double seconds) {
  const Machine machine = describe_machine();
  MachineRates rates = measure_cores(machine, processor_on_each_core(), 0.75 * seconds);
  rates.yardstick_seconds = time_yardstick(0.25 * seconds);
  if (machine.caches.empty())
    rates.notices.emplace_back("The system names no caches, so only memory was measured.");
  if (rates.cores == 1)
    rates.notices.emplace_back(
        "Only one core is usable, so nothing that takes two of this host's was measured.");
  if (!cluster.has_this_host)
    rates.notices.emplace_back(
        "The host file does not name this machine, so only the messages are its hosts'.");
  measure_messages(rates, cluster);
  return rates;
}

}  // namespace betwixt
