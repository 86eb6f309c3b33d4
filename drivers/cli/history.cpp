#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>
#include <set>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/history/history_report.hpp"
#include "drivers/reports/history/store.hpp"

namespace betwixt {
namespace {

struct HistoryRequest {
  std::string action = "show";
  std::vector<std::string> runs;
  std::filesystem::path store = "betwixt-history";
  std::string against;
  std::string commit;
  std::filesystem::path repository;
  std::string machine;
  std::vector<std::string> metrics;
  std::string match;
  std::optional<double> threshold;
  std::filesystem::path out;
  std::string format;
  bool json = false;

  [[nodiscard]] std::filesystem::path git_folder() const { return repository.empty() ? "." : repository; }
};

void refuse_stray_options(const HistoryRequest& request) {
  const auto only_for = [&](bool is_given, std::string_view option, std::string_view actions) {
    if (is_given && actions.find(request.action) == std::string_view::npos)
      throw InputError(fmt::format("{} is for 'betwixt history {}'", option, actions));
  };
  only_for(!request.runs.empty() || !request.against.empty(), "a RUN or --against", "add");
  only_for(!request.commit.empty() || !request.repository.empty(), "--commit or --repo", "add|export");
  only_for(!request.metrics.empty() || !request.match.empty(), "--metric or --match", "show|export");
  only_for(request.threshold || !request.out.empty() || request.json, "--threshold, --out or --json", "show");
  only_for(!request.format.empty(), "--format", "export");
}

Commit commit_of(const Side& side, const HistoryRequest& request) {
  std::string name = request.commit.empty() ? side.fact("commit") : request.commit;
  if (name.empty() || name == "unknown")
    throw InputError(side.origin.string() + " names no one commit; add --commit, as in --commit HEAD");
  Commit commit = look_up_commit(name, request.git_folder());
  if (!commit.committed && (name == "HEAD" || !request.repository.empty())) {
    throw InputError(fmt::format("git knows no commit '{}' in {}; check --commit and --repo", name,
                                 request.git_folder().string()));
  }
  if (!commit.committed)
    print_notice(
        fmt::format("git here does not know '{}', so it is placed by when it is added", commit.short_id()));
  if (commit.id.ends_with("-dirty")) print_notice("the run's build had changes that were not committed");
  return commit;
}

void add_runs(const HistoryRequest& request) {
  if (request.runs.empty()) throw InputError("name a run's folder, or a file of Google Benchmark's, to add");
  std::vector<HistoryEntry> entries;
  for (const std::string& run : request.runs) {
    const Side side = load_side(run);
    if (std::ranges::count(side.subjects, Outcome::not_run, &Subject::outcome) > 0)
      print_notice(run + " has points that never ran; the history will lack them");
    if (request.against.empty() && std::ranges::count(side.subjects, Basis::paired, &Subject::basis) > 0)
      print_notice(run + " has paired times, which are kept only as ratios; add DIR:new --against old");
    const Commit commit = commit_of(side, request);
    entries.push_back(request.against.empty()
                          ? entry_of_side(side, commit, request.machine)
                          : entry_against(side, load_side(side.origin.string() + ':' + request.against),
                                          commit, request.machine));
  }
  for (const HistoryEntry& entry : entries) {
    const Stored stored = add_to_history(request.store, entry);
    print_notice(fmt::format("{} commit {} on {}", stored.is_new ? "added" : "already had this run of",
                             one_line(entry.commit.short_id()), one_line(entry.machine)));
    fmt::print("{}\n", stored.file.string());
  }
}

TrendChoice choice_of(const HistoryRequest& request) {
  TrendChoice choice{.machine = request.machine, .match = request.match};
  for (const MetricEntry& entry : metric_table) {
    const bool is_default = entry.metric == Metric::time || entry.metric == Metric::instructions ||
                            entry.metric == Metric::paired_wall;
    if (request.metrics.empty() ? is_default : std::ranges::count(request.metrics, entry.name) > 0)
      choice.metrics.push_back(entry.metric);
  }
  return choice;
}

void print_steps(std::span<const Trend> trends) {
  std::size_t steps = 0;
  for (const Trend& trend : trends) {
    for (const Step& step : trend.steps) {
      const StepText text = describe_step(trend, step);
      print_field("series", one_line(text.series));
      print_field("change", text.change);
      print_field("begins at", one_line(text.place));
      fmt::print("\n");
      ++steps;
    }
  }
  fmt::print("{} in {} series.\n", counted(steps, "step"), trends.size());
}

void show(const HistoryRequest& request) {
  if (request.threshold.value_or(0) < 0) throw InputError("--threshold is in per cent, 0 or more");
  const std::vector<HistoryEntry> entries = load_history(request.store);
  std::vector<Trend> trends = trends_of(entries, choice_of(request));
  mark_steps(trends, request.threshold);
  for (const std::string& warning : history_warnings(entries, trends)) print_notice(one_line(warning));
  if (!request.out.empty()) {
    for (const std::string& notice : write_history_report(request.out, entries, trends)) print_notice(notice);
    print_notice("wrote " + (request.out / "history.html").string());
  }
  if (request.json) {
    fmt::print("{}", to_json(trends));
  } else {
    print_steps(trends);
  }
}

/// The other tools keep a history of their own, so they get one commit on one machine.
std::vector<HistoryEntry> runs_to_export(const HistoryRequest& request) {
  std::vector<HistoryEntry> entries = load_history(request.store);
  const auto is_elsewhere = [&](const HistoryEntry& entry) {
    return !request.machine.empty() && entry.machine != request.machine;
  };
  std::erase_if(entries, is_elsewhere);
  if (entries.empty()) throw InputError(fmt::format("the history has no machine '{}'", request.machine));
  const std::string wanted = request.commit.empty() ? entries.back().commit.id
                                                    : look_up_commit(request.commit, request.git_folder()).id;
  std::erase_if(entries, [&](const HistoryEntry& entry) {
    return entry.commit.id != wanted && entry.commit.short_id() != wanted;
  });
  if (entries.empty()) throw InputError(fmt::format("the history has no run of commit '{}'", request.commit));
  std::set<std::string> machines;
  for (const HistoryEntry& entry : entries) machines.insert(entry.machine);
  if (machines.size() > 1) throw InputError(fmt::format("choose a --machine: {}", fmt::join(machines, ", ")));
  return entries;
}

void export_run(const HistoryRequest& request) {
  if (request.format.empty())
    throw InputError(fmt::format("choose a --format: {}", fmt::join(export_formats, ", ")));
  const std::vector<HistoryEntry> entries = runs_to_export(request);
  std::vector<std::string> notices = history_warnings(entries, {});
  const std::string text = export_text(trends_of(entries, choice_of(request)), request.format, notices);
  for (const std::string& notice : notices) print_notice(one_line(notice));
  fmt::print("{}", text);
}

}  // namespace

Command history_command() {
  const auto request = std::make_shared<HistoryRequest>();
  std::vector<std::string> metrics;
  metrics.reserve(metric_table.size());
  for (const MetricEntry& entry : metric_table) metrics.emplace_back(entry.name);
  return {
      .name = "history",
      .summary = "Keep runs by commit, and find where performance changed",
      .example =
          "betwixt history add results/nightly --store perf\n"
          "betwixt history show --store perf --out site\n"
          "betwixt history export --store perf --format bencher",
      .options = in_groups(
          {{"Options",
            {{"ACTION", "What to do", &request->action, {"add", "show", "export"}},
             {"RUN", "To add: a run's folder, FOLDER:VARIANT, or Google Benchmark's JSON", &request->runs},
             {"--store", "The history's folder; betwixt-history unless given", &request->store}}},
           {"What was measured",
            {{"--commit", "What was measured, if not the run's own; or which to export", &request->commit},
             {"--against", "Keep times as ratios to this variant of the same run", &request->against},
             {"--repo", "The git repository that has it, if not this folder", &request->repository},
             {"--machine", "A name for the machine; or which to show or export", &request->machine}}},
           {"Showing and exporting",
            {{"--metric", "In place of time and instructions; may be repeated", &request->metrics, metrics},
             {"--match", "Only the series with this in their names", &request->match},
             {"--threshold", "The least step, in per cent; else 5; paired, 2; counts, 1",
              &request->threshold},
             {"--out", "Write a page, plots and a table to this folder", &request->out},
             {"--format",
              "The tool to export for",
              &request->format,
              {export_formats.begin(), export_formats.end()}},
             json_option(request->json)}}}),
      .run = [request] {
        refuse_stray_options(*request);
        (request->action == "add" ? add_runs : request->action == "show" ? show : export_run)(*request);
        return ExitStatus::success;
      }};
}

}  // namespace betwixt
