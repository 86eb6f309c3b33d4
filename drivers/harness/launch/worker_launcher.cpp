#include "drivers/harness/launch/worker_launcher.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <sstream>

#include "drivers/base/system/resources.hpp"
#include "drivers/harness/launch/binding_check.hpp"
#include "drivers/harness/launch/callgrind.hpp"
#include "drivers/harness/launch/on_ranks.hpp"
#include "drivers/harness/launch/trial_process.hpp"
#include "drivers/harness/trial/starting_line.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

fs::path shipped_worker() {
  if (auto worker = find_sibling_program(worker_name)) return *worker;
  throw RunError("betwixt-worker is not beside this program; build it, and keep the two together");
}

bool has_openmp_place_threads(const Trial& trial) {
  constexpr std::array variables{"OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", "KMP_AFFINITY"};
  return std::ranges::any_of(variables,
                             [&trial](const char* name) { return trial.environment.contains(name); });
}

bool spans_ranks(const Execution& execution) {
  const KernelEntry* kernel = find_kernel(execution.kernel);
  return kernel != nullptr ? kernel->uses_ranks : execution.outside_kernel_has_ranks;
}

void pass_on_progress(std::string_view line, const Trial& trial) {
  std::istringstream fields{std::string(line.substr(line.find(' ') + 1))};
  if (trial.pairing && line == ready_line) {
    trial.pairing->on_ready();
  } else if (JobProgress pass; trial.pass_progress && line.starts_with(pass_prefix)) {
    if (fields >> pass.units_done >> pass.units >> pass.seconds) trial.pass_progress(pass);
  } else if (trial.progress && line.starts_with(progress_prefix)) {
    std::size_t made = 0;
    EdgeId edge = 0;
    std::uint64_t score = 0;
    if (fields >> made >> edge >> score) trial.progress(made, {edge, std::bit_cast<double>(score)});
  }
}

}  // namespace

WorkerLauncher::WorkerLauncher(fs::path worker, Cluster cluster)
    : worker_(worker.empty() ? shipped_worker() : std::move(worker)), cluster_(std::move(cluster)) {}

Invocation WorkerLauncher::on_ranks(Invocation worker, const Execution& execution) const {
  return betwixt::on_ranks(std::move(worker), execution.ranks, execution.threads, cluster_);
}

TrialResult WorkerLauncher::launch(const Graph& graph, const Trial& trial) const {
  Request request = request_for(Purpose::measure, graph, trial);
  request.expects_own_processors = !is_oversubscribed(trial.execution);
  if (trial.pairing) request.starting_line = trial.pairing->starting_line;
  auto result = decode<TrialResult>(exchange(request), trial.task);
  const Execution& how = trial.execution;
  const bool has_room =
      spans_ranks(how) ? cluster_.has_room(how.ranks, how.threads) : !is_oversubscribed(how);
  // Where threads go on this machine may be left to the system, or to OpenMP's variables.
  const bool is_users_choice =
      trial.placement == Placement::unpinned && (cluster_.is_plain() || has_openmp_place_threads(trial));
  if (has_room && !is_users_choice) require_own_cores(result.measurement.bindings, trial.placement, cluster_);
  if (trial.placement != Placement::unpinned && has_openmp_place_threads(trial)) {
    result.notices.emplace_back(
        R"(betwixt pins threads over what OpenMP's variables say; give that variant "placement": "none")");
  }
  if (trial.counts_instructions) add_instructions(graph, trial, result);
  return result;
}

void WorkerLauncher::add_instructions(const Graph& graph, const Trial& trial, TrialResult& result) const {
  const Trial once{.task = trial.task,
                   .execution = trial.execution,
                   .time_limit_seconds = trial.time_limit_seconds,
                   .environment = trial.environment};
  CountedPass pass;
  std::uint64_t total = 0;
  try {
    if (const std::string reason = why_no_valgrind(); !reason.empty()) throw RunError(reason);
    const TemporaryFolder scratch = make_scratch(trial.execution);
    pass = decode<CountedPass>(
        exchange(request_for(Purpose::count_instructions, graph, once), scratch.path()), trial.task);
    total = events_dumped(scratch.path(), trial.execution.ranks)["Ir"];
  } catch (const WriteError&) {
    throw;
  } catch (const RunError& error) {
    // The time is good all the same. Valgrind's complaints are long and hold process numbers, so the worker's
    // own reason goes first.
    const std::string reason = abilities().why_no_instructions;
    result.notices.push_back("instructions were not counted: " + (reason.empty() ? error.what() : reason));
    return;
  }
  if (const Fault fault = trial.task->difference(pass.answer, result.answer)) {
    throw RunError("the run under callgrind gave another answer than the timed one: " + *fault);
  }
  result.measurement.instructions = {total, pass.vector_target, pass.repeatable};
}

