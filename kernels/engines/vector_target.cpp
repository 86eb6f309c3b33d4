#include "kernels/engines/vector_target.hpp"

#include <hwy/targets.h>

#include <array>
#include <cstdint>
#include <stdexcept>

namespace betwixt {
namespace {

struct Target {
  std::string_view name;
  std::int64_t bits;
};

constexpr std::array<Target, 5> known_targets{{{"avx512", HWY_AVX3},
                                               {"avx2", HWY_AVX2},
                                               {"sse4", HWY_SSE4},
                                               {"neon", HWY_NEON},
                                               {"scalar", HWY_EMU128 | HWY_SCALAR}}};

/// Read once, before `use_vector_target` hides any.
std::int64_t runnable() {
  static const std::int64_t bits = hwy::SupportedTargets() & HWY_TARGETS;
  return bits;
}

}  // namespace

std::vector<std::string> vector_targets() {
  std::vector<std::string> names;
  for (const auto [name, bits] : known_targets) {
    if ((runnable() & bits) != 0) names.emplace_back(name);
  }
  return names;
}

std::string current_vector_target() {
  const std::int64_t allowed = runnable() & hwy::SupportedTargets();
  for (const auto [name, bits] : known_targets) {
    if ((allowed & bits) != 0) return std::string(name);
  }
  return "scalar";
}

void use_vector_target(std::string_view name) {
  for (const Target& target : known_targets) {
    if (target.name != name || (runnable() & target.bits) == 0) continue;
    // Unlike hwy::DisableTargets, this setting holds however often the processor is probed again.
    hwy::SetSupportedTargetsForTest(runnable() & target.bits);
    return;
  }
  std::string choices;
  for (const std::string& choice : vector_targets()) choices += (choices.empty() ? "" : ", ") + choice;
  throw std::invalid_argument("this machine has no vector target '" + std::string(name) + "'; it has " +
                              choices);
}

}  // namespace betwixt
