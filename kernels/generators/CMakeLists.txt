target_sources(betwixt_kernels PRIVATE
  duplication_divergence.cpp
  grid.cpp
  model_table.cpp
  ring.cpp)
