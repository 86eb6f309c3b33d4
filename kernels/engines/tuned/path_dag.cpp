#include "kernels/engines/tuned/path_dag.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "kernels/engines/tuned/core_scans.hpp"

namespace betwixt::tuned {

// Lists are appended to without a branch: an item is written first and counted if it belongs. Hence the spare
// place at the end of each.
PathDag::PathDag(const MeasuredCore& core)
    : core_(core),
      nodes_(core.vertex_count()),
      marks_(core.vertex_count(), outside),
      members_(core.vertex_count() + 1),
      scratch_(core.vertex_count() + 1),
      arcs_(core.arc_capacity() + core.arc_capacity() / 2) {}

bool PathDag::trace(CoreVertex source, std::span<const std::uint64_t> targets) {
  clear();
  source_ = source;
  distance_ = core_.distances_from(source);
  list_by_distance(targets);
  if (!settle_targets()) return false;
  add_ancestors();
  Node* const nodes = nodes_.data();
  nodes[source].paths = 1;
  for_each_arc([nodes](Arc arc) { nodes[arc.tail].paths += nodes[arc.head].paths; });
  return true;
}

void PathDag::add_shares(std::span<double> sums) {
  Node* const nodes = nodes_.data();
  for (std::size_t level = levels_.size(); level-- > 0;) {
    for (const std::span<Arc> arcs : {levels_[level].from_targets, levels_[level].from_others}) {
      for (const auto [child, parent, position] : arcs) {
        const double credit = nodes[child].credit;
        nodes[parent].credit += credit;
        sums[position] += nodes[parent].paths * credit;
      }
    }
  }
}

void PathDag::clear() {
  Node* const nodes = nodes_.data();
  std::uint8_t* const marks = marks_.data();
  for (const CoreVertex v : std::span(members_).first(member_count_)) {
    nodes[v] = {};
    marks[v] = outside;
  }
  levels_.clear();
  arc_count_ = 0;
  arcs_read_ = 0;
}

void PathDag::list_by_distance(std::span<const std::uint64_t> targets) {
  const Distance* const distance = distance_;
  CoreVertex* const unsorted = scratch_.data();
  std::size_t count = 0;
  Distance furthest = 0;
  for_each_member(targets, [&](CoreVertex v) {
    unsorted[count] = v;
    count += distance[v] > 0 ? 1 : 0;
    furthest = std::max(furthest, distance[v]);
  });
  std::array<std::uint32_t, longest_distance + 2> next_place;
  std::fill_n(next_place.begin(), furthest + 2, 0);
  for (const CoreVertex v : std::span(unsorted, count)) ++next_place[distance[v] + 1];
  std::partial_sum(next_place.begin(), next_place.begin() + furthest + 1, next_place.begin());
  for (const CoreVertex v : std::span(unsorted, count)) members_[1 + next_place[distance[v]]++] = v;
  members_[0] = source_;
  marks_[source_] = has_parents;
  target_count_ = count;
  member_count_ = count + 1;
}

/// A target with no neighbour one step nearer moves a level down, and tries again there (Even and Shiloach,
/// "An on-line edge-deletion problem"). Levels go in order, so those nearer are already right.
bool PathDag::settle_targets() {
  Distance* const distance = distance_;
  std::uint8_t* const marks = marks_.data();
  CoreVertex* const trying = scratch_.data();
  std::span<const CoreVertex> waiting = targets();
  std::size_t count = 0;
  for (std::size_t level = 0; count > 0 || !waiting.empty(); ++level) {
    const auto later =
        std::ranges::partition_point(waiting, [&](CoreVertex v) { return distance[v] <= level; });
    count = std::copy(waiting.begin(), later, trying + count) - trying;
    waiting = {later, waiting.end()};
    levels_.emplace_back();
    if (count == 0) continue;
    if (level == longest_distance) return false;

    const std::span<const CoreVertex> tried(trying, std::exchange(count, 0));
    levels_[level].from_targets = select(tried, distance, static_cast<Distance>(level - 1));
    for (const Arc arc : levels_[level].from_targets) marks[arc.tail] = has_parents;
    for (const CoreVertex v : tried) {
      const std::size_t moves_down = marks[v] == outside ? 1 : 0;
      distance[v] = static_cast<Distance>(level + moves_down);
      trying[count] = v;
      count += moves_down;
    }
  }
  return true;
}

void PathDag::add_ancestors() {
  std::uint8_t* const marks = marks_.data();
  for (std::size_t level = levels_.size(); level-- > 2;) {
    CoreVertex* const parents = members_.data() + member_count_;
    std::size_t count = 0;
    for (const std::span<Arc> arcs : {levels_[level].from_targets, levels_[level].from_others}) {
      for (const Arc arc : arcs) {
        parents[count] = arc.head;
        count += marks[arc.head] == outside ? 1 : 0;
        marks[arc.head] = has_parents;
      }
    }
    member_count_ += count;
    levels_[level - 1].from_others = find_parents({parents, count}, level - 1);
  }
}

/// Near the source the children are hubs and the possible parents few, so it is quicker to look from those.
std::span<Arc> PathDag::find_parents(std::span<const CoreVertex> children, std::size_t level) {
  std::span<const CoreVertex> candidates(&source_, 1);
  if (level == 2) {
    const std::span<const Arc> first_steps = core_.arcs_from(source_);
    std::ranges::transform(first_steps, scratch_.begin(), &Arc::head);
    candidates = std::span(scratch_).first(first_steps.size());
  }
  if (level > 2 || degree_sum(children) <= degree_sum(candidates)) {
    return select(children, distance_, static_cast<Distance>(level - 1));
  }
  std::uint8_t* const marks = marks_.data();
  for (const CoreVertex child : children) marks[child] = seeks_parents;
  const std::span<Arc> arcs = select(candidates, marks, seeks_parents);
  for (const CoreVertex child : children) marks[child] = has_parents;
  for (Arc& arc : arcs) std::swap(arc.tail, arc.head);
  return arcs;
}

std::span<Arc> PathDag::select(std::span<const CoreVertex> tails, const std::uint8_t* label,
                               std::uint8_t wanted) {
  Arc* const out = arcs_.data() + arc_count_;
  const ArcScan scan = select_arcs(core_, tails, label, wanted, out);
  arcs_read_ += scan.read;
  arc_count_ += scan.kept;
  return {out, scan.kept};
}

std::size_t PathDag::degree_sum(std::span<const CoreVertex> vertices) const {
  std::size_t sum = 0;
  for (const CoreVertex v : vertices) sum += core_.arcs_from(v).size();
  return sum;
}

}  // namespace betwixt::tuned
