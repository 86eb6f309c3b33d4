#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/recording/trace.hpp"

namespace betwixt {

/// A recording that has not settled goes on for up to this many times its length.
inline constexpr double most_prolonged = 3;

/// What to record.
struct RecordingOptions {
  /// The first is the sequential kernel's. One with ranks is left out if the engine does the same without
  /// them.
  std::vector<Manner> manners{Manner{}};
  /// Of passes. Each has at least one.
  std::size_t groups = 7;
  /// How long to go on making passes.
  double seconds = 10;
  /// If set, no pass is whole: all are of this many evenly spaced units, and the task must have only one job.
  std::optional<std::size_t> sources;
};

/// The caches in which a thread's units are counted.
struct CacheSizes {
  std::size_t core_bytes = 0;
  std::size_t shared_bytes = 0;

  friend bool operator==(const CacheSizes&, const CacheSizes&) = default;
};

/// What a mean unit of a task's first job executes, as callgrind and the engine count it.
struct UnitProfile {
  bool is_shared = false;
  CacheSizes caches;
  double instructions = 0;
  double branch_misses = 0;
  /// Reads that miss each of the two caches, and the lines that go to and from memory.
  double core_misses = 0;
  double shared_misses = 0;
  double memory_lines = 0;
  double float_operations = 0;
  double divisions = 0;
};

/// The costs of one task on one network by one engine, from which all its predicted points are replayed.
struct Recording {
  /// What was recorded, in words. Two recordings of the same subject can stand for each other.
  std::string subject;
  /// Where and when.
  std::string origin;
  std::string checked_against;
  /// The ways of sharing in which real ranks have given the right answer too.
  std::vector<std::string> checked_shares;
  std::size_t groups = 1;
  std::size_t passes = 0;
  /// All that were asked for.
  std::vector<Manner> manners;
  std::vector<Trace> traces;
  std::vector<UnitProfile> profiles;

  /// Null if there is none. Ranks that were asked for and change nothing have the sequential one.
  [[nodiscard]] const Trace* find(Manner manner) const;
};

void fields(FieldVisitor& io, RecordingOptions& options);
void fields(FieldVisitor& io, UnitProfile& profile);
void fields(FieldVisitor& io, Recording& recording);

/// Throws RunError, with the reason, unless every trace can be replayed.
void require_sound(const Recording& recording);

}  // namespace betwixt
