#include <algorithm>
#include <cmath>

#include "drivers/base/statistics/rank_tests.hpp"
#include "drivers/reports/compare/gate_steps.hpp"

namespace betwixt {
namespace {

std::vector<double> logarithms(const Samples& samples) {
  std::vector<double> values = values_of(samples);
  for (double& value : values) value = std::log(value);
  return values;
}

Samples in_rounds_of(Samples samples, const Samples& other) {
  std::erase_if(samples, [&](const auto& sample) { return !other.contains(sample.first); });
  return samples;
}

double quotient(double top, double bottom) {
  return top == bottom ? 1 : bottom == 0 ? HUGE_VAL : top / bottom;
}

void take_medians(MetricFinding& finding, const Samples& before, const Samples& after) {
  finding.before = estimate_median(values_of(before)).value;
  finding.after = estimate_median(values_of(after)).value;
  finding.samples_before = before.size();
  finding.samples_after = after.size();
}

/// On logarithms, so that a shift is a ratio.
void take_test(MetricFinding& finding, TestKind evidence, const RankTest& test) {
  finding.evidence = evidence;
  finding.ratio = transformed(test.shift, [](double shift) { return std::exp(shift); });
  finding.p_value = test.p_value;
}

}  // namespace

void weigh_evidence(MetricFinding& finding, const Samples& before, const Samples& after, bool interleaved) {
  take_medians(finding, before, after);
  if (entry_of(finding.metric).is_count) {
    const auto was = std::ranges::minmax(values_of(before));
    const auto is = std::ranges::minmax(values_of(after));
    finding.evidence = TestKind::count;
    finding.ratio = {quotient(*finding.after, *finding.before),
                     Interval{quotient(is.min, was.max), quotient(is.max, was.min), 1}};
    return;
  }
  const Samples first = in_rounds_of(before, after);
  if (!interleaved || first.empty()) {
    return take_test(finding, TestKind::unpaired, rank_sum_test(logarithms(before), logarithms(after)));
  }
  const Samples second = in_rounds_of(after, before);
  take_medians(finding, first, second);
  std::vector<double> differences;
  for (const auto& [round, value] : first)
    differences.push_back(std::log(second.at(round)) - std::log(value));
  take_test(finding, TestKind::paired, signed_rank_test(differences));
}

bool is_open_to_drift(const MetricFinding& finding) {
  return finding.evidence == TestKind::unpaired && finding.metric != Metric::memory;
}

bool could_reject(const MetricFinding& finding, std::size_t tests, double alpha) {
  const double least = finding.evidence == TestKind::paired
                           ? least_signed_rank_p(finding.samples_before)
                           : least_rank_sum_p(finding.samples_before, finding.samples_after);
  return least * static_cast<double>(tests) <= alpha;
}

std::size_t repetitions_needed(TestKind evidence, std::size_t tests, double alpha) {
  MetricFinding trial{.evidence = evidence};
  while (!could_reject(trial, tests, alpha)) trial.samples_after = ++trial.samples_before;
  return trial.samples_before;
}

void give_verdict(MetricFinding& finding, const GateRules& rules) {
  if (!finding.ratio->interval) {
    finding.reason = "too few";
    return;
  }
  // Turned so that above 1 is worse.
  const bool more_is_better = finding.metric == Metric::efficiency;
  const Estimate cost =
      transformed(*finding.ratio, [&](double ratio) { return more_is_better ? 1 / ratio : ratio; });
  const Interval range = *cost.interval;
  const auto clears = [&](double factor) {
    return cost.value > 1 ? range.low > factor : range.high < 1 / factor;
  };
  const double limit = 1 + finding.threshold / 100;
  const bool is_large = cost.value > limit || cost.value < 1 / limit;
  const bool is_shown = finding.evidence == TestKind::count
                            ? clears(limit)
                            : is_large && *finding.adjusted_p_value <= rules.alpha;

  if (is_shown && is_open_to_drift(finding) && rules.drift > 0 && !clears(1 + rules.drift / 100)) {
    finding.reason = "drift?";
  } else if (is_shown) {
    finding.verdict = cost.value > 1 ? Change::slower : Change::faster;
  } else if (range.coverage >= default_confidence && range.low >= 1 / limit && range.high <= limit) {
    finding.verdict = Change::same;
  } else {
    finding.reason = "noise";
  }
}

}  // namespace betwixt
