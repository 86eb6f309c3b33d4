#include "kernels/clustering/multilevel/division.hpp"

#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "kernels/clustering/multilevel/bisection.hpp"
#include "kernels/clustering/partition_scores.hpp"
#include "kernels/clustering/whole_weights.hpp"

namespace betwixt::multilevel {
namespace {

Supernode total(const Similarity& similarity) {
  Supernode sum;
  for (const Supernode& node : similarity.nodes) sum += node;
  return sum;
}

struct Cluster {
  std::uint32_t id = 0;
  std::vector<Vertex> members;
  Similarity similarity;
};

Cluster part_of(const Cluster& whole, const std::vector<bool>& kept, std::uint32_t id) {
  Cluster part{.id = id, .similarity = submatrix(whole.similarity, kept)};
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (kept[i]) part.members.push_back(whole.members[i]);
  }
  return part;
}

class Divider {
 public:
  Divider(const Similarity& similarity, const MultilevelOptions& options)
      : options_(options), arcs_(total(similarity).volume), cluster_of_(similarity.vertex_count(), 0) {
    Cluster whole{.members = std::vector<Vertex>(similarity.vertex_count()), .similarity = similarity};
    std::iota(whole.members.begin(), whole.members.end(), 0);
    fresh_.push_back(std::move(whole));
  }

  [[nodiscard]] CoarseClusters run(const std::function<void()>& on_step) {
    while (count_ != options_.clusters) {
      for (Cluster& cluster : std::exchange(fresh_, {})) {
        if (on_step) on_step();
        consider(std::move(cluster));
      }
      if (waiting_.empty()) break;
      split_least_cohesive();
    }
    return {partition_from_labels(cluster_of_), unconverged_};
  }

 private:
  using Priority = std::tuple<double, std::int64_t, std::uint32_t>;

  void consider(Cluster cluster) {
    if (cluster.members.size() < 2) return;
    Bisection bisection = bisect(cluster.similarity);
    unconverged_ += bisection.converged ? 0 : 1;
    if (!is_wanted(cluster.similarity, bisection)) return;
    const Priority priority{bisection.cohesion, -total(cluster.similarity).size, cluster.id};
    waiting_.emplace(priority, std::pair{std::move(cluster), std::move(bisection)});
  }

  [[nodiscard]] bool is_wanted(const Similarity& similarity, const Bisection& bisection) const {
    if (options_.cohesion) return bisection.cohesion <= *options_.cohesion;
    // Parting an isolated vertex from the rest leaves the modularity as it is, and is still wanted.
    if (options_.clusters || bisection.cut == 0) return true;
    std::int64_t first = 0;
    std::int64_t second = 0;
    for (Vertex v = 0; v < similarity.vertex_count(); ++v)
      (bisection.in_first[v] ? first : second) += similarity.nodes[v].volume;
    // The split adds twice the difference to 4m²Q.
    return WeightProduct{first} * second > WeightProduct{arcs_} * bisection.cut;
  }

  void split_least_cohesive() {
    auto [cluster, bisection] = std::move(waiting_.extract(waiting_.begin()).mapped());
    fresh_.push_back(part_of(cluster, bisection.in_first, cluster.id));
    bisection.in_first.flip();
    fresh_.push_back(part_of(cluster, bisection.in_first, count_));
    for (const Vertex v : fresh_.back().members) cluster_of_[v] = count_;
    ++count_;
  }

  const MultilevelOptions& options_;
  std::int64_t arcs_;
  std::vector<std::uint32_t> cluster_of_;
  std::uint32_t count_ = 1;
  /// Not bisected yet, as the last two clusters never need to be.
  std::vector<Cluster> fresh_;
  std::map<Priority, std::pair<Cluster, Bisection>> waiting_;
  std::uint32_t unconverged_ = 0;
};

}  // namespace

CoarseClusters divide(const Similarity& similarity, const MultilevelOptions& options,
                      const std::function<void()>& on_step) {
  return Divider(similarity, options).run(on_step);
}

}  // namespace betwixt::multilevel
