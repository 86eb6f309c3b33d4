betwixt_test(report_tests
  SOURCES compare/command_test.cpp compare/gate_test.cpp compare/paired_gate_test.cpp compare/script_test.cpp
          compare/why_test.cpp history/history_test.cpp history/steps_test.cpp scaling/curves_test.cpp
          scaling/report_test.cpp scaling/scaling_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support pugixml::pugixml)
add_dependencies(report_tests betwixt)

# Workers that are slower than they need be, for the tests and ci/regression-trials to catch.
get_target_property(worker_libraries betwixt-worker LINK_LIBRARIES)
get_target_property(worker_sources betwixt-worker SOURCES)
list(TRANSFORM worker_sources PREPEND ${PROJECT_SOURCE_DIR}/drivers/harness/worker/)
function(slowed_worker name kernel definition)
  set(worker betwixt-worker-${name})
  add_executable(${worker} compare/${kernel}_kernel.cpp ${worker_sources})
  betwixt_configure(${worker})
  target_compile_definitions(${worker} PRIVATE ${definition})
  target_link_libraries(${worker} PRIVATE ${worker_libraries})
  set_target_properties(${worker} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  add_dependencies(report_tests ${worker})
endfunction()
foreach(percent 0 2 3 10)
  slowed_worker(plus-${percent} wasteful EXTRA_PERCENT=${percent})
endforeach()
foreach(hindrance none misses waits)
  slowed_worker(${hindrance} hindered HINDRANCE=${hindrance})
endforeach()

add_test(NAME Gate.ForOtherProjects COMMAND Python3::Interpreter -B -m unittest ci_gate_test
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/compare)
set_tests_properties(Gate.ForOtherProjects PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT BETWIXT=$<TARGET_FILE:betwixt>)
