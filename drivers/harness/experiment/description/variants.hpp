#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "drivers/harness/experiment/description/experiment.hpp"
#include "drivers/harness/launch/worker_launcher.hpp"

namespace betwixt {

struct BuildChoice {
  std::string name;
  /// The program, or the folder that holds it. Empty means ours.
  std::filesystem::path worker;
  /// As in Variant.
  std::filesystem::path program_folder;
};

/// The values that each setting takes in turn, by the names that users give them.
struct VariantAxes {
  /// None means ours.
  std::vector<BuildChoice> builds;
  std::vector<std::string> vector_targets;
  std::vector<std::string> placements;
  /// No value leaves a variable as it is.
  std::map<std::string, std::vector<std::optional<std::string>>> environment;
};

/// Every combination. A name lists only the settings that take several values, so a lone variant has none.
/// Throws InputError for a value that is repeated or that this machine lacks, and if there are too many.
[[nodiscard]] std::vector<Variant> cross_variants(const VariantAxes& axes);

/// Starts the variant's worker on this machine.
[[nodiscard]] WorkerLauncher local_launcher(const Variant& variant);

/// The program as that variant runs it.
[[nodiscard]] Program in_variant(Program program, const Variant& variant);

/// Throws InputError unless every variant finds every program.
void check_programs(const Experiment& experiment);

/// Asks each worker how it was built. Throws RunError if one is no worker.
[[nodiscard]] std::vector<VariantSummary> summarise_variants(const Experiment& experiment);

/// `text` with each absolute path cut to its last part, also after "=" and in a list with colons.
[[nodiscard]] std::string without_folders(std::string_view text);

}  // namespace betwixt
