#pragma once

#include <span>
#include <string>
#include <vector>

#include "drivers/base/render/table.hpp"
#include "drivers/reproduce/verdict.hpp"

namespace betwixt {

struct PaperVerdicts {
  std::string paper;
  std::vector<Judgement> judgements;
};

/// With its interval. Counts keep all their digits.
[[nodiscard]] std::string our_value(const Finding& finding);

/// claims.csv.
[[nodiscard]] Table claims_data(std::span<const PaperVerdicts> papers);

/// How many results of each paper got each verdict.
[[nodiscard]] Table verdict_counts(std::span<const PaperVerdicts> papers);

/// Every claim, with its reason and where our value comes from.
[[nodiscard]] Table verdict_table(std::span<const Judgement> judgements);

/// The results that differ, cut down to what fits a terminal.
[[nodiscard]] Table brief_verdict_table(const PaperVerdicts& paper);

/// How each quantity was taken from the paper, and when its rule was written.
[[nodiscard]] Table reading_table(const Published& published);

struct ClaimColumn {
  /// As in Claim::name.
  std::string claims;
  std::string heading;
};

/// A row for each key, with the paper's value and ours for each of `columns`.
[[nodiscard]] Table side_by_side(std::span<const Judgement> judgements, std::string title,
                                 std::string key_heading, const std::vector<ClaimColumn>& columns);

}  // namespace betwixt
