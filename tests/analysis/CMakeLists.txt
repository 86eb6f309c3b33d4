betwixt_test(analysis_tests SOURCES analysis_test.cpp curves_test.cpp LIBRARIES betwixt_analysis)
