add_library(betwixt_annotation STATIC
  annotation_json.cpp
  enrichment.cpp
  gene_list.cpp
  gene_list_table.cpp)
betwixt_configure(betwixt_annotation)
betwixt_untimed(betwixt_annotation)
set_source_files_properties(annotation_json.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_link_libraries(betwixt_annotation PUBLIC betwixt_io betwixt_report PRIVATE betwixt_json_text)
