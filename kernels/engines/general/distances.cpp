#include <algorithm>

#include "kernels/engines/general/general.hpp"
#include "kernels/engines/general/path_search.hpp"
#include "kernels/engines/per_thread.hpp"
#include "kernels/graph/edge_values.hpp"

namespace betwixt::general {
namespace {

/// A vertex with all that hang from it.
struct Subtree {
  double size = 1;
  /// The sum and the greatest of their distances from it.
  double depths = 0;
  double height = 0;
};

/// The sums hold each core vertex's farness, and then the longest path from its tree to another's.
class FarnessJob final : public Job {
 public:
  FarnessJob(const SearchedCore& core, const std::vector<Subtree>& trees)
      : core_(core), trees_(values_at(trees, core.parent_vertex)) {}

  [[nodiscard]] std::size_t unit_count() const override { return trees_.size(); }
  void prepare(int threads) override { searches_.prepare(threads); }

  Work run(std::size_t source, int thread, std::span<double> sums) override {
    PathSearch& paths = searches_.get(thread, core_);
    const Work work = paths.search(static_cast<Vertex>(source));
    double farness = trees_[source].depths;
    double longest = 0;
    for (const Vertex v : paths.reached().subspan(1)) {
      farness += trees_[v].size * paths.distance(v) + trees_[v].depths;
      longest = std::max(longest, paths.distance(v) + trees_[v].height);
    }
    sums[source] += farness;
    sums[trees_.size() + source] += trees_[source].height + longest;
    return work;
  }

  [[nodiscard]] JobTraits traits(Work done) const override {
    return {.only_adds = true,
            .workspace_bytes = PathSearch::bytes_for(core_.graph),
            .float_operations = 2 * done.edges_traversed + 6 * done.sources * trees_.size()};
  }

 private:
  const SearchedCore& core_;
  std::vector<Subtree> trees_;
  PerThread<PathSearch> searches_;
};

}  // namespace

Distances distances(const Graph& graph, const std::vector<double>& lengths, Kernel& kernel) {
  const SearchedCore core = core_to_search(graph, lengths, length_tolerance);
  Distances found;
  std::vector<Subtree> trees(graph.vertex_count());
  for (const auto [child, parent, edge] : core.branches) {
    const double height = trees[child].height + lengths[edge];
    found.longest = std::max(found.longest, trees[parent].height + height);
    trees[parent].size += trees[child].size;
    trees[parent].depths += trees[child].depths + trees[child].size * lengths[edge];
    trees[parent].height = std::max(trees[parent].height, height);
  }

  const Vertex core_size = core.graph.vertex_count();
  std::vector<double> sums(2 * std::size_t{core_size});
  FarnessJob job(core, trees);
  core.run(job, kernel, sums);
  // The depths are all the farness of a root that has no core.
  for (const Subtree& tree : trees) found.farness.push_back(tree.depths);
  for (Vertex v = 0; v < core_size; ++v) {
    found.farness[core.parent_vertex[v]] = sums[v];
    found.longest = std::max(found.longest, sums[core_size + v]);
  }

  // A step down a branch brings its subtree nearer, and takes the rest of the component further away.
  const Partition components = connected_components(graph);
  const std::vector<Vertex> sizes = group_sizes(components);
  for (std::size_t left = core.branches.size(); left > 0; --left) {
    const auto [child, parent, edge] = core.branches[left - 1];
    found.farness[child] =
        found.farness[parent] + lengths[edge] * (sizes[components.group_of[child]] - 2 * trees[child].size);
  }
  return found;
}

}  // namespace betwixt::general
