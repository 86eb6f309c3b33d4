#include "drivers/reproduce/papers/bocu_tabirca/cancer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/analysis/enrichment/enrichment.hpp"
#include "drivers/analysis/enrichment/gene_list_table.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/networks/annotations/load_matched.hpp"

namespace betwixt {
namespace {

constexpr const char* cancer_study = "cancer-proteins";
constexpr const char* human_network = "hprd-2007";
constexpr const char* gene_list_name = "intogen-cancer";
constexpr const char* domains_name = "hprd-domains";
constexpr double domain_q = 0.05;

std::vector<double> stored(const Contrast& contrast) {
  return {contrast.listed_mean, contrast.control_mean, contrast.superiority,
          contrast.p_higher.value_or(std::nan("")), contrast.p_two_sided.value_or(std::nan(""))};
}

Contrast restored(const Study& study, const std::string& measure, const std::string& controls) {
  const auto part = [&](std::size_t index) { return study.number(measure + '/' + controls, index); };
  const auto if_known = [](double p) { return std::isnan(p) ? std::nullopt : std::optional(p); };
  return {part(0), part(1), part(2), if_known(part(3)), if_known(part(4))};
}

Study study_cancer_proteins(const StudyInputs& inputs) {
  const Network& network = inputs.networks.front()->network;
  const Graph& graph = network.graph;
  const auto matched = [&](const char* name) {
    return load_matched({.annotation = {name, inputs.data_dir}, .network = human_network}, network.names);
  };
  const MatchedAnnotation cancer = matched(gene_list_name);
  const MatchedAnnotation domains = matched(domains_name);
  const Dendrogram& dendrogram = inputs.whole_clustering(*inputs.networks.front());
  const Partition communities = clusters_at(graph, dendrogram, best_cut(dendrogram));

  Study study;
  for (const MeasureTest& test : test_gene_list(
           graph, cancer.annotated, as<Scores>(compute(graph, betweenness_task(), {}).answer), communities)) {
    study.texts["measures"].push_back(test.measure);
    study.numbers[test.measure + "/rest"] = stored(test.with_rest);
    study.numbers[test.measure + "/degree-matched"] = stored(test.with_degree_matched);
  }
  const Enrichment enrichment = enrich({cancer.annotated}, domains, graph.vertex_count());
  const auto enriched =
      std::ranges::count_if(enrichment.terms, [](const EnrichedTerm& term) { return term.q <= domain_q; });
  study.numbers["domains"] = {static_cast<double>(enriched), static_cast<double>(enrichment.tests)};
  study.numbers["communities"] = {static_cast<double>(communities.group_count)};
  study.texts["matching"] = {cancer.notices.front()};
  return study;
}

}  // namespace

StudyJob cancer_job() {
  return {.name = cancer_study,
          .summary = "cancer genes against other proteins, after clustering HPRD",
          .networks = {human_network},
          .annotations = {gene_list_name, domains_name},
          .seconds = 60,
          .run = study_cancer_proteins};
}

Finding cancer_finding(const Claim& claim, const Evidence& evidence) {
  const Study* const found = evidence.find_study(cancer_study);
  if (found == nullptr) return {.why_not_testable = why_not_run(evidence.effort)};
  const Study& study = *found;
  const std::string measure = claim.name.substr(claim.name.find('/') + 1);
  if (measure == "domains") {
    Finding finding =
        exactly(study.number("domains", 0),
                fmt::format("Of {} domains in HPRD, those enriched among cancer proteins at q ≤ {}.",
                            study.number("domains", 1), domain_q));
    finding.why_not_testable = "The paper does not say which domains are malign.";
    return finding;
  }
  const Contrast contrast = restored(study, measure, claim.key);
  if (!contrast.p_higher) return {.why_not_testable = "All proteins have the same value."};
  Finding finding = exactly(
      *contrast.p_higher,
      fmt::format("IntOGen's genes on HPRD: a mean of {} against {}, and a superiority of {:.3f}.",
                  rounded(contrast.listed_mean), rounded(contrast.control_mean), contrast.superiority));
  // The opposite claim has to pass the same test before this one differs.
  if (!claim.is_met_by(1 - *contrast.p_higher))
    finding.why_miss_may_be_chance = "The difference is significant in neither direction.";
  const std::optional<double> p_against_all = restored(study, measure, "rest").p_higher;
  if (claim.key != "rest" && p_against_all && claim.is_met_by(*p_against_all)) {
    finding.cause =
        "It holds against all other proteins, but is reversed against those with as many partners. The paper "
        "makes no such test.";
  }
  finding.guess = "the paper's network and its list of cancer genes are others.";
  return finding;
}

Table cancer_table(const Evidence& evidence) {
  const Study* const found = evidence.find_study(cancer_study);
  if (found == nullptr) return {};
  const Study& study = *found;
  std::vector<MeasureTest> tests;
  for (const std::string& measure : study.all_texts("measures"))
    tests.push_back({measure, restored(study, measure, "rest"), restored(study, measure, "degree-matched")});
  Table table = gene_list_table(tests, "Cancer proteins against others in HPRD, measured");
  table.note += fmt::format(" The {} communities are Girvan-Newman's best cut. {}.",
                            study.number("communities", 0), study.text("matching", 0));
  return table;
}

}  // namespace betwixt
