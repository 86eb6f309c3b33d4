add_library(betwixt_compare STATIC
  comparison_json.cpp
  gate.cpp
  gate_junit.cpp
  gate_report.cpp
  gate_rules.cpp
  google_benchmark.cpp
  load_sides.cpp
  pairing.cpp
  quantities.cpp
  rank_tests.cpp
  run_facts.cpp
  run_side.cpp
  side.cpp
  side_by_side.cpp
  side_by_side_figures.cpp
  side_by_side_report.cpp
  verdict.cpp
)
betwixt_configure(betwixt_compare)
betwixt_untimed(betwixt_compare)
set_source_files_properties(comparison_json.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(betwixt_compare PUBLIC betwixt_report
                                      PRIVATE betwixt_io betwixt_system fmt::fmt betwixt_json_text)
