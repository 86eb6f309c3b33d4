#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace betwixt {

/// The messages that ranks exchange. Rank 0 is the master. Behind this interface only mpi_world.cpp sees
/// mpi.h, so the same objects link against Open MPI and against a simulator.
class Communicator {
 public:
  virtual ~Communicator() = default;
  [[nodiscard]] virtual int rank() const = 0;
  [[nodiscard]] virtual int size() const = 0;
  /// Seconds on MPI's clock, which under a simulator is the simulated one.
  [[nodiscard]] virtual double now() const = 0;

  // Every rank makes these calls together.
  virtual void barrier() = 0;
  /// Leaves the element-wise total on the master; other ranks' values stay as they were.
  virtual void sum_to_master(std::span<double> values) = 0;
  /// Gives every rank the master's `value`.
  [[nodiscard]] virtual std::uint64_t broadcast(std::uint64_t value) = 0;
  /// Gives every rank all ranks' `words`, joined in rank order. Lengths may differ.
  [[nodiscard]] virtual std::vector<std::uint64_t> gather_all(std::span<const std::uint64_t> words) = 0;
  /// The same, but only the master gets them, which takes far fewer messages.
  [[nodiscard]] virtual std::vector<std::uint64_t> gather_to_master(std::span<const std::uint64_t> words) = 0;
  /// Replaces every rank's `words` with the master's.
  virtual void copy_from_master(std::vector<std::uint64_t>& words) = 0;
  /// Sends `words` from the master to rank 1 and back. Needs exactly two ranks.
  virtual void bounce(std::span<std::uint64_t> words) = 0;

  // On-demand shares: a worker asks, and the master answers.
  /// Asks the master for a share, without waiting for the answer.
  virtual void ask_master() = 0;
  [[nodiscard]] virtual std::uint64_t await_answer() = 0;
  /// On the master: a rank that has asked, if there is one.
  [[nodiscard]] virtual std::optional<int> poll_asker() = 0;
  [[nodiscard]] virtual int await_asker() = 0;
  virtual void answer(int asker, std::uint64_t value) = 0;
};

}  // namespace betwixt
