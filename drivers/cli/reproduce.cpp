#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/run_display.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/reproduce/paper.hpp"
#include "drivers/reproduce/recipe_runner.hpp"
#include "drivers/reproduce/reproduction_report.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

struct ReproduceRequest {
  std::vector<std::string> papers;
  fs::path out;
  fs::path data_dir;
  bool quick = false;
  bool full = false;
  bool dry_run = false;
  bool resume = false;
};

Reproduction choose(const ReproduceRequest& request) {
  if (request.quick && request.full) throw InputError("give either --quick or --full, not both");
  Reproduction reproduction;
  if (request.quick) reproduction.effort = Effort::quick;
  if (request.full) reproduction.effort = Effort::full;
  for (const std::string& name : request.papers.empty() ? covered_papers() : request.papers) {
    if (std::ranges::count(reproduction.papers, find_paper(name).name) == 0)
      reproduction.papers.push_back(name);
  }
  return reproduction;
}

void check_folder(const ReproduceRequest& request, const Reproduction& wanted) {
  const fs::path& out = request.out;
  if (out.empty()) throw InputError("say where the results go, with --out DIR");
  if (fs::exists(out) && !fs::is_directory(out))
    throw InputError(fmt::format("{} is not a folder; choose another --out", out.string()));
  if (holds_reproduction(out)) {
    if (!request.resume)
      throw InputError(fmt::format(
          "{} already holds a reproduction; choose another --out, or finish it with --resume", out.string()));
    if (const Reproduction stored = load_reproduction(out); stored != wanted) {
      throw InputError(
          fmt::format("cannot resume {}: it holds a {} run of {}; ask for the same, or choose another --out",
                      out.string(), effort_name(stored.effort), joined(stored.papers, " ")));
    }
    return;
  }
  for (const char* name :
       {"claims.csv", "report.html", "report.md", "tables", "plots", "runs", manifest_file_name}) {
    if (fs::exists(out / name))
      throw InputError(fmt::format("{} already holds {}; choose another --out", out.string(), name));
  }
}

std::vector<RecipeRunner> prepare(const Reproduction& reproduction, const fs::path& data_dir) {
  std::vector<Recipe> recipes;
  std::vector<std::string> missing;
  for (const std::string& name : reproduction.papers) {
    recipes.push_back(recipe_of(find_paper(name), reproduction.effort));
    for (const std::string& dataset : missing_datasets(recipes.back(), data_dir)) add_once(missing, dataset);
  }
  if (!missing.empty()) {
    throw InputError(
        fmt::format("datasets are missing, so nothing has run. Get them with\n  betwixt datasets fetch "
                    "{}\nor name their folder with --data-dir or BETWIXT_DATA.",
                    joined(missing, " ")));
  }
  std::vector<RecipeRunner> runners;
  runners.reserve(recipes.size());
  const auto dendrograms = std::make_shared<Dendrograms>();
  for (Recipe& recipe : recipes) runners.emplace_back(std::move(recipe), data_dir, dendrograms);
  return runners;
}

/// A dry run's result is the plan, so it goes to stdout, with every point.
void announce(const ReproduceRequest& request, const Reproduction& reproduction,
              const std::vector<RecipeRunner>& runners) {
  const Forecast forecast;
  Table table{.title = "What will run", .columns = {{"Paper"}, {"Job"}, {"Points"}, numbers("Roughly")}};
  double seconds = 0;
  for (std::size_t i = 0; i < runners.size(); ++i) {
    for (const JobPreview& job : runners[i].preview(forecast)) {
      table.rows.push_back({reproduction.papers[i], job.name, job.summary, duration_text(job.seconds)});
      seconds += job.seconds;
      if (!request.dry_run || job.plan.workloads.empty()) continue;
      fmt::print("== {}: {}\n", reproduction.papers[i], job.name);
      print_plan(job.plan);
      fmt::print("\n");
    }
  }
  table.note = fmt::format("In all roughly {} on this machine; that may be out by a factor of two.",
                           duration_text(seconds));
  if (request.resume) table.note += " What the folder already holds will not run again.";
  std::fputs(to_terminal(table).c_str(), request.dry_run ? stdout : stderr);
}

std::size_t run_paper(const std::string& paper, RecipeRunner& runner, const fs::path& out) {
  std::optional<SweepDisplay> display;
  const auto start_job = [&](const std::string& job) {
    display.emplace();  // wipes the last job's line
    print_notice(fmt::format("{}: {}", paper, job));
  };
  const auto show = [&display](const auto& event) {
    if (display) display->show(event);
  };
  return runner.run(evidence_folder(out, paper), {start_job, {.on_start = show, .on_record = show}});
}

ExitStatus run_reproduce(const ReproduceRequest& request) {
  const Reproduction reproduction = choose(request);
  if (!request.dry_run) check_folder(request, reproduction);
  std::vector<RecipeRunner> runners = prepare(reproduction, request.data_dir);
  announce(request, reproduction, runners);
  if (request.dry_run) return ExitStatus::success;

  const FolderLock lock(request.out);
  check_folder(request, reproduction);  // another run may have come and gone meanwhile
  save_reproduction(request.out, reproduction);
  std::size_t failures = 0;
  for (std::size_t i = 0; i < runners.size(); ++i)
    failures += run_paper(reproduction.papers[i], runners[i], request.out);
  const ReportSummary report = write_reproduction_report(request.out);
  for (const std::string& notice : report.notices) print_notice(notice);
  fmt::print("{}\nReport: {}\n", report.terminal_table, report.page.string());
  return failures == 0 ? ExitStatus::success : ExitStatus::run_failed;
}

}  // namespace

Command reproduce_command() {
  auto request = std::make_shared<ReproduceRequest>();
  return {.name = "reproduce",
          .summary = "Run a paper's experiments, and judge its claims",
          .example =
              "betwixt reproduce yang-lonardi --out results/yang-lonardi\n"
              "betwixt reproduce --quick --out results/papers\n"
              "betwixt reproduce bader-madduri --full --dry-run",
          .options = {{"PAPER", "By default all: " + joined(covered_papers()), &request->papers},
                      {"--out", "The folder for the results", &request->out},
                      {"--quick", "Leave out the longer jobs, so that a paper takes a minute or two",
                       &request->quick},
                      {"--full", "Estimate nothing and repeat more; may take days", &request->full},
                      {"--dry-run", "Print the plan and its cost, but run nothing", &request->dry_run},
                      {"--resume", "Run only what the folder still lacks", &request->resume},
                      data_dir_option(request->data_dir)},
          .run = [request] { return run_reproduce(*request); }};
}

}  // namespace betwixt
