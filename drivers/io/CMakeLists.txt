find_package(EXPAT REQUIRED)
find_package(LibArchive REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(ZLIB REQUIRED)

add_library(betwixt_io STATIC
  annotations/annotation.cpp
  annotations/database_formats.cpp
  annotations/headed_rows.cpp
  annotations/identifier_map.cpp
  annotations/load_matched.cpp
  annotations/matching.cpp
  annotations/naming_builder.cpp
  annotations/plain_formats.cpp
  datasets/catalogue.cpp
  datasets/data_folders.cpp
  datasets/fetch.cpp
  datasets/load_dataset.cpp
  doubts.cpp
  formats/biogrid.cpp
  formats/declared.cpp
  formats/dip.cpp
  formats/edge_list.cpp
  formats/edge_list_header.cpp
  formats/gml.cpp
  formats/graphml.cpp
  formats/hprd.cpp
  formats/interaction_rows.cpp
  formats/leda.cpp
  formats/matrix_market.cpp
  formats/metis.cpp
  formats/mitab.cpp
  formats/node_table.cpp
  formats/other_formats.cpp
  formats/pajek.cpp
  formats/row_filter.cpp
  formats/sif.cpp
  formats/titles.cpp
  hash_tables.cpp
  network.cpp
  network_builder.cpp
  network_source.cpp
  read_network.cpp
  read_options.cpp
  sha256.cpp
  text/byte_source.cpp
  text/decoder.cpp
  text/separator.cpp
  text/splitter.cpp
  text/table.cpp
  text/text_input.cpp
  text/unpacker.cpp
  text/words.cpp
  tie_rule.cpp)
betwixt_configure(betwixt_io)
betwixt_untimed(betwixt_io)
set_source_files_properties(datasets/catalogue.cpp PROPERTIES COMPILE_OPTIONS -O0)
# Every format gives its parts the same names.
get_target_property(formats betwixt_io SOURCES)
list(FILTER formats INCLUDE REGEX ^formats/)
set_source_files_properties(${formats} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Every byte or row of an edge list goes through these.
set_source_files_properties(
  formats/edge_list.cpp hash_tables.cpp network_builder.cpp text/decoder.cpp text/splitter.cpp text/table.cpp
  text/text_input.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
target_link_libraries(betwixt_io
  PUBLIC betwixt_kernels betwixt_system
  PRIVATE EXPAT::EXPAT LibArchive::LibArchive nlohmann_json::nlohmann_json OpenSSL::Crypto ZLIB::ZLIB)

option(BETWIXT_WITH_CURL "Fetch datasets over the network, if libcurl is installed" ON)
if(BETWIXT_WITH_CURL)
  find_package(CURL)
endif()
if(BETWIXT_WITH_CURL AND CURL_FOUND)
  target_sources(betwixt_io PRIVATE datasets/download.cpp)
  target_link_libraries(betwixt_io PRIVATE CURL::libcurl)
else()
  target_sources(betwixt_io PRIVATE datasets/absent_download.cpp)
  message(STATUS "Building without libcurl (libcurl4-openssl-dev): datasets can be fetched only from a folder")
endif()
