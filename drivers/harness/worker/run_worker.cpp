#include <fmt/format.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <algorithm>
#include <betwixt/worker.hpp>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>

#include "drivers/base/system/files.hpp"
#include "drivers/harness/worker/event_passes.hpp"
#include "drivers/harness/worker/event_set.hpp"
#include "drivers/harness/worker/replies.hpp"
#include "kernels/engines/vector_target.hpp"
#include "kernels/parallel/mpi_world.hpp"

namespace betwixt {
namespace {

/// A variable that a launcher dropped would make two variants the same under different names.
void require_environment(const Trial& trial, const Ranks& ranks) {
  for (const auto& [name, value] : trial.environment) {
    // Launchers add to search paths, so the value need only be in there.
    const char* found = std::getenv(name.c_str());
    if (found != nullptr && std::string_view(found).find(value) != std::string_view::npos) continue;
    throw RunError(
        fmt::format("{}={} did not reach rank {}; the launcher drops it, or one of its options overrides it",
                    name, value, ranks.own()));
  }
}

void require_sense(const Request& request, const Ranks& ranks) {
  const Execution& how = request.trial.execution;
  check_execution(how);
  if (ranks.count() != how.ranks) {
    throw RunError(
        fmt::format("the worker has {} of {} ranks; is mpirun from the MPI that it was built with, "
                    "and does srun have that MPI's --mpi?",
                    ranks.count(), how.ranks));
  }
  if (request.purpose == Purpose::ping_pong && how.ranks != 2) throw RunError("a ping-pong takes two ranks");
  if (std::ranges::any_of(request.thread_counts, [](int count) { return count < 1; })) {
    throw RunError("a replay takes at least one thread");
  }
  require_environment(request.trial, ranks);
}

std::string reply_to(Request request, const Ranks& ranks) {
  std::string& target = request.trial.execution.vector_target;
  // Valgrind's processor lacks some targets; the reply says which one was counted.
  if (request.purpose == Purpose::count_instructions && std::ranges::count(vector_targets(), target) == 0)
    target.clear();
  require_sense(request, ranks);
  if (!target.empty()) use_vector_target(target);
  const TaskPtr task = request.trial.task;
  switch (request.purpose) {
    case Purpose::describe:
      return encode(WorkerAbilities{describe_build(), why_no_counters(), why_callgrind_cannot_count(),
                                    unavailable_among(request.trial.events), why_no_papi(), own_methods(),
                                    /*has_starting_line=*/true});
    case Purpose::ping_pong:
      return encode(time_ping_pong(*ranks.communicator));
    case Purpose::replay:
      return encode(make_replayed_trial(std::move(request)), task);
    case Purpose::count_instructions:
      return encode(make_counted_pass(std::move(request), ranks), task);
    case Purpose::record:
      return encode(make_recording(std::move(request)), task);
    case Purpose::time_sharing:
      return encode(time_sharing());
    case Purpose::count_units:
      return encode(count_units(std::move(request)));
    case Purpose::simulate:
      if (!request.recording_file.empty()) return encode(replay_on_ranks(request, ranks));
      break;
    case Purpose::measure:
      break;
  }
  return encode(make_timed_trial(std::move(request), ranks), task);
}

/// Only the master touches the files, so other nodes need not see them.
void serve(const char* request_file, const char* reply_file, const Ranks& ranks) {
  const bool is_master = ranks.own() == 0;
  auto request = decode<Request>(ranks.text_from_master(is_master ? read_file(request_file) : ""));
  const std::string reply = reply_to(std::move(request), ranks);
  if (is_master) write_file(reply_file, reply);
}

/// A killed mpirun cannot stop its ranks itself.
void die_with_parent() {
  const pid_t parent = getppid();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) std::raise(SIGKILL);
}

}  // namespace

int run_worker(int argc, char** argv) {
  const bool joins_mpi = argc == 4 && argv[3] == join_mpi_flag;
  if (argc != 3 && !joins_mpi) {
    std::fputs("this is a worker, which betwixt starts; see `betwixt run --help`\n", stderr);
    return static_cast<int>(ExitStatus::bad_input);
  }
  die_with_parent();
  bool has_joined = false;
  try {
    const auto world = joins_mpi ? join_mpi_world(argc, argv) : nullptr;
    has_joined = true;
    // Both are handled here, because unwinding past `world` aborts the job.
    try {
      serve(argv[1], argv[2], {world.get()});
    } catch (const std::bad_alloc&) {
      std::fputs("out of memory\n", stderr);
      std::_Exit(out_of_memory_status);
    } catch (const std::exception& error) {
      std::fprintf(stderr, "%s\n", error.what());
      throw;
    }
  } catch (const std::exception& error) {
    if (!has_joined) std::fprintf(stderr, "%s\n", error.what());
    return static_cast<int>(ExitStatus::run_failed);
  }
  return static_cast<int>(ExitStatus::success);
}

}  // namespace betwixt
