#pragma once

#include "drivers/harness/recording/recording.hpp"
#include "drivers/harness/tasks/task.hpp"
#include "kernels/engines/engine_table.hpp"

namespace betwixt {

/// The answer is the sequential manner's, and has not been checked yet. The others gave the same.
struct Recorded {
  Answer answer;
  Recording recording;
};

/// Does the task once in each manner, and then times samples of its units in many short passes, which take
/// turns. Other work on a machine only adds time, so each part keeps the least that it ever took. Throws
/// RunError if two manners give different answers, or two passes make different calls.
[[nodiscard]] Recorded record(const Graph& graph, const Task& task, std::string_view engine,
                              const EngineOptions& engine_options, const RecordingOptions& options);

/// Keeps, for each block of costs, the fastest pass of all, and the fastest of the other groups of passes.
class FastestPasses {
 public:
  /// Throws RunError if `pass` made other calls than the first.
  void add(Trace pass, std::uint32_t group);
  /// Whether other groups have come close to the least costs. If not, the machine was seldom quiet.
  [[nodiscard]] bool is_settled() const;
  /// With only one group, the least of the others is the least of all.
  [[nodiscard]] Trace take();

 private:
  struct Block {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::uint64_t least = UINT64_MAX;
    std::uint64_t least_of_others = UINT64_MAX;
  };

  Trace trace_;
  std::vector<Block> blocks_;
};

}  // namespace betwixt
