#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "drivers/harness/launch/outside_process.hpp"

namespace betwixt {

/// An outside program that speaks the protocol of docs/own-code.md.
struct Peer {
  std::string name;
  /// Empty for an adapter that ships with betwixt.
  std::vector<std::string> command;
  /// Where the command starts, and what a relative path to its program is relative to.
  std::filesystem::path folder;

  friend bool operator==(const Peer&, const Peer&) = default;
};

/// What a peer says of itself.
struct PeerAbilities {
  /// Why it cannot run at all; empty if it can.
  std::string why_unavailable;
  std::string version;
  std::vector<std::string> tasks;
  bool uses_threads = false;
  bool uses_ranks = false;
};

/// The adapters that ship with betwixt, built here or not.
[[nodiscard]] std::vector<std::string> shipped_peer_names();

/// Empty if that one of them was built.
[[nodiscard]] std::string why_no_adapter(const std::string& name);

[[nodiscard]] PeerAbilities ask_abilities(const Peer& peer);

/// Of a trial's execution, a peer heeds only the ranks and threads. Its Girvan-Newman answer has only the
/// removed edges.
class PeerLauncher : public Launcher {
 public:
  explicit PeerLauncher(Peer peer, bool uses_ranks = false, Cluster cluster = {})
      : peer_(std::move(peer)), uses_ranks_(uses_ranks), cluster_(std::move(cluster)) {}
  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;

 private:
  Peer peer_;
  bool uses_ranks_;
  Cluster cluster_;
};

}  // namespace betwixt
