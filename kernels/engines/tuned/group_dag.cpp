#include "kernels/engines/tuned/group_dag.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace betwixt::tuned {
namespace {

std::size_t degree_sum(const MeasuredCore& core, std::span<const Visit> visits) {
  std::size_t sum = 0;
  for (const Visit visit : visits) sum += core.arcs_from(visit.vertex).size;
  return sum;
}

void turn_round(ArcList arcs) {
  for (std::uint32_t& ends : std::span(arcs.ends, arcs.size)) ends = std::rotr(ends, 16);
}

}  // namespace

// Lists are appended to without a branch: an item is written first and counted if it belongs. In each lane a
// vertex is visited once, and an edge kept once, which bounds the lists; little of that room is ever touched.
GroupDag::GroupDag(const MeasuredCore& core)
    : core_(core),
      by_phase_{LaneTable(core), LaneTable(core), LaneTable(core), LaneTable(core)},
      at_depth_(core),
      is_partner_(core),
      further_(core),
      second_lanes_(core),
      marks_(core),
      visits_((group_size + 2) * core.vertex_count() + 1),
      trying_(core.vertex_count() + 1),
      store_((group_size / 2 + 1) * core.arc_capacity()) {}

bool GroupDag::trace(const TouchedPairs& touched, const TouchedPairs::Group& group) {
  start(touched, group);
  if (!settle_partners(touched.side(1 - group.side).paths)) return false;
  add_ancestors();
  add_close_steps(group.sources);
  return true;
}

void GroupDag::start(const TouchedPairs& touched, const TouchedPairs::Group& group) {
  for (const Visit partner : partners()) is_partner_.data()[partner.vertex] = 0;
  for (const CoreVertex v : moved_) further_.data()[v] = 0;
  moved_.clear();
  steps_.assign(close_steps, {});
  partner_count_ = arc_count_ = arcs_read_ = 0;

  const Distance* const own_depth = touched.side(group.side).depth.data();
  depth_shift_ = 0;
  for (const CoreVertex s : group.sources)
    depth_shift_ = std::max<std::size_t>(depth_shift_, own_depth[s] + 1);
  distances_.size = group.sources.size();
  for (std::size_t lane = 0; lane < distances_.size; ++lane) {
    distances_.rows[lane] = core_.distances_from(group.sources[lane]);
    distances_.shifts[lane] = static_cast<Distance>(depth_shift_ - own_depth[group.sources[lane]] - 1);
  }
  sort_into_levels(distances_, touched.side(1 - group.side).depth.data(), static_cast<Distance>(depth_shift_),
                   core_.members().size(), by_phase_, at_depth_);
}

/// A partner with no neighbour one step nearer moves a level down, and tries again there (Even and Shiloach,
/// "An on-line edge-deletion problem"). Levels go in order, so those nearer are already right.
bool GroupDag::settle_partners(const RootedPaths& other_side) {
  const GroupLanes* const at_depth = at_depth_.data();
  GroupLanes* const is_partner = is_partner_.data();
  GroupLanes* const has_parents = marks_.data();
  Visit* const trying = trying_.data();
  std::size_t count = 0;
  steps_.resize(close_steps + 2 * depth_shift_);
  for (std::size_t depth = 0; count > 0 || depth < other_side.level_count(); ++depth) {
    const std::size_t level = depth + depth_shift_;
    // Levels are compared as bytes.
    if (level >= longest_distance) return false;
    if (depth < other_side.level_count()) {
      const std::size_t first_new = count;
      for (const Visit member : other_side.level(depth)) {
        trying[count] = {member.vertex, at_depth[member.vertex]};
        count += at_depth[member.vertex] != 0 ? 1 : 0;
      }
      for (const Visit partner : std::span(trying + first_new, trying + count)) {
        is_partner[partner.vertex] = partner.lanes;
        visits_[partner_count_++] = partner;
      }
    }
    const std::span<const Visit> tried(trying, std::exchange(count, 0));
    const ArcList arcs = select(tried, by_phase_[(level - 1) % 4]);
    steps_.insert(steps_.end(), {arcs, {}});
    for (std::size_t i = 0; i < arcs.size; ++i) has_parents[arcs.tail(i)] |= arcs.lanes(i);
    for (const auto [v, lanes] : tried) {
      const auto orphaned = static_cast<GroupLanes>(lanes & ~std::exchange(has_parents[v], 0));
      trying[count] = {v, orphaned};
      count += orphaned != 0 ? 1 : 0;
    }
    for (const Visit orphan : std::span(trying, count)) move_down(orphan, level);
  }
  visit_count_ = partner_count_;
  return true;
}

