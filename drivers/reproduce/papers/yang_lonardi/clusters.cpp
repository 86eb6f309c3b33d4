#include "drivers/reproduce/papers/yang_lonardi/clusters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/tie_rule.hpp"

namespace betwixt::yang_lonardi {
namespace {

constexpr const char* table_2_network = "dip-yeast";
constexpr const char* ties_in_input_order = "Ties go to the edge listed first.";
constexpr const char* pylori_was_cut =
    "dip-pylori is a later release of DIP, cut at the interaction id that gives the paper's size.";

std::string tie_study(const std::string& network) { return network + "-tie-orders"; }

Study cluster_under_random_ties(const MeasuredNetwork& dataset, std::uint64_t orders) {
  const Graph& graph = dataset.network.graph;
  Study study;
  for (std::uint64_t seed = 1; seed <= orders; ++seed) {
    const TaskPtr task = girvan_newman_task({.tie_rank = tie_ranks(graph, {}, {TieOrder::random, seed})});
    const Answer answer =
        compute(graph, task, {.kernel = "omp-coarse", .threads = usable_processors(), .adapts_to_load = true})
            .answer;
    require_right(task->broken_invariant(graph, answer), "a clustering of " + dataset.summary.name);
    const auto& dendrogram = as<Dendrogram>(answer);
    const Cut cut = best_cut(dendrogram);
    study.numbers["clusters"].push_back(cut.clusters);
    study.numbers["modularity"].push_back(cut.modularity);
    study.numbers["largest"].push_back(std::ranges::max(group_sizes(clusters_at(graph, dendrogram, cut))));
  }
  return study;
}

/// Such as "336 to 358", or one number if the ends look the same.
std::string range_of(const Study& study, const char* measure, int decimals = 0) {
  const auto [least, most] = std::ranges::minmax(study.values(measure));
  std::vector ends{fmt::format("{:.{}f}", least, decimals)};
  add_once(ends, fmt::format("{:.{}f}", most, decimals));
  return joined(ends, " to ");
}

void add_other_tie_orders(const Claim& claim, const ClusteringSummary& ours, const Study& study,
                          Finding& finding) {
  const std::vector<double>& counts = study.values("clusters");
  const std::string opening =
      fmt::format("On {}, {} gave", ours.dataset.name, counted(counts.size(), "random tie order"));
  if (claim.name == "table-2/size") {
    finding.conditions.push_back(
        fmt::format("{} a largest cluster of {}.", opening, range_of(study, "largest")));
    return;
  }
  const std::string range = fmt::format("{} {} clusters and a Q of {}.", opening, range_of(study, "clusters"),
                                        range_of(study, "modularity", 3));
  if (std::ranges::count(counts, ours.clusters) == std::ssize(counts)) {
    finding.remark(range);
  } else {
    finding.conditions.push_back(range);
  }
  const std::vector<double>& others = claim.name == "table-1/clusters" ? counts : study.values("modularity");
  if (std::ranges::any_of(others, [&](double other) { return claim.is_met_by(other); }))
    finding.cause = "Another order of ties gives the paper's value, and the paper does not state its own.";
}

double value_for(const Claim& claim, const ClusteringSummary& ours) {
  if (claim.name == "table-2/size") {
    const std::size_t rank = claim.number() - 1;
    return rank < ours.largest_sizes.size() ? ours.largest_sizes[rank] : std::nan("");
  }
  if (claim.name == "table-1/vertices") return static_cast<double>(ours.dataset.vertices);
  if (claim.name == "table-1/edges") return static_cast<double>(ours.dataset.edges);
  return claim.name == "table-1/clusters" ? ours.clusters : ours.modularity;
}

Table tie_order_table(const Evidence& evidence) {
  Table table{.title = "Table 1 under other orders of tied edges",
              .columns = {{"Network"},
                          numbers("C, input order"),
                          numbers("Random orders"),
                          numbers("C"),
                          numbers("Q"),
                          numbers("Largest cluster")},
              .note = "Measured, with seeds from 1 up. More orders can only widen a range."};
  for (const auto& [network, ours] : evidence.clusterings) {
    const Study* const study = evidence.find_study(tie_study(network));
    if (study == nullptr) continue;
    table.rows.push_back({network, std::to_string(ours.clusters),
                          std::to_string(study->values("clusters").size()), range_of(*study, "clusters"),
                          range_of(*study, "modularity", 3), range_of(*study, "largest")});
  }
  return table;
}

}  // namespace

Recipe clustering_recipe(const Published& published, Effort effort) {
  Recipe recipe;
  for (const Claim& claim : published.named("table-1/clusters")) {
    recipe.clusterings.push_back({claim.key, claim.key});
    // Each order is a whole clustering, and those of the fly and of yeast take nearly all the time.
    const bool is_fly = claim.key == "dip-fly";
    const bool is_yeast = claim.key == table_2_network;
    if ((is_fly && effort != Effort::full) || (is_yeast && effort == Effort::quick)) continue;
    const int orders = effort == Effort::full ? 20 : 2;
    const double seconds_each = is_fly ? 15 : is_yeast ? 5 : 0.2;
    recipe.studies.push_back({.name = tie_study(claim.key),
                              .summary = counted(orders, "random tie order"),
                              .networks = {claim.key},
                              .seconds = orders * seconds_each,
                              .run = [orders](const StudyInputs& inputs) {
                                return cluster_under_random_ties(*inputs.networks.front(), orders);
                              }});
  }
  return recipe;
}

Finding clustering_finding(const Claim& claim, const Evidence& evidence) {
  const std::string network = claim.name == "table-2/size" ? table_2_network : claim.key;
  Finding finding = from_clustering(evidence, network,
                                    [&](const ClusteringSummary& ours) { return value_for(claim, ours); });
  if (!finding.ours) return finding;
  finding.guess = "the paper does not name its release of DIP.";
  if (claim.kind != ClaimKind::input) {
    finding.guess = "the paper gives neither its release of DIP nor its rule for ties.";
    finding.conditions.emplace_back(ties_in_input_order);
    if (const Study* const study = evidence.find_study(tie_study(network))) {
      add_other_tie_orders(claim, evidence.clusterings.at(network), *study, finding);
    } else {
      finding.conditions.push_back(
          fmt::format("This run tried no other order on {}.",
                      tie_order_table(evidence).rows.empty() ? "any network" : network));
    }
  }
  if (network == "dip-pylori") finding.conditions.emplace_back(pylori_was_cut);
  return finding;
}

void show_clusters(ReproductionPage& page, const Evidence& evidence, std::span<const Judgement> judgements) {
  page.add(Heading{"Tables 1 and 2: the clusters", 3});
  Table table_1 = side_by_side(judgements, "Table 1: the networks and their best cuts", "Network",
                               {{"table-1/vertices", "n"},
                                {"table-1/edges", "m"},
                                {"table-1/clusters", "C"},
                                {"table-1/modularity", "Q"}});
  table_1.note = joined({ties_in_input_order, pylori_was_cut}, " ");
  page.add_table("table-1", table_1);
  page.add_table("tie-orders", tie_order_table(evidence));
  Table table_2 =
      side_by_side(judgements, "Table 2: the largest yeast clusters", "Cluster", {{"table-2/size", "Size"}});
  table_2.note = ties_in_input_order;
  page.add_table("table-2", table_2);
}

}  // namespace betwixt::yang_lonardi
