# Each adapter is a program of its own, built only if its library is here. An experiment skips a missing one.
option(BETWIXT_BUILD_PEERS "Build adapters for the peers that are installed" ON)
add_custom_target(betwixt_peers)
if(NOT BETWIXT_BUILD_PEERS)
  return()
endif()

add_library(betwixt_peer_adapter STATIC adapter.cpp)
betwixt_configure(betwixt_peer_adapter)
betwixt_untimed(betwixt_peer_adapter 1)

function(betwixt_peer name library)
  add_executable(betwixt-peer-${name} ${name}_peer.cpp)
  betwixt_configure(betwixt-peer-${name})
  target_link_libraries(betwixt-peer-${name} PRIVATE betwixt_peer_adapter ${library})
  add_dependencies(betwixt_peers betwixt-peer-${name})
endfunction()

pkg_check_modules(igraph_peer QUIET IMPORTED_TARGET igraph>=0.10)
if(igraph_peer_FOUND AND igraph_peer_VERSION VERSION_LESS 0.11)
  betwixt_peer(igraph PkgConfig::igraph_peer)
endif()

find_package(Boost QUIET CONFIG)
if(Boost_FOUND AND EXISTS ${Boost_INCLUDE_DIRS}/boost/graph/betweenness_centrality.hpp)
  betwixt_peer(boost Boost::headers)
endif()

# A library is looked for in the environment that ci/setup.sh makes for peers from PyPI, in the distribution's
# own Python, and in the first on PATH.
find_program(path_python python3 NO_CACHE)
function(betwixt_python_peer peer module)
  foreach(python ${PROJECT_BINARY_DIR}/pypi/bin/python /usr/bin/python3 ${path_python})
    execute_process(COMMAND ${python} -c "import importlib.util as u; raise SystemExit(not u.find_spec('${module}'))"
      RESULT_VARIABLE missing ERROR_QUIET)
    if(missing EQUAL 0)
      file(READ python_peer.py script)
      string(REPLACE "#!/usr/bin/python3" "#!${python}" script "${script}")
      string(CONFIGURE "${script}" script @ONLY)
      file(GENERATE OUTPUT ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/betwixt-peer-${peer} CONTENT "${script}"
        FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
      return()
    endif()
  endforeach()
endfunction()

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS python_peer.py)
betwixt_python_peer(graph-tool graph_tool)
betwixt_python_peer(networkit networkit)
betwixt_python_peer(python-igraph igraph)
betwixt_python_peer(rustworkx rustworkx)
