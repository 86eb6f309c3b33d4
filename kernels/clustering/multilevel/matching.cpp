#include "kernels/clustering/multilevel/matching.hpp"

#include <algorithm>
#include <numeric>

namespace betwixt::multilevel {
namespace {

class Pairs {
 public:
  explicit Pairs(Vertex count) : mate_(count) { std::iota(mate_.begin(), mate_.end(), 0); }

  [[nodiscard]] bool is_free(Vertex v) const { return mate_[v] == v; }
  void join(Vertex v, Vertex w) { std::swap(mate_[v], mate_[w]); }

  [[nodiscard]] Partition groups() const {
    Partition groups;
    for (Vertex v = 0; v < mate_.size(); ++v) {
      const std::uint32_t group = mate_[v] < v ? groups.group_of[mate_[v]] : groups.group_count++;
      groups.group_of.push_back(group);
    }
    return groups;
  }

 private:
  std::vector<Vertex> mate_;
};

std::vector<std::uint32_t> shuffled(std::uint32_t count, Random& random) {
  std::vector<std::uint32_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(std::span(order));
  return order;
}

Partition with_random_neighbours(const Graph& graph, const std::vector<Vertex>& order, Random& random) {
  Pairs pairs(graph.vertex_count());
  std::vector<Vertex> candidates;
  for (const Vertex v : order) {
    if (!pairs.is_free(v)) continue;
    candidates.clear();
    for (const Vertex w : graph.neighbours(v)) {
      if (pairs.is_free(w)) candidates.push_back(w);
    }
    if (!candidates.empty()) pairs.join(v, candidates[random.below(candidates.size())]);
  }
  return pairs.groups();
}

Partition heavy_edge_small_node(const Similarity& similarity, Random& random) {
  struct Candidate {
    std::pair<std::int64_t, double> rank;
    Edge ends;
  };
  std::vector<Candidate> candidates;
  for (const EdgeId edge : shuffled(similarity.graph.edge_count(), random)) {
    const Edge ends = similarity.graph.edges()[edge];
    const auto a = static_cast<double>(similarity.nodes[ends.source].size);
    const auto b = static_cast<double>(similarity.nodes[ends.target].size);
    // 1/a + 1/b in one rounding, so that equal sums stay tied.
    candidates.push_back({{similarity.weight[edge], (a + b) / (a * b)}, ends});
  }
  std::ranges::stable_sort(candidates, std::greater{}, &Candidate::rank);
  Pairs pairs(similarity.vertex_count());
  for (const Candidate& candidate : candidates) {
    const auto [source, target] = candidate.ends;
    if (pairs.is_free(source) && pairs.is_free(target)) pairs.join(source, target);
  }
  return pairs.groups();
}

}  // namespace

Partition match(const Similarity& similarity, Matching rule, Random& random) {
  if (rule == Matching::hesn) return heavy_edge_small_node(similarity, random);
  const Graph& graph = similarity.graph;
  std::vector<Vertex> order = shuffled(graph.vertex_count(), random);
  if (rule == Matching::lvrm) std::ranges::stable_sort(order, {}, [&](Vertex v) { return graph.degree(v); });
  return with_random_neighbours(graph, order, random);
}

}  // namespace betwixt::multilevel
