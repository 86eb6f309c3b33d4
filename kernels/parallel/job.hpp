#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

namespace betwixt {

/// Exact counts of what was done; unlike times, they repeat from run to run.
struct Work {
  std::uint64_t sources = 0;
  /// Adjacency entries read. One read that serves a whole batch of sources counts once.
  std::uint64_t edges_traversed = 0;

  Work& operator+=(const Work& other) {
    sources += other.sources;
    edges_traversed += other.edges_traversed;
    return *this;
  }
};

/// Reads of an array that several threads have just written.
struct SharedReads {
  std::size_t array_bytes = 0;
  /// How many entries were written, and how many are read, each anywhere in the array.
  std::uint64_t writes = 0;
  std::uint64_t reads = 0;
  /// Whether one thread makes all the reads, between two steps.
  bool by_one_thread = false;
};

/// The threads that share one traversal.
class Team {
 public:
  /// Handles the items from `begin` up to `end` on the thread numbered `thread`.
  using Body = std::function<void(std::size_t begin, std::size_t end, int thread)>;

  virtual ~Team() = default;
  [[nodiscard]] virtual int size() const = 0;
  /// Covers the items below `count` and returns when all are done; one call is one step of one level. Pieces
  /// of `grain` items are dealt out by `piece_of`, so an item stays in one thread's cache. `body` must not
  /// throw.
  virtual void for_each(std::size_t count, std::size_t grain, const Body& body) = 0;
  /// Tells a model of the team which data moves between its caches. A real team has nothing to do.
  virtual void note(const SharedReads& /*reads*/) {}
};

/// Which piece of a step a thread takes in each round: dealt forth and back, as the first are often the
/// dearest.
[[nodiscard]] inline std::size_t piece_of(int thread, std::size_t round, int threads) {
  return round * threads + (round % 2 == 0 ? thread : threads - 1 - thread);
}

/// What a model of a machine needs to know of a job.
struct JobTraits {
  /// Whether the sums are all that the units leave behind, so that a recording may repeat or skip some.
  bool only_adds = false;
  /// What each thread keeps for itself, beside its sums.
  std::size_t workspace_bytes = 0;
  /// With the divisions. They count scalar code only.
  std::uint64_t float_operations = 0;
  std::uint64_t divisions = 0;
};

/// What an engine hands to a kernel: independent units (a source, or a batch of them) whose results add up.
class Job {
 public:
  virtual ~Job() = default;
  [[nodiscard]] virtual std::size_t unit_count() const = 0;
  /// Called first, on one thread: `run` will be given thread numbers below `threads`.
  virtual void prepare(int threads) = 0;
  /// Adds one unit's result to `sums`. Calls with different thread numbers may overlap.
  virtual Work run(std::size_t unit, int thread, std::span<double> sums) = 0;
  /// Adds one unit's result to `sums`, with the whole team on its traversal. Follows `prepare(1)`.
  virtual Work run_shared(std::size_t unit, Team& /*team*/, std::span<double> sums) {
    return run(unit, 0, sums);
  }
  /// Called last, on one thread: adds whatever the units kept back from `sums`.
  virtual void finish(std::span<double> /*sums*/) {}
  /// The counts are for units that have `done` this work.
  [[nodiscard]] virtual JobTraits traits(Work /*done*/) const { return {}; }
};

}  // namespace betwixt
