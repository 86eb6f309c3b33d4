#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "drivers/reports/scaling/scaling.hpp"
#include "drivers/reproduce/step_sample.hpp"
#include "drivers/reproduce/study.hpp"

// What a reproduction stores, and all that its verdicts, tables and figures are made from.

namespace betwixt {

enum class Effort { quick, standard, full };

/// "quick", "default" or "full".
[[nodiscard]] std::string effort_name(Effort effort);

/// reproduction.json: what the folder was asked to hold.
struct Reproduction {
  Effort effort = Effort::standard;
  std::vector<std::string> papers;

  friend bool operator==(const Reproduction&, const Reproduction&) = default;
};

/// Sizes and scores only: a clustering itself would give away a network that may not be passed on.
struct ClusteringSummary {
  DatasetSummary dataset;
  std::size_t removals = 0;
  /// These three are of the best cut.
  std::uint32_t clusters = 0;
  double modularity = 0;
  std::vector<std::uint32_t> largest_sizes;
};

/// The steps at which the whole runs on `dataset` were timed.
struct WholeRunSample {
  DatasetSummary dataset;
  StepSample sample;
};

/// One experiment's outcome.
struct Timing {
  Results results;
  std::vector<ScalingRow> rows;
  /// If there is one, `results` are of single steps, and `rows` are estimates of whole runs.
  std::optional<WholeRunSample> sampled;
};

/// One paper's, by the names in its Recipe. What has not run is absent.
struct Evidence {
  Effort effort = Effort::standard;
  std::map<std::string, ClusteringSummary> clusterings;
  std::map<std::string, Timing> timings;
  std::map<std::string, Study> studies;

  /// Null if it has not run.
  [[nodiscard]] const Study* find_study(const std::string& name) const {
    const auto found = studies.find(name);
    return found == studies.end() ? nullptr : &found->second;
  }
};

// Loading throws InputError with the file, and saving throws RunError.

[[nodiscard]] bool holds_reproduction(const std::filesystem::path& folder);
[[nodiscard]] Reproduction load_reproduction(const std::filesystem::path& folder);
void save_reproduction(const std::filesystem::path& folder, const Reproduction& reproduction);

/// Where in a reproduction's folder a paper's evidence lies: clusterings.json, and a run's folder for each
/// timing.
[[nodiscard]] std::filesystem::path evidence_folder(const std::filesystem::path& folder,
                                                    const std::string& paper);
[[nodiscard]] Evidence load_evidence(const std::filesystem::path& folder, Effort effort);
void save_clusterings(const std::filesystem::path& folder,
                      const std::map<std::string, ClusteringSummary>& clusterings);

/// As studies/NAME.json.
void save_study(const std::filesystem::path& folder, const std::string& name, const Study& study);

[[nodiscard]] Timing load_timing(const std::filesystem::path& run_folder);
void save_sample(const std::filesystem::path& run_folder, const WholeRunSample& sampled);
/// Notes that the measured points go on until their claims are decided. Stopping at a good moment would
/// flatter an ordinary interval, so `load_timing` then gives them ones that hold at every count.
void save_repeats(const std::filesystem::path& run_folder, int most_repetitions);

}  // namespace betwixt
