betwixt_test(docs_tests SOURCES docs_test.cpp help_test.cpp LIBRARIES betwixt_reports betwixt_test_support)
add_dependencies(docs_tests betwixt)

add_test(NAME Manual.TheTableOfKeysMatchesTheSchema
         COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/ci/schema-table --check)
