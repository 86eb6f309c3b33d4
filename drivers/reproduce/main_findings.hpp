#pragma once

#include <span>
#include <string>

#include "drivers/reproduce/verdict.hpp"

namespace betwixt {

/// What the paper says, how the results that test it came out, and on what conditions. Claims of other kinds
/// are counted only for a finding that has no results, and are then called checks.
[[nodiscard]] std::string outcome_of(const MainFinding& finding, std::span<const Judgement> judgements);

}  // namespace betwixt
