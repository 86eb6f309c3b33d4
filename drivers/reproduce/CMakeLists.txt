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
  papers/bader_madduri/findings.cpp
  papers/bader_madduri/functions.cpp
  papers/bader_madduri/matched_model.cpp
  papers/bader_madduri/measures.cpp
  papers/bader_madduri/sections.cpp
  papers/bader_madduri/stored.cpp
  papers/bader_madduri/studies.cpp
  papers/bocu_tabirca.cpp
  papers/bocu_tabirca/cancer.cpp
  papers/narayanan.cpp
  papers/narayanan/exhibit.cpp
  papers/narayanan/study.cpp
  papers/oliveira_seok.cpp
  papers/oliveira_seok/exhibit.cpp
  papers/oliveira_seok/scores.cpp
  papers/oliveira_seok/times.cpp
  papers/yang_lonardi.cpp
  papers/yang_lonardi/labels.cpp
  reproduction_report.cpp
  step_sample.cpp
  stored_json.cpp
  study.cpp
  timed_curve.cpp
  whole_run.cpp
  whole_run_tables.cpp)
betwixt_configure(betwixt_reproduce)
betwixt_in_batches(betwixt_reproduce)
# Every paper gives its parts the same names.
set_source_files_properties(
  papers/bader_madduri.cpp papers/bocu_tabirca.cpp papers/narayanan.cpp papers/oliveira_seok.cpp
  papers/yang_lonardi.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# It only arranges runs and sets out a few hundred numbers, so it is built as fast as can be.
target_compile_options(betwixt_reproduce PRIVATE -O0)
target_include_directories(betwixt_reproduce SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_link_libraries(betwixt_reproduce
  PUBLIC betwixt_annotation betwixt_clustering betwixt_experiment betwixt_report betwixt_topology
  PRIVATE nlohmann_json::nlohmann_json)
