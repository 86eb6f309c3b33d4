#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/study.hpp"
#include "drivers/reproduce/verdict.hpp"

namespace betwixt {

/// A Girvan-Newman by the tuned engine, for its answer. Ties go to the edge listed first.
struct ClusteringJob {
  std::string name;
  /// A dataset or a path.
  std::string network;
  std::optional<double> stop_modularity;
};

/// Sets a platform's processor speed from a sequential time that a paper gives.
struct SpeedFromPaper {
  std::string platform;
  double seconds_there = 0;
  /// An earlier timing, whose sequential point is the same job here.
  std::string timing;
  std::string source;
  /// Whether that timing has recorded the very steps from which this job is estimated.
  bool has_same_steps = false;
};

struct TimingJob {
  std::string name;
  std::filesystem::path experiment;
  /// If above 0, the experiment is of whole reference runs on one network, and is estimated from this many
  /// strata of their steps.
  int strata = 0;
  std::optional<SpeedFromPaper> speed;
  /// If above 0, a measured point on which an inconclusive result rests is repeated, up to this many times.
  int most_repetitions = 0;
};

/// All that has to run for one paper, in order.
struct Recipe {
  std::vector<ClusteringJob> clusterings;
  std::vector<TimingJob> timings;
  std::vector<StudyJob> studies;
  /// The points on which inconclusive results rest. `recipe_of` sets it.
  std::function<std::vector<TimedPoint>(const Evidence&)> undecided;
};

}  // namespace betwixt
