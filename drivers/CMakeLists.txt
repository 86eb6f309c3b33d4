foreach(part system io measure experiment analysis report cli)
  add_subdirectory(${part})
endforeach()
