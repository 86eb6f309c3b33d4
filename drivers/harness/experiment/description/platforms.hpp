#pragma once

#include <filesystem>
#include <string>

#include "drivers/harness/predict/platform.hpp"

namespace betwixt {

/// One sequential job's time on a platform and on this machine. A parallel time must never stand here: the
/// simulation would then be fitted to the curve that it is compared with.
struct Calibration {
  double seconds_there = 0;
  double seconds_here = 0;
  /// Which job, and who timed it there.
  std::string source;
};

/// `name` is a shipped platform's, "this-machine", or a path from `folder`. This machine's messages are not
/// timed yet; see `with_measured_messages`. Throws InputError.
[[nodiscard]] Platform load_platform(const std::string& name, const std::filesystem::path& folder);

/// Throws InputError if the ratio is not a sane one, and for this machine.
[[nodiscard]] Platform calibrated(Platform platform, const Calibration& calibration);

/// Takes the latency and bandwidth from a ping-pong between two real ranks. Throws RunError.
[[nodiscard]] Platform with_measured_messages(Platform platform);
/// The same for what two threads pay to share data.
[[nodiscard]] Platform with_measured_sharing(Platform platform);

}  // namespace betwixt
