#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "drivers/experiment/run_record.hpp"
#include "drivers/measure/machine.hpp"
#include "drivers/measure/platform.hpp"

namespace betwixt {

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
};

struct PeerSummary {
  std::string name;
  std::string version;
};

struct PlannedPoint {
  Point point;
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
};

}  // namespace betwixt
