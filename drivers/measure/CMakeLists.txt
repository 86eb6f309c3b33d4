pkg_check_modules(hwloc REQUIRED IMPORTED_TARGET hwloc>=2.5)

# What betwixt and its worker share.
add_library(betwixt_trial STATIC task.cpp topology.cpp worker/messages.cpp)
target_link_libraries(betwixt_trial PUBLIC betwixt_kernels betwixt_system PRIVATE PkgConfig::hwloc)

# The whole worker but for join_mpi_world, so that it links against any MPI.
add_library(betwixt_worker_objects OBJECT worker/main.cpp worker/pinning.cpp worker/timed_trial.cpp)
target_link_libraries(betwixt_worker_objects PUBLIC betwixt_trial OpenMP::OpenMP_CXX)
add_executable(betwixt-worker)
target_link_libraries(betwixt-worker PRIVATE betwixt_worker_objects betwixt_mpi)

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
get_target_property(kernel_options betwixt_kernels COMPILE_OPTIONS)
list(FILTER kernel_options EXCLUDE REGEX "^-W")
string(JOIN " " TIMED_FLAGS ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${kernel_options} ${OpenMP_CXX_FLAGS})
execute_process(COMMAND ${MPIEXEC_EXECUTABLE} --version OUTPUT_VARIABLE mpi_banner ERROR_QUIET)
string(REGEX MATCH "[0-9]+\\.[0-9.]+" mpi_release "${mpi_banner}")
if(mpi_banner MATCHES "Open ?(MPI|RTE)")
  set(MPI_NAME "Open MPI ${mpi_release}")
else()
  set(MPI_NAME "unknown")
endif()
string(CONCAT COMMIT "@" "COMMIT" "@") # left for stamp_commit.cmake
configure_file(build.cpp.in build.cpp.in @ONLY)
add_custom_target(betwixt_commit
  COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DINPUT=build.cpp.in -DOUTPUT=build.cpp
          -P ${CMAKE_CURRENT_SOURCE_DIR}/stamp_commit.cmake
  BYPRODUCTS build.cpp
  VERBATIM)

add_library(betwixt_measure STATIC
  ${CMAKE_CURRENT_BINARY_DIR}/build.cpp
  check/answer_check.cpp
  check/comparison.cpp
  check/invariants.cpp
  check/removal_replay.cpp
  compute.cpp
  execution.cpp
  machine.cpp
  peer.cpp
  peer_protocol.cpp
  trial_process.cpp
  worker_launcher.cpp)
target_link_libraries(betwixt_measure PUBLIC betwixt_trial)
set_source_files_properties(worker_launcher.cpp PROPERTIES
  COMPILE_DEFINITIONS BETWIXT_MPIEXEC="${MPIEXEC_EXECUTABLE}")
add_dependencies(betwixt_measure betwixt_commit betwixt-worker)

foreach(target betwixt_trial betwixt_worker_objects betwixt_measure)
  betwixt_configure(${target})
  betwixt_untimed(${target})
endforeach()

add_subdirectory(peers)
