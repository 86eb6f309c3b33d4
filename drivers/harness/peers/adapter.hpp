#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace betwixt {

struct PeerRequest {
  std::string task;
  int warmups = 0;
  std::size_t removals = 0;
  std::size_t vertex_count = 0;
  std::vector<std::pair<unsigned, unsigned>> edges;
};

using PeerValues = std::vector<double>;

/// The timed part.
using PeerComputation = std::function<PeerValues()>;

/// Builds the library's own graph, untimed, and returns what to time.
using PeerTask = std::function<PeerComputation(const PeerRequest&)>;

/// The peer's side of docs/own-code.md, for a library with one thread. Returns main's exit status.
[[nodiscard]] int serve_as_peer(int argc, char** argv, const std::string& version,
                                const std::map<std::string, PeerTask>& tasks);

/// The diameter and the mean distance, from the number of pairs at each distance from 1.
[[nodiscard]] PeerValues diameter_and_mean(const std::vector<double>& pairs_at_distance);

}  // namespace betwixt
