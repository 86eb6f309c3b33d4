# Enough to read and write a run's folder.
add_library(betwixt_results STATIC manifest_change.cpp result_json.cpp result_store.cpp)
betwixt_configure(betwixt_results)
betwixt_untimed(betwixt_results)
target_link_libraries(betwixt_results PUBLIC betwixt_system PRIVATE betwixt_json_text)

# They read a page of JSON once, and optimising their templates would take longer than all those reads.
find_package(valijson REQUIRED)
add_library(betwixt_experiment_readers OBJECT
  checked_json.cpp experiment.cpp platforms.cpp sweep_reader.cpp written_json.cpp)
betwixt_configure(betwixt_experiment_readers)
betwixt_in_batches(betwixt_experiment_readers)
target_compile_options(betwixt_experiment_readers PRIVATE -O0)
target_compile_definitions(betwixt_experiment_readers PRIVATE VALIJSON_USE_EXCEPTIONS=1)
target_link_libraries(betwixt_experiment_readers PRIVATE betwixt_json_text fmt::fmt valijson)

add_library(betwixt_experiment STATIC
  beyond_machine.cpp
  grid.cpp
  measured_network.cpp
  plan.cpp
  run_folder.cpp
  running/further_rounds.cpp
  running/hosts.cpp
  running/run_plan.cpp
  running/schedule.cpp
  running/turn_runner.cpp
  running/worker_watch.cpp
  shipped.cpp
  task_reader.cpp
  variants.cpp)
betwixt_configure(betwixt_experiment)
betwixt_untimed(betwixt_experiment)
target_link_libraries(betwixt_experiment
  PUBLIC betwixt_io betwixt_measure betwixt_results
  PRIVATE betwixt_analysis betwixt_experiment_readers)
