#include "drivers/harness/experiment/plan/paired_points.hpp"

#include <fmt/format.h>

#include <set>

#include "drivers/base/system/lists.hpp"

namespace betwixt {
namespace {

/// An MPI launcher would choose the core itself, and perhaps on another host.
bool can_share_a_core(const Point& point, const std::map<std::string, Program>& programs) {
  const bool has_launcher =
      point.kernel == program_kernel ? programs.at(point.engine).command.uses_ranks : !point.shares.empty();
  return point.basis == Basis::measured && point.processors() == 1 && point.kernel != peer_kernel &&
         !has_launcher;
}

}  // namespace

void pair_points(Workload& workload, const Experiment& experiment) {
  const std::map<std::string, Program> programs = programs_of(experiment);
  std::map<Point, std::vector<PlannedPoint>> groups;
  for (const PlannedPoint& planned : workload.points) {
    if (can_share_a_core(planned.point, programs)) groups[partner_key(planned.point)].push_back(planned);
  }
  std::erase_if(groups, [](const auto& group) { return group.second.size() < 2; });
  const auto partners_of = [&](const Point& point) -> const std::vector<PlannedPoint>* {
    const auto group = groups.find(partner_key(point));
    return group != groups.end() && can_share_a_core(point, programs) ? &group->second : nullptr;
  };

  std::set<Point> baselines;
  bool keeps_all = workload.dataset.weak.has_value();
  for (const PlannedPoint& planned : workload.points) {
    if (partners_of(planned.point) != nullptr) continue;
    baselines.insert({sequential_twin(planned.point), on_one_processor(planned.point)});
    keeps_all = keeps_all || planned.point.kernel == peer_kernel;
  }

  std::vector<PlannedPoint> points;
  for (PlannedPoint planned : workload.points) {
    const std::vector<PlannedPoint>* partners = partners_of(planned.point);
    if (partners == nullptr || keeps_all || baselines.contains(planned.point)) points.push_back(planned);
    if (partners == nullptr) continue;
    if (partners->size() > most_partners) {
      throw InputError(
          fmt::format(R"("paired" would run {} variants or programs at once on one core; keep at most {})",
                      partners->size(), most_partners));
    }
    planned.point.basis = Basis::paired;
    planned.repetitions = std::ranges::max(*partners, {}, &PlannedPoint::repetitions).repetitions;
    points.push_back(planned);
  }
  workload.points = std::move(points);
}

std::vector<std::string> pairing_warnings(const Experiment& experiment, const Plan& plan) {
  if (!experiment.paired) return {};
  const std::map<std::string, Program> programs = programs_of(experiment);
  std::vector<std::string> warnings;
  bool has_pairs = false;
  for (const Workload& workload : plan.workloads) {
    for (const PlannedPoint& planned : workload.points) {
      const Point& point = planned.point;
      if (point.basis != Basis::paired) continue;
      has_pairs = true;
      if (point.kernel != program_kernel || !programs.at(point.engine).seconds) continue;
      add_once(warnings, fmt::format("The paired times of {} are the CPU times of its whole process, as the "
                                     "time that it prints would include its partners' turns.",
                                     point.engine));
    }
  }
  if (!has_pairs) {
    warnings.emplace_back(
        "Nothing is paired: that takes two variants, or two programs, on one processor and without MPI.");
  }
  return warnings;
}

}  // namespace betwixt
