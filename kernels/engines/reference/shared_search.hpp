#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "kernels/graph/graph.hpp"
#include "kernels/parallel/job.hpp"

namespace betwixt::reference {

/// A number for each vertex, which is zero until its level has been done. Even and odd levels keep theirs in
/// two arrays. So a vertex can add up its neighbours on the level done last without asking where they lie,
/// and no thread reads an array while another writes to it.
class LevelNumbers {
 public:
  explicit LevelNumbers(Vertex count) : by_parity_{std::vector<double>(count), std::vector<double>(count)} {}

  [[nodiscard]] std::span<double> on(std::int32_t level) { return by_parity_[level % 2]; }
  [[nodiscard]] std::span<const double> on(std::int32_t level) const { return by_parity_[level % 2]; }
  void clear(std::size_t begin, std::size_t end) {
    for (std::vector<double>& numbers : by_parity_)
      std::fill(numbers.data() + begin, numbers.data() + end, 0);
  }

 private:
  std::array<std::vector<double>, 2> by_parity_;
};

/// A breadth-first search that a team shares, level by level. On a wide level each thread writes only to
/// its own vertices and reads their neighbours, so there are no locks. A thin level costs less than waking
/// the team, and one thread does it.
class SharedSearch {
 public:
  enum class Goal { distances, path_counts };

  SharedSearch(const Graph& graph, Goal goal);

  /// Returns the number of adjacency entries read. It first clears its own numbers, and any in
  /// `also_cleared`.
  std::uint64_t search(Vertex source, Team& team, LevelNumbers* also_cleared = nullptr);

  [[nodiscard]] std::int32_t level_count() const { return static_cast<std::int32_t>(levels_.size()); }
  [[nodiscard]] std::size_t level_size(std::int32_t level) const { return members(level).size(); }
  [[nodiscard]] std::uint64_t level_arcs(std::int32_t level) const { return levels_[level].arcs; }
  [[nodiscard]] const LevelNumbers& sigma() const { return sigma_; }
  [[nodiscard]] bool overflowed() const { return overflowed_; }

  /// Tells the team that the vertices on level `reading` read a number for each neighbour on level `written`.
  void note_reads_of(std::int32_t written, std::int32_t reading, Team& team) const;

  /// Calls `visit` with every vertex at distance `level`, each on the thread that owns it.
  template <typename Visit>
  void for_each_on_level(std::int32_t level, Team& team, Visit visit) const {
    if (!is_wide(level)) {
      for (const Vertex v : members(level)) visit(v);
      return;
    }
    team.for_each(graph_.vertex_count(), grain, [&](std::size_t begin, std::size_t end, int /*thread*/) {
      for (auto v = static_cast<Vertex>(begin); v < end; ++v) {
        if (distance_[v] == level) visit(v);
      }
    });
  }

 private:
  static constexpr std::int32_t unreached = -1;
  static constexpr std::size_t grain = 64;

  struct Level {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::uint64_t arcs = 0;
  };

  struct alignas(64) Finds {
    std::vector<Vertex> vertices;
    std::uint64_t arcs_of_vertices = 0;
    std::uint64_t arcs_read = 0;
    bool overflowed = false;
  };

  [[nodiscard]] std::span<const Vertex> members(std::int32_t level) const {
    return {order_.data() + levels_[level].begin, order_.data() + levels_[level].end};
  }
  /// At most 16 levels hold a sixteenth of the arcs, so sweeping the graph for each stays O(n + m).
  [[nodiscard]] bool is_wide(std::int32_t level) const {
    constexpr std::uint64_t worth_a_team = 512;
    return levels_[level].arcs >= worth_a_team && 8 * levels_[level].arcs >= graph_.edge_count();
  }
  void expand_from(std::int32_t level, Finds& finds);
  void try_to_join(Vertex w, std::int32_t level, Finds& finds);
  void note(Vertex w, Finds& finds) const;

  const Graph& graph_;
  Goal goal_;
  std::vector<std::int32_t> distance_;
  /// Where only distances are wanted, anything above zero stands for the count.
  LevelNumbers sigma_;
  std::vector<Vertex> order_;
  std::vector<Level> levels_;
  std::vector<Finds> finds_;
  bool overflowed_ = false;
};

}  // namespace betwixt::reference
