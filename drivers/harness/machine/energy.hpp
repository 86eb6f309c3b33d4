#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>

namespace betwixt {

/// Where Linux lists the RAPL counters, unless $BETWIXT_POWERCAP names another folder, as a container may
/// need.
[[nodiscard]] std::filesystem::path powercap_folder();

/// Why no energy can be read there, with the cure if there is one; empty if it can.
[[nodiscard]] std::string why_no_energy(const std::filesystem::path& powercap = powercap_folder());

/// Counts what all of this host's processor packages and their memory draw, whoever causes it.
class EnergyMeter {
 public:
  /// A counter wraps after as little as a minute, so a sleeping thread reads it every `period`.
  explicit EnergyMeter(const std::filesystem::path& powercap = powercap_folder(),
                       std::chrono::milliseconds period = std::chrono::seconds(10));
  ~EnergyMeter();

  void start();
  /// Since the start. Nothing if a counter could not be read, or if none moved: they do so about once a
  /// millisecond, and some hypervisors show counters that never do.
  [[nodiscard]] std::optional<double> joules();

 private:
  class Counters;
  /// Null where there are none.
  std::unique_ptr<Counters> counters_;
};

}  // namespace betwixt
