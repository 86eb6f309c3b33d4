betwixt_test(system_tests SOURCES files_test.cpp process_test.cpp LIBRARIES betwixt_test_support)
