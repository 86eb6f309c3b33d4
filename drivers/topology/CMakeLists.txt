add_library(betwixt_topology STATIC
  betweenness_figures.cpp
  degree_figures.cpp
  profile.cpp
  survey.cpp
  survey_json.cpp
  survey_report.cpp
  survey_tables.cpp)
betwixt_configure(betwixt_topology)
betwixt_untimed(betwixt_topology)
set_source_files_properties(survey_json.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(betwixt_topology
  PUBLIC betwixt_io betwixt_measure betwixt_report
  PRIVATE betwixt_system fmt::fmt betwixt_json_text)
