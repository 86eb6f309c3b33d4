betwixt_test(cli_tests
  SOURCES commands_test.cpp edge_values_test.cpp inputs_test.cpp multilevel_test.cpp real_networks_test.cpp
          traps_test.cpp
  LIBRARIES betwixt_test_support nlohmann_json::nlohmann_json)
add_dependencies(cli_tests betwixt)
