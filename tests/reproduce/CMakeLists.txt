betwixt_test(reproduce_tests
  SOURCES estimator_test.cpp reproduce_test.cpp
  LIBRARIES betwixt_reproduce betwixt_test_support)
add_dependencies(reproduce_tests betwixt)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_SOURCE_DIR}/label_exhaustive.cmake)
