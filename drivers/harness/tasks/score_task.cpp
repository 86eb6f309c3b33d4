#include "drivers/harness/tasks/score_task.hpp"

#include <fmt/format.h>

#include <numeric>
#include <queue>

#include "kernels/engines/engine_table.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {
namespace {

constexpr std::size_t sampled_sources = 64;

/// Dijkstra's method as the textbooks have it, so that it shares no fault with an engine.
std::vector<double> distances_to_others(const Graph& graph, const std::vector<double>& lengths,
                                        Vertex source) {
  std::vector<double> found;
  std::vector<bool> is_done(graph.vertex_count());
  using Entry = std::pair<double, Vertex>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (queue.emplace(0, source); !queue.empty();) {
    const auto [distance, v] = queue.top();
    queue.pop();
    if (is_done[v]) continue;
    is_done[v] = true;
    if (v != source) found.push_back(distance);
    for (std::uint32_t arc = 0; arc < graph.degree(v); ++arc) {
      const double length = lengths.empty() ? 1 : lengths[graph.incident_edges(v)[arc]];
      if (const Vertex w = graph.neighbours(v)[arc]; !is_done[w]) queue.emplace(distance + length, w);
    }
  }
  return found;
}

Fault fault_in_distances(const Graph& graph, const std::vector<double>& lengths,
                         const DistanceSummary& summary) {
  // Without lengths the sums are whole numbers, and must be exact.
  const double slack = lengths.empty() ? 0 : answer_tolerance;
  for (const std::size_t source : sampled_places(graph.vertex_count(), sampled_sources)) {
    const std::vector<double> distances = distances_to_others(graph, lengths, static_cast<Vertex>(source));
    const double farness = std::accumulate(distances.begin(), distances.end(), 0.0);
    const double due = distances.empty() ? 0 : static_cast<double>(distances.size()) / farness;
    if (!(std::abs(summary.closeness[source] - due) <= slack * due) ||
        (!distances.empty() && distances.back() > summary.diameter * (1 + slack))) {
      return fmt::format("a plain search from vertex {} finds other distances", source);
    }
  }
  return std::nullopt;
}

}  // namespace

CheckedDistances checked_distances(const Graph& graph, const std::vector<double>& lengths) {
  CheckedDistances checked{
      .summary = summarize_distances(graph, lengths, *make_engine("tuned"), *make_kernel("sequential"))};
  checked.fault = fault_in_distances(graph, lengths, checked.summary);
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const double others = sizes[components.group_of[v]] - 1;
    checked.pairs += others / 2;
    if (others > 0) checked.total_length += others / checked.summary.closeness[v] / 2;
  }
  return checked;
}

Fault ScoreTask::difference(const Answer& found, const Answer& expected) const {
  const auto& scores = as<Scores>(found);
  const auto& due = as<Scores>(expected);
  if (scores.size() != due.size()) return fmt::format("{} scores instead of {}", scores.size(), due.size());
  for (std::size_t i = 0; i < scores.size(); ++i) {
    if (!agree(scores[i], due[i], least_scale_))
      return fmt::format("{} {} scores {} instead of {}", scored_, i, scores[i], due[i]);
  }
  return std::nullopt;
}

}  // namespace betwixt
