#pragma once

#include "drivers/harness/launch/outside_process.hpp"
#include "drivers/harness/launch/text_pattern.hpp"

namespace betwixt {

/// A user's own program, which needs no adapter; see docs/own-code.md.
struct Program {
  OutsideCommand command;
  bool uses_threads = false;
  /// Finds its own time in its output. Without it, the time is that of the process.
  std::optional<TextPattern> seconds;
  /// Its output must match this. Without it, the answer is unchecked.
  std::optional<TextPattern> expect;

  [[nodiscard]] bool takes_network() const;
};

/// Throws InputError if the program is not found, or if its command has a misspelt placeholder.
void check_program(const Program& program);

/// A result's answer is a Fault, which says if the output did not match.
class ProgramLauncher : public Launcher {
 public:
  ProgramLauncher(Program program, Cluster cluster)
      : program_(std::move(program)), cluster_(std::move(cluster)) {}

  /// Each warm-up is a run of its own.
  [[nodiscard]] TrialResult launch(const Graph& graph, const Trial& trial) const override;

 private:
  Program program_;
  Cluster cluster_;
};

}  // namespace betwixt
