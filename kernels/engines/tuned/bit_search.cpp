#include "kernels/engines/tuned/bit_search.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <utility>
#include <vector>

#include "kernels/engines/tuned/large_array.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/engines/tuned/bit_search.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "kernels/engines/tuned/bytes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace betwixt::tuned::HWY_NAMESPACE {

/// Each vertex has a row of bits: the sources that are still further from it than the current level. One
/// level on, those are the sources that are further from it and from all its neighbours. A vertex's distance
/// from a source is the number of levels for which the bit stays set.
class VectorBitSearch final : public BitSearch {
 public:
  explicit VectorBitSearch(const Graph& graph)
      : graph_(graph),
        rows_(2 * std::size_t{graph.vertex_count()}),
        missing_(graph.vertex_count()),
        open_(graph.vertex_count()) {}

  Outcome add_distances(Vertex first_source, Team* team, std::span<double> farness) override {
    return search(first_source, team, [&](Vertex v, const Row& /*row*/) { farness[v] += missing_[v]; });
  }

  Outcome write_distances(Vertex first_source, std::uint8_t* matrix, std::size_t stride) override {
    const std::size_t words = std::min<std::size_t>(source_count, stride - first_source) / block_size;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      std::memset(matrix + v * stride + first_source, 0, words * block_size);
    }
    return search(first_source, nullptr, [&](Vertex v, const Row& row) HWY_ATTR {
      std::uint8_t* const distances = matrix + v * stride + first_source;
      for (std::size_t i = 0; i < words; ++i) increment_where(distances + i * block_size, row[i]);
    });
  }

 private:
  using Row = std::array<std::uint64_t, source_count / 64>;
  using Tag = hn::CappedTag<std::uint64_t, source_count / 64>;
  static constexpr std::size_t width = hn::MaxLanes(Tag());
  static constexpr std::size_t parts = source_count / 64 / width;

  /// Calls `tally(vertex, row)` for each level at which the vertex's row is not yet empty.
  template <typename Tally>
  Outcome search(Vertex first_source, Team* team, const Tally& tally) {
    Row* before = rows_.data();
    Row* after = before + graph_.vertex_count();
    Outcome outcome;
    std::size_t open_count = start(first_source, before, outcome.work);
    for (; open_count > 0; ++outcome.longest) {
      const auto advance = [&](std::size_t begin, std::size_t end, int /*thread*/) HWY_ATTR {
        for (const Vertex v : std::span(open_).subspan(begin, end - begin)) {
          tally(v, before[v]);
          missing_[v] = narrow(v, before, after[v]);
        }
      };
      constexpr std::size_t grain = 128;
      team == nullptr ? advance(0, open_count, 0) : team->for_each(open_count, grain, advance);

      // A finished vertex leaves a stale row in `before`, but its neighbours finish before they read that.
      const std::uint64_t arcs_before = outcome.work.edges_traversed;
      std::size_t still_open = 0;
      for (const Vertex v : std::span(open_).first(open_count)) {
        outcome.work.edges_traversed += graph_.degree(v);
        open_[still_open] = v;
        still_open += missing_[v] > 0 ? 1 : 0;
      }
      if (team != nullptr)
        team->note({open_count * sizeof(Row), open_count, outcome.work.edges_traversed - arcs_before});
      open_count = still_open;
      std::swap(before, after);
    }
    return outcome;
  }

  std::size_t start(Vertex first_source, Row* rows, Work& work) {
    const Vertex end = std::min(graph_.vertex_count(), first_source + source_count);
    const auto flip = [&](Row& row, Vertex s) { row[(s - first_source) / 64] ^= std::uint64_t{1} << s % 64; };
    Row sources{};
    for (Vertex s = first_source; s < end; ++s) {
      if (graph_.degree(s) == 0) continue;
      flip(sources, s);
      ++work.sources;
    }
    std::size_t open_count = 0;
    for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
      if (graph_.degree(v) == 0) continue;
      rows[v] = sources;
      missing_[v] = static_cast<std::uint32_t>(work.sources);
      if (v >= first_source && v < end) {
        flip(rows[v], v);
        --missing_[v];
      }
      open_[open_count++] = v;
    }
    return work.sources > 0 ? open_count : 0;
  }

  /// Writes `v`'s next row, and returns how many bits it has.
  HWY_INLINE std::uint32_t narrow(Vertex v, const Row* before, Row& next) const {
    const Tag d;
    hn::Vec<Tag> further[parts];
    for (std::size_t i = 0; i < parts; ++i) further[i] = hn::Load(d, &before[v][i * width]);
    for (const Vertex w : graph_.neighbours(v)) {
      for (std::size_t i = 0; i < parts; ++i)
        further[i] = hn::And(further[i], hn::Load(d, &before[w][i * width]));
    }
    for (std::size_t i = 0; i < parts; ++i) hn::Store(further[i], d, &next[i * width]);
    std::size_t bits = 0;
    for (const std::uint64_t word : next) bits += hwy::PopCount(word);
    return static_cast<std::uint32_t>(bits);
  }

  const Graph& graph_;
  LargeArray<Row> rows_;
  std::vector<std::uint32_t> missing_;
  std::vector<Vertex> open_;
};

std::unique_ptr<BitSearch> make_vector_bit_search(const Graph& graph) {
  return std::make_unique<VectorBitSearch>(graph);
}

}  // namespace betwixt::tuned::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt::tuned {

HWY_EXPORT(make_vector_bit_search);

std::unique_ptr<BitSearch> make_bit_search(const Graph& graph) {
  return HWY_DYNAMIC_DISPATCH(make_vector_bit_search)(graph);
}

}  // namespace betwixt::tuned
#endif
