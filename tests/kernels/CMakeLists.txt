add_library(kernel_oracles STATIC agreement.cpp oracles.cpp sample_graphs.cpp)
betwixt_configure(kernel_oracles)
betwixt_untimed(kernel_oracles 1)
target_link_libraries(kernel_oracles PUBLIC betwixt::kernels PRIVATE PkgConfig::igraph GTest::gtest fmt::fmt)

# Tests ask for more threads than there may be cores, where a thread that spins keeps the others waiting.
set(environment OMP_WAIT_POLICY=passive)

betwixt_test(kernel_tests
  SOURCES busy_machine_test.cpp centrality_test.cpp edge_values_test.cpp girvan_newman_test.cpp progress_test.cpp
          property_test.cpp tuned_batches_test.cpp
  LIBRARIES kernel_oracles rapidcheck
  PROPERTIES ENVIRONMENT ${environment})

if(BETWIXT_BUILD_PROGRAMS)
  betwixt_test(method_tests
    SOURCES generators_test.cpp multilevel/spectral_test.cpp multilevel/steps_test.cpp
    LIBRARIES betwixt_test_support kernel_oracles PkgConfig::igraph)
endif()

if(NOT BETWIXT_HAS_MPI)
  return()
endif()

add_executable(ranks_tests ranks_test.cpp)
betwixt_configure(ranks_tests)
target_compile_options(ranks_tests PRIVATE -O0)
set_target_properties(ranks_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(ranks_tests PRIVATE kernel_oracles betwixt_mpi GTest::gtest)
# There may be more ranks than processors. Each MPI ignores the variables of the others.
list(APPEND environment OMPI_MCA_mpi_yield_when_idle=1 MPIR_CVAR_ENABLE_HEAVY_YIELD=1 I_MPI_WAIT_MODE=1 I_MPI_PIN=off)
set(launcher ${BETWIXT_MPIEXEC})
if(launcher MATCHES "srun$")
  list(APPEND launcher --overcommit --cpu-bind=none)
elseif(BETWIXT_MPI_NAME MATCHES "^Open MPI")
  list(APPEND launcher --oversubscribe --bind-to none)
  list(APPEND environment OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1)
endif()
foreach(ranks 1 2 3)
  add_test(NAME Ranks.${ranks} COMMAND ${launcher} -n ${ranks} $<TARGET_FILE:ranks_tests>)
  set_tests_properties(Ranks.${ranks} PROPERTIES ENVIRONMENT "${environment}" PROCESSORS 2 TIMEOUT 300)
endforeach()
