#pragma once

#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace betwixt {

/// How to read a network's file. Each is empty unless the user gave it; `read_option_table` explains them.
/// A list has commas between its items, and CSV's quotes round an item that holds one.
struct ReadOptions {
  std::string columns;
  std::string header;
  std::string separator;
  std::string encoding;
  std::string member;
  std::string placeholders;
  std::string id;
  std::string min_score;
  std::string score_column;
  std::string taxon;
  std::string interaction_type;
  std::string experiment_type;
  std::string weights;
  std::string lengths;
  std::string max_score;
  std::string sheet;

  [[nodiscard]] bool limits_scores() const { return !min_score.empty() || !max_score.empty(); }
  [[nodiscard]] bool asks_for_values() const { return !weights.empty() || !lengths.empty(); }

  friend bool operator==(const ReadOptions&, const ReadOptions&) = default;
};

struct ReadOption {
  /// As an experiment spells it, such as "min_score".
  std::string_view key;
  std::string ReadOptions::*value;
  std::string_view help;
  /// If there are any, nothing else is accepted.
  std::vector<std::string> choices;
  bool is_list = false;

  /// Such as "--min-score".
  [[nodiscard]] std::string flag() const;
};

[[nodiscard]] const std::vector<ReadOption>& read_option_table();

/// Sets an option from a list's items or from one value; "true" and "false" stand for "yes" and "no". Throws
/// InputError for an unknown key, and as `check_read_options` does.
void set_read_option(ReadOptions& options, std::string_view key, std::span<const std::string> values);

/// Throws InputError for a value that no file could make right.
void check_read_options(const ReadOptions& options);

/// The key and value of each option that is set, in the table's order.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> given_read_options(const ReadOptions& options);

/// The items of an option that is a list.
[[nodiscard]] std::vector<std::string> list_items(std::string_view list);

}  // namespace betwixt
