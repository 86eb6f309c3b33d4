# The libraries are few and large, as most of a build's time goes into templates that each would instantiate again.
# They follow what needs which optimisation. The order of the wings is for ci/check-layers to keep.

betwixt_library(system 1 SOURCES base/system LIBRARIES OpenMP::OpenMP_CXX)
target_link_libraries(betwixt_system PUBLIC fmt::fmt)
# From the installed program, so that the whole installation can be moved.
file(RELATIVE_PATH to_data ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/betwixt)
file(RELATIVE_PATH to_helpers ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/betwixt)
target_compile_definitions(betwixt_system PRIVATE
  BETWIXT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BETWIXT_TO_DATA="${to_data}" BETWIXT_TO_HELPERS="${to_helpers}")

# Every byte or row of an edge list goes through the first of these, and through the two files named below.
betwixt_library(text 2 SOURCES networks/text networks/network USES kernels system
                LIBRARIES EXPAT::EXPAT LibArchive::LibArchive OpenSSL::Crypto ZLIB::ZLIB)
option(BETWIXT_WITH_CURL "Fetch datasets over the network, if libcurl is installed" ON)
if(BETWIXT_WITH_CURL)
  find_package(CURL)
endif()
if(BETWIXT_WITH_CURL AND CURL_FOUND)
  set(download WITHOUT networks/datasets/absent_download.cpp LIBRARIES CURL::libcurl)
else()
  set(download WITHOUT networks/datasets/download.cpp)
  message(STATUS "Building without libcurl (libcurl4-openssl-dev): datasets can be fetched only from a folder")
endif()
betwixt_library(networks 1 SOURCES networks/formats networks/datasets networks/annotations USES text
                LIBRARIES nlohmann_json::nlohmann_json ${download})
set_source_files_properties(networks/formats/edge_list.cpp networks/formats/plain_lines.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
set_source_files_properties(networks/datasets/catalogue.cpp PROPERTIES COMPILE_OPTIONS -O0)

# What betwixt shares with the programs that it starts.
include(harness/machine/describe_build.cmake)
betwixt_library(trial 1 SOURCES harness/tasks harness/machine harness/recording harness/trial USES kernels system
                LIBRARIES PkgConfig::hwloc)
target_sources(betwixt_trial PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/build.cpp)
add_dependencies(betwixt_trial betwixt_commit)
# It changes with every commit.
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/build.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_subdirectory(harness/worker)
add_executable(betwixt-pin harness/pin/main.cpp)
betwixt_configure(betwixt-pin)
betwixt_untimed(betwixt-pin 0)
target_link_libraries(betwixt-pin PRIVATE betwixt_trial)

# Work that grows with a network or a history, and what it needs.
include(base/render/templates.cmake)
betwixt_library(analysis 1 SOURCES base/statistics base/render analysis/clustering analysis/enrichment
                reports/history/steps.cpp WITHOUT analysis/enrichment/annotation_json.cpp USES networks trial
                LIBRARIES boost_math nlohmann_json::nlohmann_json)
set_source_files_properties(analysis/clustering/partition_json.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_include_directories(betwixt_analysis PRIVATE ${PROJECT_BINARY_DIR}/generated)

# These loops are timed, with the vector targets of the engines.
betwixt_library(probe_loops 3 SOURCES harness/probes/probe_loops.cpp USES kernels LIBRARIES hwy::hwy)
set_target_properties(betwixt_probe_loops PROPERTIES UNITY_BUILD OFF)
target_compile_definitions(betwixt_probe_loops PRIVATE $<TARGET_PROPERTY:betwixt_kernels,COMPILE_DEFINITIONS>)

betwixt_library(harness 0 SOURCES base/json harness/launch harness/predict harness/probes harness/results
                harness/experiment WITHOUT harness/probes/probe_loops.cpp USES analysis probe_loops
                LIBRARIES PkgConfig::libpcre2-8 valijson OpenMP::OpenMP_CXX)
target_link_libraries(betwixt_harness PUBLIC nlohmann_json::nlohmann_json)
target_compile_definitions(betwixt_harness PRIVATE VALIJSON_USE_EXCEPTIONS=1)
set_source_files_properties(harness/launch/mpirun.cpp PROPERTIES
  COMPILE_DEFINITIONS BETWIXT_MPIEXEC="${BETWIXT_MPIEXEC}")
add_dependencies(betwixt_harness betwixt-worker betwixt-pin)
if(TARGET betwixt-worker-smpi)
  add_dependencies(betwixt_harness betwixt-worker-smpi)
endif()
if(NOT BETWIXT_HAS_MPI)
  message(STATUS "Building without MPI (libopenmpi-dev): the mpi and hybrid kernels cannot be measured")
endif()

betwixt_library(reports 0 SOURCES analysis/enrichment/annotation_json.cpp analysis/topology reports reproduce
                WITHOUT reports/history/steps.cpp USES harness LIBRARIES boost_math)

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(betwixt ${commands})
betwixt_configure(betwixt)
betwixt_untimed(betwixt 0)
target_compile_definitions(betwixt PRIVATE
  BETWIXT_HAS_LIBCURL=$<IN_LIST:CURL::libcurl,$<TARGET_PROPERTY:betwixt_networks,LINK_LIBRARIES>>)
target_link_libraries(betwixt PRIVATE betwixt_reports CLI11::CLI11)
# The linker keeps the first copy that it meets of a template's code, so the optimised copies must come first.
foreach(library betwixt_kernels betwixt_text betwixt_networks)
  target_link_options(betwixt PRIVATE "LINKER:--whole-archive,$<TARGET_FILE:${library}>,--no-whole-archive")
endforeach()

add_subdirectory(harness/peers)