Recorded WorkerLauncher::record(const Graph& graph, const Trial& trial, RecordingOptions options) const {
  Request request = request_for(Purpose::record, graph, trial);
  request.recording = std::move(options);
  return decode<Recorded>(exchange(request), trial.task);
}

SharingCosts WorkerLauncher::time_sharing() const {
  return decode<SharingCosts>(exchange(
      {.purpose = Purpose::time_sharing, .trial = {.execution = {.kernel = "omp-coarse", .threads = 2}}}));
}

Link WorkerLauncher::ping_pong(int threads) const {
  const Execution two_ranks{.kernel = threads > 1 ? "hybrid" : "mpi", .ranks = 2, .threads = threads};
  return decode<Link>(exchange(
      {.purpose = Purpose::ping_pong, .trial = {.execution = two_ranks, .time_limit_seconds = 120}}));
}

WorkerAbilities WorkerLauncher::abilities(const std::vector<std::string>& events,
                                          const std::map<std::string, std::string>& environment) const {
  const Trial question{.time_limit_seconds = 60, .events = events, .environment = environment};
  try {
    auto abilities = decode<WorkerAbilities>(exchange({.purpose = Purpose::describe, .trial = question}));
    if (abilities.why_no_instructions.empty()) abilities.why_no_instructions = why_no_valgrind();
    return abilities;
  } catch (const WriteError&) {
    throw;
  } catch (const RunError& error) {
    throw RunError(fmt::format("{} is no betwixt-worker that this betwixt can talk to: {}", worker_.string(),
                               error.what()));
  }
}

TemporaryFolder WorkerLauncher::make_scratch(const Execution& execution) const {
  const bool is_shared = !cluster_.hosts.empty() && spans_ranks(execution);
  return TemporaryFolder(is_shared ? cluster_.shared_folder : fs::path());
}

Request WorkerLauncher::request_for(Purpose purpose, const Graph& graph, const Trial& trial) {
  return {.purpose = purpose,
          .vertex_count = graph.vertex_count(),
          .edges = graph.edges(),
          .trial = trial,
          .reports_progress = static_cast<bool>(trial.progress),
          .reports_passes = static_cast<bool>(trial.pass_progress)};
}

Invocation WorkerLauncher::invocation_for(const Request& request, const fs::path& folder) const {
  const Trial& trial = request.trial;
  Invocation invocation{.arguments = {worker_, folder / "request", folder / "reply"},
                        .environment = trial.environment,
                        .processors = processors_for(trial)};
  if (!has_openmp_place_threads(trial)) invocation.environment["OMP_PROC_BIND"] = "false";
  if (request.purpose == Purpose::count_instructions)
    invocation = under_callgrind(std::move(invocation), folder);

  const bool has_real_ranks = request.purpose != Purpose::simulate && spans_ranks(trial.execution);
  // Another build's worker may have MPI where ours has none.
  if (has_real_ranks && describe_build().mpi == "none" && worker_ == find_sibling_program(worker_name)) {
    throw RunError(why_no_mpi());
  }
  if (!has_real_ranks && request.purpose != Purpose::simulate) return invocation;
  invocation.arguments.emplace_back(join_mpi_flag);
  return on_ranks(std::move(invocation), trial.execution);
}

std::string WorkerLauncher::exchange(const Request& request) const {
  return exchange(request, make_scratch(request.trial.execution).path());
}

std::string WorkerLauncher::exchange(const Request& request, const fs::path& folder) const {
  const Trial& trial = request.trial;
  // What we do not know, another build may; it checks for itself.
  if (find_kernel(trial.execution.kernel) != nullptr && find_engine(trial.execution.engine) != nullptr)
    check_execution(trial.execution);
  write_file(folder / "request", encode(request));
  Invocation invocation = invocation_for(request, folder);
  if (trial.progress || trial.pass_progress || trial.pairing) {
    invocation.on_output_line = [&trial](std::string_view line) { pass_on_progress(line, trial); };
  }
  std::ignore = run_trial_process(std::move(invocation), trial, "the worker");
  try {
    return read_file(folder / "reply");
  } catch (const InputError&) {
    throw RunError("the worker ended without a reply");
  }
}

}  // namespace betwixt
