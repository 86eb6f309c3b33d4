find_package(GTest REQUIRED)
include(GoogleTest)

foreach(part support kernels system io measure experiment analysis report reproduce cli)
  add_subdirectory(${part})
endforeach()
