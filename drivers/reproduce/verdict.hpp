#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/harness/results/run_record.hpp"
#include "drivers/reproduce/claim.hpp"

namespace betwixt {

struct TimedPoint {
  /// The name of a TimingJob.
  std::string timing;
  Point point;
};

/// What we have to set beside a claim.
struct Finding {
  std::optional<Estimate> ours;
  /// Of `ours`.
  std::optional<Basis> basis;
  /// Another run would give the same value, so it needs no interval. No time is exact.
  bool is_exact = false;
  /// Where `ours` comes from, and facts about it. Given whatever the verdict.
  std::string note;
  /// Sentences without which the result may not be quoted. The report's summary repeats them.
  std::vector<std::string> conditions;
  /// For the verdict `differs`: a cause that the data at hand bear out, or failing that one that they allow.
  std::string cause;
  std::string guess;
  /// If there is a reason, a miss is `inconclusive`.
  std::string why_miss_may_be_chance;
  /// If there is a reason, `ours` is shown but decides nothing.
  std::string why_not_testable;
  /// The measured points whose further repetitions would narrow the interval of `ours`.
  std::vector<TimedPoint> rests_on;

  /// Adds sentences to the end of the note.
  void remark(const std::string& sentences);
};

/// A count or a score that no chance enters.
[[nodiscard]] Finding exactly(double value, std::string note = {}, Basis basis = Basis::measured);

enum class Verdict { reproduced, differs, inconclusive, not_testable };
inline constexpr std::array<std::string_view, 4> verdict_names{"reproduced", "differs", "inconclusive",
                                                               "not-testable"};
constexpr Names names_of(Verdict /*unused*/) { return verdict_names; }

struct Judgement {
  Claim claim;
  Finding finding;
  Verdict verdict = Verdict::not_testable;
  /// Empty only for `reproduced`.
  std::string reason;

  /// Whether our value alone meets the claim, whatever its interval and the verdict. Nothing without one.
  [[nodiscard]] std::optional<bool> is_in_tolerance() const;
};

/// A claim is `reproduced` or `differs` only if an exact value, or the whole of a 95% interval, says so. A
/// modelled or oversubscribed value decides nothing.
[[nodiscard]] Judgement judge(Claim claim, Finding finding);

/// Whether up to `most_runs` in all could give an inconclusive result a verdict.
[[nodiscard]] bool may_yet_be_decided(const Judgement& judgement, int most_runs);

}  // namespace betwixt
