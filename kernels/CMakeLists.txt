file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "(mpi_world|/eigenvector)\\.cpp$")
add_library(betwixt_kernels STATIC ${sources} $<TARGET_OBJECTS:betwixt_eigenvector>)
add_library(betwixt::kernels ALIAS betwixt_kernels)
betwixt_configure(betwixt_kernels)
target_link_libraries(betwixt_kernels PRIVATE OpenMP::OpenMP_CXX hwy::hwy)
# A shift of 16 bytes, as any unrelated change may cause, can move a loop's time by 6%.
target_compile_options(betwixt_kernels PRIVATE -falign-functions=64)
# Fixed-width targets only: a batch is held in arrays of registers, which SVE and RVV do not allow.
target_compile_definitions(betwixt_kernels PRIVATE
  "HWY_DISABLED_TARGETS=~(HWY_AVX3|HWY_AVX2|HWY_SSE4|HWY_NEON|HWY_EMU128|HWY_SCALAR)")

# The engines' files stay apart, so that what is inlined in a timed loop does not depend on its neighbours.
set_target_properties(betwixt_kernels PROPERTIES UNITY_BUILD ${BETWIXT_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
foreach(group "generators|graph|topology" "centrality|clustering" engines/general parallel)
  set(members ${sources})
  list(FILTER members INCLUDE REGEX "/kernels/(${group})/[a-z_/]+\\.cpp$")
  list(FILTER members EXCLUDE REGEX "/sequential\\.cpp$") # the tests link a slower one in its place
  string(REGEX REPLACE "[|/]" "_" group ${group})
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
endforeach()

# On its own, so that Eigen sees no OpenMP and never starts threads.
add_library(betwixt_eigenvector OBJECT clustering/multilevel/eigenvector.cpp)
betwixt_configure(betwixt_eigenvector)
target_link_libraries(betwixt_eigenvector PRIVATE Eigen3::Eigen Spectra::Spectra)

target_compile_features(betwixt_kernels INTERFACE cxx_std_20)
if(NOT PROJECT_IS_TOP_LEVEL)
  target_include_directories(betwixt_kernels INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
endif()

if(BETWIXT_HAS_MPI)
  add_library(betwixt_mpi STATIC parallel/mpi_world.cpp)
  # Once installed it names MPI by its files, as only the MPI that it was compiled against will do.
  target_link_libraries(betwixt_mpi PRIVATE $<BUILD_INTERFACE:MPI::MPI_CXX> "$<INSTALL_INTERFACE:${MPI_CXX_LIBRARIES}>")
else()
  add_library(betwixt_mpi STATIC parallel/absent_mpi_world.cpp)
endif()
add_library(betwixt::mpi ALIAS betwixt_mpi)
betwixt_configure(betwixt_mpi)
target_link_libraries(betwixt_mpi INTERFACE betwixt_kernels)
