#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cstdio>

#include "drivers/harness/machine/energy.hpp"
#include "drivers/harness/machine/own_usage.hpp"
#include "drivers/harness/trial/starting_line.hpp"
#include "drivers/harness/worker/event_passes.hpp"
#include "drivers/harness/worker/pass.hpp"
#include "drivers/harness/worker/pinning.hpp"
#include "drivers/harness/worker/replies.hpp"
#include "drivers/harness/worker/warm_heap.hpp"

namespace betwixt {
namespace {

/// The score goes as its bits, since a checkpoint is made from it.
void print_progress(std::size_t made, const Removal& removal) {
  fmt::print("{}{} {} {}\n", progress_prefix, made, removal.edge,
             std::bit_cast<std::uint64_t>(removal.betweenness));
  std::fflush(stdout);
}

void print_pass(const JobProgress& pass) {
  fmt::print("{}{} {} {}\n", pass_prefix, pass.units_done, pass.units, pass.seconds);
  std::fflush(stdout);
}

struct EnergyProbe final : Probe {
  void start() override { meter.start(); }
  void stop() override { joules = meter.joules(); }

  EnergyMeter meter;
  std::optional<double> joules;
};

template <class Number>
std::optional<Number> sum_if_known(const std::optional<Number>& total, const std::optional<Number>& part) {
  return total && part ? std::optional(*total + *part) : std::nullopt;
}

/// Communication and serial work are the master's, as everything passes through it: another rank leaves a sum
/// as soon as it has sent its part, and cannot tell why it is idle after that. Waiting is what remains.
void split_wall_time(Usage& total, double wall, const Measurement& master) {
  const Usage own = master.usage.value_or(Usage{});
  const double serial =
      master.seconds - own.compute_seconds - own.communication_seconds - own.waiting_seconds;
  // With on-demand shares the master's messages overlap the others' work.
  const double rest = std::max(0.0, wall - total.compute_seconds - std::max(0.0, serial));
  total.communication_seconds = std::min(own.communication_seconds, rest);
  total.waiting_seconds = rest - total.communication_seconds;
}

}  // namespace

void add_other_ranks(TrialResult& result, const Ranks& ranks) {
  Measurement& whole = result.measurement;
  const Measurement master = whole;
  const std::vector<TrialResult> parts =
      ranks.gather_to_master({.measurement = master, .notices = result.notices});
  for (std::size_t rank = 1; rank < parts.size(); ++rank) {
    const Measurement& part = parts[rank].measurement;
    whole.seconds = std::max(whole.seconds, part.seconds);
    whole.cpu_seconds = sum_if_known(whole.cpu_seconds, part.cpu_seconds);
    whole.energy_joules = sum_if_known(whole.energy_joules, part.energy_joules);
    whole.peak_memory_bytes = sum_if_known(whole.peak_memory_bytes, part.peak_memory_bytes);
    whole.bindings.insert(whole.bindings.end(), part.bindings.begin(), part.bindings.end());
    if (result.notices.empty()) result.notices = parts[rank].notices;
    if (!whole.usage || !part.usage) continue;
    whole.usage->work += part.usage->work;
    whole.usage->bytes_sent += part.usage->bytes_sent;
    whole.usage->compute_seconds += part.usage->compute_seconds;
  }
  if (!whole.usage) return;
  whole.usage->compute_seconds /= ranks.count();
  split_wall_time(*whole.usage, whole.seconds, master);
}

TrialResult make_timed_trial(Request request, const Ranks& ranks) {
  const Trial& trial = request.trial;
  if (request.reports_passes && ranks.own() == 0) request.trial.pass_progress = print_pass;
  // Simulated ranks share one thread of one process, whose place, processor time and size say nothing of
  // theirs.
  std::optional<Pinning> pinning;
  if (request.purpose != Purpose::simulate) pinning.emplace(ranks, trial.execution.threads, trial.placement);
  std::vector<std::string> notices;
  if (pinning && request.expects_own_processors && !pinning->crowding().empty()) {
    if (trial.placement != Placement::unpinned) throw RunError(pinning->crowding());
    notices.push_back(pinning->crowding());
  }
  if (std::string notice = unshared_work_notice(trial.execution);
      !notice.empty() && trial.task->bypasses_engine())
    notices.push_back(std::move(notice));
  if (request.heap_bytes > 0 && ranks.own() == 0) warm_heap(request.heap_bytes);
  // Built after pinning, so that its pages lie near the processor that reads them.
  const Graph graph(request.vertex_count, std::move(request.edges));

  for (int warmup = 0; warmup < trial.warmups; ++warmup) make_pass(graph, trial, ranks);
  std::optional<EnergyProbe> energy;
  if (pinning && pinning->is_first_on_host()) energy.emplace();
  if (!request.starting_line.empty()) wait_at_starting_line(request.starting_line);
  TrialResult result = make_pass(graph, trial, ranks, energy ? &*energy : nullptr,
                                 request.reports_progress ? print_progress : RemovalProgress());
  result.notices = std::move(notices);
  if (pinning) {
    // One rank counts for its whole host.
    result.measurement.energy_joules = energy ? energy->joules : 0;
    result.measurement.peak_memory_bytes = peak_memory_bytes();
    result.measurement.bindings = pinning->real_bindings();
  } else {
    result.measurement.cpu_seconds.reset();
    result.measurement.phases.clear();
  }
  add_other_ranks(result, ranks);
  // Last, so that PAPI leaves no trace in the time or the memory.
  if (pinning && !trial.events.empty())
    count_events(graph, trial, ranks, pinning->is_first_on_host(), result);
  return result;
}

}  // namespace betwixt
