add_library(fuzzed_parsers STATIC parsers.cpp)
betwixt_configure(fuzzed_parsers)
target_compile_options(fuzzed_parsers PRIVATE -O0)
target_link_libraries(fuzzed_parsers
  PUBLIC betwixt_system
  PRIVATE betwixt_reports LibArchive::LibArchive)
target_compile_definitions(fuzzed_parsers PRIVATE BETWIXT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

betwixt_test(fuzz_tests SOURCES seeds_test.cpp LIBRARIES fuzzed_parsers)

option(BETWIXT_BUILD_FUZZER "Build betwixt-fuzz, which needs Clang; ci/fuzz sets the flags" OFF)
if(BETWIXT_BUILD_FUZZER)
  add_executable(betwixt-fuzz fuzzer.cpp)
  betwixt_configure(betwixt-fuzz)
  target_link_libraries(betwixt-fuzz PRIVATE fuzzed_parsers)
  target_link_options(betwixt-fuzz PRIVATE -fsanitize=fuzzer)
endif()
