#include "drivers/reports/compare/roofline.hpp"

#include <algorithm>
#include <cmath>

namespace betwixt {
namespace {

/// What an engine's arrays take, from their types.
struct Footprint {
  std::string_view engine;
  std::string_view task;
  double bytes_per_vertex;
  double bytes_per_edge;
  /// For each adjacency entry that is read: the entry, and what it leads to.
  double bytes_per_read;
};

// The tuned engine's rows are 16 floats of paths and 16 doubles of credits, of which a read takes one or the
// other; for distances they are two rows of 512 bits.
constexpr std::array<Footprint, 8> footprints{{{"reference", "betweenness", 40, 32, 8},
                                               {"reference", "edge-betweenness", 32, 40, 8},
                                               {"reference", "closeness", 12, 8, 8},
                                               {"reference", "diameter", 12, 8, 8},
                                               {"tuned", "betweenness", 224, 8, 100},
                                               {"tuned", "edge-betweenness", 216, 24, 100},
                                               {"tuned", "closeness", 140, 8, 68},
                                               {"tuned", "diameter", 140, 8, 68}}};

/// Reads at random places seldom reach more of the rate of reading straight through.
constexpr double bound_share = 0.5;
/// Two ratios that are nearer than this cannot be told apart on a shared machine.
constexpr double alike_factor = 1.2;

bool are_alike(double one, double other) { return std::abs(std::log(one / other)) <= std::log(alike_factor); }

double median_metric(const Subject& subject, Metric metric) {
  const auto found = subject.samples.find(metric);
  return found == subject.samples.end() ? 0 : median_of(values_of(found->second)).value_or(0);
}

/// Memory is last, and holds anything.
const LevelRates& level_that_holds(double bytes, int processors, const std::vector<LevelRates>& levels) {
  return *std::find_if(levels.begin(), levels.end() - 1, [&](const LevelRates& level) {
    const double sharers = std::ceil(static_cast<double>(processors) / std::max(1, level.count));
    return bytes * sharers <= static_cast<double>(level.bytes);
  });
}

}  // namespace

std::optional<RooflinePlace> place_on_roofline(const Side& side, const Subject& subject) {
  if (!side.rates || side.rates->levels.empty() || !subject.point || subject.basis != Basis::measured)
    return std::nullopt;
  const MachineRates& rates = *side.rates;
  const Point& point = *subject.point;
  const int processors = point.processors();
  const auto* model = std::ranges::find_if(
      footprints, [&](const Footprint& one) { return one.engine == point.engine && one.task == point.task; });
  const double seconds = median_metric(subject, Metric::time);
  const double reads = median_metric(subject, Metric::edges_traversed);
  // The threads of omp-fine share one search, and spend their time passing its lines between them.
  if (model == footprints.end() || point.kernel == "omp-fine" || processors > rates.cores || seconds <= 0 ||
      reads <= 0 || subject.vertices == 0)
    return std::nullopt;

  // A vertex from which no search starts has been folded away, with one edge.
  const auto all_vertices = static_cast<double>(subject.vertices);
  const double vertices = std::min(all_vertices, median_metric(subject, Metric::sources));
  const double edges = std::max(0.0, static_cast<double>(subject.edges) - (all_vertices - vertices));
  const double bytes = vertices * model->bytes_per_vertex + edges * model->bytes_per_edge;
  const LevelRates& level = level_that_holds(bytes, processors, rates.levels);
  const AccessRates& busy = processors > 1 && level.all_cores ? *level.all_cores : level.one_core;
  RooflinePlace place{
      .working_set_bytes = bytes,
      .level = level.name,
      .bytes_per_second = reads * model->bytes_per_read / seconds / processors,
      .level_bytes_per_second = std::min(level.one_core.bytes_per_second, busy.bytes_per_second / processors),
      .level_latency_seconds = (processors == rates.cores ? busy : level.one_core).latency_seconds,
      .flops = rates.flops};
  if (bytes <= 0 || std::min({place.level_bytes_per_second, place.level_latency_seconds, place.flops}) <= 0)
    return std::nullopt;

  // A core's own caches answer in about the time of a mispredicted branch, so a match with them shows
  // nothing.
  const bool is_far = &level - rates.levels.data() >= 2 || level.bytes == 0;
  const double seconds_per_read = seconds * processors / reads;
  if (place.share() >= bound_share && place.share() <= alike_factor) {
    place.likely_limit = level.name + " bandwidth";
  } else if (is_far && seconds_per_read >= bound_share * place.level_latency_seconds &&
             seconds_per_read <= alike_factor * place.level_latency_seconds) {
    place.likely_limit = level.name + " latency";
  }
  return place;
}

SpeedAccount account_for(double speed, const RooflinePlace& place, const RooflinePlace& baseline) {
  SpeedAccount account{{{"bandwidth", place.level_bytes_per_second / baseline.level_bytes_per_second},
                        {"latency", baseline.level_latency_seconds / place.level_latency_seconds},
                        {"vector rate", place.flops / baseline.flops}}};
  const auto matches = [speed](const RateRatio& rate) { return are_alike(rate.ratio, speed); };
  if (!are_alike(speed, 1) && std::ranges::count_if(account.rates, matches) == 1)
    account.follows = std::ranges::find_if(account.rates, matches)->name;
  return account;
}

}  // namespace betwixt
