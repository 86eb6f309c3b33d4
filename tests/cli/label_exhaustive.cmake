# Read by ctest once it has discovered the cases. Those named Exhaustive* take minutes together.
foreach(test IN LISTS cli_tests_TESTS)
  if(test MATCHES "^Exhaustive")
    set_tests_properties("${test}" PROPERTIES LABELS exhaustive TIMEOUT 1800)
  endif()
endforeach()
