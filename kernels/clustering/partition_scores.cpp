#include "kernels/clustering/partition_scores.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <unordered_map>
#include <utility>

#include "kernels/clustering/whole_weights.hpp"

namespace betwixt {
namespace {

double entropy(std::span<const Vertex> sizes, double total) {
  double sum = 0;
  for (const Vertex size : sizes) {
    if (size > 0) sum -= size / total * std::log(size / total);
  }
  return sum;
}

double pairs_within(std::span<const Vertex> sizes) {
  double pairs = 0;
  for (const double size : sizes) pairs += size * (size - 1) / 2;
  return pairs;
}

}  // namespace

Partition partition_from_labels(std::span<const std::uint32_t> labels) {
  Partition partition;
  std::unordered_map<std::uint32_t, std::uint32_t> group_of_label;
  for (const std::uint32_t label : labels) {
    const auto [entry, is_new] = group_of_label.try_emplace(label, partition.group_count);
    if (is_new) ++partition.group_count;
    partition.group_of.push_back(entry->second);
  }
  return partition;
}

std::vector<std::vector<Vertex>> groups_largest_first(const Partition& partition) {
  std::vector<std::vector<Vertex>> groups(partition.group_count);
  for (Vertex v = 0; v < partition.group_of.size(); ++v) groups[partition.group_of[v]].push_back(v);
  std::ranges::sort(groups, [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
  return groups;
}

double modularity(const Graph& graph, const Partition& partition, std::span<const double> weights) {
  // Integers up to the last step, so that this equals a Cut's Q to the last bit.
  const WholeWeights whole(graph, weights);
  std::int64_t inside = 0;
  std::vector<std::int64_t> degree_sum(partition.group_count);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const std::uint32_t source = partition.group_of[graph.edges()[edge].source];
    const std::uint32_t target = partition.group_of[graph.edges()[edge].target];
    degree_sum[source] += whole.of_edges()[edge];
    degree_sum[target] += whole.of_edges()[edge];
    if (source == target) inside += whole.of_edges()[edge];
  }
  WeightProduct scaled = WeightProduct{4} * inside * whole.total();
  for (const std::int64_t sum : degree_sum) scaled -= WeightProduct{sum} * sum;
  return whole.modularity(scaled);
}

std::vector<Overlap> overlaps(const Partition& first, const Partition& second) {
  if (first.group_of.size() != second.group_of.size()) {
    throw std::invalid_argument("partitions to compare must be of the same vertices");
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> groups;
  for (std::size_t v = 0; v < first.group_of.size(); ++v) {
    groups.emplace_back(first.group_of[v], second.group_of[v]);
  }
  std::ranges::sort(groups);
  std::vector<Overlap> cells;
  for (const auto& [a, b] : groups) {
    if (cells.empty() || cells.back().first != a || cells.back().second != b) cells.push_back({a, b});
    ++cells.back().shared;
  }
  return cells;
}

PartitionSimilarity compare_partitions(const Partition& reference, const Partition& other) {
  const std::vector<Overlap> cells = overlaps(reference, other);
  if (cells.empty()) throw std::invalid_argument("partitions to compare must have a vertex");
  const std::vector<Vertex> rows = group_sizes(reference);
  const std::vector<Vertex> columns = group_sizes(other);
  PartitionSimilarity similarity{.nmi = 1, .adjusted_rand = 1};
  std::vector<Vertex> shared;
  for (const Overlap& cell : cells) {
    shared.push_back(cell.shared);
    similarity.jaccard_sum +=
        cell.shared / static_cast<double>(rows[cell.first] - cell.shared + columns[cell.second]);
  }
  similarity.jaccard_lambda = similarity.jaccard_sum / reference.group_count;
  // Equal partitions, among which are all that would make either quotient 0 / 0.
  if (cells.size() == rows.size() && cells.size() == columns.size()) return similarity;

  const auto n = static_cast<double>(reference.group_of.size());
  const double entropies = entropy(rows, n) + entropy(columns, n);
  similarity.nmi = std::max(0.0, 2 * (entropies - entropy(shared, n)) / entropies);
  const double by_chance = pairs_within(rows) * pairs_within(columns) / (n * (n - 1) / 2);
  const double at_best = (pairs_within(rows) + pairs_within(columns)) / 2;
  similarity.adjusted_rand = (pairs_within(shared) - by_chance) / (at_best - by_chance);
  return similarity;
}

}  // namespace betwixt
