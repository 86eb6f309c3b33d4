betwixt_test(reproduce_tests
  SOURCES bader_madduri_test.cpp estimator_test.cpp oliveira_seok_test.cpp reasons_test.cpp reproduce_test.cpp
          verdict_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support)
add_dependencies(reproduce_tests betwixt)
target_link_libraries(reproduce_tests PRIVATE kernel_oracles)
