#include "drivers/base/statistics/pace.hpp"

#include <algorithm>
#include <utility>

namespace betwixt {
namespace {

constexpr double shortest_pace_window = 3;

}  // namespace

void Pace::note(std::uint64_t done, double seconds) {
  const bool is_new_run = !began_ || done < latest_.done;
  latest_ = {done, seconds};
  if (is_new_run) {
    began_ = seconds;
    older_ = newer_ = latest_;
  } else if (seconds - newer_.seconds >= std::max(shortest_pace_window, (seconds - *began_) / 8)) {
    older_ = std::exchange(newer_, latest_);
  }
}

std::optional<double> Pace::seconds_left(std::uint64_t total) const {
  const double window = latest_.seconds - older_.seconds;
  if (window < shortest_pace_window || latest_.done == older_.done || latest_.done > total)
    return std::nullopt;
  return window * static_cast<double>(total - latest_.done) / static_cast<double>(latest_.done - older_.done);
}

}  // namespace betwixt
