#pragma once

#include <memory>
#include <optional>
#include <span>

#include "kernels/engines/tuned/pair_shares.hpp"
#include "kernels/engines/tuned/source_batches.hpp"

namespace betwixt::tuned {

/// What holds path counts. The narrower the type, the less cache it takes: 16 bits, 32 bits, or 64.
enum class CountType { shorts, ints, doubles };

/// Brandes's algorithm for a batch of sources at once, in O(n) memory. Each phase is shared by `team`, unless
/// that is null.
class BatchBrandes {
 public:
  virtual ~BatchBrandes() = default;

  /// Adds the batch's shares to `sums`; if a path count outgrows its type, adds nothing and returns nothing.
  [[nodiscard]] std::optional<Work> add(const Batch& batch, Team* team, std::span<double> sums) {
    std::uint64_t edges = count_paths(batch, team);
    for (std::size_t first_lane = 0; first_lane < batch.size; first_lane += credit_lanes()) {
      if (!seed_credits(batch, first_lane, team)) return std::nullopt;
      edges += pass_credits_back(team);
      edges += add_shares(team, sums);
    }
    return Work{.sources = batch.size, .edges_traversed = edges};
  }

  /// The phases after the first serve this many of the batch's sources at a time.
  [[nodiscard]] virtual std::size_t credit_lanes() const = 0;

  // The phases, in order. A count that they return is of adjacency entries read.
  virtual std::uint64_t count_paths(const Batch& batch, Team* team) = 0;
  /// For lane 0, it checks the counts of all the lanes.
  [[nodiscard]] virtual bool seed_credits(const Batch& batch, std::size_t first_lane, Team* team) = 0;
  virtual std::uint64_t pass_credits_back(Team* team) = 0;
  virtual std::uint64_t add_shares(Team* team, std::span<double> sums) = 0;
};

/// For the current vector target. `pairs` must outlive the result.
[[nodiscard]] std::unique_ptr<BatchBrandes> make_batch_brandes(const WeightedPairs& pairs,
                                                               CountType count_type);

}  // namespace betwixt::tuned
