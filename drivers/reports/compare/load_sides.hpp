#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/harness/results/result_store.hpp"
#include "drivers/reports/compare/side.hpp"

namespace betwixt {

/// As an input, unless a file has this name, it is the run of experiments/machines.json that ships with
/// betwixt.
inline constexpr std::string_view shipped_reference = "reference";

struct SideChoices {
  /// Each is a run's folder, FOLDER:VARIANT, or a file of Google Benchmark's. A folder on its own stands for
  /// each of its variants.
  std::vector<std::string> inputs;
  /// None, or one for each side.
  std::vector<std::string> labels;
  /// A label or an input. Empty means the first.
  std::string baseline;
};

/// One input, as in `SideChoices`; a folder stands for all of its run. Throws InputError.
[[nodiscard]] Side load_side(const std::string& input);

/// Two or more sides of one format, with distinct labels, the baseline first. Throws InputError.
[[nodiscard]] std::vector<Side> load_sides(const SideChoices& choices);

/// In the experiment's order. A run without variants has one, whose name is empty.
[[nodiscard]] std::vector<std::string> variant_names(const Results& results);

/// One variant of a run, or else all of it, with each point's variant in its name. The side has no label or
/// origin yet.
[[nodiscard]] Side side_of_run(const Results& results, const std::optional<std::string>& variant = {});

/// The machine of a run, and the worker and settings of one of its variants, or else of each.
[[nodiscard]] std::vector<Fact> facts_of_run(const Results& results,
                                             const std::optional<std::string>& variant);

/// Reads what --benchmark_out or --benchmark_format=json wrote. The side has no label or origin yet. Throws
/// InputError, without a file name, for anything else and for a newer version of the format.
[[nodiscard]] Side parse_google_benchmark(std::string_view text);

}  // namespace betwixt
