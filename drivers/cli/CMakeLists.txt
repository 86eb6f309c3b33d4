find_package(CLI11 REQUIRED)

add_executable(betwixt
  command_line.cpp
  main.cpp
  report.cpp
)
betwixt_configure(betwixt)
betwixt_untimed(betwixt)
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_OPTIONS -O0
  COMPILE_DEFINITIONS BETWIXT_VERSION="${PROJECT_VERSION}")
target_link_libraries(betwixt PRIVATE
  betwixt_io
  betwixt_report
  CLI11::CLI11
  fmt::fmt
)
