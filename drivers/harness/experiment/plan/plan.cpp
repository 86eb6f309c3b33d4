#include "drivers/harness/experiment/plan/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "drivers/harness/experiment/plan/beyond_machine.hpp"
#include "drivers/harness/experiment/plan/grid.hpp"
#include "drivers/harness/experiment/plan/paired_points.hpp"
#include "drivers/harness/launch/mpirun.hpp"
#include "drivers/harness/tasks/valued_task.hpp"

namespace betwixt {
namespace {

/// Empty if the peer can run the point.
std::string why_peer_cannot(const KnownPeer& known, const TaskChoice& task, int threads) {
  const auto& [peer, abilities] = known;
  if (!abilities.why_unavailable.empty()) return abilities.why_unavailable;
  const std::string_view name = task.definition->protocol_name();
  if (std::ranges::count(abilities.tasks, name) == 0)
    return fmt::format("{} does not offer {}", peer.name, name);
  if (std::string reason = task.definition->why_no_peer(); !reason.empty()) return reason;
  if (threads > 1 && !abilities.uses_threads) return fmt::format("{} runs on one thread only", peer.name);
  return {};
}

/// Empty if a peer or a user's program can be given the dataset.
std::string why_only_for_us(const DatasetChoice& dataset) {
  if (dataset.weak) return "weak scaling is for our own kernels";
  const ReadOptions& options = dataset.source.options;
  return options.weights.empty() && options.lengths.empty() ? ""
                                                            : "weights and lengths are for our own kernels";
}

class Planner {
 public:
  Planner(const Experiment& experiment, int usable_processors)
      : experiment_(experiment), usable_processors_(usable_processors), builds_(experiment) {}

  void add_grid(const Sweep& sweep, const DatasetChoice& dataset, const TaskChoice& task) {
    const std::string misfit = why_values_do_not_apply(*task.definition, dataset.source.options);
    const std::string only_for_us = why_only_for_us(dataset);
    const auto add = [&](Point point, const std::string& obstacle = {}, const KernelEntry* manner = nullptr) {
      Workload& workload = workload_for(grown(dataset, point.processors()), task);
      point.dataset = workload.dataset.label;
      point.task = task.label;
      add_point(workload, sweep, std::move(point), misfit.empty() ? obstacle : misfit, manner);
    };
    if (!task.definition->uses_engine()) {
      for (const Variant& variant : experiment_.variants)
        add({.kernel = "sequential", .engine = std::string(no_engine), .variant = variant.name});
      return;
    }
    std::vector<Point> points =
        kernel_points(sweep, builds_, [this](const KernelEntry& kernel) { return room_for(&kernel); });
    // Stand-ins take their baseline from a kernel's point on the series' first network.
    if (dataset.weak && experiment_.beyond_machine == BeyondMachine::simulate) {
      std::set<Point> known(points.begin(), points.end());
      for (Point point : std::vector(points)) {
        point.ranks = point.threads = 1;
        if (known.insert(point).second) points.push_back(point);
      }
    }
    for (const std::string& engine : sweep.engines) {
      const bool is_idle = !dataset.source.options.lengths.empty() && engine != engine_for_lengths;
      for (const Variant& variant : experiment_.variants) {
        for (Point point : points) {
          point.engine = engine;
          point.variant = variant.name;
          add(point, is_idle ? "lengths have one method, which counts as the tuned engine's"
                             : builds_.why_lacking(variant, point.kernel, engine));
        }
      }
    }
    for (const Peer& peer : sweep.peers) {
      const KnownPeer& known = get_to_know(peer);
      const PeerAbilities& can = known.abilities;
      // One that has neither is listed as skipped on more threads.
      const KernelEntry manner{.uses_ranks = can.uses_ranks,
                               .uses_threads = can.uses_threads || !can.uses_ranks};
      for (const auto [ranks, threads] : outside_shapes(manner, sweep)) {
        add({.kernel = std::string(peer_kernel),
             .engine = peer.name,
             .ranks = ranks,
             .threads = threads,
             .variant = experiment_.variants.front().name},
            only_for_us.empty() ? why_peer_cannot(known, task, threads) : only_for_us, &manner);
      }
    }
  }

