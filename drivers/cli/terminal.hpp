#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "drivers/base/statistics/pace.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

/// Prints a line on stderr, in place of any progress bar.
void print_notice(std::string_view text);

/// A label and its text as lines of at most 100 columns, broken between words.
[[nodiscard]] std::string format_field(std::string_view label, std::string_view text);

/// Prints `format_field` on stdout.
void print_field(std::string_view label, std::string_view text);

/// A bar on stderr that is redrawn in place and wiped at the end. Unless stderr is a terminal it is a plain
/// line instead: the first after 5 s, and then at gaps that double up to 10 minutes.
class ProgressBar {
 public:
  /// `unit` follows the counts, as in "120 of 870 edges removed", and must outlive the bar.
  explicit ProgressBar(std::string_view unit = {});
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// A `total` of 0 means that it is unknown. `stage` says which of several runs the counts are of.
  void show(std::uint64_t done, std::uint64_t total, std::string_view stage = {}) noexcept;
  /// At the pace of the counts that `show` was last given.
  [[nodiscard]] std::optional<double> seconds_left(std::uint64_t total) const {
    return pace_.seconds_left(total);
  }
  /// Shows how much of the pass called `stage` is done and the time left, until `show` has counts to give.
  /// The bar and `stage` must outlive the result.
  [[nodiscard]] ProgressCallback for_pass(std::string_view stage);

 private:
  using Clock = std::chrono::steady_clock;

  void draw(std::uint64_t done, std::uint64_t total, std::uint64_t width, std::string_view text);

  std::string_view unit_;
  bool on_terminal_;
  bool has_counts_ = false;
  Pace pace_;
  Clock::time_point started_ = Clock::now();
  Clock::duration log_gap_ = std::chrono::seconds(5);
  Clock::time_point next_drawing_ = on_terminal_ ? started_ : started_ + log_gap_;
};

}  // namespace betwixt
