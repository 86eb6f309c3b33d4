function(read_template variable file)
  file(READ ${file} text)
  set(${variable} "${text}" PARENT_SCOPE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endfunction()
read_template(plot_style ${PROJECT_SOURCE_DIR}/plots/style.gp)
read_template(plot_output ${PROJECT_SOURCE_DIR}/plots/output.gp)
read_template(plot_heat_map ${PROJECT_SOURCE_DIR}/plots/heat_map.gp)
read_template(page_style ${CMAKE_CURRENT_SOURCE_DIR}/page.css)
configure_file(templates.hpp.in ${PROJECT_BINARY_DIR}/generated/drivers/report/templates.hpp @ONLY)

add_library(betwixt_report STATIC
  axis_layout.cpp
  circumstances.cpp
  counts.cpp
  curve_figures.cpp
  curve_tables.cpp
  drawing.cpp
  gnuplot_script.cpp
  labels.cpp
  latex_text.cpp
  machine_text.cpp
  marks.cpp
  numbers.cpp
  page.cpp
  phases.cpp
  point_tables.cpp
  provenance.cpp
  publish.cpp
  races.cpp
  report.cpp
  result_sections.cpp
  scaling_data.cpp
  scaling_figures.cpp
  scaling_tables.cpp
  simulation_tables.cpp
  table.cpp
  text.cpp
  variant_tables.cpp
)
betwixt_configure(betwixt_report)
betwixt_untimed(betwixt_report)
target_include_directories(betwixt_report PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(betwixt_report PUBLIC betwixt_analysis PRIVATE betwixt_system fmt::fmt)
