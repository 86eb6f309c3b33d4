include(CMakePackageConfigHelpers)

# All that the headers in betwixt/ include.
set(public_headers
  centrality/centrality.hpp
  centrality/paths.hpp
  clustering/dendrogram.hpp
  clustering/girvan_newman.hpp
  clustering/multilevel/multilevel.hpp
  clustering/multilevel/options.hpp
  clustering/partition_scores.hpp
  engines/engine.hpp
  engines/engine_table.hpp
  engines/scored.hpp
  graph/components.hpp
  graph/graph.hpp
  parallel/communicator.hpp
  parallel/job.hpp
  parallel/kernel.hpp
  parallel/kernel_table.hpp
  parallel/mpi_world.hpp)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/betwixt)
install(DIRECTORY kernels/include/betwixt/ DESTINATION ${header_folder} COMPONENT library)
foreach(header IN LISTS public_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES kernels/${header} DESTINATION ${header_folder}/kernels/${folder} COMPONENT library)
endforeach()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/betwixt)
set(libraries kernels mpi)
if(TARGET betwixt_worker)
  list(APPEND libraries worker)
  install(FILES drivers/harness/worker/include/betwixt/worker.hpp DESTINATION ${header_folder} COMPONENT library)
endif()
foreach(library IN LISTS libraries)
  set_target_properties(betwixt_${library} PROPERTIES EXPORT_NAME ${library})
  install(TARGETS betwixt_${library} EXPORT betwixt-targets COMPONENT library
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} ${header_folder})
endforeach()
install(EXPORT betwixt-targets NAMESPACE betwixt:: DESTINATION ${package_folder} COMPONENT library)
write_basic_package_version_file(betwixt-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/betwixt-config.cmake ${PROJECT_BINARY_DIR}/betwixt-config-version.cmake
        DESTINATION ${package_folder} COMPONENT library)

if(NOT BETWIXT_BUILD_PROGRAMS)
  return()
endif()

set(helper_folder ${CMAKE_INSTALL_LIBEXECDIR}/betwixt)
install(TARGETS betwixt COMPONENT programs)
install(TARGETS betwixt-worker betwixt-pin DESTINATION ${helper_folder} COMPONENT programs)
if(TARGET betwixt-worker-smpi)
  # On Debian a module would be installed as not executable, and then not be found as a program.
  install(TARGETS betwixt-worker-smpi DESTINATION ${helper_folder} COMPONENT programs
          PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
endif()
if(NOT CMAKE_CROSSCOMPILING)
  set(without_schema PATTERN experiment.schema.json EXCLUDE) # the completed one is installed below
endif()
install(DIRECTORY experiments DESTINATION ${CMAKE_INSTALL_DATADIR}/betwixt COMPONENT programs ${without_schema})
install(DIRECTORY results/reference/machines DESTINATION ${CMAKE_INSTALL_DATADIR}/betwixt/results/reference
        COMPONENT programs OPTIONAL)
install(FILES README.md CITATION.cff TYPE DOC COMPONENT programs)
install(DIRECTORY docs examples plots TYPE DOC COMPONENT programs)

foreach(peer igraph boost)
  if(TARGET betwixt-peer-${peer})
    install(TARGETS betwixt-peer-${peer} DESTINATION ${helper_folder} COMPONENT peers)
  endif()
endforeach()
foreach(peer graph-tool networkit python-igraph rustworkx)
  install(PROGRAMS ${PROJECT_BINARY_DIR}/betwixt-peer-${peer} DESTINATION ${helper_folder} COMPONENT peers OPTIONAL)
endforeach()

# The program writes these from its own table of commands, so they cannot fall behind it.
function(install_guide kind file folder)
  set(path ${PROJECT_BINARY_DIR}/guides/${file})
  add_custom_command(OUTPUT ${path} COMMAND betwixt guide ${kind} > ${path} DEPENDS betwixt VERBATIM)
  add_custom_target(betwixt_guide_${kind} ALL DEPENDS ${path})
  install(FILES ${path} DESTINATION ${folder} COMPONENT programs)
endfunction()
if(NOT CMAKE_CROSSCOMPILING)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/guides)
  install_guide(man betwixt.1 ${CMAKE_INSTALL_MANDIR}/man1)
  install_guide(schema experiment.schema.json ${CMAKE_INSTALL_DATADIR}/betwixt/experiments/schemas)
  install_guide(bash betwixt ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install_guide(zsh _betwixt ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
  install_guide(fish betwixt.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endif()
