#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/base/statistics/basis.hpp"
#include "drivers/harness/trial/measurement.hpp"

namespace betwixt {

/// The version of manifest.json and of each record in runs.jsonl.
inline constexpr int result_format_version = 1;

/// Within the folder of a run that predicts points.
inline constexpr const char* recordings_folder_name = "recordings";

inline constexpr std::string_view sequential_kernel = "sequential";

/// A peer's points have this as their kernel, and the peer's name as their engine.
inline constexpr std::string_view peer_kernel = "peer";
/// A user's program has this as its kernel and its task, and its name as its engine.
inline constexpr std::string_view program_kernel = "program";
/// The dataset of a program that takes none.
inline constexpr std::string_view no_dataset = "no-network";

/// The points of a task that uses no engine have this in place of one.
inline constexpr std::string_view no_engine = "none";

/// One cell of a sweep. Records with equal points are repetitions of the same thing.
struct Point {
  std::string dataset;
  /// The task's name, then any options: "girvan-newman(max_removals=20)".
  std::string task;
  std::string kernel;
  std::string engine;
  int ranks = 1;
  /// Per rank.
  int threads = 1;
  /// "static" or "on-demand"; empty for a kernel without ranks.
  std::string shares;
  Basis basis = Basis::measured;
  /// What a point is predicted for. Empty for a real one, and for one that release 0.1 modelled.
  std::string platform;
  /// "slower" or "faster" for a variant of the platform's network; else empty.
  std::string network;
  /// Names one of the manifest's variants. Empty if the experiment has only one.
  std::string variant;

  [[nodiscard]] int processors() const { return ranks * threads; }
  [[nodiscard]] bool is_outside() const { return kernel == peer_kernel || kernel == program_kernel; }
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 that <=> compares with for a pointer
  friend auto operator<=>(const Point&, const Point&) = default;
};

/// The basis of the times that a time of this basis may be set against. It is the same one, except that
/// oversubscribed runs are real runs on the same machine as the measured ones.
[[nodiscard]] Basis baseline_basis(Basis basis);

/// The point that relative speedups start from.
[[nodiscard]] Point on_one_processor(Point point);

/// The point that speedups start from. A program's is its own run on one processor.
[[nodiscard]] Point sequential_twin(const Point& point);

/// Equal for points that run at once on one core: the variants of a point or, where there is only one
/// variant, the programs on a dataset.
[[nodiscard]] Point partner_key(Point point);

/// How a repetition ended. The last three are only for a point: it was timed fewer times than planned, or not
/// at all, or a record claims success without a positive time.
enum class Status {
  ok,
  wrong_answer,
  failed,
  timed_out,
  crashed,
  out_of_memory,
  incomplete,
  not_run,
  invalid_time
};
inline constexpr std::array<std::string_view, 9> status_names{"ok",         "wrong-answer", "failed",
                                                              "timed-out",  "crashed",      "out-of-memory",
                                                              "incomplete", "not-run",      "invalid-time"};
constexpr Names names_of(Status /*unused*/) { return status_names; }

/// One timed repetition: a line of runs.jsonl, where the members of `point` and `measurement` lie flat.
struct RunRecord {
  Point point;
  /// From 1.
  int repetition = 1;
  Status status = Status::ok;
  /// What went wrong; empty if nothing did.
  std::string message;
  /// What the answer was checked against, such as "sequential reference".
  std::string checked_against;
  /// UTC, as in "2025-01-31T12:00:00Z".
  std::string finished;
  /// Present if, and only if, the status is ok.
  std::optional<Measurement> measurement;
  /// The end of what a run that went wrong wrote to stderr.
  std::string error_output;
  /// What the repetition cost the sweep, with its start and its warm-ups. Time budgets count this.
  std::optional<double> elapsed_seconds;
  /// What was asked for and could not be measured, and why.
  std::vector<std::string> notices;
  /// Only a user's program may have these: nothing checked its answer; its time is its whole process's.
  bool is_unchecked = false;
  bool is_process_time = false;
  /// The file, in the run's folder, of the recording that it replays without its group of passes of this
  /// number.
  std::string recording;
};

}  // namespace betwixt
