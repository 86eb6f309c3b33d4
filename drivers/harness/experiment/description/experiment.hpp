#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/harness/experiment/description/platforms.hpp"
#include "drivers/harness/launch/peer.hpp"
#include "drivers/harness/launch/program.hpp"
#include "drivers/harness/results/manifest.hpp"
#include "drivers/networks/datasets/network_source.hpp"

namespace betwixt {

struct DatasetChoice {
  /// As in Point::dataset. Within an experiment, one label means one network.
  std::string label;
  NetworkSource source;
  /// If set, a sweep has the first network of a series, and the plan has one for each number of processors.
  std::optional<WeakStep> weak;
};

struct TaskChoice {
  /// As in Point::task.
  std::string label;
  /// Null for users' programs.
  TaskPtr definition;
};

struct Shape {
  int ranks = 1;
  int threads = 1;

  friend bool operator==(const Shape&, const Shape&) = default;
};

/// The circumstances in which a worker runs: one choice of build, vector target, placement and environment.
struct Variant {
  /// As in Point::variant.
  std::string name;
  /// Added to the environment of every rank.
  std::map<std::string, std::string> environment;
  /// Absolute. Empty means the betwixt-worker beside this program.
  std::filesystem::path worker;
  /// Empty means the best.
  std::string vector_target;
  /// One of `placement_names`.
  std::string placement = "compact";
  /// Where users' programs start, and are looked for. Absolute; empty means the experiment's folder.
  std::filesystem::path program_folder;
};

/// How ranks are started.
struct LauncherChoice {
  /// "mpirun" or "srun"; empty leaves the choice to betwixt.
  std::string program;
  /// Absolute, or empty.
  std::filesystem::path host_file;
  std::vector<std::string> arguments;
  /// What the hosts offer in all, and on each. If unset, this machine's count stands for them.
  std::optional<int> processors;
  std::optional<int> processors_per_host;
};

/// Where jobs go. An empty member is left to Slurm.
struct SlurmChoice {
  std::string partition;
  std::string account;
  /// As sbatch takes it, such as "1:30:00".
  std::string time_limit;
  /// Further arguments of sbatch.
  std::vector<std::string> options;
};

/// Among a sweep's processors, it stands for as many as a kernel can have.
inline constexpr int all_processors = 0;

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
  /// If there are any, a kernel with both ranks and threads takes these in place of `processors`.
  std::vector<Shape> shapes;
  std::vector<Program> programs;
};

enum class BeyondMachine { skip, oversubscribe, simulate };

/// Where the costs of simulated and modelled points come from.
struct PredictionChoice {
  /// Whether simulated ranks do their real work, and are timed on this machine, in place of replaying a
  /// recording.
  bool times_ranks_on_host = false;
  double recording_seconds = 10;
  std::optional<std::size_t> recorded_sources;
  /// The folder of an earlier run, whose recordings are used again. Mostly empty.
  std::filesystem::path earlier_run;
  bool leaves_out_real_points = false;

  /// If so, the plan has no real point.
  [[nodiscard]] bool only_predicts() const {
    return leaves_out_real_points || recorded_sources || !earlier_run.empty();
  }
  [[nodiscard]] bool replays(const Point& point) const {
    return point.basis == Basis::modelled || (point.basis == Basis::simulated && !times_ranks_on_host);
  }
};

/// An experiment file, checked, with every default filled in. See docs/experiments.md.
struct Experiment {
  std::string name;
  std::string description;
  bool largest_component_only = true;
  BeyondMachine beyond_machine = BeyondMachine::skip;
  std::size_t memory_budget = 0;
  /// The first variant's. Empty means the best.
  std::string vector_target;
  /// Of the order in which points run.
  std::uint64_t seed = 1;
  std::optional<double> time_limit_seconds;
  std::vector<Sweep> sweeps;
  std::vector<Platform> platforms;
  /// All of the above as an experiment file again, with absolute paths cut to their last part.
  std::string resolved_json;
  /// Every sweep runs under each. Never empty.
  std::vector<Variant> variants{Variant{}};
  std::optional<Precision> precision;
  /// PAPI events.
  std::vector<std::string> counters;
  /// Whether callgrind counts each measured point's instructions.
  bool instructions = false;
  LauncherChoice launcher;
  std::optional<SlurmChoice> slurm;
  /// What the user should hear of how the file was read.
  std::vector<std::string> notices;
  /// Whether the variants of a one-processor point run at once on one core.
  bool paired = false;
  /// Whether the manifest gets the machine's measured rates.
  bool measures_machine = false;
  PredictionChoice prediction;
};

/// What the command line adds to, or changes in, an experiment.
struct ExperimentOverrides {
  std::filesystem::path data_dir;
  bool oversubscribe = false;
  /// An exact number, so it also drops the experiment's precision.
  std::optional<int> repetitions;
  /// Each is NAME=WORKER_PATH. If there are any, they replace the experiment's builds.
  std::vector<std::string> builds;
  /// If there are any, they replace the experiment's.
  std::vector<std::string> vector_targets;
  bool paired = false;
  bool measures_machine = false;
  /// Each is NAME=FOLDER: the program folder of that build, which is added if the experiment lacks it.
  std::vector<std::string> program_folders;
  /// As PredictionChoice::earlier_run.
  std::filesystem::path replayed_run;
};

/// The text of the experiments' JSON schema: the shipped file, completed from the tables of tasks, kernels
/// and engines.
[[nodiscard]] std::string experiment_schema_text();

/// Reads no dataset. Throws InputError with the file and the place.
[[nodiscard]] Experiment load_experiment(const std::filesystem::path& file,
                                         const ExperimentOverrides& overrides = {});

/// The same for the bytes of such a file, whose paths start from `folder`. Starts no program.
[[nodiscard]] Experiment parse_experiment(std::string_view bytes, const std::filesystem::path& folder = {},
                                          const ExperimentOverrides& overrides = {});

/// Throws InputError if the experiment has none of that name.
[[nodiscard]] const Variant& find_variant(const Experiment& experiment, const std::string& name);

/// Those of all sweeps, by name.
[[nodiscard]] std::map<std::string, Program> programs_of(const Experiment& experiment);

/// Sets the processor speed of the platform of that name. Throws InputError if the experiment has none.
void calibrate(Experiment& experiment, const std::string& platform, const Calibration& calibration);

}  // namespace betwixt
