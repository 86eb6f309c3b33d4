#include "drivers/harness/launch/program.hpp"

#include <fmt/format.h>

#include "drivers/base/system/near_name.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

/// So that a program that hangs cannot stop a sweep for ever.
constexpr double default_time_limit_seconds = 3600;

/// Other text in braces stays as it is, and so does whatever a value holds.
std::string filled_in(std::string word, const std::map<std::string, std::string>& values) {
  for (std::size_t at = 0; (at = word.find('{', at)) != std::string::npos;) {
    const auto found = values.find(word.substr(at, word.find('}', at) + 1 - at));
    if (found != values.end()) word.replace(at, found->first.size(), found->second);
    at += found != values.end() ? found->second.size() : 1;
  }
  return word;
}

std::vector<std::string_view> matches_in_output(const TextPattern& pattern, const ProcessResult& process) {
  const std::vector<std::string_view> found = pattern.matches_in(process.output);
  return found.empty() ? pattern.matches_in(process.errors) : found;
}

std::string no_match(const std::string& name, const TextPattern& pattern, const ProcessResult& process) {
  constexpr std::size_t shown = 200;
  const std::string& text = process.output.empty() ? process.errors : process.output;
  return fmt::format(R"(nothing that {} printed matches "{}"; it ended with {:?})", name, pattern.source(),
                     text.substr(text.size() - std::min(text.size(), shown)));
}

/// Where several ranks print a time, the slowest counts.
double printed_seconds(const std::string& name, const TextPattern& pattern, const OutsideRun& run) {
  std::vector<double> times;
  for (const std::string_view text : matches_in_output(pattern, run.process)) {
    const auto seconds = parse_exactly<double>(text);
    if (!seconds) {
      throw RunError(fmt::format(
          R"("seconds" found {:?} in the output of {}, which is no number; put brackets round the number)",
          text.substr(0, 60), name));
    }
    times.push_back(*seconds);
  }
  if (times.empty()) throw RunError("there is no time: " + no_match(name, pattern, run.process));
  require_plausible(std::ranges::max(times), run, name);
  return std::ranges::max(times);
}

}  // namespace

bool Program::takes_network() const {
  return std::ranges::any_of(
      command.words, [](const std::string& word) { return word.find("{network}") != std::string::npos; });
}

void check_program(const Program& program) {
  const std::vector<std::string> known{"network", "threads", "ranks", "processors"};
  const TextPattern in_braces(R"((?<!\$)\{(\w+)\})");
  for (const std::string& word : program.command.words) {
    for (const std::string_view name : in_braces.matches_in(word)) {
      if (const std::string* meant = near_name(name, known); meant != nullptr && *meant != name)
        throw InputError(unknown_name("placeholder", name, known));
    }
  }
  if (!program.command.program()) {
    throw InputError(fmt::format(
        R"("{}" is not found, or not executable; build it, and give its path from the experiment's folder, as in "./mine")",
        program.command.words.at(0)));
  }
}

TrialResult ProgramLauncher::launch(const Graph& graph, const Trial& trial) const {
  OutsideCommand command = program_.command;
  const TemporaryFolder scratch = scratch_for(command, cluster_);
  const std::filesystem::path network = scratch.path() / "network.txt";
  if (program_.takes_network()) write_file(network, edge_lines(graph));
  const Execution& how = trial.execution;
  const std::map<std::string, std::string> values{{"{network}", network},
                                                  {"{threads}", std::to_string(how.threads)},
                                                  {"{ranks}", std::to_string(how.ranks)},
                                                  {"{processors}", std::to_string(how.ranks * how.threads)}};
  for (std::string& word : std::span(command.words).subspan(1)) word = filled_in(word, values);

  Trial limited = trial;
  limited.time_limit_seconds = trial.time_limit_seconds.value_or(default_time_limit_seconds);
  OutsideRun run;
  for (int made = 0; made <= trial.warmups; ++made) {
    if (trial.pairing && made == trial.warmups) trial.pairing->wait_for_partners();
    run = run_outside(command, limited, cluster_);
    if (program_.expect && matches_in_output(*program_.expect, run.process).empty())
      return {.answer = Fault(no_match(command.name, *program_.expect, run.process))};
  }
  if (program_.seconds && !trial.pairing) {
    run.measurement.seconds = printed_seconds(command.name, *program_.seconds, run);
    // These cover another span.
    run.measurement.cpu_seconds.reset();
    run.measurement.energy_joules.reset();
  }
  return {Fault(), std::move(run.measurement)};
}

}  // namespace betwixt
