#pragma once

#include "drivers/reproduce/paper.hpp"

// The functions that Yang and Lonardi's Table 2 gives to the ten largest yeast clusters.

namespace betwixt {

[[nodiscard]] StudyJob cluster_labels_job();

/// For the claims table-2/function and table-2/annotated.
[[nodiscard]] Finding label_finding(const Claim& claim, const Evidence& evidence);

[[nodiscard]] Table label_table(const Evidence& evidence, std::span<const Judgement> judgements);

}  // namespace betwixt
