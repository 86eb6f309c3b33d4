# Enough to read and write a run's folder.
add_library(betwixt_results STATIC result_json.cpp result_store.cpp)
betwixt_configure(betwixt_results)
betwixt_untimed(betwixt_results)
target_link_libraries(betwixt_results PUBLIC betwixt_system PRIVATE nlohmann_json::nlohmann_json)
