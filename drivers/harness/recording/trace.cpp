#include "drivers/harness/recording/trace.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

/// Each stage's weight, or zero if it is dropped. The chance to stay is by a stage's count and its work
/// alike, and no time has a part in it, so every recording of a run keeps the same stages.
std::vector<double> sample_weights(std::span<const Stage> stages, std::size_t most) {
  std::vector<double> weights(stages.size());
  for (const KernelCall call :
       {KernelCall::job, KernelCall::broadcast, KernelCall::gather, KernelCall::none}) {
    const auto count = static_cast<double>(std::ranges::count(stages, call, &Stage::call));
    double work = 0;
    for (const Stage& stage : stages) work += stage.call == call ? static_cast<double>(stage.work) + 1 : 0;
    double due = 0.5;
    for (std::size_t index = 0; index < stages.size(); ++index) {
      if (stages[index].call != call) continue;
      const double share = (1 / count + (static_cast<double>(stages[index].work) + 1) / work) / 2;
      const auto wanted = static_cast<double>(most);
      const double chance = count <= wanted ? 1 : std::min(1.0, share * wanted);
      if ((due += chance) < 1) continue;
      due -= 1;
      weights[index] = 1 / chance;
    }
  }
  return weights;
}

struct TimeTotals {
  double serial = 0;
  double in_jobs = 0;

  void add(const StageCosts& costs, double weight) {
    serial += weight * costs.serial_seconds();
    in_jobs += weight * (costs.setup_seconds() + costs.all_units_seconds());
  }
};

/// The costs of the stages that stay. Sampled ones are scaled to make up the time of those that they stand
/// for.
Costs kept_costs(const Trace& trace, const Costs& costs, std::span<const double> weights) {
  const std::vector<StageCosts> stages = stage_costs(trace, costs);
  TimeTotals whole;
  TimeTotals sampled;
  for (std::size_t index = 0; index < stages.size(); ++index) {
    if (weights[index] == 1) continue;
    whole.add(stages[index], 1);
    sampled.add(stages[index], weights[index]);
  }
  const double serial_factor = sampled.serial > 0 ? whole.serial / sampled.serial : 1;
  const double job_factor = sampled.in_jobs > 0 ? whole.in_jobs / sampled.in_jobs : 1;
  Costs kept;
  for (std::size_t index = 0; index < stages.size(); ++index) {
    for (std::size_t at = 0; weights[index] > 0 && at < stages[index].all.size(); ++at) {
      const double factor = at == 0 ? serial_factor : job_factor;
      const std::uint64_t cost = stages[index].all[at];
      kept.push_back(weights[index] == 1 ? cost : std::llround(factor * static_cast<double>(cost)));
    }
  }
  return kept;
}

}  // namespace

Costs costs_without(const Trace& trace, std::size_t group) {
  Costs costs = trace.least;
  for (std::size_t at = 0; at < costs.size(); ++at) {
    if (trace.group.at(at) == group) costs[at] = trace.least_of_others.at(at);
  }
  return costs;
}

double StageCosts::all_units_seconds() const {
  return seconds(std::accumulate(all.begin() + leading, all.end(), std::uint64_t{0})) *
         stage->units_per_timed();
}

double StageCosts::unit_seconds(std::size_t unit) const {
  const std::size_t timed = stage->timed_units;
  if (timed == stage->units) return seconds(units()[unit]);
  // Among eight neighbours, so that units vary as real ones do, and a trend along them is kept.
  constexpr std::size_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
  const std::size_t window = std::min<std::size_t>(8, timed);
  const std::size_t nearest = unit * timed / stage->units;
  const std::size_t first = nearest - nearest % window;
  return seconds(units()[first + (unit * golden_ratio >> 40U) % std::min(window, timed - first)]);
}

std::vector<StageCosts> stage_costs(const Trace& trace, const Costs& costs) {
  const auto take = [](auto& rest, std::size_t count) {
    if (count > rest.size()) throw RunError("its stages ask for more steps or costs than it has");
    return std::exchange(rest, rest.subspan(count)).first(count);
  };
  std::span steps(trace.steps);
  std::span times(costs);
  std::vector<StageCosts> all;
  for (const Stage& stage : trace.stages) {
    constexpr std::size_t most_numbers = INT32_MAX;
    if (stage.timed_units > stage.units || (stage.units > 0 && stage.timed_units == 0) ||
        !(stage.weight >= 1) || std::max(stage.units, stage.numbers) > most_numbers)
      throw RunError("a stage has impossible counts");
    StageCosts& own = all.emplace_back(StageCosts{&stage, take(steps, stage.steps), times});
    take(times, StageCosts::leading + stage.timed_units);
    for (const TeamStep& step : own.steps) take(times, step.pieces);
    own.all = own.all.first(own.all.size() - times.size());
  }
  if (!steps.empty() || !times.empty()) throw RunError("it has more steps or costs than its stages ask for");
  return all;
}

Trace thinned(const Trace& trace, std::size_t most) {
  const std::vector<double> weights = sample_weights(trace.stages, most);
  Trace thin{.manner = trace.manner,
             .work = trace.work,
             .least = kept_costs(trace, trace.least, weights),
             .least_of_others = kept_costs(trace, trace.least_of_others, weights)};
  auto group = trace.group.begin();
  auto weight = weights.begin();
  for (const StageCosts& costs : stage_costs(trace, trace.least)) {
    if (*weight > 0) {
      thin.stages.emplace_back(*costs.stage).weight = *weight;
      thin.steps.insert(thin.steps.end(), costs.steps.begin(), costs.steps.end());
      thin.group.insert(thin.group.end(), group, group + std::ssize(costs.all));
    }
    group += std::ssize(costs.all);
    ++weight;
  }
  return thin;
}

void fields(FieldVisitor& io, Stage& stage) {
  io("call", stage.call);
  io("numbers", stage.numbers);
  io("units", stage.units);
  io("timed_units", stage.timed_units);
  io("steps", stage.steps);
  io("work", stage.work);
  io("workspace_bytes", stage.workspace_bytes);
  io("weight", stage.weight);
}

void fields(FieldVisitor& io, TeamStep& step) {
  io("pieces", step.pieces);
  io("lines", step.lines);
  io("reads", step.reads);
  io("by_one_thread", step.by_one_thread);
}

void fields(FieldVisitor& io, Manner& manner) {
  io("has_ranks", manner.has_ranks);
  io("team_size", manner.team_size);
}

void fields(FieldVisitor& io, Trace& trace) {
  fields(io, trace.manner);
  io.columns("stages", trace.stages);
  io.columns("steps", trace.steps);
  io("least", trace.least);
  io("group", trace.group);
  io("least_of_others", trace.least_of_others);
  io("sources", trace.work.sources);
  io("edges_traversed", trace.work.edges_traversed);
}

}  // namespace betwixt
