#pragma once

#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "drivers/networks/text/fields.hpp"

namespace betwixt {

/// What one column of a sample holds. It points into the rows.
struct ColumnProfile {
  ColumnProfile(std::span<const Fields> rows, std::size_t column);
  explicit ColumnProfile(std::vector<std::string_view> texts);

  /// One for each row; empty where the value is missing.
  std::vector<std::string_view> cells;
  std::unordered_set<std::string_view> distinct;
  std::size_t filled = 0;
  std::size_t numbers = 0;
  /// The numbers that are not whole.
  std::size_t fractions = 0;

  [[nodiscard]] bool is_numeric() const { return filled > 0 && numbers == filled; }
  [[nodiscard]] bool is_text() const { return 2 * numbers < filled; }
  [[nodiscard]] bool holds_whole_numbers() const { return is_numeric() && fractions == 0; }
  [[nodiscard]] bool holds_fractions() const { return is_numeric() && 3 * fractions >= filled; }
  [[nodiscard]] bool holds_only(std::initializer_list<std::string_view> lower_case_words) const;
  /// Whether more than half of the values pass.
  [[nodiscard]] bool mostly(bool (*test)(std::string_view)) const;
  /// The most common pattern of letters and digits, such as "a0a" for YAL001C.
  [[nodiscard]] std::string usual_pattern() const;
};

/// The network that two columns would give. All but `loops` count only rows whose two cells differ.
struct PairProfile {
  PairProfile(const ColumnProfile& one, const ColumnProfile& other);

  std::size_t rows = 0;
  std::size_t loops = 0;
  std::size_t edges = 0;
  /// How many names the two columns have, and how many are in both.
  std::size_t fewer_names = 0;
  std::size_t more_names = 0;
  std::size_t shared_names = 0;

  /// Allows for the few proteins that share a symbol.
  [[nodiscard]] bool is_one_to_one() const {
    return shared_names == 0 && edges > 0 && 20 * edges <= 21 * fewer_names;
  }
};

}  // namespace betwixt
