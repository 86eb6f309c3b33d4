#include "kernels/engines/tuned/folded_betweenness.hpp"

#include "kernels/engines/tuned/pair_shares.hpp"

namespace betwixt::tuned {
namespace {

std::vector<double> core_betweenness(const FoldedGraph& folded, Scored scored, Kernel& kernel) {
  std::vector<double> scores = pair_shares({folded.core, folded.weight, folded.weight, scored, true}, kernel);
  for (double& score : scores) score /= 2;  // each pair was met from both ends
  return scores;
}

}  // namespace

std::vector<double> vertex_betweenness(const FoldedGraph& folded, Kernel& kernel) {
  const std::size_t n = folded.weight.size();
  std::vector<double> scores = core_betweenness(folded, Scored::vertices, kernel);
  scores.resize(n);
  // A parent lies between each child's subtree and whatever else it has not yet been credited for.
  std::vector<double> elsewhere(n, static_cast<double>(n - 1));
  for (const auto [child, parent] : folded.tree_edges) {
    elsewhere[parent] -= folded.weight[child];
    scores[parent] += folded.weight[child] * elsewhere[parent];
  }
  return scores;
}

std::vector<double> edge_betweenness(const FoldedGraph& folded, Kernel& kernel) {
  std::vector<double> scores = core_betweenness(folded, Scored::edges, kernel);
  for (const Edge edge : folded.tree_edges) {
    scores.push_back(bridge_score(folded.weight[edge.source], static_cast<double>(folded.weight.size())));
  }
  return scores;
}

}  // namespace betwixt::tuned
