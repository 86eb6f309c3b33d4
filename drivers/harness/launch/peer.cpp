#include "drivers/harness/launch/peer.hpp"

#include <fmt/format.h>

#include <map>

#include "drivers/base/system/resources.hpp"
#include "drivers/harness/launch/peer_protocol.hpp"

namespace betwixt {
namespace {

/// Each shipped adapter, and the package that it needs.
std::map<std::string, std::string> shipped_packages() {
  return {{"boost", "libboost-graph-dev"},       {"graph-tool", "python3-graph-tool"},
          {"igraph", "libigraph-dev 0.10"},      {"networkit", "networkit from PyPI"},
          {"python-igraph", "igraph from PyPI"}, {"rustworkx", "rustworkx from PyPI"}};
}

OutsideCommand command_of(const Peer& peer) {
  OutsideCommand command{peer.name, peer.command, peer.folder};
  if (peer.command.empty()) {
    const auto adapter = find_sibling_program("betwixt-peer-" + peer.name);
    if (!adapter) throw RunError(why_no_adapter(peer.name));
    command.words = {*adapter};
  }
  const std::filesystem::path given = command.words.front();
  const auto program = command.program();
  if (!program) {
    throw RunError(fmt::format("{} is not installed: {} is not found, or not executable", peer.name,
                               (given.is_absolute() ? given.filename() : given).string()));
  }
  command.words.front() = *program;
  return command;
}

}  // namespace

std::vector<std::string> shipped_peer_names() {
  std::vector<std::string> names;
  for (const auto& [name, package] : shipped_packages()) names.push_back(name);
  return names;
}

std::string why_no_adapter(const std::string& name) {
  if (find_sibling_program("betwixt-peer-" + name)) return {};
  return fmt::format("{} is not installed; install {}, then configure and build again", name,
                     shipped_packages()[name]);
}

PeerAbilities ask_abilities(const Peer& peer) {
  try {
    Invocation invocation{.arguments = command_of(peer).words,
                          .working_folder = peer.folder,
                          .time_limit_seconds = 60,
                          .output_limit_bytes = 1 << 20};
    invocation.arguments.emplace_back("describe");
    const ProcessResult result = run_process(invocation);
    if (!result.succeeded())
      throw RunError(fmt::format("`{} describe` {}", peer.name, describe_ending(result)));
    return parse_peer_abilities(result.output);
  } catch (const RunError& error) {
    return {.why_unavailable = error.what()};
  }
}

TrialResult PeerLauncher::launch(const Graph& graph, const Trial& trial) const {
  OutsideCommand command = command_of(peer_);
  command.uses_ranks = uses_ranks_;
  const TemporaryFolder scratch = scratch_for(command, cluster_);
  command.words.insert(command.words.end(), {"run", scratch.path() / "request.txt"});
  write_file(command.words.back(), peer_request(graph, trial));

  OutsideRun run = run_outside(command, trial, cluster_);
  TrialResult result = parse_peer_reply(run.process.output, *trial.task);
  require_plausible(result.measurement.seconds, run, peer_.name);
  result.measurement.bindings = std::move(run.measurement.bindings);
  return result;
}

}  // namespace betwixt
