#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <numeric>

#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/results.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/networks/text/words.hpp"
#include "kernels/graph/components.hpp"

namespace betwixt {
namespace {

struct InfoRequest {
  NetworkSource source;
  bool json = false;
};

constexpr std::size_t items_shown = 5;

std::vector<Vertex> largest_hubs(const Graph& graph) {
  std::vector<Vertex> hubs(graph.vertex_count());
  std::iota(hubs.begin(), hubs.end(), 0);
  const auto shown = hubs.begin() + static_cast<std::ptrdiff_t>(std::min(items_shown, hubs.size()));
  std::partial_sort(hubs.begin(), shown, hubs.end(), [&](Vertex a, Vertex b) {
    return std::pair(graph.degree(b), a) < std::pair(graph.degree(a), b);
  });
  return {hubs.begin(), shown};
}

ComponentSummary summarise(const Graph& graph) {
  const std::vector<Vertex> sizes = group_sizes(connected_components(graph));
  const Graph largest = largest_component(graph).graph;
  return {.components = static_cast<std::uint32_t>(sizes.size()),
          .isolated_vertices = static_cast<Vertex>(std::ranges::count(sizes, 1U)),
          .largest_vertices = largest.vertex_count(),
          .largest_edges = largest.edge_count(),
          .first_edges = static_cast<EdgeId>(std::min<std::size_t>(items_shown, graph.edge_count())),
          .hubs = largest_hubs(graph)};
}

void print_text(const LoadedNetwork& loaded, const ComponentSummary& summary) {
  const auto& [network, provenance] = loaded;
  print_field("network", provenance.label);
  print_field("format", network.format);
  print_field("vertices",
              fmt::format("{} ({} isolated)", network.graph.vertex_count(), summary.isolated_vertices));
  print_field("edges", std::to_string(network.graph.edge_count()));
  print_field("self-loops", std::to_string(network.self_loops));
  print_field("duplicates", std::to_string(network.duplicates));
  print_field("components", std::to_string(summary.components));
  print_field("largest",
              fmt::format("{} vertices, {} edges", summary.largest_vertices, summary.largest_edges));
  // In quotes, so that a stray space, mark or number shows.
  for (EdgeId id = 0; id < summary.first_edges; ++id) {
    const Edge edge = network.graph.edges()[id];
    std::string text =
        fmt::format("{} - {}", excerpt(network.names[edge.source]), excerpt(network.names[edge.target]));
    if (!network.weights.empty()) text += fmt::format(", weight {}", network.weights[id]);
    if (!network.lengths.empty()) text += fmt::format(", length {}", network.lengths[id]);
    print_field(id == 0 ? "first edges" : "", text);
  }
  for (const Vertex hub : summary.hubs) {
    print_field(hub == summary.hubs[0] ? "hubs" : "",
                fmt::format("{}, degree {}", excerpt(network.names[hub]), network.graph.degree(hub)));
  }
  for (const SourceFile& file : provenance.files) {
    print_field("file", file.path.string());
    print_field("SHA-256", file.sha256);
  }
  if (!provenance.credit.empty()) print_field("credit", provenance.credit);
  if (!provenance.licence.empty()) print_field("licence", provenance.licence);
}

ExitStatus run_info(const InfoRequest& request) {
  const LoadedNetwork loaded = load_network(request.source);
  for (const std::string& notice : loaded.network.notices) print_notice(notice);
  const ComponentSummary summary = summarise(loaded.network.graph);
  if (request.json) {
    print_json(loaded, summary);
  } else {
    print_text(loaded, summary);
  }
  return ExitStatus::success;
}

}  // namespace

Command info_command() {
  const auto request = std::make_shared<InfoRequest>();
  std::vector<Option> options{json_option(request->json)};
  give_heading(options, "Options");
  add_source_options(options, request->source);
  give_heading(options, "Reading the network");
  return {.name = "info",
          .summary = "Say what a network's file holds",
          .example = "betwixt info network.tsv.gz\nbetwixt info dip-yeast --json",
          .options = std::move(options),
          .run = [request] { return run_info(*request); }};
}

}  // namespace betwixt
