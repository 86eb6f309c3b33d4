// betwixt-pin FOLDER RANKS THREADS PLACEMENT PROGRAM [ARGUMENT...] stands between a launcher and one rank of
// an outside program. It pins the rank as the worker pins itself, and leaves a RankReport in FOLDER.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "drivers/base/system/files.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/machine/energy.hpp"
#include "drivers/harness/machine/host_counts.hpp"
#include "drivers/harness/machine/processor_layout.hpp"
#include "drivers/harness/trial/message_text.hpp"
#include "drivers/harness/trial/rank_report.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

struct RankPlace {
  int rank = 0;
  int rank_on_host = 0;
  int ranks_on_host = 1;
};

int number_in(const char* variable) {
  const char* text = std::getenv(variable);
  if (const auto number = parse_exactly<int>(text != nullptr ? text : ""); number >= 0) return *number;
  throw RunError(
      fmt::format("the launcher has not set {}; use Open MPI, MPICH, Intel MPI or srun", variable));
}

/// srun comes last, as mpirun's ranks inherit its variables within a job.
RankPlace ask_launcher() {
  if (std::getenv("OMPI_COMM_WORLD_LOCAL_SIZE") != nullptr) {
    return {number_in("OMPI_COMM_WORLD_RANK"), number_in("OMPI_COMM_WORLD_LOCAL_RANK"),
            number_in("OMPI_COMM_WORLD_LOCAL_SIZE")};
  }
  const char* tasks_per_node = std::getenv("SLURM_STEP_TASKS_PER_NODE");
  if (std::getenv("MPI_LOCALNRANKS") != nullptr || tasks_per_node == nullptr)
    return {number_in("PMI_RANK"), number_in("MPI_LOCALRANKID"), number_in("MPI_LOCALNRANKS")};
  return {number_in("SLURM_PROCID"), number_in("SLURM_LOCALID"),
          parse_cpus_per_node(tasks_per_node).at(number_in("SLURM_NODEID"))};
}

/// The ranks of a host divide its processors. If those are too few, this one keeps the mask that it was
/// given.
std::vector<int> pin(const RankPlace& place, int threads, Placement placement) {
  std::vector<int> allowed = allowed_processors();
  const std::vector<int> all =
      ProcessorLayout().place(std::size_t{1} * place.ranks_on_host * threads, allowed, placement);
  if (all.empty() || place.rank_on_host >= place.ranks_on_host) return allowed;
  std::vector<int> own(all.begin() + place.rank_on_host * threads,
                       all.begin() + (place.rank_on_host + 1) * threads);
  if (!run_only_on(own)) throw RunError("the system refused to pin a rank");
  setenv("OMP_PROC_BIND", "close", 0);
  setenv("OMP_PLACES", "threads", 0);
  return own;
}

/// If the program fails, this process ends in the same way.
Measurement run_to_end(char** command) {
  const double start = steady_seconds();
  const pid_t child = fork();
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    execv(command[0], command);
    std::fprintf(stderr, "cannot start %s: %s\n", command[0], std::strerror(errno));
    _exit(127);
  }
  int status = 0;
  rusage used{};
  if (child < 0 || wait4(child, &status, 0, &used) != child) throw RunError(std::strerror(errno));
  const double seconds = steady_seconds() - start;
  if (WIFSIGNALED(status)) {
    prctl(PR_SET_DUMPABLE, 0);  // the program's core file is the one to keep
    std::signal(WTERMSIG(status), SIG_DFL);
    std::raise(WTERMSIG(status));
  }
  if (status != 0) std::exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE);
  const auto in_seconds = [](const timeval& time) {
    return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
  };
  return {seconds, in_seconds(used.ru_utime) + in_seconds(used.ru_stime), used.ru_maxrss * 1024};
}

void run_rank(char** arguments) {
  const RankPlace place = std::stoi(arguments[1]) > 1 ? ask_launcher() : RankPlace{};
  const int threads = std::stoi(arguments[2]);
  const std::vector<int> processors =
      pin(place, threads, find_named<Placement>(arguments[3]).value_or(Placement::unpinned));
  EnergyMeter meter;
  meter.start();
  RankReport report{own_host_name(), run_to_end(arguments + 4)};
  // One rank counts for its whole host.
  report.measurement.energy_joules = place.rank_on_host == 0 ? meter.joules() : 0;
  const PhysicalCores cores;
  for (int thread = 0; thread < threads; ++thread) {
    report.measurement.bindings.push_back({place.rank, thread, fmt::format("{}", fmt::join(processors, ",")),
                                           0, fmt::format("{}", fmt::join(cores.under(processors), ",")),
                                           cores.count()});
  }
  write_file(std::filesystem::path(arguments[0]) / std::to_string(place.rank),
             fields_to_text([&report](FieldVisitor& io) { fields(io, report); }));
}

}  // namespace
}  // namespace betwixt

int main(int argc, char** argv) {
  try {
    if (argc < 6) throw betwixt::RunError("betwixt-pin is started by betwixt; see `betwixt run --help`");
    prctl(PR_SET_PDEATHSIG, SIGKILL);  // a killed mpirun cannot stop its ranks itself
    betwixt::run_rank(argv + 1);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return static_cast<int>(betwixt::ExitStatus::run_failed);
  }
}
