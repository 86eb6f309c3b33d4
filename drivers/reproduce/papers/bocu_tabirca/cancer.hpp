#pragma once

#include "drivers/reproduce/paper.hpp"

// What Bocu and Tabirca say of cancer proteins, tested on HPRD with IntOGen's driver genes.

namespace betwixt {

[[nodiscard]] StudyJob cancer_job();

/// For the claims whose names start with cancer/.
[[nodiscard]] Finding cancer_finding(const Claim& claim, const Evidence& evidence);

[[nodiscard]] Table cancer_table(const Evidence& evidence);

}  // namespace betwixt
