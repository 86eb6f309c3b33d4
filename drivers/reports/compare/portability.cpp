#include "drivers/reports/compare/portability.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

/// One point that a side ran, or tried to.
struct Attempt {
  std::size_t side = 0;
  const Subject* subject = nullptr;
  /// Infinite if it gave none.
  double seconds = HUGE_VAL;

  [[nodiscard]] const Point& point() const { return *subject->point; }
};

std::vector<Attempt> attempts_on(std::span<const Side> sides) {
  std::vector<Attempt> attempts;
  for (std::size_t side = 0; side < sides.size(); ++side) {
    for (const Subject& subject : sides[side].subjects) {
      if (!subject.point || subject.basis != Basis::measured || subject.outcome == Outcome::not_run) continue;
      const auto times = subject.samples.find(Metric::time);
      attempts.push_back(
          {side, &subject,
           times == subject.samples.end() ? HUGE_VAL : estimate_median(values_of(times->second)).value});
    }
    for (const Subject& subject : sides[side].skipped) attempts.push_back({side, &subject});
  }
  std::erase_if(attempts, [](const Attempt& attempt) { return attempt.point().is_outside(); });
  return attempts;
}

/// Nothing if the side has none of them on that data.
std::optional<double> best_seconds(const std::vector<Attempt>& attempts, std::size_t side,
                                   const std::string& data) {
  std::optional<double> best;
  for (const Attempt& attempt : attempts) {
    if (attempt.side == side && attempt.subject->data == data)
      best = std::min(best.value_or(HUGE_VAL), attempt.seconds);
  }
  return best;
}

std::optional<double> harmonic_mean(const std::vector<std::optional<double>>& values) {
  double inverses = 0;
  for (const std::optional<double>& value : values) {
    if (!value) return std::nullopt;
    inverses += *value > 0 ? 1 / *value : HUGE_VAL;
  }
  return static_cast<double>(values.size()) / inverses;
}

}  // namespace

std::vector<Portability> portability_of_kernels(std::span<const Side> sides) {
  std::vector<Portability> all;
  const auto problem = [](const Attempt& one) { return std::tie(one.subject->workload, one.point().engine); };
  for (const std::vector<Attempt>& rivals : grouped(attempts_on(sides), problem)) {
    const auto kernels = grouped(rivals, [](const Attempt& one) { return kernel_label(one.point()); });
    if (kernels.size() < 2) continue;
    const Subject& first = *rivals[0].subject;
    for (const std::vector<Attempt>& own : kernels) {
      Portability row{first.workload, rivals[0].point().engine, kernel_label(own[0].point())};
      for (std::size_t side = 0; side < sides.size(); ++side) {
        std::optional<double>& efficiency = row.efficiencies.emplace_back();
        if (const auto seconds = best_seconds(own, side, first.data))
          efficiency =
              std::isinf(*seconds) ? 0 : best_seconds(rivals, side, first.data).value_or(0) / *seconds;
      }
      row.value = harmonic_mean(row.efficiencies);
      all.push_back(std::move(row));
    }
  }
  return all;
}

}  // namespace betwixt
