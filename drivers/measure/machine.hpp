#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace betwixt {

struct Cache {
  std::string name;  ///< "L1d", "L2" or "L3".
  std::uint64_t bytes = 0;
  int count = 0;
};

/// What a reader needs to know of a machine. It holds no host name and no path, as results get published.
struct Machine {
  std::string cpu_model;
  std::string architecture;
  std::string operating_system;
  int packages = 0;
  int numa_nodes = 0;
  int cores = 0;
  int hardware_threads = 0;
  /// What the affinity mask and the cgroup's quota leave.
  int usable_processors = 0;
  std::optional<double> cpu_quota;
  std::uint64_t memory_bytes = 0;
  std::vector<Cache> caches;
  /// Best first.
  std::vector<std::string> vector_targets;
};

/// How this program was built.
struct Build {
  std::string version;
  /// "unknown" outside a git checkout; ends in "-dirty" if tracked files had changed.
  std::string commit;
  std::string compiler;
  std::string build_type;
  std::string flags;
  std::string mpi;
};

[[nodiscard]] Machine describe_machine();
[[nodiscard]] Build describe_build();

}  // namespace betwixt
