#include "drivers/reproduce/whole_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace betwixt {
namespace {

std::string step_label(const std::string& dataset, std::size_t step) {
  return fmt::format("{} at removal {}", dataset, step + 1);
}

struct StepTimes {
  StepSeconds wall;
  /// In the order of `time_parts`.
  std::array<StepSeconds, time_parts.size()> parts;
};

/// `point` at every sampled step; nothing if one of them has no time.
std::optional<StepTimes> times_at_steps(Point point, const std::string& dataset, const StepSample& sample,
                                        std::span<const PointResult> points) {
  StepTimes times;
  for (const std::size_t step : sampled_steps(sample)) {
    point.dataset = step_label(dataset, step);
    const PointResult* const result = find_timed(points, point);
    if (result == nullptr) return std::nullopt;
    times.wall[step] = estimate_median(result->seconds).value;
    if (!result->split) continue;
    for (std::size_t part = 0; part < time_parts.size(); ++part)
      times.parts[part][step] = (*result->split).*time_parts[part].seconds;
  }
  return times;
}

std::optional<TimeSplit> whole_split(const StepSample& sample, const StepTimes& times) {
  if (times.parts[0].size() < times.wall.size()) return std::nullopt;
  TimeSplit split;
  for (std::size_t part = 0; part < time_parts.size(); ++part)
    split.*time_parts[part].seconds = sum_over_all(sample, times.parts[part]);
  return split;
}

}  // namespace

double pass_work(double vertices, double edges) { return vertices * (vertices + edges); }

std::vector<double> step_work(const Graph& graph, std::span<const Removal> removals) {
  // Played backwards, removals join components.
  std::vector<Vertex> parent(graph.vertex_count());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root_of = [&](Vertex v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  std::vector<double> vertices(graph.vertex_count(), 1);
  std::vector<double> edges(graph.vertex_count());
  std::vector<double> work(removals.size());
  for (std::size_t step = removals.size(); step-- > 0;) {
    const Edge edge = graph.edges()[removals[step].edge];
    const Vertex kept = root_of(edge.source);
    if (const Vertex joined = root_of(edge.target); joined != kept) {
      parent[joined] = kept;
      vertices[kept] += vertices[joined];
      edges[kept] += edges[joined];
    }
    work[step] = pass_work(vertices[kept], ++edges[kept]);
  }
  return work;
}

Graph step_graph(const Graph& graph, std::span<const Removal> removals, std::size_t step) {
  std::vector<Subgraph> parts = split_components(graph_after(graph, removals.first(step)).graph);
  const Vertex end = graph.edges()[removals[step].edge].source;
  const auto holds_the_edge = [&](const Subgraph& part) {
    return std::ranges::binary_search(part.parent_vertex, end);
  };
  return std::move(std::ranges::find_if(parts, holds_the_edge)->graph);
}

LoadedExperiment at_sampled_steps(const LoadedExperiment& whole, std::span<const Removal> removals,
                                  const StepSample& sample) {
  const MeasuredNetwork& source = whole.datasets.front();
  LoadedExperiment sampled{whole.experiment};
  sampled.experiment.description +=
      " Estimated: a sample of the sources was recorded at each of a sample of the steps.";
  sampled.experiment.sweeps.clear();
  sampled.experiment.prediction.recording_seconds /= static_cast<double>(sampled_steps(sample).size());
  for (const std::size_t step : sampled_steps(sample)) {
    const std::string label = step_label(source.summary.name, step);
    MeasuredNetwork& network = sampled.datasets.emplace_back(
        in_memory_network(label, {.graph = step_graph(source.network.graph, removals, step)}));
    network.summary.credit = source.summary.credit;
    for (Sweep sweep : whole.experiment.sweeps) {
      sweep.datasets = {{.label = label}};
      sweep.tasks = {{label_of(edge_betweenness_task()), edge_betweenness_task()}};
      sampled.experiment.sweeps.push_back(std::move(sweep));
    }
  }
  return sampled;
}

std::vector<ScalingRow> estimate_whole_runs(const std::string& dataset, const StepSample& sample,
                                            std::span<const PointResult> points) {
  std::vector<ScalingRow> rows;
  const std::string first_label = step_label(dataset, sample.strata.front().front().step);
  for (const PointResult& first : points) {
    if (first.point.dataset != first_label) continue;
    ScalingRow& row = rows.emplace_back();
    row.point = first.point;
    row.point.dataset = dataset;
    row.point.task = label_of(girvan_newman_task());
    const auto times = times_at_steps(first.point, dataset, sample, points);
    if (!times) {
      row.status = Status::incomplete;
      row.problem = "A sampled step has no time.";
      continue;
    }
    row.status = Status::ok;
    row.median_seconds = estimate_total(sample, times->wall);
    row.split = whole_split(sample, *times);
    const auto baseline = times_at_steps(sequential_twin(first.point), dataset, sample, points);
    if (!baseline) continue;
    row.speedup = estimate_total_ratio(sample, baseline->wall, times->wall);
    row.efficiency =
        transformed(*row.speedup, [&](double speedup) { return speedup / row.point.processors(); });
  }
  add_network_bands(rows);
  return rows;
}

}  // namespace betwixt
