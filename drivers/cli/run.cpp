#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "drivers/cli/command_table.hpp"
#include "drivers/cli/run_display.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/experiment/beyond_machine.hpp"
#include "drivers/report/report.hpp"
#include "drivers/system/processors.hpp"

namespace betwixt {
namespace {

struct RunRequest {
  std::filesystem::path experiment;
  std::filesystem::path out;
  ExperimentOverrides overrides;
  bool dry_run = false;
  bool resume = false;
};

ExitStatus report_on(const std::filesystem::path& folder, const std::vector<RunRecord>& records) {
  const ReportSummary report = write_report(folder);
  for (const std::string& notice : report.notices) print_notice(notice);
  fmt::print("{}\nReport: {}\n", report.terminal_table, report.page.string());
  const auto bad =
      std::ranges::count_if(records, [](const RunRecord& record) { return record.status != run_status::ok; });
  if (bad == 0) return ExitStatus::success;
  std::fflush(stdout);  // or the notice lands inside the table when both go to one file
  print_notice(fmt::format("{} of {} runs failed or gave a wrong answer, and have no timing; see {}", bad,
                           records.size(), (folder / records_file_name).string()));
  return ExitStatus::run_failed;
}

ExitStatus run_experiment(const RunRequest& request) {
  if (request.out.empty() && !request.dry_run) throw InputError("say where the results go, with --out DIR");
  const Experiment experiment = load_experiment(request.experiment, request.overrides);
  Plan plan = make_plan(experiment, usable_processors());
  const std::vector<MeasuredNetwork> datasets = load_measured_networks(experiment, plan);
  skip_what_cannot_fit(plan, experiment, datasets, describe_machine().memory_bytes);
  if (request.dry_run) print_plan(plan);
  for (const MeasuredNetwork& dataset : datasets) {
    for (const std::string& notice : dataset.network.notices) {
      print_notice(dataset.summary.name + ": " + notice);
    }
  }
  if (request.dry_run) return ExitStatus::success;

  RunFolder folder(request.out, make_manifest(experiment, plan, datasets),
                   request.resume ? EarlierResults::resume : EarlierResults::refuse);
  {
    SweepDisplay display;
    const auto show = [&display](const auto& event) { display.show(event); };
    run_plan(experiment, plan, datasets, folder, {.on_start = show, .on_record = show});
  }
  return report_on(request.out, folder.records());
}

}  // namespace

Command run_command() {
  auto request = std::make_shared<RunRequest>();
  ExperimentOverrides& overrides = request->overrides;
  return {
      .name = "run",
      .summary = "Time an experiment's sweep, and write its tables and plots",
      .example =
          "betwixt run experiments/scaling.json --dry-run\n"
          "betwixt run experiments/scaling.json --out results/scaling",
      .options =
          {{.name = "EXPERIMENT",
            .help = "A JSON file; see docs/experiments.md",
            .target = &request->experiment,
            .required = true},
           {.name = "--out", .help = "The folder for the results", .target = &request->out},
           {.name = "--dry-run",
            .help = "Print the plan and check the datasets, but run nothing",
            .target = &request->dry_run},
           {.name = "--resume", .help = "Run only what the folder still lacks", .target = &request->resume},
           {.name = "--data-dir", .help = "Look for datasets here first", .target = &overrides.data_dir},
           {.name = "--oversubscribe",
            .help = "Also run points beyond this machine's processors",
            .target = &overrides.oversubscribe},
           {.name = "--repetitions",
            .help = "Repeat every point this many times",
            .target = &overrides.repetitions}},
      .run = [request] { return run_experiment(*request); }};
}

}  // namespace betwixt
