// The library for Python, in vertex and edge numbers. The package beside this file deals with names.

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <stdexcept>
#include <string>

#include "kernels/clustering/merge_tree.hpp"
#include "kernels/graph/edge_values.hpp"
#include "kernels/graph/induced.hpp"
#include "kernels/include/betwixt/betwixt.hpp"
#include "kernels/parallel/clock.hpp"
#include "kernels/parallel/watched_kernel.hpp"

namespace betwixt {
namespace {

namespace nb = nanobind;
using Values = std::vector<double>;
using Vertices = std::vector<Vertex>;
using EdgeArray = nb::ndarray<const Vertex, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

/// Lets Python handle its signals ten times a second, and throws what a handler raises, as at Ctrl-C.
class SignalCheck final : public UnitWatcher {
 public:
  void operator()() {
    const double now = steady_seconds();
    if (now < checked_ + 0.1) return;
    checked_ = now;
    const nb::gil_scoped_acquire lock;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
  }

  /// Thread 0 is the caller's.
  void end_unit(int thread, Work /*work*/) override {
    if (thread == 0) (*this)();
  }

 private:
  double checked_ = steady_seconds();
};

/// The adaptive kernel stops all its threads when one throws, and leaves none behind to trouble a fork.
std::unique_ptr<Kernel> interruptible_kernel(int threads) {
  return watched(make_kernel("omp-coarse", {.threads = threads, .adapts_to_load = true}),
                 std::make_unique<SignalCheck>());
}

/// The number of each name in each group, as an array's bytes. A new name joins `number_of` with the next
/// one. In Python this loop would take as long as closeness does.
nb::bytes number_names(const nb::iterable& groups, const nb::dict& number_of) {
  Vertices numbers;
  for (const nb::handle group : groups) {
    for (const nb::handle name : group) {
      const nb::handle known = PyDict_GetItemWithError(number_of.ptr(), name.ptr());
      if (!known && PyErr_Occurred() != nullptr) throw nb::python_error();
      numbers.push_back(static_cast<Vertex>(known ? PyLong_AsSize_t(known.ptr()) : number_of.size()));
      if (!known) number_of[name] = numbers.back();
    }
  }
  return nb::bytes(numbers.data(), numbers.size() * sizeof(Vertex));
}

void make_graph(Graph* place, Vertex vertex_count, const EdgeArray& ends) {
  std::vector<Edge> edges(ends.shape(0));
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i] = {ends(i, 0), ends(i, 1)};
  new (place) Graph(vertex_count, std::move(edges));
}

/// Standard errors follow the scores if there is a sample.
std::tuple<Values, Values> score_paths(const Graph& graph, bool of_edges, Values lengths,
                                       std::optional<Vertices> sources, std::optional<Vertices> targets,
                                       bool exact_ties, std::size_t samples, std::uint64_t seed,
                                       int threads) {
  const PathChoice paths{std::move(lengths), std::move(sources), std::move(targets),
                         exact_ties ? 0 : length_tolerance};
  const Scored scored = of_edges ? Scored::edges : Scored::vertices;
  const auto kernel = interruptible_kernel(threads);
  if (samples == 0) return {betweenness_along(graph, paths, scored, *make_engine("tuned"), *kernel), {}};
  BetweennessEstimate found = estimate_betweenness(graph, paths, scored, {samples, seed}, *kernel);
  return {std::move(found.values), std::move(found.standard_errors)};
}

Values score_closeness(const Graph& graph, const Values& lengths, int threads) {
  return summarize_distances(graph, lengths, *make_engine("tuned"), *interruptible_kernel(threads)).closeness;
}

std::vector<Removal> as_removals(const std::vector<EdgeId>& edges) {
  std::vector<Removal> removals;
  removals.reserve(edges.size());
  for (const EdgeId edge : edges) removals.push_back({edge});
  return removals;
}

std::vector<std::uint32_t> components_without(const Graph& graph, const std::vector<EdgeId>& removed) {
  return connected_components(graph_after(graph, as_removals(removed)).graph).group_of;
}

auto remove_edges(const Graph& graph, Values weights, Values lengths, std::optional<std::size_t> max_removals,
                  std::optional<std::uint32_t> clusters, std::optional<double> modularity, bool gmean,
                  const std::vector<EdgeId>& removed, int threads) {
  const GirvanNewmanOptions options{
      .stop = {max_removals, clusters, modularity, gmean},
      .resume_from = as_removals(removed),
      .on_removed = [check = SignalCheck()](std::size_t, const Removal&) mutable { check(); },
      .weights = std::move(weights),
      .lengths = std::move(lengths)};
  const Dendrogram found =
      girvan_newman(graph, *make_engine("tuned"), *interruptible_kernel(threads), options);
  std::vector<EdgeId> edges;
  Values scores;
  for (const auto [edge, betweenness] : found.removals) {
    edges.push_back(edge);
    scores.push_back(betweenness);
  }
  std::vector<std::tuple<std::size_t, std::uint32_t, double>> cuts;
  cuts.reserve(found.cuts.size());
  for (const Cut& cut : found.cuts) cuts.emplace_back(cut.removals, cut.clusters, cut.modularity);
  const std::size_t chosen = chosen_cut(found, options.stop).clusters - found.cuts.front().clusters;
  return std::tuple(std::move(edges), std::move(scores), std::move(cuts), chosen);
}

/// Four numbers for each merge.
std::vector<std::size_t> linkage_of(const Graph& graph, const std::vector<EdgeId>& removed) {
  std::vector<std::size_t> rows;
  for (const auto [left, right, height, size] : merge_tree(graph, as_removals(removed)))
    rows.insert(rows.end(), {left, right, height, size});
  return rows;
}

template <typename Choice>
Choice choice_named(const char* option, std::string_view name, std::span<const std::string_view> names) {
  const auto found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  std::string message = std::string(option) + " must be one of";
  for (const std::string_view known : names) message.append(" '").append(known).append("'");
  throw std::invalid_argument(message);
}

auto divide(const Graph& graph, const Values& weights, std::optional<std::uint32_t> clusters,
            std::optional<double> cohesion, std::uint32_t levels, std::string_view matching,
            std::string_view diagonal, std::string_view refinement, bool residual, std::uint32_t hub_degree,
            std::uint32_t core, bool put_back, std::uint64_t seed) {
  const MultilevelOptions options{clusters,
                                  cohesion,
                                  levels,
                                  choice_named<Matching>("matching", matching, matching_names),
                                  choice_named<Diagonal>("diagonal", diagonal, diagonal_names),
                                  choice_named<Refinement>("refinement", refinement, refinement_names),
                                  residual,
                                  hub_degree,
                                  core,
                                  put_back,
                                  seed};
  MultilevelClustering found = multilevel_clustering(graph, options, weights, SignalCheck());
  std::vector<bool> is_covered(graph.vertex_count());
  for (const Vertex v : found.vertices) is_covered[v] = true;
  const Subgraph covered = induced(graph, is_covered);
  const double q = modularity(covered.graph, found.partition, values_at(weights, covered.parent_edge));
  return std::tuple(std::move(found.vertices), std::move(found.partition.group_of), q);
}

}  // namespace

