#include "drivers/harness/trial/execution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/near_name.hpp"
#include "kernels/engines/vector_target.hpp"

namespace betwixt {
namespace {

void require_known(std::string_view kind, const std::string& name, const std::vector<std::string>& known) {
  if (std::ranges::find(known, name) == known.end()) throw InputError(unknown_name(kind, name, known));
}

}  // namespace

void check_execution(const Execution& execution) {
  require_known("kernel", execution.kernel, names_in(kernel_table()));
  require_known("engine", execution.engine, names_in(engine_table()));
  const auto targets = vector_targets();
  if (!execution.vector_target.empty() && std::ranges::count(targets, execution.vector_target) == 0) {
    throw InputError(
        fmt::format(R"(this machine has no vector target "{}"; `betwixt machine` lists those it has)",
                    execution.vector_target));
  }
  if (execution.ranks < 1 || execution.threads < 1) throw InputError("ranks and threads must be at least 1");
  const KernelEntry& kernel = *find_kernel(execution.kernel);
  if (execution.ranks > 1 && !kernel.uses_ranks) {
    throw InputError(fmt::format("the {} kernel has one rank; for more, use mpi or hybrid", kernel.name));
  }
  if (execution.threads > 1 && !kernel.uses_threads) {
    throw InputError(fmt::format(
        "the {} kernel has one thread a rank; for more, use omp-coarse, omp-fine or hybrid", kernel.name));
  }
}

std::string unshared_work_notice(const Execution& execution) {
  if (execution.threads == 1 || find_kernel(execution.kernel)->modelled_as != Grain::fine) return {};
  return fmt::format(
      "{} cannot share a search with lengths, subsets or samples, so one thread does the work; omp-coarse "
      "uses all",
      execution.kernel);
}

}  // namespace betwixt
