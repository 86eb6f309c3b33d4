#include "drivers/reproduce/verdict.hpp"

#include <fmt/format.h>

#include <cmath>
#include <tuple>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

std::string why_untestable(const Finding& finding) {
  if (!finding.why_not_testable.empty()) return finding.why_not_testable;
  if (!finding.ours || !std::isfinite(finding.ours->value)) return "We have no value for it.";
  if (finding.basis == Basis::oversubscribed) return "An oversubscribed run is no evidence of scaling.";
  return {};
}

/// Where the true value may lie. Nothing if too few runs leave that open.
std::optional<Interval> plausible_values(const Finding& finding) {
  if (!finding.ours) return std::nullopt;
  if (finding.is_exact) return Interval{finding.ours->value, finding.ours->value, 1};
  constexpr double rounding_error = 1e-9;
  const auto& interval = finding.ours->interval;
  return interval && interval->coverage >= default_confidence - rounding_error ? interval : std::nullopt;
}

bool takes_in_the_limit(const Claim& claim, const Interval& ours) {
  return !(claim.is_met_by(ours.low) && claim.is_met_by(ours.high)) &&
         !claim.is_missed_by_all(ours.low, ours.high);
}

std::string why_it_differs(const Finding& finding) {
  if (!finding.cause.empty()) return finding.cause;
  return finding.guess.empty() ? "The cause is not known."
                               : "The cause is not known. A guess: " + finding.guess;
}

std::pair<Verdict, std::string> verdict_and_reason(const Claim& claim, const Finding& finding) {
  if (std::string reason = why_untestable(finding); !reason.empty()) return {Verdict::not_testable, reason};
  const std::optional<Interval> ours = plausible_values(finding);
  const std::string interval = percent(default_confidence) + " interval";
  if (!ours) {
    const std::optional<Interval> range = finding.ours.value_or(Estimate{}).interval;
    return {Verdict::inconclusive, range && takes_in_the_limit(claim, *range)
                                       ? "Our runs fall on both sides of the limit."
                                       : fmt::format("There are too few runs for a {}.", interval)};
  }
  if (claim.is_met_by(ours->low) && claim.is_met_by(ours->high)) return {Verdict::reproduced, ""};
  if (!claim.is_missed_by_all(ours->low, ours->high)) {
    return {Verdict::inconclusive,
            ours->low == ours->high ? "It is a tie." : fmt::format("Our {} takes in the limit.", interval)};
  }
  if (!finding.why_miss_may_be_chance.empty()) return {Verdict::inconclusive, finding.why_miss_may_be_chance};
  return {Verdict::differs, why_it_differs(finding)};
}

}  // namespace

void Finding::remark(const std::string& sentences) { note = joined({note, sentences}, " "); }

Finding exactly(double value, std::string note, Basis basis) {
  return {.ours = Estimate{value}, .basis = basis, .is_exact = true, .note = std::move(note)};
}

std::optional<bool> Judgement::is_in_tolerance() const {
  if (!finding.ours || !std::isfinite(finding.ours->value)) return std::nullopt;
  return claim.is_met_by(finding.ours->value);
}

Judgement judge(Claim claim, Finding finding) {
  Judgement one{.claim = std::move(claim), .finding = std::move(finding)};
  std::tie(one.verdict, one.reason) = verdict_and_reason(one.claim, one.finding);
  const bool is_decided = one.verdict == Verdict::reproduced || one.verdict == Verdict::differs;
  if (const std::optional<bool> is_inside = one.is_in_tolerance(); is_inside && !is_decided)
    one.reason += fmt::format(" Our value is {} the tolerance.", *is_inside ? "inside" : "outside");
  return one;
}

bool may_yet_be_decided(const Judgement& judgement, int most_runs) {
  const Claim& claim = judgement.claim;
  if (judgement.verdict != Verdict::inconclusive || claim.kind != ClaimKind::result) return false;
  // With fewer runs an interval is their whole range, which further ones only widen.
  constexpr int fewest_that_allow_a_stray = 12;
  const std::optional<Interval> range = judgement.finding.ours.value_or(Estimate{}).interval;
  return !range || most_runs >= fewest_that_allow_a_stray || !takes_in_the_limit(claim, *range);
}

}  // namespace betwixt
