add_library(betwixt_system STATIC
  files.cpp janitor.cpp near_name.cpp process.cpp processors.cpp resources.cpp session.cpp signals.cpp)
betwixt_configure(betwixt_system)
betwixt_untimed(betwixt_system)
# From the installed program, so that the whole installation can be moved.
file(RELATIVE_PATH to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/betwixt)
file(RELATIVE_PATH to_helpers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/betwixt)
set_property(SOURCE resources.cpp PROPERTY COMPILE_DEFINITIONS
  BETWIXT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BETWIXT_TO_DATA="${to_data}" BETWIXT_TO_HELPERS="${to_helpers}")
target_link_libraries(betwixt_system PUBLIC fmt::fmt PRIVATE OpenMP::OpenMP_CXX)

# Apart, so that the worker does not wait for it.
add_library(betwixt_json_text STATIC json_text.cpp)
betwixt_configure(betwixt_json_text)
betwixt_untimed(betwixt_json_text)
target_link_libraries(betwixt_json_text PUBLIC nlohmann_json::nlohmann_json)
