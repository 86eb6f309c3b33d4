#pragma once

#include "drivers/reproduce/paper.hpp"

// The counts of Yang and Lonardi's Tables 1 and 2, and how far they depend on the order of tied edges.

namespace betwixt::yang_lonardi {

[[nodiscard]] Recipe clustering_recipe(const Published& published, Effort effort);

/// For the claims of Table 1, and table-2/size.
[[nodiscard]] Finding clustering_finding(const Claim& claim, const Evidence& evidence);

void show_clusters(ReproductionPage& page, const Evidence& evidence, std::span<const Judgement> judgements);

}  // namespace betwixt::yang_lonardi
