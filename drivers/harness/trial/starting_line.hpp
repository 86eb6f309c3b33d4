#pragma once

#include <filesystem>
#include <latch>
#include <string_view>

#include "drivers/base/system/descriptor.hpp"
#include "drivers/base/system/files.hpp"

namespace betwixt {

/// The line of stdout with which a worker says that only its timed part is left.
inline constexpr std::string_view ready_line = "ready";

/// Holds paired trials back until all have prepared and warmed up. It is a locked file, so that a worker
/// sleeps while it waits, and leaves the core to the others.
class StartingLine {
 public:
  /// Throws RunError if the file cannot be locked.
  explicit StartingLine(std::ptrdiff_t runners);

  [[nodiscard]] std::filesystem::path file() const { return folder_.path() / "starting-line"; }

  /// One trial's place. Each is used by one thread.
  class Lane {
   public:
    explicit Lane(StartingLine& line) : line_(line) {}
    Lane(const Lane&) = delete;
    Lane& operator=(const Lane&) = delete;
    /// A trial that has failed keeps nobody waiting.
    ~Lane() { arrive(); }

    [[nodiscard]] std::filesystem::path file() const { return line_.file(); }
    /// Returns at once. The last arrival lets the workers go.
    void arrive();
    void arrive_and_wait();

   private:
    StartingLine& line_;
    bool has_arrived_ = false;
  };

 private:
  TemporaryFolder folder_;
  Descriptor lock_;
  std::latch awaited_;
};

/// The worker's side: says that it is ready, and sleeps until the line opens. Throws RunError.
void wait_at_starting_line(const std::filesystem::path& file);

}  // namespace betwixt
