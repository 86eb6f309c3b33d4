#include <fmt/format.h>

#include <memory>

#include "drivers/analysis/topology/survey_report.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/execution_options.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/tasks/task_table.hpp"

namespace betwixt {
namespace {

struct TopologyRequest {
  NetworkRequest network;
  ExecutionRequest execution;
  std::optional<int> low_degree;
  std::optional<double> top_percent;
  std::optional<double> min_betweenness;
  std::uint64_t show = 10;
  std::filesystem::path out;
  bool json = false;
};

BottleneckRule choose_rule(const TopologyRequest& request) {
  BottleneckRule rule{.least_betweenness = request.min_betweenness};
  if (request.top_percent && request.min_betweenness) {
    throw InputError("--top-percent and --min-betweenness both say what is high; give one of them");
  }
  if (const auto degree = request.low_degree) {
    if (*degree < 2) throw InputError(fmt::format("--low-degree must be 2 or more, not {}", *degree));
    rule.low_degree = *degree;
  }
  if (const auto percent = request.top_percent) {
    if (!(*percent > 0 && *percent <= 100)) {
      throw InputError(fmt::format("--top-percent must be above 0 and at most 100, not {}", *percent));
    }
    rule.top_percent = *percent;
  }
  if (const auto score = request.min_betweenness; score && !(*score > 0 && *score <= 1)) {
    throw InputError(
        fmt::format("--min-betweenness is a normalised score, above 0 and at most 1, not {}", *score));
  }
  return rule;
}

void print_text(const Survey& survey, std::size_t most_rows) {
  fmt::print("{}\n", to_terminal(summary_table(survey)));
  Table bottlenecks = bottleneck_table(survey, most_rows);
  if (survey.bottlenecks.vertices.size() > most_rows) bottlenecks.note += " --show N lists more.";
  if (bottlenecks.rows.empty()) {
    fmt::print("{}\n{}\n", bottlenecks.title, bottlenecks.note);
  } else {
    fmt::print("{}", to_terminal(bottlenecks));
  }
}

ExitStatus run_topology(const TopologyRequest& request) {
  const BottleneckRule rule = choose_rule(request);
  const Execution execution =
      suited_to(*diameter_task(), request.network, choose_execution(request.execution));
  if (!request.out.empty()) check_report_folder(request.out);
  const Survey survey = [&] {
    Network network = load_requested(request.network);
    ProgressBar bar;
    return survey_network(source_label(request.network.source), std::move(network), rule, execution,
                          bar.for_pass("1 of 2, betweenness"), bar.for_pass("2 of 2, distances"));
  }();
  // The files come first, so that a reader who closes the pipe early does not cost them.
  if (!request.out.empty()) {
    for (const std::string& notice : write_survey_report(survey, request.out)) print_notice(notice);
    print_notice(fmt::format("wrote {}", (request.out / "report.html").string()));
  }
  if (request.json) {
    fmt::print("{}", to_json(survey));
  } else {
    print_text(survey, request.show);
  }
  return ExitStatus::success;
}

}  // namespace

Command topology_command() {
  const auto request = std::make_shared<TopologyRequest>();
  std::vector<Option> options{{"--out", "A folder for tables, plots and report.html", &request->out},
                              json_option(request->json)};
  give_heading(options, "Options");
  options.insert(
      options.end(),
      {{"--low-degree", "A bottleneck's highest degree; by default the mean degree", &request->low_degree},
       {"--top-percent", "A bottleneck's betweenness is in this top part; by default 10",
        &request->top_percent},
       {"--min-betweenness", "Or its normalised betweenness is at least this", &request->min_betweenness},
       {"--show", "How many bottlenecks the summary lists", &request->show}});
  give_heading(options, "Bottlenecks");
  add_network_options(options, request->network);
  give_heading(options, "Reading the network");
  add_execution_options(options, request->execution);
  give_heading(options, "Computing");
  return {.name = "topology",
          .summary = "Describe degrees, clustering, blocks, cores and bottlenecks",
          .example =
              "betwixt topology network.tsv --component all\n"
              "betwixt topology hprd-2007 --low-degree 5 --top-percent 5 --out results/hprd",
          .options = std::move(options),
          .run = [request] { return run_topology(*request); }};
}

}  // namespace betwixt
