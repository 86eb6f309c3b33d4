#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/results/result_store.hpp"
#include "drivers/reports/compare/comparison_json.hpp"
#include "drivers/reports/compare/gate_report.hpp"
#include "drivers/reports/compare/gate_rules.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/compare/side_by_side_report.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

struct CompareRequest {
  SideChoices sides;
  GateChoices gate;
  bool machines = false;
  fs::path out;
  fs::path markdown;
  fs::path junit;
  bool json = false;

  [[nodiscard]] bool asks_for_gate() const { return gate.any() || !junit.empty(); }
  [[nodiscard]] bool asks_for_machines() const { return machines || !out.empty(); }
};

void refuse_to_overwrite(const fs::path& output, const std::vector<Side>& sides) {
  for (const Side& side : sides) {
    for (const fs::path& input :
         {side.origin, side.origin / manifest_file_name, side.origin / records_file_name}) {
      if (std::error_code ignored; fs::equivalent(output, input, ignored)) {
        throw InputError(fmt::format("{} is an input; name another file to write", output.string()));
      }
    }
  }
}

void print_tables(const std::vector<Table>& tables) {
  for (const Table& table : tables) fmt::print("{}\n", to_terminal(table));
}

void print_gate(const GateResult& result) {
  print_tables(finding_tables(result));
  print_field("Rules", rules_in_words(result));
  for (const std::string& note : result.notes) print_field("Note", one_line(note));
  std::vector<std::string_view> blocking;
  for (const Problem& problem : result.problems) {
    print_field(result.blocks(problem.gap) ? "Problem" : "Allowed", one_line(in_words(problem)));
    if (result.blocks(problem.gap) && std::ranges::count(blocking, name_of(problem.gap)) == 0) {
      blocking.push_back(name_of(problem.gap));
    }
  }
  if (result.status() == ExitStatus::bad_input) {
    const bool machines_differ = std::ranges::count(blocking, name_of(Gap::machine)) > 0;
    print_field("Hint", fmt::format("If that is intended, add --allow {}.{}", fmt::join(blocking, ","),
                                    machines_differ ? " --machines sets them side by side instead." : ""));
  }
  print_field("Result", headline(result));
}

ExitStatus judge(const CompareRequest& request, const GateRules& rules, const std::vector<Side>& sides) {
  const GateResult result = run_gate(sides, rules);
  request.json ? fmt::print("{}", to_json_text(result)) : print_gate(result);
  std::fflush(stdout);
  if (!request.markdown.empty()) write_file(request.markdown, to_markdown(result));
  if (!request.junit.empty()) write_file(request.junit, to_junit(result));
  return result.status();
}

ExitStatus show_machines(const CompareRequest& request, const std::vector<Side>& sides) {
  const SideBySide comparison = set_side_by_side(sides);
  request.json ? fmt::print("{}", to_json_text(comparison)) : print_tables(brief_tables(comparison));
  std::fflush(stdout);
  for (const std::string& warning : comparison.warnings) print_notice(one_line(warning));
  if (!request.markdown.empty()) write_file(request.markdown, to_markdown(side_by_side_page(comparison)));
  if (request.out.empty()) {
    print_notice("Set side by side, with no verdict. --out DIR adds plots and a page.");
  } else {
    for (const std::string& notice : write_side_by_side(comparison, request.out)) print_notice(notice);
    print_notice("Set side by side, with no verdict. Report: " + (request.out / machines_page_name).string());
  }
  return ExitStatus::success;
}

ExitStatus run_compare(const CompareRequest& request) {
  if (request.asks_for_gate() && request.asks_for_machines()) {
    throw InputError(
        "--machines and --out give no verdict, so they take none of the gate's options; a gate writes "
        "files with --markdown and --junit");
  }
  const GateRules rules = make_rules(request.gate);
  const std::vector<Side> sides = load_sides(request.sides);
  for (const fs::path& output : {request.markdown, request.junit}) refuse_to_overwrite(output, sides);
  const bool are_many_machines = sides.size() > 2 && std::ranges::any_of(sides, [&](const Side& side) {
                                   return !differences(sides[0], side, FactKind::machine).empty();
                                 });
  if (request.asks_for_machines() || (are_many_machines && !request.asks_for_gate())) {
    return show_machines(request, sides);
  }
  return judge(request, rules, sides);
}

}  // namespace

Command compare_command() {
  auto request = std::make_shared<CompareRequest>();
  GateChoices& gate = request->gate;
  return {
      .name = "compare",
      .summary = "Judge runs against a base for regressions, or set machines side by side",
      .example =
          "betwixt compare results/before results/after --gate time,memory=10 --markdown pr.md\n"
          "betwixt compare results/laptop results/server results/cluster --out results/machines",
      .options = in_groups(
          {{"Options",
            {{.name = "INPUT",
              .help = "The base, then the others: runs' folders, FOLDER:VARIANT, or\n"
                      "Google Benchmark's JSON. One folder stands for its variants,\n"
                      "and 'reference' for the shipped run of the experiment 'machines'",
              .target = &request->sides.inputs,
              .required = true}}},
           {"Judging",
            {{"--gate",
              fmt::format("What to judge, as NAME or NAME=PERCENT; time by default. Any of:\n{}",
                          fmt::join(gate_names(), ", ")),
              &gate.gates},
             {"--threshold", "The least change that matters, in per cent (5; paired, 2; counts, 1)",
              &gate.threshold},
             {"--alpha", "The chance of any false alarm that is tolerated (0.05)", &gate.alpha},
             {"--drift", "By how many per cent separate runs may drift apart (5)", &gate.drift},
             {"--allow",
              "Name these problems, but pass. Any of: failed, failed-base,\n"
              "missing, repetitions, metric, basis, data, machine, build",
              &gate.allowed},
             {"--strict", "Do not pass if a point is inconclusive", &gate.strict}}},
           {"Side by side",
            {{"--machines", "Set the inputs side by side, and give no verdict", &request->machines},
             {"--out", "The same, with a table, plots and a page in this folder", &request->out}}},
           {"Inputs",
            {{"--baseline", "The input or label to compare with, if not the first", &request->sides.baseline},
             {"--label", "A name for each input, in their order", &request->sides.labels}}},
           {"Output",
            {{"--markdown", "Also write Markdown, as for a pull request", &request->markdown},
             {"--junit", "Also write JUnit XML", &request->junit},
             json_option(request->json)}}}),
      .run = [request] { return run_compare(*request); }};
}

}  // namespace betwixt
