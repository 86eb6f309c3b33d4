#include "drivers/harness/probes/probe_loops.hpp"

#include <algorithm>
#include <utility>

#include "kernels/generators/random.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "drivers/harness/probes/probe_loops.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace betwixt::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// The compiler must compute `value`, and may assume nothing about memory afterwards.
template <typename Value>
HWY_INLINE void keep(const Value& value) {
  asm volatile("" : : "m"(value) : "memory");
}

/// Eight sums, so that the loads and not the additions set the pace.
void add_words(const std::uint64_t* words, std::size_t count, std::size_t passes) {
  const hn::ScalableTag<std::uint64_t> d;
  const std::size_t lanes = hn::Lanes(d);
  hn::Vec<decltype(d)> sums[8];
  for (auto& sum : sums) sum = hn::Zero(d);
  for (std::size_t pass = 0; pass < passes; ++pass) {
    for (const std::uint64_t* next = words; next < words + count; next += 8 * lanes) {
      for (std::size_t i = 0; i < 8; ++i) sums[i] = hn::Add(sums[i], hn::Load(d, next + i * lanes));
    }
    keep(pass);
  }
  for (std::size_t i = 1; i < 8; ++i) sums[0] = hn::Add(sums[0], sums[i]);
  keep(hn::GetLane(hn::SumOfLanes(d, sums[0])));
}

/// Twelve chains hide the latency of two pipelines, and still fit in sixteen registers.
std::size_t chains_of_products(std::size_t steps, double factor) {
  const hn::ScalableTag<double> d;
  constexpr std::size_t count = 12;
  const auto half = hn::Set(d, factor);
  hn::Vec<decltype(d)> chains[count];
  for (std::size_t i = 0; i < count; ++i) chains[i] = hn::Set(d, 2 + static_cast<double>(i));
  for (std::size_t step = 0; step < steps; ++step) {
    for (auto& chain : chains) chain = hn::MulAdd(chain, half, half);
  }
  for (std::size_t i = 1; i < count; ++i) chains[0] = hn::Add(chains[0], chains[i]);
  keep(hn::GetLane(hn::SumOfLanes(d, chains[0])));
  return 2 * steps * count * hn::Lanes(d);
}

}  // namespace betwixt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace betwixt {
namespace {

constexpr std::size_t line_words = 8;
/// What `add_words` takes in one turn with the widest vectors.
constexpr std::size_t turn_words = 64;

}  // namespace

HWY_EXPORT(add_words);
HWY_EXPORT(chains_of_products);

ProbeBuffer::ProbeBuffer(std::size_t bytes)
    : words_(std::max<std::size_t>(1, (bytes / sizeof(std::uint64_t) + turn_words - 1) / turn_words) *
             turn_words),
      memory_(words_) {}

void ProbeBuffer::prepare() {
  std::uint64_t* const words = memory_.data();
  for (std::size_t word = 0; word < words_; ++word) words[word] = word;
  // Sattolo's shuffle, which leaves a single cycle.
  Random random(1);
  for (std::size_t line = words_ / line_words - 1; line > 0; --line)
    std::swap(words[line * line_words], words[random.below(line) * line_words]);
}

std::size_t ProbeBuffer::stream() {
  constexpr std::size_t step_words = 1U << 19U;
  const std::size_t count = std::min(step_words, words_ - streamed_);
  const std::size_t passes = count == words_ ? step_words / count : 1;
  HWY_DYNAMIC_DISPATCH(add_words)(memory_.data() + streamed_, count, passes);
  streamed_ = (streamed_ + count) % words_;
  return passes * count * sizeof(std::uint64_t);
}

std::size_t ProbeBuffer::chase() {
  constexpr std::size_t links = 1U << 13U;
  const std::uint64_t* const words = memory_.data();
  std::uint64_t place = chased_;
  for (std::size_t link = 0; link < links; ++link) place = words[place];
  chased_ = place;
  return links;
}

std::size_t multiply_and_add() { return HWY_DYNAMIC_DISPATCH(chains_of_products)(1U << 13U, 0.5); }

}  // namespace betwixt
#endif
