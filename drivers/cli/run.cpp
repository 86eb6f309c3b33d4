#include <memory>

#include "drivers/base/system/processors.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/run_slurm.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/experiment/description/shipped.hpp"
#include "drivers/harness/experiment/plan/beyond_machine.hpp"
#include "drivers/harness/experiment/running/hosts.hpp"
#include "drivers/harness/probes/measure_machine.hpp"

namespace betwixt {
namespace {

ExitStatus run_here(const RunRequest& request, const Experiment& experiment) {
  const Cluster cluster = find_cluster(experiment.launcher);
  Plan plan = make_cluster_plan(experiment, cluster, usable_processors());
  const std::vector<MeasuredNetwork> datasets = load_measured_networks(experiment, plan);
  skip_what_cannot_fit(plan, experiment, datasets, describe_machine().memory_bytes);
  announce(request, plan, datasets);
  if (request.dry_run) return ExitStatus::success;

  require_allocation(plan, cluster);
  Manifest manifest = make_manifest(experiment, plan, datasets);
  describe_in(manifest, cluster);
  if (experiment.measures_machine && !exists(request.out / manifest_file_name)) {
    print_notice("Measuring the machine.");
    manifest.rates = measure_machine(cluster);
  }
  RunFolder folder(request.out, manifest, request.resume ? EarlierResults::resume : EarlierResults::refuse);
  for (const std::string& warning : manifest.warnings) print_notice(warning);
  run_and_show(experiment, plan, datasets, folder);
  return conclude(request, manifest, folder.records());
}

ExitStatus run_experiment(RunRequest request) {
  if (request.out.empty() && !request.dry_run) throw InputError("say where the results go, with --out DIR");
  if (request.cancel) return cancel_submission(request);
  request.experiment = experiment_file(request.experiment);
  const Experiment experiment = requested_experiment(request);
  return goes_through_slurm(request, experiment) ? run_through_slurm(request, experiment)
                                                 : run_here(request, experiment);
}

std::vector<Option> run_options(RunRequest& request) {
  ExperimentOverrides& overrides = request.overrides;
  return in_groups(
      {{"Options",
        {{.name = "EXPERIMENT",
          .help = "A JSON file, or the name of a shipped experiment; see docs/experiments.md",
          .target = &request.experiment,
          .required = true},
         {"--out", "The folder for the results", &request.out},
         {"--dry-run", "Print the plan and check the datasets, but run nothing", &request.dry_run},
         {"--resume", "Run only what the folder still lacks; collect Slurm jobs", &request.resume},
         {"--no-report", "Write only manifest.json and runs.jsonl", &request.no_report},
         data_dir_option(overrides.data_dir)}},
       {"Measuring",
        {{"--oversubscribe", "Also run points beyond this machine's processors", &overrides.oversubscribe},
         {"--replay", "Only predict, from the recordings in this earlier run's folder",
          &overrides.replayed_run},
         {"--repetitions", "Repeat every point exactly this many times", &overrides.repetitions},
         {"--build", "NAME=PATH: time this betwixt-worker; several run interleaved", &overrides.builds},
         {"--programs-in", "NAME=FOLDER: that build's programs are in this folder",
          &overrides.program_folders},
         {"--paired", "Run a one-processor point's variants at once on one core", &overrides.paired},
         {"--measure-machine", "Keep the figures of 'machine --measure' in the manifest",
          &overrides.measures_machine},
         {"--vector-target", "Hold the tuned engine to this one; may be repeated",
          &overrides.vector_targets}}},
       {"Starting ranks",
        {{"--launcher",
          "What starts the ranks; see docs/clusters.md",
          &request.launcher.program,
          {"mpirun", "srun"}},
         {"--launcher-arg", "One more word for it, as in --launcher-arg=--verbose",
          &request.launcher.arguments},
         {"--host-file", "The hosts for mpirun", &request.launcher.host_file}}},
       {"Slurm",
        {{"--slurm", "Submit a Slurm job for each point", &request.submits},
         {"--partition", "Of the jobs", &request.slurm.partition},
         {"--account", "Of the jobs", &request.slurm.account},
         {"--job-time", "Each job's time limit, as sbatch takes it", &request.slurm.time_limit},
         {"--wait", "Stay until the jobs end, and collect them", &request.wait},
         {"--cancel", "Cancel the folder's jobs, and keep what they have measured", &request.cancel},
         {"--job", "Be the job of this point; betwixt passes it to sbatch itself", &request.job}}}});
}

}  // namespace

Command run_command() {
  auto request = std::make_shared<RunRequest>();
  return {.name = "run",
          .summary = "Time an experiment's sweep, and write its tables and plots",
          .example =
              "betwixt run scaling --dry-run\n"
              "betwixt run experiment.json --out results/first\n"
              "betwixt run scaling --out results/big --slurm --job-time 30:00",
          .options = run_options(*request),
          .run = [request] { return run_experiment(*request); }};
}

}  // namespace betwixt
