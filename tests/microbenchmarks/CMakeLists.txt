find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  message(STATUS "Google Benchmark is missing, so betwixt-microbenchmarks is not built")
  return()
endif()

add_executable(betwixt-microbenchmarks main.cpp reference_phases.cpp removal.cpp tuned_phases.cpp)
betwixt_configure(betwixt-microbenchmarks)
get_target_property(vector_targets betwixt_kernels COMPILE_DEFINITIONS)
target_compile_definitions(betwixt-microbenchmarks PRIVATE ${vector_targets})
target_link_libraries(betwixt-microbenchmarks PRIVATE betwixt_networks betwixt_probe_loops benchmark::benchmark hwy::hwy)

add_test(NAME Microbenchmarks.RunEveryPhase
  COMMAND betwixt-microbenchmarks ${CMAKE_CURRENT_SOURCE_DIR}/wheel.txt --benchmark_min_time=0.001)
set_tests_properties(Microbenchmarks.RunEveryPhase PROPERTIES
  PASS_REGULAR_EXPRESSION "tuned/[a-z0-9]+/removal_by_pairs[^\n]*edges/s" FAIL_REGULAR_EXPRESSION "ERROR")
