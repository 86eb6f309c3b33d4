find_package(CLI11 REQUIRED)

add_executable(betwixt
  centrality.cpp
  cluster.cpp
  command_line.cpp
  datasets.cpp
  execution_options.cpp
  generate.cpp
  info.cpp
  machine.cpp
  main.cpp
  network_options.cpp
  report.cpp
  reproduce.cpp
  results.cpp
  run.cpp
  run_display.cpp
  terminal.cpp
)
betwixt_configure(betwixt)
betwixt_untimed(betwixt)
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_OPTIONS -O0
  COMPILE_DEFINITIONS BETWIXT_VERSION="${PROJECT_VERSION}")
set_source_files_properties(results.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(betwixt PRIVATE
  betwixt_experiment
  betwixt_io
  betwixt_measure
  betwixt_report
  betwixt_reproduce
  CLI11::CLI11
  fmt::fmt
  nlohmann_json::nlohmann_json
)
