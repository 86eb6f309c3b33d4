#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <vector>

#include "drivers/cli/command.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "drivers/networks/network/network.hpp"

namespace betwixt {

/// Which paths betweenness counts.
struct PathRequest {
  std::filesystem::path sources;
  std::filesystem::path targets;
  std::optional<std::uint64_t> samples;
  std::optional<std::uint64_t> seed;

  [[nodiscard]] bool is_given() const { return !sources.empty() || !targets.empty() || samples; }
};

void add_path_options(std::vector<Option>& options, PathRequest& request);

/// Reads the lists, and says on stderr what they matched. Throws InputError.
[[nodiscard]] CountedPaths choose_paths(const PathRequest& request, const Network& network);

}  // namespace betwixt
