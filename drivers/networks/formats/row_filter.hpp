#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "drivers/networks/network/read_options.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {

/// What a file says of one interaction; empty where it says nothing.
struct RowEvidence {
  std::string_view score;
  /// Each holds its number first, as `taxid:9606(human)` and `9606.ENSP1` do.
  std::array<std::string_view, 2> taxa;
  /// These two may list several, between `|` or `;`.
  std::string_view type;
  std::string_view method;
};

/// "--min-score" if that is given, and else "--max-score".
[[nodiscard]] inline std::string_view score_flag(const ReadOptions& options) {
  return options.min_score.empty() ? "--max-score" : "--min-score";
}

/// Leaves out the interactions that the options reject, and keeps count of why.
class RowFilter {
 public:
  explicit RowFilter(const ReadOptions& options);

  /// False if a name is missing or is a placeholder, which would become a hub.
  [[nodiscard]] bool keeps_names(std::string_view source, std::string_view target) {
    const bool are_names =
        !source.empty() && !target.empty() && !is_placeholder(source) && !is_placeholder(target);
    return are_names || keeps_placeholders(source, target);
  }
  /// Whether `keeps` can be false.
  [[nodiscard]] bool needs_evidence() const { return needs_evidence_; }
  /// Throws ContentError for a score that is no number.
  [[nodiscard]] bool keeps(const RowEvidence& evidence);
  /// A sentence for each reason that left something out.
  [[nodiscard]] Fields notices() const;

 private:
  struct Tally {
    std::uint64_t rows = 0;
    /// The first few values that were rejected.
    Fields values;

    void reject(std::string_view value);
  };

  bool keeps_placeholders(std::string_view source, std::string_view target);
  bool keeps_score(std::string_view text);
  bool keeps_taxon(std::string_view text);
  static bool keeps_term(std::string_view terms, const Fields& wanted, Tally& tally);

  bool allows_placeholders_;
  std::optional<double> min_score_;
  std::optional<double> max_score_;
  Fields taxa_;
  Fields types_;
  Fields methods_;
  bool needs_evidence_;
  Tally unnamed_;
  Tally other_taxa_;
  Tally other_types_;
  Tally other_methods_;
  std::uint64_t unscored_ = 0;
  std::uint64_t low_scored_ = 0;
  double highest_low_score_ = 0;
  std::uint64_t high_scored_ = 0;
  double lowest_high_score_ = 0;
};

}  // namespace betwixt
