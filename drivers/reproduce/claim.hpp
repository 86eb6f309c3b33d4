#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "drivers/base/statistics/basis.hpp"

namespace betwixt {

/// `above` and `below` are for orderings and majorities: a tie is evidence neither for them nor against.
enum class Rule { within, at_least, at_most, above, below };
inline constexpr std::array<std::string_view, 5> rule_names{"within", "at-least", "at-most", "above",
                                                            "below"};
constexpr Names names_of(Rule /*unused*/) { return rule_names; }

/// Only results are counted.
enum class ClaimKind {
  result,
  /// The size of what went in.
  input,
  /// A paper's own arithmetic, or another claim restated or read a second way.
  consistency
};
inline constexpr std::array<std::string_view, 3> claim_kind_names{"result", "input", "consistency"};
constexpr Names names_of(ClaimKind /*unused*/) { return claim_kind_names; }

/// When a rule got its present form. The later, the more it could have been chosen to suit the outcome.
enum class RuleWritten { beforehand, after_code, after_result };
inline constexpr std::array<std::string_view, 3> rule_written_names{"beforehand", "after-code",
                                                                    "after-result"};
constexpr Names names_of(RuleWritten /*unused*/) { return rule_written_names; }

/// One number of a paper, or the bound that stands for one of its phrases.
struct Claim {
  /// Shared by the values of one quantity, such as "table-1/clusters".
  std::string name;
  /// Tells those values apart: a dataset, a processor count or a rank. May be empty.
  std::string key;
  /// The table or section that states it.
  std::string source;
  std::string quantity;
  /// What the paper says instead of a number; `value` is then our bound, and not the paper's.
  std::string words;
  /// How the paper's text became this value and tolerance.
  std::string reading;
  Rule rule = Rule::within;
  double value = 0;
  /// In the unit of `value`. Under `above` and `below`, whatever is this close is a tie.
  double tolerance = 0;
  ClaimKind kind = ClaimKind::result;
  RuleWritten written = RuleWritten::beforehand;

  [[nodiscard]] std::string id() const { return key.empty() ? name : name + '/' + key; }
  /// The key, where it is a count.
  [[nodiscard]] int number() const { return std::stoi(key); }

  [[nodiscard]] bool is_met_by(double ours) const;
  /// Whether no value from `low` to `high` meets it, or ties.
  [[nodiscard]] bool is_missed_by_all(double low, double high) const;
};

/// One of the few things that a paper is cited for.
struct MainFinding {
  /// A sentence.
  std::string says;
  /// The names of the claims that test it.
  std::vector<std::string> claims;
};

/// A file of experiments/published/.
struct Published {
  std::string authors;
  std::string title;
  std::vector<MainFinding> findings;
  std::vector<Claim> claims;

  [[nodiscard]] std::vector<Claim> named(const std::string& name) const;
  /// Throws InputError if the file lacks it.
  [[nodiscard]] double value(const std::string& name, const std::string& key) const;
};

/// Throws InputError with the file and the place.
[[nodiscard]] Published load_published(const std::filesystem::path& file);

/// Such as "914", "0.36 ± 0.005" or "close to linear (at least 0.8)".
[[nodiscard]] std::string requirement(const Claim& claim);

}  // namespace betwixt
