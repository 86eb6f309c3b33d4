#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/measure/launcher.hpp"

namespace betwixt {

// A launcher starts `betwixt-worker REQUEST REPLY [--mpi]`. The two files hold a Request and its reply as
// 64-bit words in the machine's own byte order, which is also how ranks pass them round.

inline constexpr std::string_view join_mpi_flag = "--mpi";
/// Starts a line of the worker's stdout that ends in the number of removals so far.
inline constexpr std::string_view progress_prefix = "removed ";

using Words = std::vector<std::uint64_t>;

/// The reply to `replay` is a Replay, to `ping_pong` a Link, and to the others a TrialResult.
enum class Purpose { measure, simulate, replay, ping_pong };

struct Request {
  Purpose purpose = Purpose::measure;
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
  /// Its time limit and its callback stay with the launcher.
  Trial trial;
  bool reports_progress = false;
  /// To replay on.
  std::vector<int> thread_counts;
  /// What all the ranks of a simulation may need.
  std::size_t heap_bytes = 0;
};

/// Message is Request, Measurement, or any reply.
template <class Message>
[[nodiscard]] Words encode(Message message);

/// Reads one message off the front of `words`. Throws RunError if it is cut short or of another version.
template <class Message>
[[nodiscard]] Message decode_next(std::span<const std::uint64_t>& words);

template <class Message>
[[nodiscard]] Message decode(std::span<const std::uint64_t> words) {
  return decode_next<Message>(words);
}

[[nodiscard]] std::string_view to_bytes(const Words& words);
[[nodiscard]] Words to_words(std::string_view bytes);

}  // namespace betwixt
