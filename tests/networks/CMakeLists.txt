betwixt_test(network_tests
  SOURCES datasets_test.cpp edge_list_test.cpp every_format_test.cpp formats_test.cpp layouts_test.cpp
          limits_test.cpp plausibility_test.cpp terms_test.cpp text_test.cpp values_test.cpp workbook_test.cpp
  LIBRARIES betwixt_test_support LibArchive::LibArchive)

# Apart, as igraph may bring an OpenBLAS whose buffers alone exceed the caps of limits_test.cpp.
betwixt_test(other_writers_tests SOURCES other_writers_test.cpp LIBRARIES betwixt_test_support PkgConfig::igraph)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(betwixt-read-benchmark read_benchmark.cpp)
  betwixt_configure(betwixt-read-benchmark)
  betwixt_untimed(betwixt-read-benchmark 1)
  target_link_libraries(betwixt-read-benchmark PRIVATE betwixt_networks benchmark::benchmark_main)
endif()
