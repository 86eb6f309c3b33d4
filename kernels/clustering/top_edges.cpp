#include "kernels/clustering/top_edges.hpp"

#include <limits>

#include "kernels/clustering/girvan_newman.hpp"
#include "kernels/engines/score_scan.hpp"

namespace betwixt {
namespace {

constexpr auto last_rank = std::numeric_limits<std::uint32_t>::max();

double lowest_tied_with(double top) { return top * (1 - tie_tolerance); }

}  // namespace

void TopEdges::add(std::uint32_t component, const ScoredComponent& scored) {
  const double top = highest_score(scored.scores());
  leaders_.insert(
      lowest_ranked({.top = top, .place = {component}, .scored = &scored}, lowest_tied_with(top)));
}

EdgePlace TopEdges::take() {
  const double threshold = lowest_tied_with(leaders_.begin()->top);
  auto winner = leaders_.begin();
  Leader choice = *winner;
  for (auto rival = leaders_.begin(); rival != leaders_.end() && rival->top >= threshold;) {
    // A component just below the top may lead with an edge that ties with its own top but not with ours.
    const bool stands = rival->scored->scores()[rival->place.position] >= threshold;
    const Leader candidate = stands ? *rival : lowest_ranked(*rival, threshold);
    if (candidate.rank < choice.rank) {
      choice = candidate;
      winner = rival;
    }
    // Those with the very same top follow in rank order, so none can beat a leader that stands.
    rival = stands ? leaders_.upper_bound({.top = rival->top, .rank = last_rank}) : std::next(rival);
  }
  leaders_.erase(winner);
  return choice.place;
}

TopEdges::Leader TopEdges::lowest_ranked(Leader leader, double threshold) const {
  const std::span<const EdgeId> edges = leader.scored->edges();
  const std::span<const double> scores = leader.scored->scores();
  leader.rank = last_rank;
  for (std::size_t i = 0; (i = next_score_reaching(scores, i, threshold)) < scores.size(); ++i) {
    const std::uint32_t rank = tie_rank_.empty() ? edges[i] : tie_rank_[edges[i]];
    if (rank > leader.rank) continue;
    leader.rank = rank;
    leader.place.position = static_cast<std::uint32_t>(i);
  }
  return leader;
}

}  // namespace betwixt
