#include "drivers/harness/machine/energy.hpp"

#include <algorithm>
#include <condition_variable>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <mutex>
#include <thread>
#include <vector>

namespace betwixt {

struct EnergyZone {
  std::filesystem::path folder;
  /// Both in microjoules. The counter starts again from 0 after `range`.
  std::optional<std::uint64_t> range;
  std::optional<std::uint64_t> reading;
};

namespace {

std::optional<std::uint64_t> microjoules_in(const std::filesystem::path& file) {
  std::uint64_t count = 0;
  return (std::ifstream(file) >> count) ? std::optional(count) : std::nullopt;
}

/// The zones that do not overlap. "core" and "uncore" are parts of a package, "psys" includes the packages,
/// and "intel-rapl-mmio" repeats them. AMD's zones go by Intel's name too.
std::vector<EnergyZone> energy_zones(const std::filesystem::path& powercap) {
  std::vector<EnergyZone> zones;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(powercap, ignored)) {
    const std::filesystem::path& folder = entry.path();
    std::string name;
    std::ifstream(folder / "name") >> name;
    if (folder.filename().string().starts_with("intel-rapl:") &&
        (name.starts_with("package") || name == "dram"))
      zones.push_back(
          {folder, microjoules_in(folder / "max_energy_range_uj"), microjoules_in(folder / "energy_uj")});
  }
  return zones;
}

bool are_readable(const std::vector<EnergyZone>& zones) {
  return !zones.empty() &&
         std::ranges::all_of(zones, [](const EnergyZone& zone) { return zone.range && zone.reading; });
}

}  // namespace

std::filesystem::path powercap_folder() {
  const char* chosen = std::getenv("BETWIXT_POWERCAP");
  return chosen != nullptr && *chosen != '\0' ? chosen : "/sys/class/powercap";
}

std::string why_no_energy(const std::filesystem::path& powercap) {
  const std::vector<EnergyZone> zones = energy_zones(powercap);
  if (zones.empty()) return "Linux shows no RAPL counters here, as is usual in a virtual machine and on Arm";
  if (are_readable(zones)) return {};
  return "the RAPL counters cannot be read; have root make each energy_uj under powercap readable";
}

class EnergyMeter::Counters {
 public:
  Counters(std::vector<EnergyZone> zones, std::chrono::milliseconds period)
      : zones_(std::move(zones)), reader_([this, period](const std::stop_token& stop) {
          std::unique_lock lock(mutex_);
          while (!alarm_.wait_for(lock, stop, period, [&stop] { return stop.stop_requested(); })) read();
        }) {}

  void start() {
    const std::scoped_lock lock(mutex_);
    read();
    microjoules_ = 0;
  }

  std::optional<double> joules() {
    const std::scoped_lock lock(mutex_);
    read();
    if (has_failed_ || microjoules_ == 0) return std::nullopt;
    return static_cast<double>(microjoules_) / 1e6;
  }

 private:
  void read() {
    for (EnergyZone& zone : zones_) {
      const std::optional<std::uint64_t> now = microjoules_in(zone.folder / "energy_uj");
      has_failed_ = has_failed_ || !now || now > zone.range;
      if (has_failed_) return;
      microjoules_ += (now < zone.reading ? *zone.range : 0) + *now - *zone.reading;
      zone.reading = now;
    }
  }

  std::vector<EnergyZone> zones_;
  std::uint64_t microjoules_ = 0;
  bool has_failed_ = false;
  std::mutex mutex_;
  std::condition_variable_any alarm_;
  /// Last, as it uses the others.
  std::jthread reader_;
};

EnergyMeter::EnergyMeter(const std::filesystem::path& powercap, std::chrono::milliseconds period) {
  if (std::vector<EnergyZone> zones = energy_zones(powercap); are_readable(zones))
    counters_ = std::make_unique<Counters>(std::move(zones), period);
}

EnergyMeter::~EnergyMeter() = default;

void EnergyMeter::start() {
  if (counters_) counters_->start();
}

std::optional<double> EnergyMeter::joules() { return counters_ ? counters_->joules() : std::nullopt; }

}  // namespace betwixt
