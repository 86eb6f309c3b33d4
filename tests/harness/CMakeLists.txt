betwixt_test(harness_tests
  SOURCES launch/on_ranks_test.cpp launch/peer_test.cpp machine/machine_test.cpp
          predict/models_test.cpp predict/simulator_test.cpp recording/recorder_test.cpp tasks/answer_check_test.cpp
          tasks/multilevel_test.cpp trial/protocol_test.cpp worker/counters_test.cpp worker/worker_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support kernel_oracles PkgConfig::igraph)
add_dependencies(harness_tests betwixt_peers)

# ci/test-clusters has the tests that need a cluster.
betwixt_test(experiment_tests
  SOURCES experiment/keys_test.cpp experiment/plan_test.cpp experiment/rounds_test.cpp experiment/run_test.cpp
          experiment/outside_kernel_test.cpp experiment/slurm/planning_test.cpp experiment/slurm/queue_test.cpp
          experiment/programs_test.cpp experiment/paired_test.cpp experiment/measured_machine_test.cpp
          results/stored_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support)
add_executable(outside-worker worker/outside_worker.cpp)
betwixt_configure(outside-worker)
target_link_libraries(outside-worker PRIVATE betwixt::worker)
set_target_properties(outside-worker PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_dependencies(experiment_tests betwixt outside-worker)

betwixt_test(fault_tests
  SOURCES experiment/faults/kills_test.cpp experiment/faults/storage_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support)
add_dependencies(fault_tests betwixt)

set(many_events "")
if(TARGET PkgConfig::papi AND BETWIXT_SDE_LIBRARY)
  add_library(many_events MODULE worker/many_events.cpp)
  betwixt_configure(many_events)
  target_link_libraries(many_events PRIVATE ${BETWIXT_SDE_LIBRARY} PkgConfig::papi)
  add_dependencies(harness_tests many_events)
  set(many_events $<TARGET_FILE:many_events>)
endif()
target_compile_definitions(harness_tests PRIVATE BETWIXT_MANY_EVENTS="${many_events}")
