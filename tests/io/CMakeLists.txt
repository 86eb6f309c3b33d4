betwixt_test(io_tests
  SOURCES datasets_test.cpp formats_test.cpp generators_test.cpp text_test.cpp
  LIBRARIES betwixt_test_support)
