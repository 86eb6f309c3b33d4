#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "drivers/base/system/field_visitor.hpp"
#include "kernels/parallel/job.hpp"

namespace betwixt {

/// What an engine asks of its kernel. A run's last stage asks for nothing.
enum class KernelCall { job, broadcast, gather, none };
inline constexpr std::array<std::string_view, 4> kernel_call_names{"job", "broadcast", "gather", "none"};
constexpr Names names_of(KernelCall /*unused*/) { return kernel_call_names; }

/// A stretch of serial work, and the call that ends it.
struct Stage {
  KernelCall call = KernelCall::none;
  /// A job's sums, or the words that all ranks gather.
  std::size_t numbers = 0;
  std::size_t units = 0;
  /// How many of the units were timed. They are evenly spaced; see `sampled_unit`.
  std::size_t timed_units = 0;
  /// How many of the trace's steps are within those.
  std::size_t steps = 0;
  /// Adjacency entries that all the units read.
  std::uint64_t work = 0;
  std::size_t workspace_bytes = 0;
  /// How many stages of the run it stands for.
  double weight = 1;

  [[nodiscard]] double units_per_timed() const {
    return timed_units > 0 ? static_cast<double>(units) / static_cast<double>(timed_units) : 0;
  }
  friend bool operator==(const Stage&, const Stage&) = default;
};

/// A step of a traversal that a team shares, or a note of data that moves between its caches.
struct TeamStep {
  /// None for a note.
  std::size_t pieces = 0;
  /// Cache lines that were just written, and the reads that fall on them.
  std::size_t lines = 0;
  std::uint64_t reads = 0;
  bool by_one_thread = false;

  friend bool operator==(const TeamStep&, const TeamStep&) = default;
};

/// How the kernel looks to the engine, which may do other work for ranks, or for a team of some size.
struct Manner {
  bool has_ranks = false;
  /// None unless threads share each traversal.
  int team_size = 0;

  friend bool operator==(const Manner&, const Manner&) = default;
};

/// In nanoseconds, stage after stage; see StageCosts.
using Costs = std::vector<std::uint64_t>;

/// All that a task did in one manner on one thread, and what each part cost.
struct Trace {
  Manner manner;
  std::vector<Stage> stages;
  std::vector<TeamStep> steps;
  Work work;
  /// The passes form groups, by when they were made. Each cost is that of the pass which was fastest there.
  Costs least;
  /// For each cost, the group of that pass, and the least that the other groups found.
  std::vector<std::uint32_t> group;
  Costs least_of_others;
};

/// What the costs would be if one group of passes had not been made.
[[nodiscard]] Costs costs_without(const Trace& trace, std::size_t group);

/// One stage's part of a trace and its costs, into which it points.
struct StageCosts {
  const Stage* stage = nullptr;
  std::span<const TeamStep> steps;
  std::span<std::uint64_t const> all;

  /// The serial stretch, and one unit twice: as a thread's first, and again.
  static constexpr std::size_t leading = 3;

  [[nodiscard]] double serial_seconds() const { return seconds(all[0]); }
  /// What a thread's first unit takes beyond its own cost, mostly to make its workspace.
  [[nodiscard]] double setup_seconds() const { return seconds(all[1] - std::min(all[1], all[2])); }
  /// Of the timed units, without their pieces.
  [[nodiscard]] auto units() const { return all.subspan(leading, stage->timed_units); }
  /// Of the steps.
  [[nodiscard]] auto pieces() const { return all.subspan(leading + stage->timed_units); }
  /// Of all the job's units with their pieces, as the timed ones suggest.
  [[nodiscard]] double all_units_seconds() const;
  /// Of any unit. One that was not timed gets the cost of a timed one near it.
  [[nodiscard]] double unit_seconds(std::size_t unit) const;

  [[nodiscard]] static double seconds(std::uint64_t nanoseconds) {
    return 1e-9 * static_cast<double>(nanoseconds);
  }
};

/// The unit that is timed as number `index` of `timed`, among `units`.
[[nodiscard]] inline std::size_t sampled_unit(std::size_t index, std::size_t timed, std::size_t units) {
  return (2 * index + 1) * units / (2 * timed);
}

/// Throws RunError unless the stages, the steps and the costs fit each other.
[[nodiscard]] std::vector<StageCosts> stage_costs(const Trace& trace, const Costs& costs);

/// Of a long run keeps about `most` stages of each call, which stand for the others by their weights. Large
/// jobs are always kept. The serial time and the time in units stay those of the whole run.
[[nodiscard]] Trace thinned(const Trace& trace, std::size_t most);

void fields(FieldVisitor& io, Manner& manner);
void fields(FieldVisitor& io, Trace& trace);

}  // namespace betwixt
