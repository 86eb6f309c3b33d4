find_package(pugixml REQUIRED)
betwixt_test(compare_tests
  SOURCES command_test.cpp gate_test.cpp rank_test.cpp script_test.cpp
  LIBRARIES betwixt_compare betwixt_test_support nlohmann_json::nlohmann_json pugixml::pugixml)
add_dependencies(compare_tests betwixt)

# Workers that do more than they need, for the tests and ci/regression-trials to catch.
get_target_property(worker_libraries betwixt-worker LINK_LIBRARIES)
get_target_property(worker_sources betwixt-worker SOURCES)
list(TRANSFORM worker_sources PREPEND ${PROJECT_SOURCE_DIR}/drivers/measure/)
foreach(percent 2 10)
  set(worker betwixt-worker-plus-${percent})
  add_executable(${worker} wasteful_kernel.cpp ${worker_sources})
  betwixt_configure(${worker})
  target_compile_definitions(${worker} PRIVATE EXTRA_PERCENT=${percent})
  target_link_libraries(${worker} PRIVATE ${worker_libraries})
  set_target_properties(${worker} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  add_dependencies(compare_tests ${worker})
endforeach()
