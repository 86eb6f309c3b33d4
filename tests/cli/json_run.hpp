#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/support/support.hpp"

namespace betwixt {

using Arguments = std::vector<std::string>;

inline Arguments operator+(Arguments first, const Arguments& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// What the program prints with --json. Throws if it fails.
inline nlohmann::json run_json(const Arguments& arguments) {
  const ProcessResult result = run_betwixt(arguments + Arguments{"--json"});
  if (!result.succeeded()) throw std::runtime_error("betwixt " + describe_ending(result));
  return nlohmann::json::parse(result.output);
}

/// An edge's two names in byte order, with a tab between them.
inline std::string edge_name(const nlohmann::json& edge) {
  const std::string source = edge.at("source");
  const std::string target = edge.at("target");
  return source < target ? source + "\t" + target : target + "\t" + source;
}

}  // namespace betwixt
