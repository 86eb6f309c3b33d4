#include "drivers/harness/trial/starting_line.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

Descriptor locked_file(const std::filesystem::path& file, int kind) {
  Descriptor opened(open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
  while (!opened.is_open() || flock(opened.number(), kind) != 0) {
    if (opened.is_open() && errno == EINTR) continue;
    throw RunError(fmt::format("cannot lock {}: {}; set TMPDIR to a folder on a local disk", file.string(),
                               std::strerror(errno)));
  }
  return opened;
}

}  // namespace

StartingLine::StartingLine(std::ptrdiff_t runners) : lock_(locked_file(file(), LOCK_EX)), awaited_(runners) {}

void StartingLine::Lane::arrive() {
  if (std::exchange(has_arrived_, true)) return;
  line_.awaited_.count_down();
  if (line_.awaited_.try_wait()) flock(line_.lock_.number(), LOCK_UN);
}

void StartingLine::Lane::arrive_and_wait() {
  arrive();
  line_.awaited_.wait();
}

void wait_at_starting_line(const std::filesystem::path& file) {
  fmt::print("{}\n", ready_line);
  std::fflush(stdout);
  locked_file(file, LOCK_SH);
}

}  // namespace betwixt
