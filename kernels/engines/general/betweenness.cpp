// Brandes's method with a number of sources and of targets at each vertex, which serves subsets, samples and
// folded trees alike.

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>

#include "kernels/engines/general/general.hpp"
#include "kernels/engines/general/path_search.hpp"
#include "kernels/engines/per_thread.hpp"
#include "kernels/engines/wide_count.hpp"
#include "kernels/generators/random.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt::general {
namespace {

/// By vertex, how many paths start or end there.
using Ends = std::vector<double>;

Ends ends_among(const Graph& graph, const std::optional<std::vector<Vertex>>& listed) {
  Ends ends(graph.vertex_count(), listed ? 0 : 1);
  if (!listed) return ends;
  for (const Vertex v : *listed) ends[v] = 1;
  return ends;
}

std::size_t count_scored(const Graph& graph, Scored scored) {
  return scored == Scored::edges ? graph.edge_count() : graph.vertex_count();
}

/// Sums the sources' dependencies on the core's vertices or edges. If the sums have room for as many again,
/// their squares follow.
class DependencyJob final : public Job {
 public:
  DependencyJob(const SearchedCore& core, Scored scored, const Ends& sources, const Ends& targets)
      : core_(core),
        scored_(scored),
        sources_(values_at(core.with_descendants(sources), core.parent_vertex)),
        targets_(values_at(core.with_descendants(targets), core.parent_vertex)) {
    for (Vertex v = 0; v < sources_.size(); ++v) {
      if (sources_[v] > 0) starts_.push_back(v);
    }
  }

  [[nodiscard]] std::size_t unit_count() const override { return starts_.size(); }
  void prepare(int threads) override { workspaces_.prepare(threads); }

  Work run(std::size_t unit, int thread, std::span<double> sums) override {
    Workspace& own = workspaces_.get(thread, core_);
    Work work = own.paths.search(starts_[unit]);
    work.edges_traversed += own.paths.steps().size();
    if (!add_dependencies(own, own.sigma, sums)) add_dependencies(own, own.wide_sigma, sums);
    return work;
  }

  [[nodiscard]] JobTraits traits(Work done) const override {
    const std::uint64_t vertices = done.sources * sources_.size();
    return {.only_adds = true,
            .workspace_bytes = PathSearch::bytes_for(core_.graph) + 2 * sizeof(double) * sources_.size(),
            .float_operations = 2 * done.edges_traversed + 8 * vertices,
            .divisions = vertices};
  }

 private:
  struct Workspace {
    explicit Workspace(const SearchedCore& core) : paths(core), delta(core.graph.vertex_count()) {}

    PathSearch paths;
    std::vector<double> delta;
    std::vector<double> sigma;
    std::vector<WideCount> wide_sigma;
  };

  /// False, with nothing added, if a path count overflowed.
  template <typename Count>
  bool add_dependencies(Workspace& own, std::vector<Count>& sigma, std::span<double> sums) const {
    const std::span<const Vertex> reached = own.paths.reached();
    const std::span<const PathStep> steps = own.paths.steps();
    sigma.resize(own.delta.size());
    for (const Vertex v : reached) {
      sigma[v] = 0;
      own.delta[v] = 0;
    }
    sigma[reached.front()] = 1;
    for (const PathStep& step : steps) {
      if (overflows(sigma[step.to] += sigma[step.from])) return false;
    }

    const std::span<double> squares = sums.subspan(count_scored(core_.graph, scored_));
    const auto add = [&, times = sources_[reached.front()]](std::uint32_t item, double dependency) {
      sums[item] += times * dependency;
      if (!squares.empty()) squares[item] += times * dependency * dependency;
    };
    for (std::size_t left = steps.size(); left > 0; --left) {
      const auto [from, to, edge] = steps[left - 1];
      const double credit = static_cast<double>(sigma[from] / sigma[to]) * (targets_[to] + own.delta[to]);
      own.delta[from] += credit;
      if (scored_ == Scored::edges) add(edge, credit);
    }
    if (scored_ == Scored::edges) return true;
    for (const Vertex v : reached.subspan(1)) add(v, own.delta[v]);
    return true;
  }

