#include <fmt/format.h>

#include <memory>

#include "drivers/analysis/enrichment/annotation_json.hpp"
#include "drivers/analysis/enrichment/gene_list_table.hpp"
#include "drivers/cli/annotation_options.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/community_options.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/valued_task.hpp"

namespace betwixt {
namespace {

struct GeneListRequest {
  NetworkRequest network;
  AnnotationRequest annotation;
  CommunityRequest communities;
  ExecutionRequest execution;
  bool json = false;
};

/// Below this the normal approximation to a rank sum is rough.
constexpr std::size_t short_list = 20;

ExitStatus run_gene_list(const GeneListRequest& request) {
  const Execution execution = choose_execution(request.execution);
  const Network network = load_requested(request.network);
  const Graph& graph = network.graph;
  const MatchedAnnotation annotation = load_matched(request.annotation, request.network, network);
  const std::vector<Vertex>& listed = annotation.annotated;
  require_controls(listed.size(), graph.vertex_count());
  if (annotation.terms.size() > 1) {
    print_notice(fmt::format("the list is every protein with any of the {} terms; --term chooses among them",
                             annotation.terms.size()));
  }
  if (std::min<std::size_t>(listed.size(), graph.vertex_count() - listed.size()) < short_list)
    print_notice(fmt::format("with fewer than {} proteins on one side, the p-values are rough", short_list));

  const Partition communities =
      as_partition(find_communities(request.communities, network, execution), graph.vertex_count());
  const std::vector<double> betweenness =
      as<Scores>(compute(graph, with_values(betweenness_task(), network), execution, {},
                         ProgressBar().for_pass("betweenness"))
                     .answer);
  const std::vector<MeasureTest> tests = test_gene_list(graph, listed, betweenness, communities);
  const std::string title = fmt::format("{} listed proteins of {}", listed.size(), graph.vertex_count());
  fmt::print("{}", request.json ? to_json(tests, listed.size(), graph.vertex_count())
                                : to_terminal(gene_list_table(tests, title)));
  return ExitStatus::success;
}

}  // namespace

Command gene_list_command() {
  const auto request = std::make_shared<GeneListRequest>();
  std::vector<Option> options{json_option(request->json)};
  give_heading(options, "Options");
  add_annotation_options(options, request->annotation);
  give_heading(options, "Reading the annotation");
  add_community_options(options, request->communities);
  give_heading(options, "Clusters");
  add_network_options(options, request->network);
  give_heading(options, "Reading the network");
  add_execution_options(options, request->execution);
  give_heading(options, "Computing");
  return {.name = "gene-list",
          .summary = "Test whether listed proteins are more central than others",
          .example =
              "betwixt gene-list hprd-2007 --annotation intogen-cancer\n"
              "betwixt gene-list network.tsv --annotation genes.txt --partition clusters.tsv --json",
          .options = std::move(options),
          .run = [request] { return run_gene_list(*request); }};
}

}  // namespace betwixt
