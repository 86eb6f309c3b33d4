#pragma once

#include <cstdint>
#include <optional>

namespace betwixt {

/// How fast a count has lately been rising. It forgets the distant past, because steps may get cheaper.
class Pace {
 public:
  /// A count that falls starts a new run.
  void note(std::uint64_t done, double seconds);
  /// Until the count reaches `total` at this pace. Nothing in the first few seconds of a run.
  [[nodiscard]] std::optional<double> seconds_left(std::uint64_t total) const;

 private:
  struct Reading {
    std::uint64_t done = 0;
    double seconds = 0;
  };

  std::optional<double> began_;
  /// The pace is taken from `older_` to `latest_`; `newer_` is the next to take its place.
  Reading older_;
  Reading newer_;
  Reading latest_;
};

}  // namespace betwixt
