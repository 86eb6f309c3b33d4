#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "drivers/reports/compare/portability.hpp"
#include "drivers/reports/compare/roofline.hpp"

// Machines set against the first, with no verdict. docs/machines.md defines the figures.

namespace betwixt {

struct CounterValue {
  double value = 0;
  /// Over the baseline's.
  std::optional<double> ratio;
};

/// One point on one side. What cannot be known is absent.
struct SideRow {
  /// An index of the sides.
  std::size_t side = 0;
  const Subject* subject = nullptr;
  std::optional<Estimate> seconds;
  /// The baseline's time for the same point, over this one.
  std::optional<Estimate> speed;
  /// The processor-seconds of the baseline's smallest point with this workload and engine, over this one's.
  std::optional<Estimate> speed_per_core;
  std::optional<Estimate> efficiency;
  /// Instructions, work counts, and the subject's own counters.
  std::map<std::string, CounterValue> counters;
  std::optional<RooflinePlace> roofline;
  /// Only where the baseline is another run, and has a place on its roofline too.
  std::optional<SpeedAccount> account;
};

struct SideBySide {
  std::span<const Side> sides;
  /// By point, and then by side.
  std::vector<SideRow> rows;
  /// Of the counters that any row has.
  std::vector<std::string> counters;
  /// What is missing, failed or not alike.
  std::vector<std::string> warnings;
  std::vector<Portability> portability;
};

/// Whether a counter describes the algorithm's work, and so says little about a machine.
[[nodiscard]] bool is_work_count(const std::string& counter);

/// Empty if any of its points has an energy.
[[nodiscard]] std::string why_no_energy_on(const Side& side);

/// The result points into `sides`.
[[nodiscard]] SideBySide set_side_by_side(std::span<const Side> sides);

}  // namespace betwixt
