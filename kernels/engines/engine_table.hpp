#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

#include "kernels/engines/engine.hpp"

namespace betwixt {

struct EngineOptions {
  /// Bytes per process that Girvan-Newman may spend on stored distances. A component that needs more is
  /// updated by a slower method in linear memory.
  std::size_t memory_budget = 1'000'000'000;
};

struct EngineEntry {
  std::string_view name;
  std::unique_ptr<Engine> (*make)(const EngineOptions&);
};

[[nodiscard]] std::span<const EngineEntry> engine_table();

/// Throws std::invalid_argument for an unknown name.
[[nodiscard]] std::unique_ptr<Engine> make_engine(std::string_view name, const EngineOptions& options = {});

}  // namespace betwixt
