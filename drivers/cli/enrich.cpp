#include <fmt/format.h>

#include <map>
#include <memory>

#include "drivers/analysis/enrichment/annotation_json.hpp"
#include "drivers/base/render/text.hpp"
#include "drivers/cli/annotation_options.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/community_options.hpp"
#include "drivers/cli/terminal.hpp"

namespace betwixt {
namespace {

struct EnrichRequest {
  NetworkRequest network;
  AnnotationRequest annotation;
  CommunityRequest communities;
  ExecutionRequest execution;
  std::string background = "annotated";
  std::uint64_t min_cluster_size = EnrichmentOptions{}.min_group_size;
  std::uint64_t min_term_size = EnrichmentOptions{}.min_term_size;
  double max_q = 0.05;
  std::optional<std::uint64_t> top;
  bool json = false;
};

void keep_best(Enrichment& enrichment, const EnrichRequest& request) {
  std::vector<EnrichedTerm> kept;
  std::map<std::size_t, std::uint64_t> rank_in_group;
  for (const EnrichedTerm& term : enrichment.terms) {
    const std::uint64_t rank = ++rank_in_group[term.group];
    if (term.q <= request.max_q && rank <= request.top.value_or(rank)) kept.push_back(term);
  }
  enrichment.terms = std::move(kept);
}

void print_text(const Enrichment& enrichment, const MatchedAnnotation& annotation,
                const Communities& communities) {
  fmt::print("cluster\tterm\tname\toverlap\tcluster_size\tterm_size\tfold\tp\tq\n");
  for (const EnrichedTerm& found : enrichment.terms) {
    const MatchedTerm& term = annotation.terms[found.term];
    fmt::print("{}\t{}\t{}\t{}\t{}\t{}\t{:.3g}\t{:.3g}\t{:.3g}\n", one_line(communities.labels[found.group]),
               one_line(term.id), one_line(term.title()), found.overlap, found.group_size, found.term_size,
               found.fold, found.p, found.q);
  }
}

ExitStatus run_enrich(const EnrichRequest& request) {
  if (request.max_q <= 0 || request.max_q > 1) throw InputError("--max-q must be above 0 and at most 1");
  if (request.top == 0U) throw InputError("--top must be 1 or more");
  const Execution execution = choose_execution(request.execution);
  const Network network = load_requested(request.network);
  const MatchedAnnotation annotation = load_matched(request.annotation, request.network, network);
  const bool whole_network = request.background == "network";
  if (annotation.terms.size() == 1 && !whole_network) {
    throw InputError(
        "with one term, every annotated protein has it, so no cluster can stand out; add --background "
        "network");
  }
  const Communities communities = find_communities(request.communities, network, execution);
  const Vertex vertex_count = network.graph.vertex_count();
  Enrichment enrichment = enrich(communities.members, annotation, vertex_count,
                                 {request.min_cluster_size, request.min_term_size, whole_network});
  if (enrichment.tests == 0) {
    throw InputError(
        "there is nothing to test, as every cluster or every term has too few matched proteins; lower "
        "--min-cluster-size or --min-term-size");
  }
  keep_best(enrichment, request);
  print_notice(fmt::format("{} tests against a background of {} proteins; showing {}, with q at most {}",
                           enrichment.tests, enrichment.background, enrichment.terms.size(), request.max_q));
  if (request.json) {
    fmt::print("{}", to_json(enrichment, annotation, communities.labels, vertex_count));
  } else {
    print_text(enrichment, annotation, communities);
  }
  return ExitStatus::success;
}

}  // namespace

Command enrich_command() {
  const auto request = std::make_shared<EnrichRequest>();
  std::vector<Option> options{json_option(request->json)};
  give_heading(options, "Options");
  add_annotation_options(options, request->annotation);
  give_heading(options, "Reading the annotation");
  add_community_options(options, request->communities);
  give_heading(options, "Clusters");
  options.insert(
      options.end(),
      {{"--background",
        "Which proteins a cluster is set against",
        &request->background,
        {"annotated", "network"}},
       {"--min-cluster-size", "Test no cluster with fewer background proteins", &request->min_cluster_size},
       {"--min-term-size", "Test no term with fewer proteins in the network", &request->min_term_size},
       {"--max-q", "Show terms up to this false discovery rate", &request->max_q},
       {"--top", "Show at most this many terms for each cluster", &request->top}});
  give_heading(options, "Testing");
  add_network_options(options, request->network);
  give_heading(options, "Reading the network");
  add_execution_options(options, request->execution);
  give_heading(options, "Computing");
  return {.name = "enrich",
          .summary = "Find the terms that each cluster is rich in",
          .example =
              "betwixt enrich dip-yeast --annotation swissprot-yeast --top 1\n"
              "betwixt enrich network.tsv --annotation sets.gmt --partition clusters.tsv --map ids.tsv",
          .options = std::move(options),
          .run = [request] { return run_enrich(*request); }};
}

}  // namespace betwixt
