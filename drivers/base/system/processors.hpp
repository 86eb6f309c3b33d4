#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace betwixt {

/// The system's numbers of the processors in the affinity mask that this process started with, ascending.
[[nodiscard]] std::vector<int> allowed_processors();

/// Holds the calling thread to these processors; false if the system refuses. Safe between fork and exec.
[[nodiscard]] bool run_only_on(const std::vector<int>& processors);

/// How many threads can run at once: the affinity mask's processors, or the cgroup's quota, rounded down, if
/// that is less. At least 1.
[[nodiscard]] int usable_processors();

/// The processors' worth of CPU time that this process's cgroups allow, if they set a limit.
[[nodiscard]] std::optional<double> cpu_quota();

/// The tightest limit on the cgroups in `membership` (the text of /proc/PID/cgroup) and on their ancestors,
/// in the version 1 or 2 hierarchy mounted at `root`.
[[nodiscard]] std::optional<double> cpu_quota(std::string_view membership, const std::filesystem::path& root);

/// The same two for bytes of memory.
[[nodiscard]] std::optional<std::uint64_t> memory_limit();
[[nodiscard]] std::optional<std::uint64_t> memory_limit(std::string_view membership,
                                                        const std::filesystem::path& root);

[[nodiscard]] std::string own_host_name();

/// The first and the last of each stretch in a list such as "0-1,8".
[[nodiscard]] std::vector<std::pair<int, int>> processor_ranges(const std::string& list);
/// Every number in such a list.
[[nodiscard]] std::vector<int> processors_in(const std::string& list);

}  // namespace betwixt
