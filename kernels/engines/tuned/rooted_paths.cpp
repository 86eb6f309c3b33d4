#include "kernels/engines/tuned/rooted_paths.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace betwixt::tuned {

RootedPaths::RootedPaths(const MeasuredCore& core)
    : core_(core),
      nodes_(core.vertex_count()),
      members_(core.vertex_count()),
      unsorted_(core.vertex_count()),
      level_starts_(1),
      level_bits_(core),
      store_(core.arc_capacity()) {}

void RootedPaths::trace(CoreVertex root, std::span<const std::uint64_t> members) {
  std::fill_n(level_bits_.data(), core_.vertex_count(), 0);
  list_by_distance(core_.distances_from(root), members);
  arcs_ = store_.all();
  select_arcs(core_, this->members().subspan(1), level_bits_, arcs_);
  Node* const nodes = nodes_.data();
  nodes[root].paths = 1;
  const ArcList arcs = arcs_;
  for (std::size_t i = 0; i < arcs.size; ++i) nodes[arcs.tail(i)].paths += nodes[arcs.head(i)].paths;
}

void RootedPaths::add_shares(std::span<double> sums) {
  Node* const nodes = nodes_.data();
  const ArcList arcs = arcs_;
  for (std::size_t i = arcs.size; i-- > 0;) {
    const double credit = nodes[arcs.tail(i)].credit;
    Node& parent = nodes[arcs.head(i)];
    parent.credit += credit;
    sums[arcs.position(i)] += parent.paths * credit;
  }
}

void RootedPaths::list_by_distance(const Distance* distance, std::span<const std::uint64_t> members) {
  std::array<std::uint32_t, longest_distance + 1> sizes{};
  CoreVertex* unsorted = unsorted_.data();
  for_each_member(members, [&](CoreVertex v) {
    *unsorted++ = v;
    ++sizes[distance[v]];
  });
  level_starts_.resize(1);
  for (std::uint32_t& size : sizes) {
    if (size == 0) break;
    level_starts_.push_back(level_starts_.back() + size);
    size = level_starts_.back() - size;
  }
  GroupLanes* const level_bits = level_bits_.data();
  Visit* const sorted = members_.data();
  Node* const nodes = nodes_.data();
  for (const CoreVertex v : std::span(unsorted_.data(), unsorted)) {
    const Distance own = distance[v];
    const auto bit = static_cast<GroupLanes>(1U << own % group_size);
    sorted[sizes[own]++] = {v, std::rotr(bit, 1)};
    level_bits[v] = bit;
    nodes[v] = {};
  }
}

}  // namespace betwixt::tuned