  const SearchedCore& core_;
  Scored scored_;
  Ends sources_;
  Ends targets_;
  std::vector<Vertex> starts_;
  PerThread<Workspace> workspaces_;
};

/// For each vertex, the ends in its component.
Ends in_component(const Ends& ends, const Partition& components) {
  Ends totals(components.group_count);
  for (Vertex v = 0; v < ends.size(); ++v) totals[components.group_of[v]] += ends[v];
  return values_at(totals, components.group_of);
}

/// What the trees' edges and their parents score, which takes no search.
std::vector<double> tree_scores(const Graph& graph, const SearchedCore& core, Scored scored,
                                const Ends& sources, const Ends& targets) {
  const Partition components = connected_components(graph);
  const Ends sources_below = core.with_descendants(sources);
  const Ends targets_below = core.with_descendants(targets);
  Ends other_sources = in_component(sources, components);
  Ends other_targets = in_component(targets, components);
  std::vector<double> scores(count_scored(graph, scored));
  for (const auto [child, parent, edge] : core.branches) {
    const double starting = sources_below[child];
    const double ending = targets_below[child];
    if (scored == Scored::edges) {
      scores[edge] =
          (starting * (other_targets[parent] - ending) + ending * (other_sources[parent] - starting)) / 2;
    } else {
      // A parent lies between a child's subtree and all else that it has not yet been credited for.
      const double sources_left = (other_sources[parent] -= starting) - sources[parent];
      const double targets_left = (other_targets[parent] -= ending) - targets[parent];
      scores[parent] += (starting * targets_left + ending * sources_left) / 2;
    }
  }
  return scores;
}

const std::vector<std::uint32_t>& places_of(const SearchedCore& core, Scored scored) {
  return scored == Scored::edges ? core.parent_edge : core.parent_vertex;
}

}  // namespace

std::vector<double> betweenness(const Graph& graph, const PathChoice& paths, Scored scored, Kernel& kernel) {
  Ends sources = ends_among(graph, paths.sources);
  Ends targets = ends_among(graph, paths.targets);
  // A path is the same from either end, unless the order of adding its lengths matters.
  const bool is_symmetric = paths.tolerance > 0 || paths.lengths.empty();
  if (is_symmetric && std::ranges::count(targets, 1) < std::ranges::count(sources, 1)) sources.swap(targets);

  const SearchedCore core = core_to_search(graph, paths.lengths, paths.tolerance);
  const std::vector<std::uint32_t>& places = places_of(core, scored);
  std::vector<double> sums(places.size());
  DependencyJob job(core, scored, sources, targets);
  core.run(job, kernel, sums);
  std::vector<double> scores = tree_scores(graph, core, scored, sources, targets);
  for (std::size_t i = 0; i < places.size(); ++i) scores[places[i]] += sums[i] / 2;
  return scores;
}

BetweennessEstimate estimate(const Graph& graph, const PathChoice& paths, Scored scored, SourceSample sample,
                             Kernel& kernel) {
  const Ends sources = ends_among(graph, paths.sources);
  const Ends targets = ends_among(graph, paths.targets);
  std::vector<Vertex> drawn;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (sources[v] > 0) drawn.push_back(v);
  }
  if (sample.size < 2 || sample.size > drawn.size()) {
    throw std::invalid_argument("a sample takes at least 2 of the " + std::to_string(drawn.size()) +
                                " sources and at most all, not " + std::to_string(sample.size));
  }
  const auto population = static_cast<double>(drawn.size());
  const auto size = static_cast<double>(sample.size);
  Random(sample.seed).shuffle(std::span(drawn));
  drawn.resize(sample.size);

  const SearchedCore core = core_to_search(graph, paths.lengths, paths.tolerance);
  const std::vector<std::uint32_t>& places = places_of(core, scored);
  std::vector<double> sums(2 * places.size());
  DependencyJob job(core, scored, ends_among(graph, drawn), targets);
  core.run(job, kernel, sums);
  // Only the core's part is estimated. The trees' is exact, and would be the least steady in a sample.
  BetweennessEstimate found{tree_scores(graph, core, scored, sources, targets),
                            std::vector<double>(count_scored(graph, scored))};
  for (std::size_t i = 0; i < places.size(); ++i) {
    const double mean = sums[i] / size;
    const double variance = std::max(0.0, sums[places.size() + i] - mean * sums[i]) / (size - 1);
    found.values[places[i]] += population * mean / 2;
    found.standard_errors[places[i]] = std::sqrt(population * (population - size) * variance / size) / 2;
  }
  return found;
}

}  // namespace betwixt::general
