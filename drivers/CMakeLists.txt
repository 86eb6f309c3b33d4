foreach(part system io measure experiment analysis report reproduce cli)
  add_subdirectory(${part})
endforeach()

if(BETWIXT_BUILD_TESTS)
  add_subdirectory(measure/microbenchmarks)
endif()
