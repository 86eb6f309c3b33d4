#pragma once

#include <string>
#include <string_view>

#include "drivers/io/read_network.hpp"
#include "tests/support/support.hpp"

namespace betwixt {

/// As if `bytes` were a file called "net".
inline Network read_bytes(std::string_view bytes, std::string_view format = {}) {
  TextInput input(bytes_in_memory(bytes), "net");
  return read_network(input, format);
}

inline std::string error_reading(std::string_view bytes, std::string_view format = {}) {
  return input_error_of([&] { read_bytes(bytes, format); });
}

/// The edges in order, as in "a~b;b~c;".
inline std::string edges_of(const Network& network) {
  std::string text;
  for (const Edge& edge : network.graph.edges()) {
    text += network.names[edge.source] + "~" + network.names[edge.target] + ";";
  }
  return text;
}

}  // namespace betwixt
