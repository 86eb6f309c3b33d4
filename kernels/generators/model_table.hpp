#pragma once

#include <span>
#include <string_view>

#include "kernels/generators/generator_spec.hpp"
#include "kernels/graph/graph.hpp"

namespace betwixt {

inline constexpr std::uint64_t most_generated_vertices = 10'000'000;
inline constexpr std::uint64_t most_generated_edges = 50'000'000;

struct ModelParameter {
  std::string_view name;
  std::string_view meaning;
  double default_value;
  double least;
  double most;
};

struct Model {
  std::string_view name;
  std::string_view credit;
  std::span<const ModelParameter> parameters;
  /// Is given a spec that has been checked and has every parameter.
  Graph (*make)(const GeneratorSpec&);
};

// Each is defined in the file of its name.
extern const Model duplication_divergence_model;
extern const Model grid_model;
extern const Model ring_model;

[[nodiscard]] std::span<const Model* const> model_table();

/// Null for an unknown name.
[[nodiscard]] const Model* find_model(std::string_view name);

/// Throws std::invalid_argument for an unknown model or parameter, or a value or a size out of range.
[[nodiscard]] Graph generate(GeneratorSpec spec);

}  // namespace betwixt
