#include "drivers/reproduce/recipe_runner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/experiment/plan/beyond_machine.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/networks/datasets/data_folders.hpp"
#include "drivers/reproduce/further_repetitions.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t sizes_kept = 10;
constexpr std::size_t sources_per_step = 32;

MeasuredNetwork load_largest_component(const std::string& network, const fs::path& data_dir) {
  const Workload workload{{fs::path(network).filename(), {.name = network, .data_dir = data_dir}},
                          {.definition = girvan_newman_task()}};
  return std::move(load_measured_networks({}, {.workloads = {workload}}).front());
}

std::set<std::string> untimed_networks(const Recipe& recipe) {
  std::set<std::string> names;
  for (const ClusteringJob& job : recipe.clusterings) names.insert(job.network);
  for (const StudyJob& job : recipe.studies) names.insert(job.networks.begin(), job.networks.end());
  return names;
}

bool is_missing_entry(const std::string& name, const fs::path& data_dir) {
  return find_catalogue_entry(name) != nullptr && !dataset_is_present(name, data_dir);
}

void require_estimable(const TimingJob& job, const LoadedExperiment& loaded) {
  const auto is_whole_run = [](const TaskChoice& task) {
    return task.label == label_of(girvan_newman_task());
  };
  const auto is_estimable = [&](const Sweep& sweep) {
    return std::ranges::all_of(sweep.tasks, is_whole_run) &&
           sweep.engines == std::vector<std::string>{"reference"} && sweep.peers.empty();
  };
  if (loaded.datasets.size() == 1 && loaded.experiment.beyond_machine == BeyondMachine::simulate &&
      std::ranges::all_of(loaded.experiment.sweeps, is_estimable))
    return;
  throw InputError(fmt::format(
      "{}: to be estimated, it must simulate, and have one dataset, the reference engine, and girvan-newman "
      "without options",
      job.experiment.string()));
}

ClusteringSummary summarise(const MeasuredNetwork& dataset, const Dendrogram& dendrogram) {
  const Cut cut = best_cut(dendrogram);
  std::vector<Vertex> sizes = group_sizes(clusters_at(dataset.network.graph, dendrogram, cut));
  std::ranges::sort(sizes, std::greater{});
  sizes.resize(std::min(sizes.size(), sizes_kept));
  return {dataset.summary, dendrogram.removals.size(), cut.clusters, cut.modularity, std::move(sizes)};
}

/// A recorded time is on the scale of the costs that the platform will multiply, and so goes first.
double sequential_seconds_of(const fs::path& run_folder) {
  const std::vector<ScalingRow> rows = load_timing(run_folder).rows;
  for (const Basis basis : {Basis::modelled, Basis::measured}) {
    for (const ScalingRow& row : rows) {
      if (row.point.kernel == sequential_kernel && row.point.basis == basis && row.median_seconds)
        return row.median_seconds->value;
    }
  }
  throw RunError(
      fmt::format("the platform cannot be calibrated, as {} has no sequential time; see why in its {}",
                  run_folder.string(), records_file_name));
}

Plan plan_here(const Experiment& experiment, const std::vector<MeasuredNetwork>& datasets) {
  Plan plan = make_plan(experiment, usable_processors());
  skip_what_cannot_fit(plan, experiment, datasets, describe_machine().memory_bytes);
  return plan;
}

std::string count_points(const Plan& plan) {
  std::map<std::string, int> by_basis;
  for (const Workload& workload : plan.workloads) {
    for (const PlannedPoint& planned : workload.points) ++by_basis[name_of(planned.point.basis)];
  }
  if (!plan.skipped.empty()) by_basis["skipped"] = static_cast<int>(plan.skipped.size());
  std::string text;
  for (const auto& [basis, count] : by_basis)
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, basis);
  return text;
}

}  // namespace

RecipeRunner::RecipeRunner(Recipe recipe, const fs::path& data_dir, std::shared_ptr<Dendrograms> dendrograms)
    : recipe_(std::move(recipe)), data_dir_(data_dir), dendrograms_(std::move(dendrograms)) {
  for (const std::string& network : untimed_networks(recipe_))
    networks_.emplace(network, load_largest_component(network, data_dir));
  for (const TimingJob& job : recipe_.timings) {
    LoadedExperiment& loaded = experiments_[job.name];
    loaded.experiment = load_experiment(job.experiment, {.data_dir = data_dir});
    loaded.datasets =
        load_measured_networks(loaded.experiment, make_plan(loaded.experiment, usable_processors()));
    if (job.strata == 0) continue;
    require_estimable(job, loaded);
    loaded.experiment.prediction.recorded_sources = sources_per_step;
  }
}

std::vector<JobPreview> RecipeRunner::preview(const Forecast& forecast) const {
  std::vector<JobPreview> jobs;
  if (!recipe_.clusterings.empty()) {
    JobPreview& all = jobs.emplace_back(
        JobPreview{"clusterings", fmt::format("{} by the tuned engine", recipe_.clusterings.size())});
    for (const ClusteringJob& job : recipe_.clusterings)
      all.seconds += forecast.clustering_seconds(networks_.at(job.network).network.graph);
  }
  for (const StudyJob& job : recipe_.studies) jobs.push_back({job.name, job.summary, job.seconds});
  for (const TimingJob& job : recipe_.timings) {
    const auto& [experiment, datasets] = experiments_.at(job.name);
    Plan plan = plan_here(experiment, datasets);
    const std::string sampling =
        job.strata > 0 ? fmt::format(", at {} sampled steps", (job.strata + 1) * draws_per_stratum) : "";
    const std::string repeats =
        job.most_repetitions > 0 ? fmt::format(", up to {} times if undecided", job.most_repetitions) : "";
    jobs.push_back({job.name, joined({count_points(plan), sampling, repeats}, ""),
                    forecast.plan_seconds(plan, datasets, experiment.prediction, job.strata),
                    std::move(plan)});
  }
  return jobs;
}

