#include "drivers/harness/experiment/plan/measured_network.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "drivers/harness/tasks/valued_task.hpp"
#include "drivers/networks/text/sha256.hpp"

namespace betwixt {

MeasuredNetwork in_memory_network(std::string label, Network network) {
  std::string content = edge_lines(network.graph);
  if (!network.weights.empty()) content += fmt::format("weights {}\n", fmt::join(network.weights, " "));
  if (!network.lengths.empty()) content += fmt::format("lengths {}\n", fmt::join(network.lengths, " "));
  DatasetSummary summary{.name = std::move(label),
                         .kind = "derived",
                         .graph_sha256 = sha256_of_bytes(content),
                         .vertices = network.graph.vertex_count(),
                         .edges = network.graph.edge_count()};
  return {std::move(network), std::move(summary)};
}

std::vector<MeasuredNetwork> load_measured_networks(const Experiment& experiment, const Plan& plan) {
  std::vector<MeasuredNetwork> datasets;
  for (const Workload& workload : plan.workloads) {
    if (!workload.has_network || find_labelled(datasets, workload.dataset.label) != nullptr) continue;
    auto [network, provenance] = load_network(workload.dataset.source);
    if (experiment.largest_component_only) network = keep_largest_component(std::move(network));
    DatasetSummary& summary =
        datasets.emplace_back(in_memory_network(workload.dataset.label, std::move(network))).summary;
    summary.kind = to_string(provenance.kind);
    summary.sha256 = provenance.files.empty() ? "" : provenance.files.front().sha256;
    summary.credit = provenance.credit;
    summary.weak = workload.dataset.weak;
    if (summary.weak)
      summary.weak->work = static_cast<double>(summary.vertices) * static_cast<double>(summary.edges);
  }
  for (const Workload& workload : plan.workloads) {
    if (workload.task.definition)
      std::ignore = prepared_task(workload, find_labelled(datasets, workload.dataset.label)->network);
  }
  return datasets;
}

TaskPtr prepared_task(const Workload& workload, const Network& network) {
  TaskPtr task = with_values(with_same_options(workload.task.definition), network);
  try {
    task->prepare(network.graph, network.names);
  } catch (const std::invalid_argument& error) {
    throw InputError(fmt::format("{} on {}: {}", workload.task.label, workload.dataset.label, error.what()));
  }
  return task;
}

const MeasuredNetwork* find_labelled(const std::vector<MeasuredNetwork>& datasets, const std::string& label) {
  for (const MeasuredNetwork& dataset : datasets) {
    if (dataset.summary.name == label) return &dataset;
  }
  return nullptr;
}

}  // namespace betwixt
