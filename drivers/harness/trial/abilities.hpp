#pragma once

#include <string>
#include <vector>

#include "drivers/harness/machine/machine.hpp"

namespace betwixt {

struct UnavailableEvent {
  std::string event;
  std::string reason;
};

/// The kernels and engines that a worker has. One that does not say has these, so they never change.
struct Methods {
  std::vector<std::string> kernels{"sequential", "omp-coarse", "omp-fine", "mpi", "hybrid"};
  std::vector<std::string> with_ranks{"mpi", "hybrid"};
  std::vector<std::string> with_threads{"omp-coarse", "omp-fine", "hybrid"};
  std::vector<std::string> engines{"reference", "tuned"};
};

/// Those in this program's tables.
[[nodiscard]] Methods own_methods();

/// What a worker says of itself. A reason is empty if there is nothing in the way.
struct WorkerAbilities {
  Build build;
  /// Of the processor's counters. Software events may work all the same.
  std::string why_no_counters;
  std::string why_no_instructions;
  /// Of the events that it was asked about.
  std::vector<UnavailableEvent> unavailable_events;
  /// Of any event at all.
  std::string why_no_papi;
  Methods methods;
  bool has_starting_line = false;
};

/// A sentence for each reason, which names all the events that it keeps from being counted.
[[nodiscard]] std::vector<std::string> unavailable_event_notices(const WorkerAbilities& abilities);

}  // namespace betwixt
