#include "drivers/harness/launch/outside_process.hpp"

#include <fmt/format.h>

#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/launch/binding_check.hpp"
#include "drivers/harness/launch/on_ranks.hpp"
#include "drivers/harness/launch/trial_process.hpp"
#include "drivers/harness/trial/message_text.hpp"
#include "drivers/harness/trial/rank_report.hpp"

namespace betwixt {
namespace {

/// Enough for a score for each of ten million edges.
constexpr std::size_t most_output_bytes = 256 << 20;

Measurement add_up_ranks(const std::filesystem::path& folder, int ranks, const std::string& name) {
  Measurement whole{.energy_joules = 0};
  std::vector<std::string> hosts;
  for (int rank = 0; rank < ranks; ++rank) {
    const std::filesystem::path file = folder / std::to_string(rank);
    if (!exists(file))
      throw RunError(
          fmt::format("rank {} of {} left no report; do all hosts see the results' folder?", rank, name));
    RankReport report;
    fields_from_text(read_file(file), [&report](FieldVisitor& io) { fields(io, report); });
    const Measurement& part = report.measurement;
    whole.seconds = std::max(whole.seconds, part.seconds);
    whole.cpu_seconds = whole.cpu_seconds.value_or(0) + part.cpu_seconds.value_or(0);
    whole.peak_memory_bytes = whole.peak_memory_bytes.value_or(0) + part.peak_memory_bytes.value_or(0);
    whole.energy_joules = whole.energy_joules && part.energy_joules
                              ? std::optional(*whole.energy_joules + *part.energy_joules)
                              : std::nullopt;
    add_once(hosts, report.host);
    for (ThreadBinding binding : part.bindings) {
      binding.host = static_cast<int>(std::ranges::find(hosts, report.host) - hosts.begin());
      whole.bindings.push_back(std::move(binding));
    }
  }
  return whole;
}

}  // namespace

std::optional<std::filesystem::path> OutsideCommand::program() const {
  const std::filesystem::path given = words.at(0);
  return find_program((given.has_parent_path() ? folder / given : given).string());
}

TemporaryFolder scratch_for(const OutsideCommand& command, const Cluster& cluster) {
  const bool is_shared = command.uses_ranks && !cluster.hosts.empty();
  return TemporaryFolder(is_shared ? absolute(cluster.shared_folder) : std::filesystem::path());
}

OutsideRun run_outside(const OutsideCommand& command, const Trial& trial, const Cluster& cluster) {
  const auto pin = find_sibling_program("betwixt-pin");
  if (!pin) throw RunError("betwixt-pin is not beside this program; build it, and keep the two together");
  const auto program = command.program();
  if (!program)
    throw RunError(fmt::format("the program of {} is not found, or not executable", command.name));
  const Execution& how = trial.execution;
  const TemporaryFolder reports = scratch_for(command, cluster);
  Invocation invocation{.arguments = {*pin, reports.path(), std::to_string(how.ranks),
                                      std::to_string(how.threads), name_of(trial.placement), *program},
                        .environment = trial.environment,
                        .working_folder = command.folder,
                        .output_limit_bytes = most_output_bytes,
                        .processors = processors_for(trial)};
  invocation.arguments.insert(invocation.arguments.end(), command.words.begin() + 1, command.words.end());
  if (command.uses_ranks) invocation = on_ranks(std::move(invocation), how.ranks, how.threads, cluster);

  OutsideRun run{run_trial_process(std::move(invocation), trial, command.name)};
  run.measurement = add_up_ranks(reports.path(), how.ranks, command.name);
  if (command.uses_ranks ? cluster.has_room(how.ranks, how.threads) : !is_oversubscribed(how))
    require_own_cores(run.measurement.bindings, trial.placement, cluster);
  return run;
}

void require_plausible(double seconds, const OutsideRun& run, const std::string& name) {
  if (seconds == 0) throw RunError(name + " reports 0 seconds; print more digits, from a finer clock");
  if (seconds > 0 && seconds <= run.measurement.seconds) return;
  throw RunError(fmt::format("{} reports {} seconds, but ran for {:.3g}; is it counting in another unit?",
                             name, seconds, run.measurement.seconds));
}

std::string edge_lines(const Graph& graph) {
  std::string text;
  for (const Edge& edge : graph.edges()) text += fmt::format("{} {}\n", edge.source, edge.target);
  return text;
}

}  // namespace betwixt
