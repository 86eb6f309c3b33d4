#pragma once

#include <array>

#include "drivers/base/system/named_enum.hpp"

namespace betwixt {

/// Where a figure comes from. No table or plot mixes them unmarked.
enum class Basis { measured, modelled, oversubscribed, published, simulated, paired };
inline constexpr std::array<std::string_view, 6> basis_names{"measured",  "modelled",  "oversubscribed",
                                                             "published", "simulated", "paired"};
constexpr Names names_of(Basis /*unused*/) { return basis_names; }

[[nodiscard]] constexpr bool is_predicted(Basis basis) {
  return basis == Basis::simulated || basis == Basis::modelled;
}

}  // namespace betwixt
