add_library(betwixt_clustering STATIC
  checkpoint.cpp
  cluster_folder.cpp
  cluster_formats.cpp
  cluster_graphml.cpp
  merge_tree.cpp
  partition_file.cpp
  partition_json.cpp
  partition_rows.cpp
  tie_sensitivity.cpp)
betwixt_configure(betwixt_clustering)
betwixt_untimed(betwixt_clustering)
set_source_files_properties(partition_json.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(betwixt_clustering
  PUBLIC betwixt_io betwixt_report
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
