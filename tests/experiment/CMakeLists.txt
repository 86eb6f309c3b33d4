betwixt_test(experiment_tests
  SOURCES keys_test.cpp plan_test.cpp rounds_test.cpp run_test.cpp stored_test.cpp
  LIBRARIES betwixt_experiment betwixt_test_support)
add_dependencies(experiment_tests betwixt)
