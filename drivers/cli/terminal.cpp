#include "drivers/cli/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <string>
#include <utility>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/text.hpp"

namespace betwixt {
namespace {

constexpr std::string_view wipe_line = "\r\x1b[K";

bool bar_is_drawn = false;

// Unlike fmt::print it does not throw: a closed stderr must not cost the result.
void write_to_stderr(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

void wipe_bar() {
  if (std::exchange(bar_is_drawn, false)) write_to_stderr(wipe_line);
}

}  // namespace

void print_notice(std::string_view text) {
  wipe_bar();
  write_to_stderr(fmt::format("betwixt: {}\n", text));
}

std::string format_field(std::string_view label, std::string_view text) {
  constexpr std::size_t label_width = 12;
  std::string lines;
  for (const std::string& line : broken_into_lines(text, terminal_width - label_width))
    lines += fmt::format("{:<{}} {}\n", std::exchange(label, ""), label_width - 1, line);
  return lines;
}

void print_field(std::string_view label, std::string_view text) {
  fmt::print("{}", format_field(label, text));
}

ProgressBar::ProgressBar(std::string_view unit) : unit_(unit), on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() { wipe_bar(); }

void ProgressBar::show(std::uint64_t done, std::uint64_t total, std::string_view stage) noexcept {
  has_counts_ = true;
  const Clock::time_point now = Clock::now();
  const double seconds = std::chrono::duration<double>(now - started_).count();
  pace_.note(done, seconds);
  if (now < next_drawing_) return;
  const std::string of_total = total == 0 ? "" : fmt::format(" of {}", total);
  // A line that wraps could not be wiped, so it has room for only one of the stage and the time left.
  const std::optional<double> left = stage.empty() ? seconds_left(total) : std::nullopt;
  draw(
      done, total, 10,
      fmt::format("{}{}{}{} {}, {:.0f} s{}", stage, stage.empty() ? "" : ": ", done, of_total, unit_, seconds,
                  left ? fmt::format(", {} left at this pace", duration_text(std::ceil(*left))) : ""));
}

ProgressCallback ProgressBar::for_pass(std::string_view stage) {
  return [this, stage](const JobProgress& pass) {
    const auto [done, units, seconds] = pass;
    if (has_counts_ || done == 0 || done > units || Clock::now() < next_drawing_) return;
    const double left = seconds * static_cast<double>(units - done) / static_cast<double>(done);
    draw(done, units, 30,
         fmt::format("{}: {}%, about {} left", stage, 100 * done / units, duration_text(std::ceil(left))));
  };
}

void ProgressBar::draw(std::uint64_t done, std::uint64_t total, std::uint64_t width, std::string_view text) {
  const Clock::time_point now = Clock::now();
  if (!on_terminal_) {
    log_gap_ = std::min<Clock::duration>(2 * log_gap_, std::chrono::minutes(10));
    next_drawing_ = now + log_gap_;
    print_notice(text);
    return;
  }
  next_drawing_ = now + std::chrono::milliseconds(100);
  const std::string bar(total == 0 ? 0 : std::min(width, width * done / total), '#');
  write_to_stderr(fmt::format("{}[{:<{}}] {}", wipe_line, bar, width, text));
  bar_is_drawn = true;
}

}  // namespace betwixt
