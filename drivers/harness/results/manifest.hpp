#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/machine/machine.hpp"
#include "drivers/harness/machine/machine_rates.hpp"
#include "drivers/harness/predict/platform.hpp"
#include "drivers/harness/results/run_record.hpp"

namespace betwixt {

/// A generated network's place in a series that grows with the processors.
struct WeakStep {
  /// The same for all networks of the series.
  std::string series;
  /// What is in proportion to the processors: "work" (vertices times edges) or "vertices".
  std::string rule;
  int processors = 1;
  /// Vertices times edges, of the graph that was measured; 0 until it is loaded.
  double work = 0;
};

struct DatasetSummary {
  /// As in Point::dataset.
  std::string name;
  /// "catalogue", "file", "generated" or "derived". A generated network is no protein network, and is shown
  /// as such.
  std::string kind;
  /// Of the file as it is stored; empty for a generated network.
  std::string sha256;
  /// Of the graph that was measured, so that it also covers the way that the file was read.
  std::string graph_sha256;
  /// Of the graph that was measured.
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  /// Who made the data, or how it was generated. Empty for a user's file.
  std::string credit;
  std::optional<WeakStep> weak;
};

/// What the points of one Point::variant ran with. It holds no path of the machine.
struct VariantSummary {
  std::string name;
  std::map<std::string, std::string> environment;
  std::string placement;
  /// The one that the tuned engine used.
  std::string vector_target;
  /// Of the worker.
  Build build;
  /// Of the worker's file, which tells two builds of one unclean checkout apart.
  std::string worker_sha256;
};

/// Asks for more than the planned repetitions of each real point, until its interval is narrow enough.
struct Precision {
  /// Of the 95% interval of the median time: its high end less its low end, over the median.
  double relative_width = 0.05;
  int max_repetitions = 100;
  /// No further repetition starts once the records' `elapsed_seconds` add up to this.
  double budget_seconds = 600;

  /// A simulated or modelled point keeps its planned repetitions.
  [[nodiscard]] static bool governs(const Point& point) { return !is_predicted(point.basis); }
};

struct PeerSummary {
  std::string name;
  std::string version;
};

struct ProgramSummary {
  std::string name;
  /// Of the file that its command starts.
  std::string sha256;
  bool is_process_time = false;
  /// Set for a variant that has programs of its own.
  std::string variant;
};

struct PlannedPoint {
  Point point;
  /// The least number, if the experiment asks for a precision.
  int repetitions = 0;
  int warmups = 0;
};

/// Its point's basis means nothing.
struct SkippedPoint {
  Point point;
  std::string reason;
};

/// manifest.json: what a run set out to do, and on what.
struct Manifest {
  std::string name;
  std::string description;
  /// UTC, as in "2025-01-31T12:00:00Z".
  std::string started;
  /// The experiment with every default filled in, as JSON text.
  std::string experiment_json = "{}";
  Machine machine;
  Build build;
  /// The one that the tuned engine used.
  std::string vector_target;
  std::vector<DatasetSummary> datasets;
  std::vector<PeerSummary> peers;
  /// Those that planned points name.
  std::vector<Platform> platforms;
  /// In the experiment's order. None of them is skipped.
  std::vector<PlannedPoint> planned;
  std::vector<SkippedPoint> skipped;
  /// Also the one without a name. Empty if the run did not describe its worker.
  std::vector<VariantSummary> variants;
  std::optional<Precision> precision;
  /// The PAPI events that were asked for.
  std::vector<std::string> counters;
  /// What may have spoiled the measurements, or kept some from being made, as the run began.
  std::vector<std::string> warnings;
  /// What started the ranks, and on how many hosts. Empty for plain mpirun on this machine.
  std::string launcher;
  std::vector<ProgramSummary> programs;
  /// If the experiment asked for the machine to be measured.
  std::optional<MachineRates> rates;
};

}  // namespace betwixt
