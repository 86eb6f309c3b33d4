target_sources(betwixt_kernels PRIVATE
  duplication_divergence.cpp
  model_table.cpp)
