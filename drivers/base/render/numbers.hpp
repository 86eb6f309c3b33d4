#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/base/render/table.hpp"
#include "drivers/base/statistics/statistics.hpp"

// Numbers as table cells. What is unavailable becomes an empty cell, never a zero.

namespace betwixt {

/// For programs: nine significant digits.
[[nodiscard]] std::string precise(std::optional<double> value);

/// For people: three significant digits, and no exponent.
[[nodiscard]] std::string rounded(std::optional<double> value);

[[nodiscard]] std::optional<double> value_of(const std::optional<Estimate>& estimate);

/// Such as "1.93 (1.88–1.97)". A dagger follows an interval of less than the default confidence.
[[nodiscard]] std::string with_interval(const std::optional<Estimate>& estimate);

/// Such as "1.102 (1.081–1.123)": finer than a time, as a change of 0.5% in a count is real.
[[nodiscard]] std::string ratio_text(const std::optional<Estimate>& ratio);

/// If any cell has a dagger, adds to the note what it means.
[[nodiscard]] Table with_dagger_explained(Table table);

/// A probability, rounded down so that it never promises too much.
[[nodiscard]] std::string percent(double probability);

/// Such as "40 s", "5 min" or "3.2 h".
[[nodiscard]] std::string duration_text(double seconds);

/// For programs, an estimate takes three columns: NAME, NAME_low and NAME_high.
void add_estimate_columns(Table& table, const std::string& name);
void add_estimate_cells(std::vector<std::string>& row, const std::optional<Estimate>& estimate);

}  // namespace betwixt
