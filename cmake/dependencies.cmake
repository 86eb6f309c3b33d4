# Finds what the build cannot do without, and names at once all that is missing or too old.
# Versions are compared here, because some packages would refuse a request for an earlier major version.

set(unmet_needs "")

# An empty MINIMUM takes any version.
macro(betwixt_check name minimum debian_package found version)
  string(STRIP "${name} ${minimum}" need)
  if(NOT ${found})
    string(APPEND unmet_needs "  ${need} (${debian_package}) was not found\n")
  elseif("${version}" VERSION_LESS "${minimum}")
    string(APPEND unmet_needs "  ${need} (${debian_package}) is needed, and this one is ${version}\n")
  endif()
endmacro()

macro(betwixt_need package minimum debian_package)
  find_package(${package} QUIET ${ARGN})
  betwixt_check(${package} "${minimum}" ${debian_package} ${package}_FOUND "${${package}_VERSION}")
endmacro()

macro(betwixt_need_module module minimum debian_package)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(${module} QUIET IMPORTED_TARGET ${module})
  endif()
  betwixt_check(${module} "${minimum}" ${debian_package} ${module}_FOUND "${${module}_VERSION}")
endmacro()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  betwixt_check(GCC 12 g++ TRUE ${CMAKE_CXX_COMPILER_VERSION})
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  betwixt_check(Clang 14 clang TRUE ${CMAKE_CXX_COMPILER_VERSION})
endif()
betwixt_need(OpenMP "" libomp-dev COMPONENTS CXX)
betwixt_need(hwy 1.0 libhwy-dev)
betwixt_need(Eigen3 3.4 libeigen3-dev NO_MODULE)
betwixt_need(Spectra 1.0 libspectra-dev)

if(SKBUILD)
  betwixt_need(Python 3.10 python3-dev COMPONENTS Interpreter Development.Module)
endif()

if(BETWIXT_BUILD_PROGRAMS OR BETWIXT_BUILD_TESTS)
  betwixt_need(PkgConfig "" pkgconf)
  betwixt_need(fmt 9 libfmt-dev)
endif()

if(BETWIXT_BUILD_PROGRAMS)
  betwixt_need(CLI11 2.1 libcli11-dev)
  betwixt_need(EXPAT "" libexpat1-dev)
  betwixt_need(LibArchive "" libarchive-dev)
  betwixt_need(nlohmann_json 3.11 nlohmann-json3-dev)
  betwixt_need(OpenSSL "" libssl-dev COMPONENTS Crypto)
  betwixt_need(ZLIB "" zlib1g-dev)
  betwixt_need_module(hwloc 2.5 libhwloc-dev)
  betwixt_need_module(libpcre2-8 10 libpcre2-dev)

  # valijson states no version, so it is told by a header that the old ones have elsewhere.
  find_package(valijson QUIET)
  if(valijson_FOUND)
    get_target_property(valijson_folders valijson INTERFACE_INCLUDE_DIRECTORIES)
    find_file(valijson_is_recent valijson/internal/adapter.hpp PATHS ${valijson_folders} NO_DEFAULT_PATH NO_CACHE)
  endif()
  set(valijson_version 0.x)
  if(valijson_is_recent)
    set(valijson_version 1.0)
  endif()
  betwixt_check(valijson 1.0 libvalijson-dev valijson_FOUND ${valijson_version})

  find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/binomial.hpp)
  betwixt_check(Boost.Math "" libboost-dev BOOST_MATH_INCLUDE_DIR "")
endif()

if(BETWIXT_BUILD_TESTS)
  betwixt_need(GTest 1.11 libgmock-dev)
  betwixt_need(rapidcheck "" librapidcheck-dev)
  betwixt_need_module(igraph 0.10 libigraph-dev)
  if(BETWIXT_BUILD_PROGRAMS)
    betwixt_need(pugixml "" libpugixml-dev)
    betwixt_need(Python3 3.9 python3 COMPONENTS Interpreter)
  endif()
endif()

if(unmet_needs)
  message(FATAL_ERROR "betwixt needs these, in the version given or a later one:\n${unmet_needs}"
                      "Debian's packages are in brackets. -DCMAKE_PREFIX_PATH names other folders to look in.")
endif()

if(BETWIXT_BUILD_PROGRAMS)
  add_library(boost_math INTERFACE IMPORTED)
  target_include_directories(boost_math INTERFACE ${BOOST_MATH_INCLUDE_DIR})
  # Valgrind's long double has a double's range, in which Boost's initialisers overflow before main begins.
  target_compile_definitions(boost_math INTERFACE BOOST_MATH_NO_LONG_DOUBLE_MATH_FUNCTIONS)
endif()
