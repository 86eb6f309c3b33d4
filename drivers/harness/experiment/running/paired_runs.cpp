#include "drivers/harness/experiment/running/paired_runs.hpp"

#include <algorithm>
#include <tuple>

#include "drivers/base/system/processors.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"
#include "drivers/harness/machine/processor_layout.hpp"
#include "drivers/harness/trial/starting_line.hpp"

namespace betwixt {
namespace {

/// Starts from `run`, which the round's shuffle has picked, so that no variant is always launched first.
std::vector<const PlannedPoint*> starters_with(const Repetition& run) {
  std::vector<const PlannedPoint*> starters;
  for (const PlannedPoint& planned : run.workload->points) {
    if (partner_key(planned.point) == partner_key(run.planned->point)) starters.push_back(&planned);
  }
  std::rotate(starters.begin(), std::ranges::find(starters, run.planned->point, &PlannedPoint::point),
              starters.end());
  return starters;
}

/// Whatever else was read from the wall clock or the energy counters has the partners' turns in it.
TrialResult timed_by_cpu(TrialResult result) {
  Measurement& taken = result.measurement;
  if (taken.seconds <= 0) return result;  // a program's wrong answer
  if (taken.cpu_seconds.value_or(0) <= 0)
    throw RunError("there is no CPU time, by which paired runs are compared");
  taken.paired_wall_seconds = std::exchange(taken.seconds, *taken.cpu_seconds);
  taken.phases.clear();
  taken.energy_joules.reset();
  return result;
}

}  // namespace

bool PairedRuns::can_wait(const Launcher& launcher) {
  const auto* worker = dynamic_cast<const WorkerLauncher*>(&launcher);
  if (worker == nullptr) return true;
  if (!can_wait_.contains(worker->program()))
    can_wait_.emplace(worker->program(), worker->abilities().has_starting_line);
  return can_wait_.at(worker->program());
}

void PairedRuns::run_together(const Repetition& run, const Graph& graph, const MakeEntrant& make_entrant) {
  const std::vector<const PlannedPoint*> starters = starters_with(run);
  std::vector<Entrant> entrants;
  entrants.reserve(starters.size());
  for (const PlannedPoint* planned : starters) entrants.push_back(make_entrant(*planned));
  const bool all_can_wait =
      std::ranges::all_of(entrants, [this](const Entrant& entrant) { return can_wait(*entrant.launcher); });
  const std::vector<int> core = ProcessorLayout().place(1, allowed_processors(), Placement::compact);
  StartingLine line(std::ssize(entrants));

  const auto race = [&](Entrant& entrant) {
    StartingLine::Lane lane(line);
    Trial& trial = entrant.trial;
    trial.pairing = {core, [&lane] { lane.arrive_and_wait(); }, all_can_wait ? line.file() : "",
                     [&lane] { lane.arrive(); }};
    if (trial.time_limit_seconds) *trial.time_limit_seconds *= static_cast<double>(entrants.size());
    TrialResult result = timed_by_cpu(entrant.launcher->launch(graph, trial));
    if (!all_can_wait) {
      result.notices.emplace_back(
          "A worker is too old to wait for its partners, so paired processes start together, and their timed "
          "parts only roughly so.");
    }
    return result;
  };
  std::vector<std::future<TrialResult>> races;
  races.reserve(entrants.size());
  try {
    for (Entrant& entrant : entrants)
      races.push_back(std::async(std::launch::async, race, std::ref(entrant)));
  } catch (const std::system_error& error) {
    for (std::size_t absent = races.size(); absent < entrants.size(); ++absent)
      StartingLine::Lane(line).arrive();
    throw RunError(std::string("cannot start a thread for each paired run: ") + error.what());
  }
  for (const auto& started : races) started.wait();
  for (std::size_t i = 0; i < races.size(); ++i)
    results_[{starters[i]->point, run.repetition}] = std::move(races[i]);
}

TrialResult PairedRuns::result_of(const Repetition& run, const Graph& graph,
                                  const MakeEntrant& make_entrant) {
  const std::pair key(run.planned->point, run.repetition);
  if (!results_.contains(key)) run_together(run, graph, make_entrant);
  return results_.extract(key).mapped().get();
}

std::vector<Repetition> with_partners_adjacent(std::span<const Repetition> runs) {
  std::map<std::pair<Point, int>, std::size_t> first_places;
  std::multimap<std::size_t, Repetition> by_place;
  for (const Repetition& run : runs) {
    const Point& point = run.planned->point;
    std::size_t place = by_place.size();
    if (point.basis == Basis::paired)
      place = first_places.try_emplace({partner_key(point), run.repetition}, place).first->second;
    by_place.emplace(place, run);
  }
  std::vector<Repetition> ordered;
  ordered.reserve(runs.size());
  for (const auto& [place, run] : by_place) ordered.push_back(run);
  return ordered;
}

std::map<Point, std::vector<double>> ratios_to_first_partner(std::span<const RunRecord> records) {
  std::map<std::pair<Point, int>, std::map<Point, double>> rounds;
  for (const RunRecord& record : records) {
    if (record.point.basis == Basis::paired && record.measurement)
      rounds[{partner_key(record.point), record.repetition}][record.point] = record.measurement->seconds;
  }
  std::map<Point, std::vector<double>> ratios;
  for (const auto& [round, times] : rounds) {
    for (const auto& [point, seconds] : times) ratios[point].push_back(seconds / times.begin()->second);
  }
  return ratios;
}

}  // namespace betwixt
