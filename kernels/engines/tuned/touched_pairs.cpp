#include "kernels/engines/tuned/touched_pairs.hpp"

#include <algorithm>
#include <bit>
#include <tuple>
#include <utility>

#include "kernels/engines/tuned/core_scans.hpp"

namespace betwixt::tuned {

TouchedPairs::Side::Side(const MeasuredCore& core)
    : members(core.members().size()), depth(64 * members.size()), paths(core) {}

TouchedPairs::TouchedPairs(const MeasuredCore& core)
    : core_(core), sides_{Side(core), Side(core)}, partners_(core.vertex_count()) {}

void TouchedPairs::find(Edge edge) {
  Side& near = sides_[0];
  Side& far = sides_[1];
  near.end = static_cast<CoreVertex>(edge.source);
  far.end = static_cast<CoreVertex>(edge.target);
  for (Side& side : sides_)
    std::copy_n(core_.distances_from(side.end), 64 * side.members.size(), side.depth.data());
  near.size = find_offset_by(far.depth.data(), near.depth.data(), 1, core_.members(), near.members.data());
  far.size = find_offset_by(near.depth.data(), far.depth.data(), 1, core_.members(), far.members.data());
  if (near.size > far.size) {
    std::swap(near.end, far.end);
    std::swap(near.members, far.members);
    std::swap(near.size, far.size);
    std::swap(near.depth, far.depth);
  }
  for (Side& side : sides_) side.paths.trace(side.end, side.members);
  count_partners();
  choose_sources();
  form_groups();
}

/// A vertex's partners are among those of each of its parents, and include the far end. So where a parent has
/// no other, the vertex's own row, which is the costly thing to read, is not needed.
void TouchedPairs::count_partners() {
  Side& near = sides_[0];
  Side& far = sides_[1];
  partners_[near.end] = {static_cast<std::uint32_t>(far.size), 0};
  std::ranges::copy(far.members, partners_at(0).begin());
  candidates_.assign(1, {near.end, partners_[near.end].count});
  pair_count_ = far.size;

  CoreVertex child = near.end;
  Partners fewest;
  const auto finish_child = [&] {
    if (child == near.end) return;
    partners_[child] = {1, 0};
    if (fewest.count > 1) {
      const auto slot = static_cast<std::uint32_t>(candidates_.size());
      std::uint64_t* const found = partners_at(slot).data();
      const auto to_far_end = static_cast<Distance>(near.depth.data()[child] + 1);
      const auto count = static_cast<std::uint32_t>(find_offset_by(
          core_.distances_from(child), far.depth.data(), to_far_end, partners_at(fewest.slot), found));
      partners_[child] = {count, slot};
      if (count > 1) candidates_.push_back({child, count});
    }
    pair_count_ += partners_[child].count;
  };
  const ArcList arcs = near.paths.arcs();
  for (std::size_t i = 0; i < arcs.size; ++i) {
    if (arcs.tail(i) != child) {
      finish_child();
      child = arcs.tail(i);
      fewest.count = UINT32_MAX;
    }
    if (partners_[arcs.head(i)].count < fewest.count) fewest = partners_[arcs.head(i)];
  }
  finish_child();
}

/// A small vertex cover of the pairs: the near vertices with most partners, and all the partners of the rest.
void TouchedPairs::choose_sources() {
  std::ranges::sort(candidates_, [](Candidate a, Candidate b) {
    return std::tie(b.partner_count, a.vertex) < std::tie(a.partner_count, b.vertex);
  });
  const auto partners_of = [&](Candidate near) { return partners_at(partners_[near.vertex].slot).data(); };
  const auto start_with_far_end = [&] {
    source_set_.assign(core_.members().size(), 0);
    add_member(source_set_, sides_[1].end);
  };

  start_with_far_end();
  std::size_t far_count = 1;
  std::size_t best_near_count = candidates_.size();
  std::size_t best_total = best_near_count + far_count;
  for (std::size_t near_count = candidates_.size(); near_count-- > 0 && far_count < best_total;) {
    far_count += unite(source_set_, partners_of(candidates_[near_count]));
    if (near_count + far_count >= best_total) continue;
    best_total = near_count + far_count;
    best_near_count = near_count;
  }

  start_with_far_end();
  for (const Candidate near : std::span(candidates_).subspan(best_near_count))
    unite(source_set_, partners_of(near));
  candidates_.resize(best_near_count);
}

/// Sources with like numbers of partners share most of them. On side 1 those nearest to its end have most.
void TouchedPairs::form_groups() {
  for (std::vector<CoreVertex>& sources : sources_) sources.clear();
  for_each_member(source_set_, [&](CoreVertex v) { sources_[1].push_back(v); });
  std::ranges::sort(sources_[1], {}, [&](CoreVertex v) { return std::pair(sides_[1].depth.data()[v], v); });
  for (const Candidate near : candidates_) {
    sources_[0].push_back(near.vertex);
    add_member(source_set_, near.vertex);
  }
  groups_.clear();
  for (std::size_t first = 0; first < std::max(sources_[0].size(), sources_[1].size()); first += group_size) {
    // Static shares are dealt in turn, so if the sides simply alternated, a rank would get only one of them.
    const std::size_t leading = std::popcount(first) % 2;
    for (const std::size_t side : {leading, 1 - leading}) {
      const std::span<const CoreVertex> sources = sources_[side];
      if (first < sources.size())
        groups_.push_back({sources.subspan(first, std::min(group_size, sources.size() - first)), side});
    }
  }
}

std::span<std::uint64_t> TouchedPairs::partners_at(std::size_t slot) {
  const std::size_t words = core_.members().size();
  if (partner_sets_.size() < (slot + 1) * words) partner_sets_.resize(2 * (slot + 1) * words);
  return std::span(partner_sets_).subspan(slot * words, words);
}

}  // namespace betwixt::tuned
