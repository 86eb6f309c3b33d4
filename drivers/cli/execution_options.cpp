#include "drivers/cli/execution_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include "drivers/base/system/processors.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/tasks/valued_task.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// Far beyond any one machine's processors; a slip of the finger should not start a million threads.
constexpr int most_processors = 4096;

std::size_t parse_memory_budget(const std::string& text) {
  constexpr std::array<std::pair<std::string_view, double>, 14> units{{{"", 1},
                                                                       {"b", 1},
                                                                       {"k", 1e3},
                                                                       {"kb", 1e3},
                                                                       {"m", 1e6},
                                                                       {"mb", 1e6},
                                                                       {"g", 1e9},
                                                                       {"gb", 1e9},
                                                                       {"t", 1e12},
                                                                       {"tb", 1e12},
                                                                       {"kib", 0x1p10},
                                                                       {"mib", 0x1p20},
                                                                       {"gib", 0x1p30},
                                                                       {"tib", 0x1p40}}};
  double amount = 0;
  const auto [rest, error] = std::from_chars(text.data(), text.data() + text.size(), amount);
  const std::string suffix = lower_case(trim(rest));
  for (const auto& [unit, bytes] : units) {
    if (error == std::errc{} && suffix == unit && amount >= 0 && amount * bytes < 0x1p63) {
      return static_cast<std::size_t>(std::llround(amount * bytes));
    }
  }
  throw InputError(fmt::format("--memory-budget needs a size such as 500MB or 2GiB, not {}", excerpt(text)));
}

void check_count(std::string_view option, std::optional<int> count) {
  if (count && (*count < 1 || *count > most_processors)) {
    throw InputError(fmt::format("{} must be from 1 to {}, not {}", option, most_processors, *count));
  }
}

std::string implied_kernel(const ExecutionRequest& request) {
  if (!request.kernel.empty()) return request.kernel;
  if (!request.ranks) return "omp-coarse";
  return request.threads ? "hybrid" : "mpi";
}

}  // namespace

void add_execution_options(std::vector<Option>& options, ExecutionRequest& request) {
  options.insert(
      options.end(),
      {{"--kernel", "Default: omp-coarse; mpi with --ranks; hybrid with --threads too", &request.kernel,
        names_in(kernel_table())},
       {"--engine", "How shortest paths are found", &request.engine, names_in(engine_table())},
       {"--threads", "Threads for each rank; by default, every core that is free", &request.threads},
       {"--ranks", "MPI processes; betwixt starts mpirun itself", &request.ranks},
       {"--shares", "How ranks come by their sources", &request.shares, {"static", "on-demand"}},
       {"--memory-budget", "What Girvan-Newman may spend on stored distances in a process",
        &request.memory_budget},
       {"--vector-target", "An instruction set from 'betwixt machine'; by default the best",
        &request.vector_target}});
}

Execution choose_execution(const ExecutionRequest& request) {
  check_count("--threads", request.threads);
  check_count("--ranks", request.ranks);
  Execution execution{.kernel = implied_kernel(request),
                      .engine = request.engine,
                      .ranks = request.ranks.value_or(1),
                      .threads = request.threads.value_or(1),
                      .shares = find_named<Shares>(request.shares).value_or(Shares::fixed),
                      .memory_budget = parse_memory_budget(request.memory_budget),
                      .vector_target = request.vector_target,
                      .adapts_to_load = !request.threads};
  check_execution(execution);

  const KernelEntry& kernel = *find_kernel(execution.kernel);
  if (execution.shares != Shares::fixed && !kernel.uses_ranks) {
    throw InputError(
        fmt::format("--shares is for ranks, and the {} kernel has one; add --ranks", kernel.name));
  }
  const int processors = usable_processors();
  if (kernel.uses_ranks && !request.ranks) {
    const bool both_open = kernel.uses_threads && !request.threads;
    execution.ranks = both_open ? std::min(2, processors) : std::max(1, processors / execution.threads);
  }
  if (kernel.uses_threads && !request.threads) execution.threads = std::max(1, processors / execution.ranks);
  return execution;
}

Execution suited_to(const Task& task, const NetworkRequest& network, Execution execution) {
  const ReadOptions& options = network.source.options;
  if (const std::string reason = why_values_do_not_apply(task, options); !reason.empty())
    throw InputError(reason);
  if (options.lengths.empty() && !task.bypasses_engine()) return execution;
  if (std::exchange(execution.engine, engine_for_lengths) != engine_for_lengths)
    print_notice("lengths, subsets and samples have one method, which counts as the tuned engine's");
  if (const std::string notice = unshared_work_notice(execution); !notice.empty()) print_notice(notice);
  return execution;
}

}  // namespace betwixt
