#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace betwixt {

/// Names one generated network: the same spec gives the same edges on every platform.
struct GeneratorSpec {
  std::string model = "duplication-divergence";
  std::uint64_t vertices = 1000;
  std::uint64_t seed = 1;
  /// The model's own parameters, by name; those left out take their defaults. Duplication-divergence has
  /// `retention` and `link`.
  std::map<std::string, double> parameters;
};

}  // namespace betwixt
