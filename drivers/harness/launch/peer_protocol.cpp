#include "drivers/harness/launch/peer_protocol.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <sstream>

#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

using Fields = std::map<std::string, std::string>;

/// Reads lines of a key and its value, up to the end or the line `values`.
Fields read_fields(std::istream& text) {
  Fields fields;
  for (std::string key, value; text >> key && key != "values" && std::getline(text, value);) {
    value.erase(value.find_last_not_of(" \t\r") + 1);
    fields[key] = value.erase(0, value.find_first_not_of(" \t"));
  }
  return fields;
}

const std::string& required(const Fields& fields, const std::string& key) {
  if (!fields.contains(key))
    throw RunError(fmt::format("the peer printed no `{}` line; see docs/own-code.md", key));
  return fields.at(key);
}

double to_number(std::string_view word) {
  if (const auto value = parse_exactly<double>(word)) return *value;
  throw RunError(fmt::format(R"(the peer printed "{}" where a number belongs)", word.substr(0, 40)));
}

double to_seconds(std::string_view word) {
  const double seconds = to_number(word);
  if (!std::isfinite(seconds) || seconds < 0)
    throw RunError(fmt::format("the peer reports {} seconds", word));
  return seconds;
}

}  // namespace

PeerAbilities parse_peer_abilities(std::string_view text) {
  std::istringstream lines{std::string(text)};
  Fields fields = read_fields(lines);
  if (required(fields, "protocol") != std::to_string(peer_protocol_version)) {
    throw RunError(fmt::format("the peer speaks protocol {}, and this betwixt speaks {}", fields["protocol"],
                               peer_protocol_version));
  }
  PeerAbilities abilities{.version = required(fields, "version"),
                          .uses_threads = fields["threads"] == "yes",
                          .uses_ranks = fields["ranks"] == "yes"};
  std::istringstream names(required(fields, "tasks"));
  for (std::string name; names >> name;) abilities.tasks.push_back(name);
  return abilities;
}

std::string peer_request(const Graph& graph, const Trial& trial) {
  const std::size_t edges = graph.edge_count();
  const std::string text =
      fmt::format("protocol {}\ntask {}\nthreads {}\nwarmups {}\nremovals {}\nvertices {}\nedges {}\n",
                  peer_protocol_version, trial.task->protocol_name(), trial.execution.threads, trial.warmups,
                  trial.task->removals_for_peer(graph), graph.vertex_count(), edges);
  return text + edge_lines(graph);
}

TrialResult parse_peer_reply(std::string_view text, const Task& task) {
  std::istringstream lines{std::string(text)};
  Fields fields = read_fields(lines);
  Measurement taken{.seconds = to_seconds(required(fields, "seconds"))};
  if (fields.contains("cpu_seconds")) taken.cpu_seconds = to_seconds(fields["cpu_seconds"]);
  if (fields.contains("peak_memory_bytes")) {
    taken.peak_memory_bytes = count_from_peer(to_number(fields["peak_memory_bytes"]), 64);
  }
  if (!lines) throw RunError("the peer printed no `values` line; see docs/own-code.md");
  std::vector<double> values;
  for (std::string word; lines >> word;) values.push_back(to_number(word));
  return {task.answer_of_peer(values), taken};
}

}  // namespace betwixt
