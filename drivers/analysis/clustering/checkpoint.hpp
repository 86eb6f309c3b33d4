#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/networks/network/network.hpp"
#include "kernels/clustering/dendrogram.hpp"

namespace betwixt {

/// One of the things that decide a removal order. Neither part may hold a tab or a line feed.
struct CheckpointSetting {
  /// As users know it, such as "--ties".
  std::string name;
  std::string value;

  friend bool operator==(const CheckpointSetting&, const CheckpointSetting&) = default;
};

struct Checkpoint {
  std::vector<CheckpointSetting> settings;
  /// The removals so far under each tie order that has begun.
  std::vector<std::vector<Removal>> runs;
};

/// Stands for the names, and the edges with their weights and lengths, in their order.
[[nodiscard]] CheckpointSetting network_setting(const Network& network);

/// Scores keep every bit, and a checksum ends the text.
[[nodiscard]] std::string to_text(const Checkpoint& checkpoint);

/// `name` is for messages. Throws InputError for what is no checkpoint, is damaged or is of a newer version.
[[nodiscard]] Checkpoint parse_checkpoint(std::string_view text, const std::string& name);

enum class ExistingCheckpoint { refuse, resume, replace };

/// Keeps a file up to date with runs on one graph. It is always replaced in one step.
class CheckpointFile {
 public:
  /// Writes the file at once, so that a bad path costs no time; throws WriteError if that fails. Throws
  /// InputError if its folder is missing, if the file is there and `existing` refuses it, if it is no
  /// checkpoint, or if it is to be resumed under other `settings`, which the message names.
  CheckpointFile(std::filesystem::path file, const Graph& graph, std::vector<CheckpointSetting> settings,
                 ExistingCheckpoint existing, double interval_seconds);

  /// Starts or goes on with the run of this number, from 0 and without gaps. Returns its removals so far.
  [[nodiscard]] std::vector<Removal> begin_run(std::size_t run);
  /// Adds to that run, and saves if it is time. Throws RunError, and the file then is as it was.
  void add(const Removal& removal);
  void save();

 private:
  using Clock = std::chrono::steady_clock;

  std::filesystem::path file_;
  Checkpoint checkpoint_;
  std::size_t run_ = 0;
  std::chrono::duration<double> interval_;
  std::chrono::duration<double> wait_{};
  Clock::time_point saved_at_;
};

}  // namespace betwixt
