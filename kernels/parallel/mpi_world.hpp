#pragma once

#include <memory>

#include "kernels/parallel/communicator.hpp"

namespace betwixt {

/// Starts MPI and gives MPI_COMM_WORLD; MPI ends with the object. Once per process, from the main thread.
/// If an exception destroys the object, the whole job is aborted, as the other ranks would wait for ever.
[[nodiscard]] std::unique_ptr<Communicator> join_mpi_world(int& argc, char**& argv);

}  // namespace betwixt