  void add_program(const Sweep& sweep, const DatasetChoice& dataset, const Program& program) {
    const KernelEntry manner{.uses_ranks = program.command.uses_ranks, .uses_threads = program.uses_threads};
    const std::string kind(program_kernel);
    for (const Variant& variant : experiment_.variants) {
      for (const auto [ranks, threads] : outside_shapes(manner, sweep)) {
        Workload& workload = workload_for(grown(dataset, ranks * threads), {kind});
        workload.has_network = program.takes_network();
        Point point{workload.dataset.label, kind, kind, program.command.name, ranks, threads};
        point.variant = variant.name;
        add_point(workload, sweep, std::move(point), why_only_for_us(dataset), &manner);
      }
    }
  }

  /// Real points come first, and each platform's stay together.
  Plan finish() {
    const auto place = [](const PlannedPoint& planned) {
      const Point& point = planned.point;
      return std::tuple(point.basis == Basis::modelled, point.platform, point.network);
    };
    std::erase_if(plan_.workloads, [](const Workload& workload) { return workload.points.empty(); });
    for (Workload& workload : plan_.workloads) {
      even_out_replays(workload, experiment_.prediction);
      if (experiment_.paired) pair_points(workload, experiment_);
      std::ranges::stable_sort(workload.points, {}, place);
    }
    return std::move(plan_);
  }

 private:
  /// Only ranks leave this machine, unless every point is a job of its own.
  [[nodiscard]] bool runs_here(const KernelEntry* kernel) const {
    const LauncherChoice& launcher = experiment_.launcher;
    return (!launcher.processors && !launcher.processors_per_host) ||
           (!experiment_.slurm && !kernel->uses_ranks);
  }

  [[nodiscard]] std::vector<Shape> outside_shapes(const KernelEntry& manner, const Sweep& sweep) const {
    std::vector<Shape> shapes = shapes_for(manner, sweep, room_for(&manner));
    shapes.insert(shapes.begin(), Shape{});
    return shapes;
  }

  [[nodiscard]] Capacity room_for(const KernelEntry* kernel) const {
    if (runs_here(kernel)) return {usable_processors_, usable_processors_};
    const LauncherChoice& launcher = experiment_.launcher;
    const int total = launcher.processors.value_or(launcher.processors_per_host.value_or(1));
    const int per_host = std::min(total, launcher.processors_per_host.value_or(usable_processors_));
    return {kernel->uses_ranks ? total : per_host, per_host};
  }

  Workload& workload_for(const DatasetChoice& dataset, const TaskChoice& task) {
    const auto [known, is_new] = workloads_.try_emplace({dataset.label, task.label}, plan_.workloads.size());
    if (is_new) plan_.workloads.push_back({dataset, task});
    if (is_weak_.try_emplace(dataset.label, dataset.weak.has_value()).first->second !=
        dataset.weak.has_value())
      throw InputError(fmt::format(R"(a weak series also has a dataset "{}"; rename one)", dataset.label));
    return plan_.workloads[known->second];
  }

  const KnownPeer& get_to_know(const Peer& peer) {
    const auto found = std::ranges::find(plan_.peers, peer, &KnownPeer::peer);
    return found != plan_.peers.end() ? *found
                                      : plan_.peers.emplace_back(KnownPeer{peer, ask_abilities(peer)});
  }

