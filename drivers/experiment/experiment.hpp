#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "drivers/experiment/platforms.hpp"
#include "drivers/io/network_source.hpp"
#include "drivers/measure/peer.hpp"

namespace betwixt {

struct DatasetChoice {
  /// As in Point::dataset. Within an experiment, one label means one network.
  std::string label;
  NetworkSource source;
};

struct TaskChoice {
  /// As in Point::task.
  std::string label;
  TaskKind kind = TaskKind::betweenness;
  StopRule stop;
  std::string ties = "input";
  std::uint64_t seed = 1;
};

/// One full grid of points.
struct Sweep {
  std::vector<DatasetChoice> datasets;
  std::vector<TaskChoice> tasks;
  std::vector<std::string> kernels;
  std::vector<std::string> engines;
  std::vector<int> processors;
  std::vector<std::string> shares;
  std::vector<Peer> peers;
  int repetitions = 0;
  int warmups = 0;
  /// Names among the experiment's platforms.
  std::vector<std::string> platforms;
  std::vector<std::string> network_variants;
  int simulated_repetitions = 1;
};

enum class BeyondMachine { skip, oversubscribe, simulate };

/// An experiment file, checked, with every default filled in. See docs/experiments.md.
struct Experiment {
  std::string name;
  std::string description;
  bool largest_component_only = true;
  BeyondMachine beyond_machine = BeyondMachine::skip;
  std::size_t memory_budget = 0;
  /// Empty means the best.
  std::string vector_target;
  /// Of the order in which points run.
  std::uint64_t seed = 1;
  std::optional<double> time_limit_seconds;
  std::vector<Sweep> sweeps;
  std::vector<Platform> platforms;
  /// All of the above as an experiment file again, with absolute paths cut to their last part.
  std::string resolved_json;
};

/// What the command line adds to, or changes in, an experiment.
struct ExperimentOverrides {
  std::filesystem::path data_dir;
  bool oversubscribe = false;
  std::optional<int> repetitions;
};

/// Reads no dataset. Throws InputError with the file and the place.
[[nodiscard]] Experiment load_experiment(const std::filesystem::path& file,
                                         const ExperimentOverrides& overrides = {});

/// Sets the processor speed of the platform of that name. Throws InputError if the experiment has none.
void calibrate(Experiment& experiment, const std::string& platform, const Calibration& calibration);

}  // namespace betwixt
