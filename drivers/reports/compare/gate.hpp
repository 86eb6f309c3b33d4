#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/base/system/errors.hpp"
#include "drivers/reports/compare/side.hpp"

// Judges each side against the first. docs/regressions.md gives the rules.

namespace betwixt {

/// For any metric, "slower" means worse.
enum class Change { faster, slower, same, inconclusive };
inline constexpr std::array<std::string_view, 4> change_names{"faster", "slower", "same", "inconclusive"};

/// What keeps a comparison from passing, short of a regression.
enum class Gap {
  failed,
  failed_base,
  missing,
  repetitions,
  metric,
  basis,
  data,
  machine,
  build,
  inconclusive
};
inline constexpr std::array<std::string_view, 10> gap_names{"failed", "failed-base", "missing", "repetitions",
                                                            "metric", "basis",       "data",    "machine",
                                                            "build",  "inconclusive"};

constexpr Names names_of(Change /*unused*/) { return change_names; }
constexpr Names names_of(Gap /*unused*/) { return gap_names; }

struct GateRules {
  /// The metrics to judge, each with the least change that matters, in per cent.
  std::map<Metric, double> thresholds{{Metric::time, entry_of(Metric::time).default_threshold}};
  /// For paired points these replace those, or come on top of them.
  std::map<Metric, double> paired_thresholds;
  /// The chance of any false alarm in the whole comparison is at most this.
  double alpha = 0.05;
  /// By how many per cent a machine's speed may differ between two runs that were not interleaved.
  double drift = 5;
  /// These are named, but leave the exit status alone.
  std::set<Gap> allowed{Gap::inconclusive};

  [[nodiscard]] std::map<Metric, double> thresholds_for(const Subject& subject) const;
};

enum class TestKind { none, count, paired, unpaired };

/// One metric of one subject on one side.
struct MetricFinding {
  /// They point into the sides. The subject is the baseline's, if that has it.
  const Side* side = nullptr;
  const Subject* subject = nullptr;
  Metric metric = Metric::time;
  /// In per cent.
  double threshold = 0;
  /// Medians.
  std::optional<double> before;
  std::optional<double> after;
  std::size_t samples_before = 0;
  std::size_t samples_after = 0;
  /// After over before. A count's interval is its range. Infinite for a count that was zero.
  std::optional<Estimate> ratio;
  TestKind evidence = TestKind::none;
  std::optional<double> p_value;
  std::optional<double> adjusted_p_value;
  Change verdict = Change::inconclusive;
  /// A word or two on why it is inconclusive.
  std::string reason;
  /// The first that it suffers from.
  std::optional<Gap> gap;
};

struct Problem {
  Gap gap = Gap::missing;
  std::string message;
  /// The names of the subjects that it concerns; none if it concerns all.
  std::vector<std::string> subjects;
};

struct GateResult {
  std::span<const Side> sides;
  /// The first of them.
  const Side* base = nullptr;
  GateRules rules;
  std::vector<MetricFinding> findings;
  std::vector<Problem> problems;
  /// What a reader should know, though it changes no verdict.
  std::vector<std::string> notes;
  /// How many rank tests the correction was for.
  std::size_t tests = 0;

  [[nodiscard]] std::size_t count(Change verdict) const;
  [[nodiscard]] bool blocks(Gap gap) const { return !rules.allowed.contains(gap); }
  /// A failed run outranks a regression, which outranks any other gap.
  [[nodiscard]] ExitStatus status() const;

  void add_problem(Gap gap, const std::string& message, const Subject* subject = nullptr);
  void add_note(const std::string& note);
};

/// The result points into `sides`.
[[nodiscard]] GateResult run_gate(const std::vector<Side>& sides, const GateRules& rules);

}  // namespace betwixt
