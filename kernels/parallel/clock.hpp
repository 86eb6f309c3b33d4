#pragma once

#include <chrono>

namespace betwixt {

/// Seconds since some fixed moment.
[[nodiscard]] inline double steady_seconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace betwixt
