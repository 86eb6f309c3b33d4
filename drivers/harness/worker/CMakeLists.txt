# The whole worker but for main and join_mpi_world, so that it links against any MPI.
add_library(betwixt_worker_objects OBJECT
  counted_pass.cpp
  counted_units.cpp
  event_passes.cpp
  pass.cpp
  ping_pong.cpp
  pinning.cpp
  rank_replay.cpp
  recorded_trial.cpp
  run_worker.cpp
  timed_trial.cpp)
target_link_libraries(betwixt_worker_objects PUBLIC betwixt_trial OpenMP::OpenMP_CXX)
betwixt_configure(betwixt_worker_objects)
betwixt_untimed(betwixt_worker_objects 1)
target_include_directories(betwixt_worker_objects PUBLIC include ${PROJECT_SOURCE_DIR}/kernels/include)
add_executable(betwixt-worker main.cpp highway_timer.cpp)
betwixt_configure(betwixt-worker)
target_link_libraries(betwixt-worker PRIVATE betwixt_worker_objects betwixt_mpi)

# Looked for here, and not by the compiler, so that installing it later rebuilds the worker.
find_path(BETWIXT_VALGRIND_INCLUDE_DIR valgrind/callgrind.h)
if(BETWIXT_VALGRIND_INCLUDE_DIR)
  set_source_files_properties(counted_pass.cpp counted_units.cpp PROPERTIES
    COMPILE_DEFINITIONS BETWIXT_HAS_VALGRIND COMPILE_OPTIONS -idirafter${BETWIXT_VALGRIND_INCLUDE_DIR})
else()
  message(STATUS "Building without Valgrind (valgrind): no instructions will be counted")
endif()

option(BETWIXT_WITH_PAPI "Count PAPI events in the worker, if PAPI is installed" ON)
if(BETWIXT_WITH_PAPI)
  pkg_check_modules(papi IMPORTED_TARGET GLOBAL papi>=6)
endif()
if(BETWIXT_WITH_PAPI AND papi_FOUND)
  target_sources(betwixt_worker_objects PRIVATE papi_event_set.cpp)
  target_link_libraries(betwixt_worker_objects PUBLIC PkgConfig::papi)
  find_library(BETWIXT_SDE_LIBRARY sde HINTS ${papi_LIBDIR})
  set(papi_files ${papi_LINK_LIBRARIES})
  if(BETWIXT_SDE_LIBRARY)
    list(APPEND papi_files ${BETWIXT_SDE_LIBRARY})
    target_link_libraries(betwixt_worker_objects PUBLIC ${BETWIXT_SDE_LIBRARY})
    set_source_files_properties(papi_event_set.cpp PROPERTIES COMPILE_DEFINITIONS BETWIXT_HAS_SDE)
  endif()
else()
  target_sources(betwixt_worker_objects PRIVATE absent_event_set.cpp)
  message(STATUS "Building without PAPI (libpapi-dev): no events will be counted")
endif()

# The same worker on SimGrid's MPI. smpirun loads it as a module, and calls its main once for each rank.
option(BETWIXT_WITH_SIMGRID "Build the worker for simulated clusters, if SimGrid is installed" ON)
if(BETWIXT_WITH_SIMGRID)
  pkg_check_modules(simgrid IMPORTED_TARGET simgrid)
endif()
if(BETWIXT_WITH_SIMGRID AND simgrid_FOUND)
  add_library(betwixt-worker-smpi MODULE main.cpp simulated_time.cpp ${PROJECT_SOURCE_DIR}/kernels/parallel/mpi_world.cpp)
  betwixt_configure(betwixt-worker-smpi)
  target_include_directories(betwixt-worker-smpi SYSTEM PRIVATE ${simgrid_INCLUDEDIR}/smpi)
  target_link_libraries(betwixt-worker-smpi PRIVATE betwixt_worker_objects PkgConfig::simgrid)
  # Calls within the module stay direct, as they are in the real worker.
  target_link_options(betwixt-worker-smpi PRIVATE LINKER:-Bsymbolic-functions LINKER:-z,defs)
  set_target_properties(betwixt-worker-smpi PROPERTIES PREFIX "" SUFFIX ""
                        LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
else()
  message(STATUS "Building without SimGrid (libsimgrid-dev): simulated points will be skipped")
  file(REMOVE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/betwixt-worker-smpi) # one from an earlier configuration would be used
endif()

# betwixt::worker: one archive of the worker and the parts that it uses. It names other libraries by their files,
# as it must meet the very ones that it was built with, and so a user's project has nothing to look for.
set(parts worker_objects trial system)
list(TRANSFORM parts REPLACE ".+" "$<TARGET_OBJECTS:betwixt_\\0>")
add_library(betwixt_worker STATIC highway_timer.cpp ${parts})
add_library(betwixt::worker ALIAS betwixt_worker)
get_target_property(fmt_file fmt::fmt LOCATION)
target_link_libraries(betwixt_worker INTERFACE betwixt_kernels betwixt_mpi ${fmt_file}
  ${hwloc_LINK_LIBRARIES} ${papi_files})
target_include_directories(betwixt_worker INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include;${PROJECT_SOURCE_DIR}/kernels/include>")
# Nothing of ours calls highway_timer.cpp, so the linker has to be told to take it.
target_link_options(betwixt_worker INTERFACE LINKER:-u,_ZN3hwy8platform15TimerResolutionEv)
