betwixt_test(measure_tests
  SOURCES answer_check_test.cpp beyond_machine_test.cpp peer_test.cpp worker_test.cpp
  LIBRARIES betwixt_measure betwixt_test_support nlohmann_json::nlohmann_json)
add_dependencies(measure_tests betwixt_peers)

if(TARGET betwixt-microbenchmarks)
  add_test(NAME Microbenchmarks.RunEveryPhase
    COMMAND betwixt-microbenchmarks ${CMAKE_CURRENT_SOURCE_DIR}/wheel.txt --benchmark_min_time=0.001)
  set_tests_properties(Microbenchmarks.RunEveryPhase PROPERTIES
    PASS_REGULAR_EXPRESSION "tuned/scalar/removal_by_pairs[^\n]*edges/s" FAIL_REGULAR_EXPRESSION "ERROR")
endif()
