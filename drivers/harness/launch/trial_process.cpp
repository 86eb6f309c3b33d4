#include "drivers/harness/launch/trial_process.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <optional>
#include <thread>

#include "drivers/base/system/files.hpp"
#include "drivers/base/system/processors.hpp"

namespace betwixt {
namespace {

template <class Error>
struct Ended : Error, ProcessEnding {
  explicit Ended(ProcessEnding ending)
      : Error(ending.summary + (ending.error_output.empty() ? "" : ": " + ending.error_output)),
        ProcessEnding(std::move(ending)) {}
};

/// How many processes Linux has killed for lack of memory, within a cgroup's limit too.
long long oom_kills() {
  std::ifstream counters("/proc/vmstat");
  long long count = 0;
  for (std::string name; counters >> name >> count;) {
    if (name == "oom_kill") return count;
  }
  return 0;
}

/// Open MPI, srun and shells all pass a signal on as 128 plus its number. 0 if there was none.
int fatal_signal(const ProcessResult& result) {
  const int passed_on = result.exit_status - 128;
  int signal = passed_on > 0 && passed_on <= SIGSYS ? passed_on : result.signal;
  // MPICH and Intel MPI name it on stdout instead, beside the SIGKILL that they send to the other ranks.
  const std::string& text = result.output;
  for (const std::string_view label : {"(signal ", "KILLED BY SIGNAL: "}) {
    for (std::size_t at = text.find("BAD TERMINATION"); (at = text.find(label, at)) != std::string::npos;) {
      at += label.size();
      if (signal == 0 || signal == SIGKILL) std::from_chars(&text[at], text.data() + text.size(), signal);
    }
  }
  return signal;
}

bool mentions(const ProcessResult& result, std::initializer_list<std::string_view> phrases) {
  return std::ranges::any_of(phrases, [&result](std::string_view phrase) {
    return result.errors.find(phrase) != std::string::npos;
  });
}

[[noreturn]] void throw_failure(ProcessResult result, std::string_view name, bool memory_ran_out) {
  const int signal = fatal_signal(result);
  // In the words of our worker, C++, Python, the C library and srun.
  const bool lacked_memory = (signal == SIGKILL && memory_ran_out) ||
                             mentions(result, {"out of memory", "bad_alloc", "MemoryError",
                                               "Cannot allocate memory", "Out Of Memory"}) ||
                             (result.exit_status == out_of_memory_status && name.ends_with("worker"));
  const bool lacked_space =
      mentions(result, {"cannot write"}) &&
      mentions(result, {"No space left on device", "Disk quota exceeded", "File too large"});
  ProcessEnding ending{.error_output = excerpt_of_errors(result)};
  result.errors.clear();
  result.signal = signal;
  ending.summary = fmt::format("{} {}", name, describe_ending(result));
  if (result.timed_out) throw Ended<TimeLimitError>(std::move(ending));
  if (result.flooded) throw Ended<RunError>(std::move(ending));
  if (lacked_space) throw Ended<WriteError>(std::move(ending));
  if (lacked_memory) {
    ending.summary = fmt::format("{} ran out of memory and {}", name, describe_ending(result));
    throw Ended<OutOfMemoryError>(std::move(ending));
  }
  if (signal != 0) throw Ended<CrashError>(std::move(ending));
  throw Ended<RunError>(std::move(ending));
}

}  // namespace

bool is_oversubscribed(const Execution& execution) {
  return execution.ranks * execution.threads > usable_processors();
}

std::vector<int> processors_for(const Trial& trial) {
  return trial.pairing ? trial.pairing->processors : allowed_processors();
}

ProcessResult run_trial_process(Invocation invocation, const Trial& trial, std::string_view name) {
  auto& environment = invocation.environment;
  invocation.time_limit_seconds = trial.time_limit_seconds;
  environment.try_emplace("OMP_NUM_THREADS", std::to_string(trial.execution.threads));
  environment.try_emplace("OMP_DYNAMIC", "false");
  std::optional<TemporaryFolder> own_temporary_folder;
  if (!invocation.reaches_other_hosts) {
    // A spinning thread would hold the processor that the thread it waits for needs.
    if (is_oversubscribed(trial.execution) && std::getenv("OMP_WAIT_POLICY") == nullptr) {
      environment.try_emplace("OMP_WAIT_POLICY", "passive");
    }
    // A killed mpirun leaves its session's files, and two that share a folder remove it under each other.
    if (!environment.contains("TMPDIR")) environment["TMPDIR"] = own_temporary_folder.emplace().path();
  }
  const long long earlier_kills = oom_kills();
  ProcessResult result = run_process(invocation);
  if (result.succeeded()) return result;
  // A batch system or a shutdown signals every process in turn. If ours is still to come, this is an
  // interruption, and must not be recorded as a failed run.
  if (!result.timed_out) {
    std::this_thread::sleep_for(
        std::chrono::milliseconds(std::getenv("SLURM_JOB_ID") != nullptr ? 2000 : 250));
  }
  throw_failure(std::move(result), name, oom_kills() > earlier_kills);
}

}  // namespace betwixt
