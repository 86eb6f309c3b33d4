#include "drivers/cli/community_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "drivers/cli/terminal.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/valued_task.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"
#include "kernels/clustering/partition_scores.hpp"

namespace betwixt {
namespace {

Communities by_girvan_newman(const Network& network, const Execution& execution) {
  const Graph& graph = network.graph;
  Dendrogram dendrogram;
  {
    ProgressBar bar("edges removed");
    const auto progress = [&](std::size_t done, const Removal&) { bar.show(done, graph.edge_count()); };
    dendrogram = as<Dendrogram>(compute(graph, with_values(girvan_newman_task(), network), execution,
                                        progress, bar.for_pass("first scores"))
                                    .answer);
  }
  const Cut cut = best_cut(dendrogram);
  print_notice(
      fmt::format("Girvan-Newman's best cut has {} clusters, at Q = {:.4f}; --partition reads others",
                  cut.clusters, cut.modularity));
  Communities communities{.members = groups_largest_first(clusters_at(graph, dendrogram, cut))};
  for (std::size_t number = 1; number <= communities.members.size(); ++number)
    communities.labels.push_back(std::to_string(number));
  return communities;
}

Communities from_file(const CommunityRequest& request, const std::vector<std::string>& names) {
  const NamedPartition named = load_partition(request.file, request.layout);
  std::unordered_map<std::string_view, std::uint32_t> group_of;
  for (std::size_t index = 0; index < named.names.size(); ++index)
    group_of.emplace(named.names[index], named.partition.group_of[index]);
  Communities communities{std::vector<std::vector<Vertex>>(named.partition.group_count), named.labels};
  std::size_t placed = 0;
  for (Vertex v = 0; v < names.size(); ++v) {
    const auto found = group_of.find(names[v]);
    if (found == group_of.end()) continue;
    communities.members[found->second].push_back(v);
    ++placed;
  }
  if (placed == 0) {
    throw InputError(fmt::format(
        "no protein of {} is in the network: it has names like {}, and the network like {}. If its columns "
        "were misread, give --partition-layout",
        request.file.string(), excerpt(named.names.front()), excerpt(names.front())));
  }
  if (placed < std::max(names.size(), named.names.size())) {
    print_notice(fmt::format("{} leaves {} of the network's proteins in no cluster, and has {} that it lacks",
                             request.file.string(), names.size() - placed, named.names.size() - placed));
  }
  return communities;
}

}  // namespace

NamedPartition load_partition(const std::filesystem::path& file, const std::string& layout) {
  const auto place = std::ranges::find(partition_layout_names, layout) - partition_layout_names.begin();
  NamedPartition named = read_partition(file, static_cast<PartitionLayout>(place));
  for (const std::string& notice : named.notices) print_notice(notice);
  return named;
}

void add_community_options(std::vector<Option>& options, CommunityRequest& request) {
  options.push_back(
      {"--partition", "Clusters from this file, in place of Girvan-Newman's best cut", &request.file});
  options.push_back({"--partition-layout",
                     "How that file is set out, if its content misleads",
                     &request.layout,
                     {partition_layout_names.begin(), partition_layout_names.end()}});
}

Communities find_communities(const CommunityRequest& request, const Network& network,
                             const Execution& execution) {
  return request.file.empty() ? by_girvan_newman(network, execution) : from_file(request, network.names);
}

Partition as_partition(const Communities& communities, Vertex vertex_count) {
  // A community goes by its first member, so no label can be that of a protein on its own.
  std::vector<std::uint32_t> labels(vertex_count);
  std::iota(labels.begin(), labels.end(), 0);
  for (const std::vector<Vertex>& members : communities.members) {
    for (const Vertex v : members) labels[v] = members.front();
  }
  return partition_from_labels(labels);
}

}  // namespace betwixt
