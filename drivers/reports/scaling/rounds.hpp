#pragma once

#include <map>
#include <optional>
#include <string>

#include "drivers/base/statistics/statistics.hpp"

namespace betwixt {

/// When a repetition ran.
struct Moment {
  std::size_t place_in_run = 0;
  std::string finished;
};

/// Both go by the round, which is the number of the repetition.
using Moments = std::map<int, Moment>;
using Samples = std::map<int, double>;

/// Whether each round of both ended before the next round of either began. Only so does a drift in the
/// machine fall on both alike.
[[nodiscard]] bool took_turns(const Moments& first, const Moments& second);

/// The median of the ratios in the rounds that both have, with its interval. Nothing if they have none.
[[nodiscard]] std::optional<Estimate> ratio_by_round(const Samples& numerator, const Samples& denominator,
                                                     Stopping stopping);

/// The ratio of the two medians, with the interval of the rounds' own ratios if two or more are shared.
[[nodiscard]] Estimate with_interval_of_rounds(Estimate ratio, const Samples& numerator,
                                               const Samples& denominator, Stopping stopping);

}  // namespace betwixt
