add_library(betwixt_reproduce STATIC
  claim.cpp
  claim_tables.cpp
  exhibit.cpp
  explanation.cpp
  forecast.cpp
  gatherer.cpp
  paper.cpp
  paper_figures.cpp
  papers/bader_madduri.cpp
  papers/bocu_tabirca.cpp
  papers/yang_lonardi.cpp
  reproduction_report.cpp
  step_sample.cpp
  stored_json.cpp
  timed_curve.cpp
  whole_run.cpp
  whole_run_tables.cpp)
betwixt_configure(betwixt_reproduce)
# It only arranges runs and sets out a few hundred numbers, so it is built as fast as can be.
target_compile_options(betwixt_reproduce PRIVATE -O0)
target_include_directories(betwixt_reproduce SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_link_libraries(betwixt_reproduce PUBLIC betwixt_experiment betwixt_report PRIVATE nlohmann_json::nlohmann_json)