NB_MODULE(_native, module) {
  using namespace nb::literals;
  const nb::call_guard<nb::gil_scoped_release> unlocked;
  module.def("number_names", number_names, "groups"_a, "number_of"_a);
  nb::class_<Graph>(module, "Graph")
      .def("__init__", make_graph, "vertex_count"_a, "ends"_a)
      .def("betweenness", score_paths, unlocked, "of_edges"_a, "lengths"_a, "sources"_a.none(),
           "targets"_a.none(), "exact_ties"_a, "samples"_a, "seed"_a, "threads"_a)
      .def("closeness", score_closeness, unlocked, "lengths"_a, "threads"_a)
      .def("components", components_without, unlocked, "removed"_a)
      .def("girvan_newman", remove_edges, unlocked, "weights"_a, "lengths"_a, "max_removals"_a.none(),
           "clusters"_a.none(), "modularity"_a.none(), "gmean"_a, "removed"_a, "threads"_a)
      .def("linkage", linkage_of, unlocked, "removed"_a)
      .def("multilevel", divide, unlocked, "weights"_a, "clusters"_a.none(), "cohesion"_a.none(), "levels"_a,
           "matching"_a, "diagonal"_a, "refinement"_a, "residual"_a, "hub_degree"_a, "core"_a, "put_back"_a,
           "seed"_a);
}

}  // namespace betwixt