void GroupDag::move_down(Visit visit, std::size_t level) {
  const auto [v, lanes] = visit;
  by_phase_[level % 4].data()[v] ^= lanes;
  by_phase_[(level + 1) % 4].data()[v] ^= lanes;
  if (further_.data()[v] == 0) moved_.push_back(v);
  further_.data()[v] |= lanes;
  for (unsigned left = lanes; left != 0; left &= left - 1) ++distances_.rows[std::countr_zero(left)][v];
}

/// Stops two steps from each source, where the vertices are hubs and their parents few.
void GroupDag::add_ancestors() {
  GroupLanes* const marks = marks_.data();
  const GroupLanes* const is_partner = is_partner_.data();
  GroupLanes* const second_lanes = second_lanes_.data();
  for (std::size_t level = (steps_.size() - close_steps) / 2 - 1; level-- > 2;) {
    const GroupLanes second = lanes_at(level, 2);
    const auto deeper = static_cast<GroupLanes>(~(second | lanes_at(level, 1)));
    const std::span<Visit> heads = list_heads({&from_partners(level + 1), 2});
    std::size_t count = 0;
    for (const Visit head : heads) {
      const CoreVertex v = head.vertex;
      const int lanes = std::exchange(marks[v], 0) & ~is_partner[v];
      second_lanes[v] |= static_cast<GroupLanes>(lanes & second);
      trying_[count] = {v, static_cast<GroupLanes>(lanes & deeper)};
      count += (lanes & deeper) != 0 ? 1 : 0;
    }
    from_others(level) = select(std::span(trying_).first(count), by_phase_[(level - 1) % 4]);
  }
}

/// Appends each head once to the visits, and leaves its lanes in `marks_`.
std::span<Visit> GroupDag::list_heads(std::span<const ArcList> lists) {
  GroupLanes* const marks = marks_.data();
  Visit* const heads = visits_.data() + visit_count_;
  std::size_t count = 0;
  for (const ArcList arcs : lists) {
    for (std::size_t i = 0; i < arcs.size; ++i) {
      const CoreVertex head = arcs.head(i);
      const GroupLanes before = marks[head];
      marks[head] = before | arcs.lanes(i);
      heads[count].vertex = head;
      count += before == 0 ? 1 : 0;
    }
  }
  visit_count_ += count;
  return {heads, count};
}

/// No partner is a source's neighbour. The arcs between the first two steps are read from the side with
/// fewer.
void GroupDag::add_close_steps(std::span<const CoreVertex> sources) {
  GroupLanes* const second_lanes = second_lanes_.data();
  std::size_t second_count = 0;
  for (const Visit visit : vertices().subspan(partner_count_)) {
    const GroupLanes lanes = std::exchange(second_lanes[visit.vertex], 0);
    trying_[second_count] = {visit.vertex, lanes};
    second_count += lanes != 0 ? 1 : 0;
  }
  const std::span<const Visit> seconds(trying_.data(), second_count);

  ArcList first_steps = store_.all().part(arc_count_, 0);
  for (std::size_t lane = 0; lane < sources.size(); ++lane) {
    visits_[visit_count_++].vertex = sources[lane];
    const ArcList arcs = core_.arcs_from(sources[lane]);
    for (std::size_t i = 0; i < arcs.size; ++i, ++first_steps.size) {
      first_steps.ends[first_steps.size] = arcs.ends[i];
      first_steps.tags[first_steps.size] = arcs.tags[i] | 1U << lane;
    }
  }
  arc_count_ += first_steps.size;
  arcs_read_ += first_steps.size;
  const std::span<Visit> firsts = list_heads({&first_steps, 1});
  turn_round(steps_[0] = first_steps);
  for (Visit& first : firsts) first.lanes = marks_.data()[first.vertex];

  if (degree_sum(core_, seconds) <= degree_sum(core_, firsts)) {
    steps_[1] = select(seconds, marks_);
  } else {
    for (const Visit second : seconds) second_lanes[second.vertex] = second.lanes;
    turn_round(steps_[1] = select(firsts, second_lanes_));
    for (const Visit second : seconds) second_lanes[second.vertex] = 0;
  }
  for (const Visit first : firsts) marks_.data()[first.vertex] = 0;
}

ArcList GroupDag::select(std::span<const Visit> tails, const LaneTable& wanted) {
  ArcList arcs = store_.all().part(arc_count_, 0);
  arcs_read_ += select_arcs(core_, tails, wanted, arcs);
  arc_count_ += arcs.size;
  return arcs;
}

GroupLanes GroupDag::lanes_at(std::size_t level, std::size_t distance) const {
  unsigned lanes = 0;
  for (std::size_t lane = 0; lane < distances_.size; ++lane)
    lanes |= distances_.shifts[lane] + distance == level ? 1U << lane : 0;
  return static_cast<GroupLanes>(lanes);
}

}  // namespace betwixt::tuned
