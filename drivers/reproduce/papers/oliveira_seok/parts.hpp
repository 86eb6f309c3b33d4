#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/reproduce/paper.hpp"
#include "kernels/clustering/multilevel/options.hpp"

// What the parts of this paper's recipe share.

namespace betwixt::oliveira_seok {

inline constexpr int deepest_in_table_1 = 5;
inline constexpr int deepest_in_table_3 = 3;
inline constexpr const char* timing_name = "levels";

/// Computes every score of Tables 1 to 3, for each of many seeds where a seed matters.
[[nodiscard]] StudyJob scores_job(Effort effort);

/// One for each seed, or only one where nothing is random; empty if they were not computed. A `name` is a
/// table and a measure, such as "table-1/tau", and a `key` is a setting, such as "hesn-3".
[[nodiscard]] std::vector<double> scores(const Evidence& evidence, const std::string& name,
                                         const std::string& key);

/// Of each repetition: the seconds of a phase, or of the whole run if `phase` is empty. There are none if any
/// repetition went wrong.
[[nodiscard]] std::vector<double> seconds(const Evidence& evidence, int levels, Refinement refinement,
                                          std::string_view phase = {});

[[nodiscard]] Finding score_finding(const Claim& claim, const Evidence& evidence);

/// For the claims about Table 3's times.
[[nodiscard]] Finding time_finding(const Claim& claim, const Evidence& evidence);

void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> judgements);

}  // namespace betwixt::oliveira_seok
