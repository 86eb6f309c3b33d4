#include "drivers/networks/formats/row_filter.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/byte_source.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t most_values_shown = 8;

// " yeast two hybrid " for "Yeast 2-hybrid", so that one phrase can be sought in another by whole words.
std::string spaced_words(std::string_view text) {
  std::string words = " ";
  for (const char letter : lower_case(text) + ' ') {
    if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || (letter & 0x80) != 0) {
      words += letter;
    } else if (words.ends_with(" 2")) {
      words.pop_back();
      words += "two ";
    } else if (words.back() != ' ') {
      words += ' ';
    }
  }
  return words.size() > 1 ? words : std::string(text);
}

Fields wanted_phrases(std::string_view list) {
  Fields phrases;
  for (const std::string& item : list_items(list)) phrases.push_back(spaced_words(item));
  // In PSI-MI's vocabulary this is the closest kind of physical association.
  if (std::ranges::count(phrases, " physical ") > 0) phrases.emplace_back(" direct interaction ");
  return phrases;
}

}  // namespace

RowFilter::RowFilter(const ReadOptions& options)
    : allows_placeholders_(options.placeholders == "keep"),
      min_score_(parse_number(options.min_score)),
      max_score_(parse_number(options.max_score)),
      taxa_(list_items(options.taxon)),
      types_(wanted_phrases(options.interaction_type)),
      methods_(wanted_phrases(options.experiment_type)),
      needs_evidence_(options.limits_scores() || !taxa_.empty() || !types_.empty() || !methods_.empty()) {}

void RowFilter::Tally::reject(std::string_view value) {
  ++rows;
  value = value.substr(0, 100);
  if (values.size() < most_values_shown && std::ranges::count(values, value) == 0) values.emplace_back(value);
}

bool RowFilter::keeps_placeholders(std::string_view source, std::string_view target) {
  const bool lacks_name = source.empty() || target.empty();
  if (allows_placeholders_ && !lacks_name) return true;
  unnamed_.reject(lacks_name ? "" : is_placeholder(source) ? source : target);
  return false;
}

bool RowFilter::keeps_score(std::string_view text) {
  if (is_missing_value(text)) {
    ++unscored_;
    return false;
  }
  const std::optional<double> score = parse_number(text);
  if (!score) {
    throw ContentError(
        fmt::format("the score {} is not a number; mend it, or choose with --score-column", excerpt(text)));
  }
  if (min_score_ && score < min_score_) {
    highest_low_score_ = low_scored_++ == 0 ? *score : std::max(highest_low_score_, *score);
  } else if (max_score_ && score > max_score_) {
    lowest_high_score_ = high_scored_++ == 0 ? *score : std::min(lowest_high_score_, *score);
  } else {
    return true;
  }
  return false;
}

bool RowFilter::keeps_taxon(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_of("-0123456789")));
  text = text.substr(0, text.find_first_not_of("-0123456789"));
  if (std::ranges::count(taxa_, text) > 0) return true;
  other_taxa_.reject(text);
  return false;
}

bool RowFilter::keeps_term(std::string_view terms, const Fields& wanted, Tally& tally) {
  if (wanted.empty()) return true;
  for (std::size_t start = 0; start < terms.size();) {
    const std::size_t end = std::min(terms.find_first_of("|;", start), terms.size());
    const std::string words = spaced_words(terms.substr(start, end - start));
    for (const std::string& phrase : wanted) {
      if (words.find(phrase) != std::string::npos) return true;
    }
    start = end + 1;
  }
  tally.reject(terms.substr(0, terms.find_first_of("|;")));
  return false;
}

bool RowFilter::keeps(const RowEvidence& evidence) {
  return (taxa_.empty() || (keeps_taxon(evidence.taxa[0]) && keeps_taxon(evidence.taxa[1]))) &&
         keeps_term(evidence.type, types_, other_types_) &&
         keeps_term(evidence.method, methods_, other_methods_) &&
         ((!min_score_ && !max_score_) || keeps_score(evidence.score));
}

Fields RowFilter::notices() const {
  Fields notices;
  if (unnamed_.rows > 0) {
    const bool are_all_empty = unnamed_.values == Fields{""};
    notices.push_back(fmt::format("left out {} with {} for a name{}", counted(unnamed_.rows, "row"),
                                  are_all_empty ? "an empty cell" : excerpts(unnamed_.values),
                                  are_all_empty ? "" : "; if that is a name, add --placeholders keep"));
  }
  const auto report = [&](std::string_view flag, const Tally& tally) {
    if (tally.rows == 0) return;
    notices.push_back(fmt::format("{} left out {}, such as with {}", flag, counted(tally.rows, "row"),
                                  excerpts(tally.values)));
  };
  report("--taxon", other_taxa_);
  report("--interaction-type", other_types_);
  report("--experiment-type", other_methods_);
  if (low_scored_ > 0) {
    notices.push_back(fmt::format("--min-score left out {}, with scores up to {}",
                                  counted(low_scored_, "row"), highest_low_score_));
  }
  if (high_scored_ > 0) {
    notices.push_back(fmt::format("--max-score left out {}, with scores from {}",
                                  counted(high_scored_, "row"), lowest_high_score_));
  }
  if (unscored_ > 0) {
    notices.push_back(fmt::format("--{}-score left out {} without a score", min_score_ ? "min" : "max",
                                  counted(unscored_, "row")));
  }
  return notices;
}

}  // namespace betwixt
