#pragma once

#include <string>
#include <string_view>

#include "drivers/harness/launch/peer.hpp"

namespace betwixt {

// The texts of docs/own-code.md. The parsers throw RunError, saying what a peer should have printed.

inline constexpr int peer_protocol_version = 1;

[[nodiscard]] PeerAbilities parse_peer_abilities(std::string_view text);
[[nodiscard]] std::string peer_request(const Graph& graph, const Trial& trial);
[[nodiscard]] TrialResult parse_peer_reply(std::string_view text, const Task& task);

}  // namespace betwixt
