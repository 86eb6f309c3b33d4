#pragma once

#include <functional>
#include <future>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "drivers/harness/experiment/running/schedule.hpp"

namespace betwixt {

/// Runs a paired point and its partners at once on one core. The scheduler switches between them every few
/// milliseconds, so a change in the machine's speed falls on all alike.
class PairedRuns {
 public:
  struct Entrant {
    std::unique_ptr<Launcher> launcher;
    Trial trial;
  };
  using MakeEntrant = std::function<Entrant(const PlannedPoint&)>;

  /// Its `seconds` is its CPU time. The first call for a round runs all the partners, and the others' results
  /// wait for their own calls. Throws what this point's launcher threw.
  [[nodiscard]] TrialResult result_of(const Repetition& run, const Graph& graph,
                                      const MakeEntrant& make_entrant);

 private:
  void run_together(const Repetition& run, const Graph& graph, const MakeEntrant& make_entrant);
  [[nodiscard]] bool can_wait(const Launcher& launcher);

  /// By point and repetition.
  std::map<std::pair<Point, int>, std::future<TrialResult>> results_;
  /// By worker.
  std::map<std::filesystem::path, bool> can_wait_;
};

/// The same runs, with each paired one followed at once by its partners, so that their records are stored
/// together.
[[nodiscard]] std::vector<Repetition> with_partners_adjacent(std::span<const Repetition> runs);

/// For each paired point that has any, its time over its first partner's in each round. The first has ones.
[[nodiscard]] std::map<Point, std::vector<double>> ratios_to_first_partner(
    std::span<const RunRecord> records);

}  // namespace betwixt
