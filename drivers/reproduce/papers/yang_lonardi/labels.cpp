#include "drivers/reproduce/papers/yang_lonardi/labels.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "drivers/analysis/enrichment/enrichment.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/networks/annotations/load_matched.hpp"
#include "kernels/clustering/partition_scores.hpp"

namespace betwixt {
namespace {

constexpr const char* labels_study = "cluster-labels";
constexpr const char* labelled_network = "dip-yeast";
constexpr const char* annotation_name = "swissprot-yeast";
constexpr std::size_t keywords_shown = 3;
constexpr double significant = 0.05;

struct Label {
  std::string_view published;
  /// The Swiss-Prot keywords that stand for it, model-labelled. All must be enriched.
  std::array<std::string_view, 2> keywords;
};

constexpr std::array<Label, 10> labels{{
    {"Cell cycle", {"Cell cycle"}},
    {"Protein biosynthesis", {"Protein biosynthesis"}},
    {"Transmembrane", {"Transmembrane"}},
    {"mRNA splicing", {"mRNA splicing"}},
    {"Transcription regulation", {"Transcription regulation"}},
    {"Nuclear transport", {"Nuclear pore complex"}},
    {"mRNA processing", {"mRNA processing"}},
    {"Hypothetical proteins", {"Hypothetical protein"}},
    {"Mitochondrion, transmembrane", {"Mitochondrion", "Transmembrane"}},
    {"Hydrolases and transferases", {"Hydrolase", "Transferase"}},
}};

/// The larger q of the label's keywords in `cluster`; NaN if the annotation lacks one of them.
double q_of_label(const Label& label, std::size_t cluster, const Enrichment& enrichment,
                  const MatchedAnnotation& annotation) {
  double worst = 0;
  for (const std::string_view keyword : label.keywords) {
    if (keyword.empty()) continue;
    const auto term = std::ranges::find(annotation.terms, keyword, &MatchedTerm::title);
    if (term == annotation.terms.end()) return std::nan("");
    const auto found = std::ranges::find_if(enrichment.terms, [&](const EnrichedTerm& one) {
      return one.group == cluster && &annotation.terms[one.term] == &*term;
    });
    worst = std::max(worst, found == enrichment.terms.end() ? 1 : found->q);
  }
  return worst;
}

std::string best_keywords(std::size_t cluster, const Enrichment& enrichment,
                          const MatchedAnnotation& annotation) {
  std::vector<std::string> best;
  for (const EnrichedTerm& one : enrichment.terms) {
    if (one.group != cluster || one.q > significant || best.size() == keywords_shown) continue;
    best.push_back(fmt::format("{} (q = {:.0e})", annotation.terms[one.term].title(), one.q));
  }
  return best.empty() ? "none" : fmt::format("{}", fmt::join(best, "; "));
}

Study label_clusters(const StudyInputs& inputs) {
  const Network& network = inputs.networks.front()->network;
  const Dendrogram& dendrogram = inputs.whole_clustering(*inputs.networks.front());
  const auto clusters = groups_largest_first(clusters_at(network.graph, dendrogram, best_cut(dendrogram)));
  const MatchedAnnotation annotation = load_matched(
      {.annotation = {annotation_name, inputs.data_dir}, .network = labelled_network}, network.names);
  const Enrichment enrichment = enrich(clusters, annotation, network.graph.vertex_count());

  Study study;
  for (std::size_t rank = 0; rank < std::min(labels.size(), clusters.size()); ++rank) {
    // The table tells clusters apart by size alone, so of two of one size either may be meant.
    std::size_t meant = rank;
    const auto q_in = [&](std::size_t cluster) {
      return q_of_label(labels.at(rank), cluster, enrichment, annotation);
    };
    for (std::size_t other = 0; other < clusters.size(); ++other) {
      if (clusters[other].size() == clusters[rank].size() && q_in(other) < q_in(meant)) meant = other;
    }
    const auto annotated = std::ranges::count_if(
        clusters[meant], [&](Vertex v) { return std::ranges::binary_search(annotation.annotated, v); });
    study.numbers["size"].push_back(static_cast<double>(clusters[meant].size()));
    study.numbers["annotated"].push_back(static_cast<double>(annotated));
    study.numbers["q"].push_back(q_in(meant));
    study.texts["keywords"].push_back(best_keywords(meant, enrichment, annotation));
  }
  study.texts["matching"] = {annotation.notices.front()};
  return study;
}

}  // namespace

StudyJob cluster_labels_job() {
  return {.name = labels_study,
          .summary = "Swiss-Prot keywords of the largest yeast clusters",
          .networks = {labelled_network},
          .annotations = {annotation_name, "dip-yeast-to-orf"},
          .seconds = 1,
          .run = label_clusters};
}

Finding label_finding(const Claim& claim, const Evidence& evidence) {
  const Study* const found = evidence.find_study(labels_study);
  if (found == nullptr) return {.why_not_testable = why_not_run(evidence.effort)};
  const Study& study = *found;
  const std::size_t rank = claim.number() - 1;
  if (claim.name == "table-2/annotated") {
    Finding finding = exactly(study.number("annotated", rank));
    finding.why_not_testable = "The count depends on the release of Swiss-Prot, and ours is not the paper's.";
    return finding;
  }
  const double q = study.number("q", rank);
  if (std::isnan(q)) return {.why_not_testable = "Our release of Swiss-Prot has no such keyword."};
  Finding finding = exactly(q, fmt::format("The paper's function: {}. Most enriched here: {}.",
                                           labels.at(rank).published, study.text("keywords", rank)));
  finding.guess = "the paper gives no test, and may name a function that is common without being enriched.";
  return finding;
}

Table label_table(const Evidence& evidence, std::span<const Judgement> judgements) {
  const Study* const found = evidence.find_study(labels_study);
  if (found == nullptr) return {};
  const Study& study = *found;
  Table table{
      .title = "Table 2: what the largest yeast clusters do",
      .columns = {numbers("Cluster"),
                  numbers("Size"),
                  numbers("Annotated"),
                  {"Function, paper"},
                  numbers("Its q, ours"),
                  {"Verdict"},
                  {"Most enriched keywords, ours"}},
      .note = fmt::format("Measured by the hypergeometric test, with Benjamini and Hochberg's correction "
                          "over all clusters and keywords. {}.",
                          study.text("matching", 0))};
  for (const Judgement& one : judgements) {
    if (one.claim.name != "table-2/function") continue;
    const std::size_t rank = one.claim.number() - 1;
    table.rows.push_back({one.claim.key, precise(study.number("size", rank)),
                          precise(study.number("annotated", rank)), std::string(labels.at(rank).published),
                          one.finding.ours ? fmt::format("{:.2g}", one.finding.ours->value) : "",
                          name_of(one.verdict), study.text("keywords", rank)});
  }
  return table;
}

}  // namespace betwixt
