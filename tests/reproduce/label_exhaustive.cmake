# Read by ctest once it has discovered the cases.
foreach(test IN LISTS reproduce_tests_TESTS)
  if(test MATCHES "^Exhaustive")
    set_tests_properties("${test}" PROPERTIES LABELS exhaustive PROCESSORS 2)
  endif()
endforeach()
