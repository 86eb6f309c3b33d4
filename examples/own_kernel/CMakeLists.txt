# A project of its own, which makes a worker with one more kernel. docs/own-code.md says how to run it.
cmake_minimum_required(VERSION 3.22)
project(own_kernel LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
find_package(betwixt 0.1 REQUIRED COMPONENTS worker)
find_package(OpenMP REQUIRED)

add_executable(own-worker main.cpp)
target_link_libraries(own-worker PRIVATE betwixt::worker OpenMP::OpenMP_CXX)
