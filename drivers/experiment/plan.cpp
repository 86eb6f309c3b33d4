#include "drivers/experiment/plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "drivers/experiment/beyond_machine.hpp"

namespace betwixt {
namespace {

/// Empty if the peer can run the point.
std::string why_peer_cannot(const KnownPeer& known, const TaskChoice& task, int threads) {
  const auto& [peer, abilities] = known;
  if (!abilities.why_unavailable.empty()) return abilities.why_unavailable;
  if (std::ranges::count(abilities.tasks, task.kind) == 0) {
    return fmt::format("{} does not offer {}", peer.name, task_name(task.kind));
  }
  if (task.stop.clusters) return "a peer cannot be told to stop at a number of clusters";
  if (task.stop.modularity) return "a peer cannot be told to stop at a modularity";
  if (threads > 1 && !abilities.uses_threads) return fmt::format("{} runs on one thread only", peer.name);
  return {};
}

class Planner {
 public:
  Planner(const Experiment& experiment, int usable_processors)
      : experiment_(experiment), usable_processors_(usable_processors) {}

  void add_grid(const Sweep& sweep, const DatasetChoice& dataset, const TaskChoice& task) {
    Workload& workload = workload_for(dataset, task);
    const auto add = [&](Point point, const std::string& obstacle = {}) {
      point.dataset = dataset.label;
      point.task = task.label;
      add_point(workload, sweep, std::move(point), obstacle);
    };
    for (const std::string& engine : sweep.engines) {
      add({.kernel = "sequential", .engine = engine});
      for (const std::string& name : sweep.kernels) {
        const KernelEntry& kernel = *find_kernel(name);
        for (const std::string& shares : sweep.shares) {
          for (const int processors : sweep.processors) {
            const auto [ranks, threads] = shape_for(kernel, processors);
            add({.kernel = name,
                 .engine = engine,
                 .ranks = ranks,
                 .threads = threads,
                 .shares = kernel.uses_ranks ? shares : ""});
          }
        }
      }
    }
    std::vector<int> thread_counts = sweep.processors;
    thread_counts.insert(thread_counts.begin(), 1);
    for (const Peer& peer : sweep.peers) {
      for (const int threads : thread_counts) {
        add({.kernel = std::string(peer_kernel), .engine = peer.name, .threads = threads},
            why_peer_cannot(get_to_know(peer), task, threads));
      }
    }
  }

  /// Real points come first, and each platform's stay together.
  Plan finish() {
    const auto place = [](const PlannedPoint& planned) {
      const Point& point = planned.point;
      return std::tuple(point.basis == point_basis::modelled, point.platform, point.network);
    };
    for (Workload& workload : plan_.workloads) std::ranges::stable_sort(workload.points, {}, place);
    return std::move(plan_);
  }

 private:
  Workload& workload_for(const DatasetChoice& dataset, const TaskChoice& task) {
    for (Workload& workload : plan_.workloads) {
      if (workload.dataset.label == dataset.label && workload.task.label == task.label) return workload;
    }
    return plan_.workloads.emplace_back(Workload{dataset, task});
  }

  const KnownPeer& get_to_know(const Peer& peer) {
    const auto found = std::ranges::find(plan_.peers, peer, &KnownPeer::peer);
    return found != plan_.peers.end() ? *found
                                      : plan_.peers.emplace_back(KnownPeer{peer, ask_abilities(peer)});
  }

  void add_point(Workload& workload, const Sweep& sweep, Point point, std::string obstacle) {
    const KernelEntry* kernel = find_kernel(point.kernel);
    const bool simulates = experiment_.beyond_machine == BeyondMachine::simulate && kernel != nullptr;
    std::vector<Candidate> substitutes;
    if (simulates && has_stand_in(*kernel)) {
      substitutes = stand_ins(point, sweep, experiment_.platforms, usable_processors_);
    }
    const bool is_beyond = obstacle.empty() && point.processors() > usable_processors_;
    if (is_beyond && experiment_.beyond_machine == BeyondMachine::oversubscribe) {
      point.basis = "oversubscribed";
    } else if (is_beyond) {
      obstacle =
          fmt::format("needs more processors than the {} that this machine allows{}", usable_processors_,
                      simulates && !has_stand_in(*kernel) ? ", and SimGrid does not simulate threads" : "");
    }
    if (!is_beyond || substitutes.empty()) {
      consider(workload, {{std::move(point), sweep.repetitions, sweep.warmups}, std::move(obstacle)});
    }
    for (const Candidate& substitute : substitutes) consider(workload, substitute);
  }

  void consider(Workload& workload, const Candidate& candidate) {
    const auto& [planned, obstacle] = candidate;
    const Point& point = planned.point;
    if (!obstacle.empty()) {
      if (std::ranges::count(plan_.skipped, point, &SkippedPoint::point) == 0)
        plan_.skipped.push_back({point, obstacle});
      return;
    }
    const auto same = std::ranges::find(workload.points, point, &PlannedPoint::point);
    if (same == workload.points.end()) {
      workload.points.push_back(planned);
      return;
    }
    same->repetitions = std::max(same->repetitions, planned.repetitions);
    same->warmups = std::max(same->warmups, planned.warmups);
  }

  const Experiment& experiment_;
  int usable_processors_;
  Plan plan_;
};

}  // namespace

Shape shape_for(const KernelEntry& kernel, int processors) {
  if (!kernel.uses_ranks) return {.threads = kernel.uses_threads ? processors : 1};
  if (!kernel.uses_threads) return {.ranks = processors};
  int ranks = 1;
  for (int divisor = 2; divisor * divisor <= processors; ++divisor) {
    if (processors % divisor == 0) ranks = divisor;
  }
  return {ranks, processors / ranks};
}

Plan make_plan(const Experiment& experiment, int usable_processors) {
  Planner planner(experiment, usable_processors);
  for (const Sweep& sweep : experiment.sweeps) {
    for (const DatasetChoice& dataset : sweep.datasets) {
      for (const TaskChoice& task : sweep.tasks) planner.add_grid(sweep, dataset, task);
    }
  }
  return planner.finish();
}

std::string describe(const Point& point) {
  std::string text = fmt::format("{} {} {} {} {}x{}{}", point.dataset, point.task, point.kernel, point.engine,
                                 point.ranks, point.threads, point.shares == "on-demand" ? " on-demand" : "");
  if (point.basis == point_basis::modelled) text += " modelled";
  if (!point.platform.empty()) text += " on " + point.platform;
  if (!point.network.empty()) text += fmt::format(" ({} network)", point.network);
  return text;
}

}  // namespace betwixt
