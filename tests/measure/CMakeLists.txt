betwixt_test(measure_tests
  SOURCES answer_check_test.cpp beyond_machine_test.cpp peer_test.cpp worker_test.cpp
  LIBRARIES betwixt_measure betwixt_test_support nlohmann_json::nlohmann_json)
add_dependencies(measure_tests betwixt_peers)
