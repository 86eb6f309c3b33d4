betwixt_test(base_tests
  SOURCES render/formats_test.cpp statistics/pace_test.cpp statistics/rank_test.cpp
          system/files_test.cpp system/process_test.cpp
  LIBRARIES betwixt_reports betwixt_test_support)
