#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "drivers/base/system/errors.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/networks/annotations/load_matched.hpp"
#include "drivers/reproduce/papers/oliveira_seok/parts.hpp"
#include "kernels/clustering/multilevel/matching.hpp"
#include "kernels/clustering/multilevel/residual.hpp"
#include "kernels/clustering/multilevel/scores.hpp"

namespace betwixt::oliveira_seok {
namespace {

constexpr const char* study_name = "scores";
constexpr const char* network_name = "dip-yeast-orf";
constexpr const char* whole_catalogue = "mips-complexes";
constexpr const char* curated_catalogue = "mips-complexes-curated";

/// Runs the method on the residual network, and notes what it scores.
class Scorer {
 public:
  explicit Scorer(const StudyInputs& inputs) {
    const Network& network = inputs.networks.front()->network;
    const MultilevelOptions defaults;
    const Network residual = restricted_to(
        network, multilevel::residual_network(network.graph, defaults.hub_degree, defaults.core));
    graph_ = residual.graph;
    note("residual", "size", "vertices", graph_.vertex_count());
    note("residual", "size", "edges", graph_.edge_count());

    const auto leaves_of = [&](const char* catalogue, const char* key) {
      const MatchedAnnotation matched =
          load_matched({.annotation = {catalogue, inputs.data_dir}, .network = network_name}, residual.names);
      note("residual", "in-mips", key, matched.annotated.size());
      std::vector<std::vector<Vertex>> leaves;
      for (MatchedTerm& term : leaf_terms(matched)) leaves.push_back(std::move(term.members));
      return leaves;
    };
    leaves_ = leaves_of(whole_catalogue, "proteins");
    curated_leaves_ = leaves_of(curated_catalogue, "curated");
  }

  /// Table 1 takes the coarse vertices themselves for clusters.
  void coarsen(Matching rule, std::uint64_t seed) {
    Random random(seed);
    multilevel::Similarity level = multilevel::similarity_of(graph_, Diagonal::degree);
    Partition merged{std::vector<std::uint32_t>(graph_.vertex_count())};
    std::iota(merged.group_of.begin(), merged.group_of.end(), 0);
    for (int depth = 1; depth <= deepest_in_table_1; ++depth) {
      const Partition pairs = multilevel::match(level, rule, random);
      level = multilevel::contracted(level, pairs);
      for (std::uint32_t& group : merged.group_of) group = pairs.group_of[group];
      merged.group_count = pairs.group_count;
      score("table-1", fmt::format("{}-{}", matching_names[static_cast<std::size_t>(rule)], depth), merged,
            merged.group_count);
    }
  }

  void cluster(const char* table, const std::string& key, const MultilevelOptions& options) {
    const MultilevelClustering found = multilevel_clustering(graph_, options);
    require_right(multilevel_task(options)->broken_invariant(graph_, found), "a multilevel clustering");
    score(table, key, found.partition, found.level_sizes.back());
    note(table, "objective", key, found.objective);
  }

  [[nodiscard]] const Study& study() const { return study_; }

 private:
  void score(const char* table, const std::string& key, const Partition& clusters, Vertex coarsest) {
    const multilevel::Kappa kappa = multilevel::kappa(graph_, clusters);
    note(table, "size", key, coarsest);
    const std::vector<Vertex> sizes = group_sizes(clusters);
    const auto largest = static_cast<std::uint32_t>(std::ranges::max_element(sizes) - sizes.begin());
    note(table, "largest", key, sizes[largest]);
    note(table, "inside-largest", key, std::ranges::count_if(graph_.edges(), [&](const Edge& edge) {
           return clusters.group_of[edge.source] == largest && clusters.group_of[edge.target] == largest;
         }));
    note(table, "inside", key, kappa.inside);
    note(table, "most-between", key, kappa.most_between);
    note(table, "tau", key, multilevel::tau(clusters, leaves_));
    note(table, "tau-curated", key, multilevel::tau(clusters, curated_leaves_));
  }

  void note(const char* table, const char* measure, const std::string& key, auto value) {
    study_.numbers[fmt::format("{}/{}/{}", table, measure, key)].push_back(static_cast<double>(value));
  }

  Graph graph_;
  std::vector<std::vector<Vertex>> leaves_;
  std::vector<std::vector<Vertex>> curated_leaves_;
  Study study_;
};

void compare_diagonals(Scorer& scorer) {
  for (const Diagonal diagonal : {Diagonal::zero, Diagonal::one, Diagonal::degree}) {
    for (const std::uint32_t clusters : {40, 60}) {
      scorer.cluster("table-2",
                     fmt::format("{}-{}", diagonal_names[static_cast<std::size_t>(diagonal)], clusters),
                     {.clusters = clusters, .levels = 0, .diagonal = diagonal, .refinement = Refinement::kl});
    }
  }
}

void compare_levels(Scorer& scorer, std::uint64_t seed) {
  // Without coarsening nothing is random, so once is enough.
  for (std::uint32_t levels = seed == 1 ? 0 : 1; levels <= deepest_in_table_3; ++levels) {
    MultilevelOptions options{.clusters = 60, .levels = levels, .refinement = Refinement::kl, .seed = seed};
    scorer.cluster("table-3", std::to_string(levels), options);
    options.refinement = Refinement::fm;
    scorer.cluster("table-3", fmt::format("fm-{}", levels), options);
  }
}

Study compute_scores(const StudyInputs& inputs, std::uint64_t seeds) {
  Scorer scorer(inputs);
  compare_diagonals(scorer);
  for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
    for (const Matching rule : {Matching::rvrm, Matching::lvrm, Matching::hesn}) scorer.coarsen(rule, seed);
    compare_levels(scorer, seed);
  }
  return scorer.study();
}

}  // namespace

StudyJob scores_job(Effort effort) {
  // Odd, so that each median is the score of a run.
  const std::uint64_t seeds = effort == Effort::quick ? 9 : effort == Effort::full ? 1001 : 101;
  return {.name = study_name,
          .summary = fmt::format("Tables 1 to 3, over {} seeds", seeds),
          .networks = {network_name},
          .annotations = {whole_catalogue, curated_catalogue},
          .seconds = 0.5 + 0.1 * static_cast<double>(seeds),
          .run = [seeds](const StudyInputs& inputs) { return compute_scores(inputs, seeds); }};
}

std::vector<double> scores(const Evidence& evidence, const std::string& name, const std::string& key) {
  const auto study = evidence.studies.find(study_name);
  if (study == evidence.studies.end()) return {};
  const auto found = study->second.numbers.find(name + '/' + key);
  return found == study->second.numbers.end() ? std::vector<double>{} : found->second;
}

}  // namespace betwixt::oliveira_seok
