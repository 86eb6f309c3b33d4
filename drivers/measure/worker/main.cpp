#include <fmt/core.h>
#include <sys/prctl.h>

#include <csignal>
#include <cstdio>
#include <exception>

#include "drivers/measure/worker/ping_pong.hpp"
#include "drivers/measure/worker/replayed_trial.hpp"
#include "drivers/measure/worker/timed_trial.hpp"
#include "drivers/system/files.hpp"
#include "kernels/engines/vector_target.hpp"
#include "kernels/parallel/mpi_world.hpp"

namespace betwixt {
namespace {

Words reply_to(Request request, const Ranks& ranks) {
  const Execution& how = request.trial.execution;
  if (ranks.count() != how.ranks) {
    throw RunError(
        fmt::format("the worker has {} of {} ranks; is mpirun from the MPI that it was built with?",
                    ranks.count(), how.ranks));
  }
  if (!how.vector_target.empty()) use_vector_target(how.vector_target);
  if (request.purpose == Purpose::ping_pong) return encode(time_ping_pong(*ranks.communicator));
  if (request.purpose == Purpose::replay) return encode(make_replayed_trial(std::move(request)));
  return encode(make_timed_trial(std::move(request), ranks));
}

/// Only the master touches the files, so other nodes need not see them.
void serve(const char* request_file, const char* reply_file, const Ranks& ranks) {
  const bool is_master = ranks.own() == 0;
  auto request = decode<Request>(ranks.from_master(is_master ? to_words(read_file(request_file)) : Words{}));
  const Words reply = reply_to(std::move(request), ranks);
  if (is_master) write_file(reply_file, to_bytes(reply));
}

}  // namespace
}  // namespace betwixt

int main(int argc, char** argv) {
  using namespace betwixt;
  const bool joins_mpi = argc == 4 && argv[3] == join_mpi_flag;
  if (argc != 3 && !joins_mpi) {
    std::fputs("betwixt-worker is started by betwixt; see `betwixt run --help`\n", stderr);
    return static_cast<int>(ExitStatus::bad_input);
  }
  prctl(PR_SET_PDEATHSIG, SIGKILL);  // a killed mpirun cannot stop its ranks itself
  try {
    const auto world = joins_mpi ? join_mpi_world(argc, argv) : nullptr;
    try {
      serve(argv[1], argv[2], {world.get()});
    } catch (const std::exception& error) {
      // Said here, because unwinding past `world` aborts the job.
      std::fprintf(stderr, "%s\n", error.what());
      throw;
    }
  } catch (const std::exception&) {
    return static_cast<int>(ExitStatus::run_failed);
  }
}
