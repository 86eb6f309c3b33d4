add_library(betwixt_kernels STATIC
  graph/components.cpp
  graph/graph.cpp)
add_library(betwixt::kernels ALIAS betwixt_kernels)
betwixt_configure(betwixt_kernels)
add_subdirectory(generators)
