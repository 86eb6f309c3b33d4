#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "drivers/cli/command_table.hpp"
#include "drivers/cli/execution_options.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/path_options.hpp"
#include "drivers/cli/results.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/valued_task.hpp"

namespace betwixt {
namespace {

struct CentralityRequest {
  NetworkRequest network;
  ExecutionRequest execution;
  PathRequest paths;
  std::string metric = "betweenness";
  bool normalize = false;
  bool json = false;
};

// Kernels add in different orders, so equal scores differ in their last digits. Those within this relative
// distance are printed as one value, in input order; it is far below the 1e-9 that answers are held to.
constexpr double rounding_noise = 1e-12;

std::vector<RankedScore> rank_scores(const std::vector<double>& scores) {
  std::vector<RankedScore> ranked(scores.size());
  for (std::uint32_t item = 0; item < scores.size(); ++item) ranked[item] = {item, scores[item]};
  std::ranges::sort(ranked, std::ranges::greater(), &RankedScore::value);
  for (auto first = ranked.begin(); first != ranked.end();) {
    const double top = first->value;
    const auto last = std::find_if(first + 1, ranked.end(), [&](const RankedScore& score) {
      return top - score.value > rounding_noise * top;
    });
    std::ranges::sort(first, last, {}, &RankedScore::item);
    for (; first != last; ++first) first->value = top;
  }
  return ranked;
}

std::vector<double> closeness_as_it_is(std::vector<double> scores, Vertex /*vertex_count*/) {
  print_notice("--normalize leaves closeness as it is, since it lies between 0 and 1 already");
  return scores;
}

struct CentralityMetric {
  bool of_edges;
  std::vector<double> (*normalize)(std::vector<double>, Vertex);
};

/// By the task's name.
const std::map<std::string, CentralityMetric> centrality_metrics{
    {"betweenness", {false, normalize_vertex_betweenness}},
    {"edge-betweenness", {true, normalize_edge_betweenness}},
    {"closeness", {false, closeness_as_it_is}}};

void print_text(const Network& network, const Centralities& centralities) {
  if (centralities.sample)
    fmt::print("# {}\testimate\tstandard_error\n", centralities.of_edges ? "source\ttarget" : "name");
  for (const auto& [item, value] : centralities.scores) {
    const std::string error =
        centralities.sample ? fmt::format("\t{}", centralities.standard_errors[item]) : "";
    if (centralities.of_edges) {
      const Edge& edge = network.graph.edges()[item];
      fmt::print("{}\t{}\t{}{}\n", network.names[edge.source], network.names[edge.target], value, error);
    } else {
      fmt::print("{}\t{}{}\n", network.names[item], value, error);
    }
  }
}

ExitStatus run_centrality(const CentralityRequest& request) {
  const CentralityMetric& metric = centrality_metrics.at(request.metric);
  if (request.metric == "closeness" && request.paths.is_given())
    throw InputError("--sources, --targets and --samples are for betweenness and edge-betweenness");
  const Execution asked = choose_execution(request.execution);
  const Network network = load_requested(request.network);
  const CountedPaths counted = choose_paths(request.paths, network);
  const TaskPtr task = request.metric == "closeness"
                           ? closeness_task()
                           : betweenness_task(metric.of_edges ? Scored::edges : Scored::vertices, counted);
  const Execution execution = suited_to(*task, request.network, asked);
  const Computed computed = compute(network.graph, with_values(task, network), execution, {},
                                    ProgressBar().for_pass(request.metric));
  auto [scores, errors] = counted.sample ? as<BetweennessEstimate>(computed.answer)
                                         : BetweennessEstimate{as<Scores>(computed.answer)};
  if (request.normalize) scores = metric.normalize(std::move(scores), network.graph.vertex_count());
  if (request.normalize && counted.sample)
    errors = metric.normalize(std::move(errors), network.graph.vertex_count());

  Centralities centralities{.metric = request.metric,
                            .of_edges = metric.of_edges,
                            .normalized = request.normalize,
                            .scores = rank_scores(scores),
                            .seconds = computed.seconds,
                            .sample = counted.sample,
                            .standard_errors = std::move(errors)};
  if (counted.sources) centralities.sources = counted.sources->size();
  if (counted.targets) centralities.targets = counted.targets->size();
  if (request.json) {
    print_json(network, execution, centralities);
  } else {
    print_text(network, centralities);
  }
  return ExitStatus::success;
}

}  // namespace

Command centrality_command() {
  const auto request = std::make_shared<CentralityRequest>();
  std::vector<Option> options{
      {"--metric", "What to compute", &request->metric, {"betweenness", "edge-betweenness", "closeness"}},
      {"--normalize", "Divide betweenness by the number of pairs that could count", &request->normalize},
      json_option(request->json)};
  give_heading(options, "Options");
  add_path_options(options, request->paths);
  give_heading(options, "Subsets and samples");
  add_network_options(options, request->network);
  give_heading(options, "Reading the network");
  add_execution_options(options, request->execution);
  give_heading(options, "Computing");
  return {.name = "centrality",
          .summary = "Score every vertex or edge, highest first",
          .example =
              "betwixt centrality network.tsv --metric betweenness --normalize\n"
              "betwixt centrality network.tsv --lengths cost --sources receptors.txt --targets factors.txt\n"
              "betwixt centrality hprd-2007 --metric edge-betweenness --ranks 4",
          .options = std::move(options),
          .run = [request] { return run_centrality(*request); }};
}

}  // namespace betwixt