const Dendrogram& RecipeRunner::dendrogram_of(const MeasuredNetwork& dataset,
                                              std::optional<double> stop_modularity) {
  const std::pair key(dataset.summary.graph_sha256, stop_modularity);
  if (const auto known = dendrograms_->find(key); known != dendrograms_->end()) return known->second;
  const auto whole = dendrograms_->find({key.first, std::nullopt});
  // A rule that no cut passes never stops the run.
  if (whole != dendrograms_->end() && best_cut(whole->second).modularity < stop_modularity)
    return whole->second;
  const Graph& graph = dataset.network.graph;
  const TaskPtr task = girvan_newman_task({.stop = {.modularity = stop_modularity}});
  Answer answer =
      compute(graph, task, {.kernel = "omp-coarse", .threads = usable_processors(), .adapts_to_load = true})
          .answer;
  require_right(task->broken_invariant(graph, answer), "the clustering of " + dataset.summary.name);
  return (*dendrograms_)[key] = std::move(editable<Dendrogram>(answer));
}

LoadedExperiment RecipeRunner::prepare(const TimingJob& job, const fs::path& folder) {
  LoadedExperiment loaded = experiments_.at(job.name);
  if (const auto& speed = job.speed) {
    calibrate(loaded.experiment, speed->platform,
              {speed->seconds_there, sequential_seconds_of(folder / speed->timing), speed->source});
  }
  if (job.strata == 0) return loaded;
  if (job.speed && job.speed->has_same_steps)
    loaded.experiment.prediction.earlier_run = folder / job.speed->timing;
  const MeasuredNetwork& dataset = loaded.datasets.front();
  const std::vector<Removal>& removals = dendrogram_of(dataset, std::nullopt).removals;
  const StepSample sample =
      sample_steps(step_work(dataset.network.graph, removals), job.strata, loaded.experiment.seed);
  save_sample(folder / job.name, {dataset.summary, sample});
  return at_sampled_steps(loaded, removals, sample);
}

Study RecipeRunner::run_study(const StudyJob& job) {
  StudyInputs inputs{.data_dir = data_dir_,
                     .whole_clustering = [this](const MeasuredNetwork& dataset) -> const Dendrogram& {
                       return dendrogram_of(dataset, std::nullopt);
                     }};
  for (const std::string& network : job.networks) inputs.networks.push_back(&networks_.at(network));
  Study study = job.run(inputs);
  for (const MeasuredNetwork* network : inputs.networks) study.datasets.push_back(network->summary);
  return study;
}

std::vector<Point> RecipeRunner::undecided_points(const TimingJob& job, const fs::path& folder) const {
  std::vector<Point> points;
  if (job.most_repetitions == 0 || !recipe_.undecided) return points;
  for (const TimedPoint& one : recipe_.undecided(load_evidence(folder, {}))) {
    if (one.timing == job.name) points.push_back(one.point);
  }
  return points;
}

std::size_t RecipeRunner::run(const fs::path& folder, const RecipeObserver& observer) {
  const Evidence earlier = load_evidence(folder, {});
  auto clusterings = earlier.clusterings;
  for (const ClusteringJob& job : recipe_.clusterings) {
    if (clusterings.contains(job.name)) continue;
    observer.on_job("clustering " + job.name);
    const MeasuredNetwork& dataset = networks_.at(job.network);
    clusterings[job.name] = summarise(dataset, dendrogram_of(dataset, job.stop_modularity));
    save_clusterings(folder, clusterings);
  }
  for (const StudyJob& job : recipe_.studies) {
    if (earlier.studies.contains(job.name)) continue;
    observer.on_job(job.name);
    save_study(folder, job.name, run_study(job));
  }
  std::size_t failures = 0;
  for (const TimingJob& job : recipe_.timings) {
    observer.on_job(job.name);
    const auto [experiment, datasets] = prepare(job, folder);
    const Plan plan = plan_here(experiment, datasets);
    RunFolder run(folder / job.name, make_manifest(experiment, plan, datasets), EarlierResults::resume);
    if (job.most_repetitions > 0) save_repeats(run.path(), job.most_repetitions);
    const auto one_more_round = [&] {
      return with_one_more_round(plan, run.records(), undecided_points(job, folder), job.most_repetitions);
    };
    run_plan(experiment, plan, datasets, run, observer.sweep, one_more_round);
    failures += std::ranges::count_if(run.records(),
                                      [](const RunRecord& record) { return record.status != Status::ok; });
  }
  return failures;
}

std::vector<std::string> missing_datasets(const Recipe& recipe, const fs::path& data_dir) {
  std::set<std::string> names = untimed_networks(recipe);
  for (const StudyJob& job : recipe.studies) names.insert(job.annotations.begin(), job.annotations.end());
  for (const TimingJob& job : recipe.timings) {
    for (const Sweep& sweep : load_experiment(job.experiment).sweeps) {
      for (const DatasetChoice& dataset : sweep.datasets) names.insert(dataset.source.name);
    }
  }
  std::erase_if(names, [&](const std::string& name) { return !is_missing_entry(name, data_dir); });
  return {names.begin(), names.end()};
}

}  // namespace betwixt
