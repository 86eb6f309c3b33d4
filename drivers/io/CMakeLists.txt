find_package(OpenSSL REQUIRED COMPONENTS Crypto)

add_library(betwixt_io STATIC
  network.cpp
  sha256.cpp)
betwixt_configure(betwixt_io)
betwixt_untimed(betwixt_io)
target_link_libraries(betwixt_io PUBLIC betwixt_kernels PRIVATE fmt::fmt OpenSSL::Crypto)
