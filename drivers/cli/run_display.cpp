#include "drivers/cli/run_display.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <map>

#include "drivers/base/render/numbers.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

std::string time_left(const std::optional<double>& seconds) {
  return seconds ? "about " + duration_text(*seconds) + " left" : "time left unknown";
}

std::string remarks_on(const Point& point) {
  return (point.platform.empty() ? "" : "  " + platform_label(point)) +
         (point.variant.empty() ? "" : "  " + point.variant);
}

int terminal_columns() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

void print_plan(const Plan& plan) {
  constexpr const char* row = "  {:<12}{:<12}{:>6}{:>9}  {:<11}{:<16}{:>11}{}\n";
  std::size_t points = 0;
  std::size_t runs = 0;
  for (const Workload& workload : plan.workloads) {
    fmt::print("{}: {}\n", workload.dataset.label, workload.task.label);
    fmt::print(row, "kernel", "engine", "ranks", "threads", "shares", "basis", "repetitions", "");
    for (const auto& [point, repetitions, warmups] : workload.points) {
      fmt::print(row, point.kernel, point.engine, point.ranks, point.threads, point.shares,
                 name_of(point.basis), repetitions, remarks_on(point));
      ++points;
      runs += repetitions;
    }
    fmt::print("\n");
  }
  std::map<std::string, std::string> by_reason;
  for (const auto& [point, reason] : plan.skipped) by_reason[reason] += "  " + describe(point) + "\n";
  for (const auto& [reason, lines] : by_reason) fmt::print("Skipped: {}\n{}\n", reason, lines);
  fmt::print("Points: {} to run, {} skipped. Timed runs: {}.\n", points, plan.skipped.size(), runs);
}

SweepDisplay::SweepDisplay() : on_terminal_(isatty(STDERR_FILENO) == 1) {}

void SweepDisplay::show(const SweepProgress& progress) {
  const std::string stage =
      progress.narrowing
          ? fmt::format("{}, narrowing for at most {:.0f} s", progress.done,
                        std::ceil(progress.seconds_left.value_or(0)))
          : fmt::format("{}/{}, {}", progress.done, progress.total, time_left(progress.seconds_left));
  const std::string line = fmt::format("[{}] {}", stage, progress.activity);
  const auto now = std::chrono::steady_clock::now();
  if (on_terminal_) {
    clear_line();
    std::fputs(fmt::format("{:.{}}", line, terminal_columns() - 1).c_str(), stderr);
  } else if (now >= next_line_) {
    print_notice(line);
    next_line_ = now + std::chrono::seconds(10);
  }
}

void SweepDisplay::show(const RunRecord& record) const {
  if (record.status == Status::ok) return;
  clear_line();
  print_notice(fmt::format("{}, repetition {}: {}: {}", describe(record.point), record.repetition,
                           name_of(record.status), record.message));
  if (!record.error_output.empty()) print_notice(record.error_output);
}

void SweepDisplay::show(const std::string& notice) const {
  clear_line();
  print_notice(notice);
}

void SweepDisplay::clear_line() const {
  if (on_terminal_) std::fputs("\r\033[K", stderr);
}

}  // namespace betwixt
