// Only the worker that SimGrid loads has this file.

#include <smpi/smpi.h>

#include "drivers/harness/worker/replies.hpp"

namespace betwixt {
namespace {

/// Unlike smpi_execute, this one does not drop what is shorter than a microsecond.
void execute_for(double seconds) {
  if (seconds > 0) smpi_execute_flops(seconds * simulated_flops_per_second);
}

[[maybe_unused]] const auto installed = spend_simulated_seconds = execute_for;

}  // namespace
}  // namespace betwixt
