#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "kernels/graph/graph.hpp"

// The two tables that every row goes through. Both are open-addressed, and let a caller ask for a slot well
// before using it: on a large network, waiting for memory is most of the cost of reading. Abseil's
// and robin-map's tables take 1.5 to 3.5 times as long.
namespace betwixt {

/// Differs from run to run, so that no file can be made to collide. No result depends on it.
[[nodiscard]] std::uint64_t random_hash_seed();

[[nodiscard]] inline std::uint64_t mix_bits(std::uint64_t bits) {
  bits = (bits ^ bits >> 32) * 0x9e3779b97f4a7c15;
  return (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9;
}

/// One number for an unordered pair.
[[nodiscard]] inline std::uint64_t pair_key(Vertex a, Vertex b) {
  return std::uint64_t{std::min(a, b)} << 32 | std::max(a, b);
}

/// Numbers names as they first appear.
class NameIndex {
 public:
  struct Key {
    /// With the length, it stands for a name of up to 8 bytes exactly; of a longer one it is a hash.
    std::uint64_t word = 0;
    std::uint32_t length = 0;
    bool is_printable_ascii = false;
  };

  /// `name` must not be empty.
  [[nodiscard, gnu::always_inline]] Key key_of(std::string_view name) const {
    const std::size_t size = name.size();
    std::uint64_t word = 0;
    if (size > 8) {
      word = load<std::uint64_t>(name, size - 8);
    } else if (size >= 4) {
      word = std::uint64_t{load<std::uint32_t>(name, 0)} << 32 | load<std::uint32_t>(name, size - 4);
    } else {
      word = 0x2020202020000000 | load<std::uint8_t>(name, 0) << 16 |
             load<std::uint8_t>(name, size / 2) << 8 | load<std::uint8_t>(name, size - 1);
    }
    std::uint64_t odd_bytes = unprintable_bytes(word);
    for (std::size_t at = 0; at + 8 < size; at += 8) {
      odd_bytes |= unprintable_bytes(load<std::uint64_t>(name, at));
      word = mix_bits(word ^ seed_) ^ load<std::uint64_t>(name, at);
    }
    return {word, static_cast<std::uint32_t>(size), odd_bytes == 0};
  }

  /// Inlined by force: GCC takes a function that only prefetches for one that does nothing, and drops its
  /// calls.
  [[gnu::always_inline]] void prefetch(const Key& key) const {
    __builtin_prefetch(&slots_[home_of(key.word)]);
  }

  /// A new name gets the number that `size` gave before.
  [[gnu::always_inline]] Vertex number_of(std::string_view name, const Key& key) {
    std::size_t at = home_of(key.word);
    for (; slots_[at].length != 0; at = (at + 1) & (slots_.size() - 1)) {
      const Slot& slot = slots_[at];
      if (slot.word == key.word && slot.length == key.length &&
          (key.length <= 8 || names_[slot.number] == name)) {
        return slot.number;
      }
    }
    return add(name, key, at);
  }

  [[nodiscard]] std::size_t size() const { return names_.size(); }
  [[nodiscard]] std::vector<std::string> take_names() && { return std::move(names_); }

 private:
  struct Slot {
    std::uint64_t word = 0;
    std::uint32_t length = 0;
    Vertex number = 0;
  };

  template <typename Word>
  static Word load(std::string_view name, std::size_t at) {
    Word word = 0;
    std::memcpy(&word, name.data() + at, sizeof word);
    return word;
  }

  // Zero if every byte is from 0x20 to 0x7e.
  static std::uint64_t unprintable_bytes(std::uint64_t word) {
    constexpr std::uint64_t ones = 0x0101010101010101;
    return ((word - 0x20 * ones) | (word + ones) | word) & 0x80 * ones;
  }

  [[nodiscard]] std::size_t home_of(std::uint64_t word) const { return mix_bits(word ^ seed_) >> shift_; }
  Vertex add(std::string_view name, const Key& key, std::size_t at);

  std::vector<std::string> names_;
  std::vector<Slot> slots_ = std::vector<Slot>(64);
  int shift_ = 64 - 6;
  std::uint64_t seed_ = random_hash_seed();
};

/// Distinct unordered pairs, in the order in which they first came.
class EdgeSet {
 public:
  EdgeSet() { rebuild(6); }

  [[gnu::always_inline]] void prefetch(Edge edge) const {
    __builtin_prefetch(slots_.get() + home_of(hash_of(edge)));
  }

  /// Its place among `edges`, which is the last if it is new. Throws ContentError past the limit.
  [[gnu::always_inline]] std::size_t insert(Edge edge) {
    const std::uint64_t hash = hash_of(edge);
    std::uint32_t* const slots = slots_.get();
    std::size_t at = home_of(hash);
    for (; slots[at] != 0; at = (at + 1) & mask_) {
      if ((slots[at] & ~mask_) != tag_of(hash)) continue;
      const std::size_t place = (slots[at] & mask_) - 1;
      const Edge known = edges_[place];
      if (pair_key(known.source, known.target) == pair_key(edge.source, edge.target)) return place;
    }
    if (edges_.size() == edges_.capacity()) make_room();
    edges_.push_back(edge);
    slots[at] = tag_of(hash) | static_cast<std::uint32_t>(edges_.size());
    // Growing fourfold saves most of the rebuilding, and still takes about what the graph will.
    if (8 * edges_.size() > 5 * std::size_t{mask_}) rebuild(bits_ + (bits_ < 28 ? 2 : 1));
    return edges_.size() - 1;
  }

  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  [[nodiscard]] std::vector<Edge> take_edges() && { return std::move(edges_); }

 private:
  [[nodiscard]] std::uint64_t hash_of(Edge edge) const {
    return mix_bits(pair_key(edge.source, edge.target) ^ seed_);
  }
  [[nodiscard]] std::size_t home_of(std::uint64_t hash) const { return hash >> (64 - bits_); }
  [[nodiscard]] std::uint32_t tag_of(std::uint64_t hash) const {
    return static_cast<std::uint32_t>(hash) & ~mask_;
  }
  void make_room();
  void rebuild(int bits);

  std::vector<Edge> edges_;
  /// 0, or an edge's place from 1 under `mask_` and some of its hash above. They come from malloc so that
  /// realloc can grow them in place: touching fresh memory costs more than filling the table again.
  std::unique_ptr<std::uint32_t, void (*)(void*)> slots_{nullptr, std::free};
  int bits_ = 0;
  std::uint32_t mask_ = 0;
  std::uint64_t seed_ = random_hash_seed();
};

}  // namespace betwixt
