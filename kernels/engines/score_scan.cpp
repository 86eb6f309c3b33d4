// Girvan-Newman scans a component's scores after every removal, on one thread: hence vector code.

#include "kernels/engines/score_scan.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/score_scan.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace betwixt::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

double scan_for_highest(std::span<const double> scores) {
  const hn::ScalableTag<double> d;
  const std::size_t lanes = hn::Lanes(d);
  auto even = hn::Zero(d);
  auto odd = hn::Zero(d);
  std::size_t i = 0;
  for (; i + 2 * lanes <= scores.size(); i += 2 * lanes) {
    even = hn::Max(even, hn::LoadU(d, &scores[i]));
    odd = hn::Max(odd, hn::LoadU(d, &scores[i + lanes]));
  }
  double highest = hn::GetLane(hn::MaxOfLanes(d, hn::Max(even, odd)));
  for (; i < scores.size(); ++i) highest = std::max(highest, scores[i]);
  return highest;
}

std::size_t scan_for_threshold(std::span<const double> scores, std::size_t i, double threshold) {
  const hn::ScalableTag<double> d;
  const std::size_t lanes = hn::Lanes(d);
  const auto least = hn::Set(d, threshold);
  while (i + lanes <= scores.size() && hn::AllFalse(d, hn::Ge(hn::LoadU(d, &scores[i]), least))) i += lanes;
  while (i < scores.size() && scores[i] < threshold) ++i;
  return i;
}

}  // namespace betwixt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt {

HWY_EXPORT(scan_for_highest);
HWY_EXPORT(scan_for_threshold);

double highest_score(std::span<const double> scores) {
  return HWY_DYNAMIC_DISPATCH(scan_for_highest)(scores);
}

std::size_t next_score_reaching(std::span<const double> scores, std::size_t start, double threshold) {
  return HWY_DYNAMIC_DISPATCH(scan_for_threshold)(scores, start, threshold);
}

}  // namespace betwixt
#endif
