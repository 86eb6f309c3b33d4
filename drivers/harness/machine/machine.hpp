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
  // Each of the rest is empty where the system does not say.
  /// Of the allowed processors, such as "performance"; several are joined by commas.
  std::string governor;
  std::optional<bool> boost;
  /// Whether cores run more than one hardware thread.
  std::optional<bool> smt;
  std::optional<double> max_megahertz;
  /// "none", or the hypervisor, such as "KVM".
  std::string virtualisation;
  /// "always", "madvise" or "never". The tuned engine asks for them.
  std::string transparent_huge_pages;
  /// The cgroup's.
  std::optional<std::uint64_t> memory_limit_bytes;
  /// Over the last minute. It alone varies from run to run, so it is no part of what tells machines apart.
  std::optional<double> load_average;
  /// Empty if energy can be read, and in results from before it could.
  std::string why_no_energy;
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

/// What may spoil a measurement, each as a sentence with its cure.
[[nodiscard]] std::vector<std::string> measurement_warnings(const Machine& machine, const Build& build);

}  // namespace betwixt
