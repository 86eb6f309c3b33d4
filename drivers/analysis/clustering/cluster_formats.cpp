#include "drivers/analysis/clustering/cluster_formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

/// A line that starts with a bare # or % would be a comment to most readers.
std::string first_csv_field(std::string_view name) {
  const std::string field = csv_text(name);
  return is_comment(field) ? '"' + field + '"' : field;
}

Datum place_of(const Cut& cut) { return {{static_cast<double>(cut.removals)}, {cut.modularity}}; }

}  // namespace

std::string cluster_lines(const Clustering& clustering) {
  std::string text;
  std::size_t number = 0;
  for (const std::vector<Vertex>& cluster : groups_largest_first(clustering.partition)) {
    text += std::to_string(++number);
    for (const Vertex member : cluster) text += '\t' + clustering.network.names[member];
    text += '\n';
  }
  return text;
}

std::string membership_csv(const Clustering& clustering) {
  const TieSensitivity* const sensitivity = sensitivity_of(clustering);
  const std::vector<std::uint32_t> numbers = cluster_numbers(clustering.partition);
  std::string text = sensitivity != nullptr ? "name,cluster,stability\n" : "name,cluster\n";
  for (Vertex v = 0; v < numbers.size(); ++v) {
    text += fmt::format("{},{}", first_csv_field(clustering.network.names[v]), numbers[v]);
    if (sensitivity != nullptr) text += fmt::format(",{:.6g}", sensitivity->stability(v));
    text += '\n';
  }
  return text;
}

std::string cuts_csv(const Dendrogram& dendrogram) {
  std::string text = "removals,clusters,modularity\n";
  for (const Cut& cut : dendrogram.cuts)
    text += fmt::format("{},{},{}\n", cut.removals, cut.clusters, cut.modularity);
  return text;
}

Figure modularity_figure(const Division& division, const std::string& subtitle) {
  // Q changes only where a removal splits a cluster, so the curve is a staircase.
  Series curve{.label = "Q", .basis = Basis::measured, .mark = Mark::line};
  const auto run_on_to = [&](std::size_t removals) {
    curve.data.push_back({{static_cast<double>(removals)}, curve.data.back().y});
  };
  for (const Cut& cut : division.dendrogram.cuts) {
    if (!curve.data.empty()) run_on_to(cut.removals);
    curve.data.push_back(place_of(cut));
  }
  run_on_to(division.dendrogram.removals.size());
  const Cut& cut = division.cut;
  Series chosen{
      .label = fmt::format("the cut: {}, Q = {:.4f}", counted(cut.clusters, "cluster"), cut.modularity),
      .mark = Mark::points,
      .look = 1,
      .data = {place_of(cut)}};
  return {.name = "modularity",
          .title = "Modularity as edges are removed",
          .subtitle = subtitle,
          .caption = "The modularity, on the whole network, of the components that the removals leave.",
          .x = {.label = "Edges removed", .includes = {0}},
          .y = {.label = "Modularity Q", .includes = {0}},
          .series = {std::move(curve), std::move(chosen)}};
}

std::string tie_orders_csv(const TieSensitivity& sensitivity) {
  std::string text = "seed,clusters,modularity,removals_at_cut,jaccard_lambda,nmi,adjusted_rand\n";
  for (const auto& [seed, cut, similarity] : sensitivity.orders()) {
    text += fmt::format("{},{},{},{},{},{},{}\n", seed, cut.clusters, cut.modularity, cut.removals,
                        similarity.jaccard_lambda, similarity.nmi, similarity.adjusted_rand);
  }
  return text;
}

std::string stability_lines(const Clustering& clustering, const TieSensitivity& sensitivity) {
  const std::vector<std::uint32_t> numbers = cluster_numbers(clustering.partition);
  std::vector<Vertex> order(numbers.size());
  std::iota(order.begin(), order.end(), 0);
  const auto stability = [&](Vertex v) { return sensitivity.stability(v); };
  std::ranges::stable_sort(order, {}, stability);
  double sum = 0;
  for (const Vertex v : order) sum += stability(v);

  const auto& orders = sensitivity.orders();
  const Range<std::uint32_t> clusters = sensitivity.cluster_range();
  const Range<double> modularities = sensitivity.modularity_range();
  std::string text = fmt::format(
      "# random tie orders: {}, seeds {} to {}\n"
      "# clusters: {} to {}; below are {}\n"
      "# modularity: {:.6f} to {:.6f}; that below is {:.6f}\n"
      "# stability: mean {:.4f}; {} of {} proteins always have the same companions\n"
      "cluster\tname\tstability\n",
      orders.size(), orders.front().seed, orders.back().seed, clusters.lowest, clusters.highest,
      clustering.partition.group_count, modularities.lowest, modularities.highest, modularity_of(clustering),
      sum / static_cast<double>(order.size()), std::ranges::count(order, 1.0, stability), order.size());
  for (const Vertex v : order) {
    text += fmt::format("{}\t{}\t{:.6g}\n", numbers[v], clustering.network.names[v], stability(v));
  }
  return text;
}

}  // namespace betwixt
