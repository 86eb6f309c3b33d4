#include "drivers/harness/experiment/slurm/point_job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <climits>

#include "drivers/base/system/processors.hpp"
#include "drivers/harness/experiment/running/hosts.hpp"
#include "drivers/harness/experiment/running/run_plan.hpp"

namespace betwixt {
namespace {

Plan only(Plan plan, const Point& point) {
  for (Workload& workload : plan.workloads) {
    std::erase_if(workload.points, [&point](const PlannedPoint& planned) { return planned.point != point; });
  }
  std::erase_if(plan.workloads, [](const Workload& workload) { return workload.points.empty(); });
  plan.skipped.clear();
  return plan;
}

Manifest only(Manifest manifest, const Point& point) {
  std::erase_if(manifest.planned, [&point](const PlannedPoint& planned) { return planned.point != point; });
  std::erase_if(manifest.datasets,
                [&point](const DatasetSummary& dataset) { return dataset.name != point.dataset; });
  manifest.skipped.clear();
  return manifest;
}

void require_room_here(const Point& point, const LauncherChoice& launcher) {
  const Cluster cluster = find_cluster(launcher);
  const bool fits = has_ranks(point) ? point.ranks <= cluster.room_for_ranks(point.threads)
                                     : point.threads <= usable_processors();
  if (!fits)
    throw InputError(
        fmt::format("the job got too few processors for {}; check the options for sbatch", describe(point)));
}

/// The largest count from 1 to `most` for which `attempt` throws no InputError, if it is smaller ones that
/// pass.
int largest_accepted(int most, const auto& attempt) {
  int least = 1;
  for (int count = most; least < most; count = (least + most + 1) / 2) {
    try {
      attempt(count);
      least = count;
    } catch (const InputError&) {
      most = count - 1;
    }
  }
  return least;
}

int processors_wanted(const Experiment& experiment, int per_node) {
  int named = per_node;
  bool wants_all = false;
  for (const Sweep& sweep : experiment.sweeps) {
    wants_all = wants_all || std::ranges::count(sweep.processors, all_processors) > 0;
    for (const int processors : sweep.processors) named = std::max(named, processors);
    for (const Shape& shape : sweep.shapes) named = std::max(named, shape.ranks * shape.threads);
  }
  return experiment.launcher.processors.value_or(wants_all ? named : INT_MAX);
}

}  // namespace

void require_fit_for_jobs(const Experiment& experiment) {
  if (!experiment.launcher.host_file.empty())
    throw InputError("Slurm chooses a job's hosts; leave out the host file");
  if (experiment.paired || experiment.measures_machine) {
    throw InputError(
        R"("paired" and "measure_machine" need all points in one job; start betwixt itself from sbatch)");
  }
  if (experiment.beyond_machine != BeyondMachine::skip) {
    throw InputError(
        R"(Slurm jobs get real processors; leave out --oversubscribe, and set "beyond_machine" to "skip")");
  }
}

JobCapacity room_for_jobs(const Experiment& experiment, const SlurmChoice& choice) {
  const LauncherChoice& launcher = experiment.launcher;
  if (launcher.processors && launcher.processors_per_host)
    return {*launcher.processors, *launcher.processors_per_host};
  const PartitionSize partition = partition_of(choice);
  // Only sbatch knows of all that limits a job: nodes that are down, MaxNodes, reserved cores, QOS.
  const auto ask = [&choice](int nodes, int cpus) {
    try_job({.name = "betwixt", .nodes = nodes, .ranks_per_node = cpus, .log = "/dev/null"}, choice);
  };
  ask(1, 1);
  const int per_node = largest_accepted(launcher.processors_per_host.value_or(partition.cpus),
                                        [&](int cpus) { ask(1, cpus); });
  const int wanted = processors_wanted(experiment, per_node);
  const int nodes = largest_accepted(std::min(partition.nodes, (wanted - 1) / per_node + 1),
                                     [&](int count) { ask(count, per_node); });
  return {std::min(nodes * per_node, wanted), per_node, partition.cores};
}

Plan plan_jobs(Experiment experiment, JobCapacity room) {
  experiment.slurm.emplace();
  experiment.launcher.processors = room.processors;
  experiment.launcher.processors_per_host = room.per_node;
  return make_plan(experiment, room.per_node);
}

Manifest make_job_manifest(const Experiment& experiment, const Plan& plan,
                           const std::vector<MeasuredNetwork>& datasets) {
  Manifest manifest = make_manifest(experiment, plan, datasets);
  Cluster launcher = find_cluster(experiment.launcher);
  launcher.hosts.clear();
  describe_in(manifest, launcher);
  manifest.launcher =
      (manifest.launcher.empty() ? launcher.program : manifest.launcher) + ", in a Slurm job for each point";
  return manifest;
}

void require_same_sweep(const std::filesystem::path& folder, const Manifest& submitted, Manifest now) {
  now.machine = submitted.machine;
  // A target that was asked for is also in the experiment.
  now.vector_target = submitted.vector_target;
  for (std::size_t i = 0; i < std::min(now.variants.size(), submitted.variants.size()); ++i) {
    now.variants[i].vector_target = submitted.variants[i].vector_target;
  }
  require_unchanged(folder, submitted, now);
}

JobRequest job_request(const Submission& submission, int number, std::vector<std::string> command) {
  const Point& point = submission.point(number);
  const JobCapacity& room = submission.room;
  const Cluster nodes{.hosts = std::vector((room.processors - 1) / room.per_node + 1, room.per_node),
                      .node_cores = room.cores_per_node};
  const int ranks_per_node = std::min({nodes.ranks_per_host(point.ranks, point.threads), point.ranks,
                                       std::max(1, room.per_node / point.threads)});
  command.push_back(std::to_string(number));
  return {.name = submission.job_name(number),
          .nodes = (point.ranks + ranks_per_node - 1) / ranks_per_node,
          .ranks_per_node = ranks_per_node,
          .threads = point.threads,
          .log = std::filesystem::absolute(submission.log_file(number)),
          .command = std::move(command)};
}

PointJob prepare_job(const Submission& submission, int number, Experiment experiment) {
  if (number < 1 || number > submission.job_count())
    throw InputError(fmt::format("--job must be from 1 to {}", submission.job_count()));
  const Point& point = submission.point(number);
  PointJob job{.plan = only(plan_jobs(experiment, submission.room), point)};
  job.datasets = load_measured_networks(experiment, job.plan);
  job.manifest = make_job_manifest(experiment, job.plan, job.datasets);
  require_same_sweep(submission.folder, only(submission.manifest, point), job.manifest);
  experiment.launcher.processors_per_host = submission.room.per_node;
  require_room_here(point, experiment.launcher);
  if (experiment.precision) experiment.precision->budget_seconds /= submission.job_count();
  job.experiment = std::move(experiment);
  return job;
}

}  // namespace betwixt
