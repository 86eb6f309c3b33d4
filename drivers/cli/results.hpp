#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/trial/execution.hpp"
#include "drivers/networks/datasets/data_folders.hpp"
#include "drivers/networks/datasets/network_source.hpp"
#include "kernels/centrality/paths.hpp"

// What the commands find, ready to print as text or as JSON.

namespace betwixt {

struct Clustering;
struct PartitionComparison;

struct ComponentSummary {
  std::uint32_t components = 0;
  Vertex isolated_vertices = 0;
  Vertex largest_vertices = 0;
  EdgeId largest_edges = 0;
  /// How many edges to show, and the vertices of the highest degree, by which a person sees a misreading.
  EdgeId first_edges = 0;
  std::vector<Vertex> hubs;
};

struct RankedScore {
  /// A vertex, or an edge.
  std::uint32_t item = 0;
  double value = 0;
};

struct Centralities {
  std::string metric;
  bool of_edges = false;
  bool normalized = false;
  /// Highest first.
  std::vector<RankedScore> scores;
  double seconds = 0;
  /// Set if only the paths between two lists count.
  std::optional<std::size_t> sources;
  std::optional<std::size_t> targets;
  /// Set for an estimate, whose errors are by item.
  std::optional<SourceSample> sample;
  std::vector<double> standard_errors;
};

struct DatasetStatus {
  std::string name;
  /// "missing", "present", "verified" or "wrong-checksum".
  FileState state = FileState::verified;
  std::vector<std::filesystem::path> paths;
};

void print_json(const LoadedNetwork& loaded, const ComponentSummary& summary);
void print_json(const Network& network, const Execution& execution, const Centralities& centralities);
void print_json(const PartitionComparison& comparison);
void print_json(const std::vector<DatasetStatus>& statuses);

[[nodiscard]] std::string to_json(const Clustering& clustering, const Execution& execution);

}  // namespace betwixt