  /// `manner` says how a peer or a program uses processors, as the table does for a kernel.
  void add_point(Workload& workload, const Sweep& sweep, Point point, std::string obstacle,
                 const KernelEntry* manner) {
    const KernelEntry* kernel = manner != nullptr ? manner : builds_.find(point.kernel);
    const bool simulates = experiment_.beyond_machine == BeyondMachine::simulate && !point.is_outside();
    std::vector<Candidate> substitutes;
    if (simulates && obstacle.empty() && can_be_predicted(*kernel))
      substitutes = predicted_points(point, sweep, experiment_);
    if (experiment_.prediction.only_predicts() && (obstacle.empty() || !simulates)) {
      for (const Candidate& substitute : substitutes) consider(workload, substitute);
      return;
    }
    const Capacity room = room_for(kernel);
    const bool is_beyond = obstacle.empty() && !room.holds(point);
    if (is_beyond && experiment_.beyond_machine == BeyondMachine::oversubscribe) {
      point.basis = Basis::oversubscribed;
    } else if (is_beyond) {
      obstacle = room.shortfall(runs_here(kernel));
      if (simulates && !can_be_predicted(*kernel)) obstacle += ", and its threads have no model";
    }
    if (obstacle.empty() && kernel->uses_ranks && find_variant(experiment_, point.variant).worker.empty())
      obstacle = why_no_mpi();
    if (!is_beyond || substitutes.empty()) {
      consider(workload, {{std::move(point), sweep.repetitions, sweep.warmups}, std::move(obstacle)});
    }
    for (const Candidate& substitute : substitutes) consider(workload, substitute);
  }

  void consider(Workload& workload, const Candidate& candidate) {
    const auto& [planned, obstacle] = candidate;
    const Point& point = planned.point;
    if (workload.dataset.weak && workload.dataset.weak->processors != point.processors()) return;
    constexpr std::size_t longest_names = 2000;
    if (describe(point).size() > longest_names)
      throw InputError(
          fmt::format("the names of a point come to more than {} bytes; shorten them", longest_names));
    if (!obstacle.empty()) {
      if (skipped_.insert(point).second) plan_.skipped.push_back({point, obstacle});
    } else if (const auto [known, is_new] = planned_.try_emplace(point, workload.points.size()); is_new) {
      workload.points.push_back(planned);
    } else {
      PlannedPoint& same = workload.points[known->second];
      same.repetitions = std::max(same.repetitions, planned.repetitions);
      same.warmups = std::max(same.warmups, planned.warmups);
    }
    // Repeats count too, or a small file could keep the planner busy for hours.
    if (planned_.size() + skipped_.size() > most_planned_points || ++considered_ > 10 * most_planned_points) {
      throw InputError(fmt::format("{} asks for more than {} points; split it into several experiments",
                                   experiment_.name, most_planned_points));
    }
  }

  const Experiment& experiment_;
  int usable_processors_;
  BuildContents builds_;
  Plan plan_;
  /// Places in the plan: of a workload by its dataset and task, and of a point in its workload.
  std::map<std::pair<std::string, std::string>, std::size_t> workloads_;
  std::map<Point, std::size_t> planned_;
  std::set<Point> skipped_;
  /// By dataset.
  std::map<std::string, bool> is_weak_;
  std::size_t considered_ = 0;
};

}  // namespace

Plan make_plan(const Experiment& experiment, int usable_processors) {
  Planner planner(experiment, usable_processors);
  for (const Sweep& sweep : experiment.sweeps) {
    for (const DatasetChoice& dataset : sweep.datasets) {
      for (const TaskChoice& task : sweep.tasks) planner.add_grid(sweep, dataset, task);
    }
    const std::vector<DatasetChoice> none{{.label = std::string(no_dataset)}};
    for (const Program& program : sweep.programs) {
      for (const DatasetChoice& dataset : program.takes_network() ? sweep.datasets : none)
        planner.add_program(sweep, dataset, program);
    }
  }
  return planner.finish();
}

std::string describe(const Point& point) {
  const std::string work = point.kernel == program_kernel ? point.task : point.task + ' ' + point.kernel;
  std::string text = fmt::format("{} {} {} {}x{}{}", point.dataset, work, point.engine, point.ranks,
                                 point.threads, point.shares == "on-demand" ? " on-demand" : "");
  if (!point.variant.empty()) text += fmt::format(" [{}]", point.variant);
  if (point.basis == Basis::modelled || point.basis == Basis::paired) text += ' ' + name_of(point.basis);
  if (!point.platform.empty()) text += " on " + point.platform;
  if (!point.network.empty()) text += fmt::format(" ({} network)", point.network);
  return text;
}

}  // namespace betwixt
