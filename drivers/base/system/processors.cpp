#include "drivers/base/system/processors.hpp"

#include <omp.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <set>
#include <sstream>
#include <string>

namespace betwixt {
namespace {

namespace fs = std::filesystem;

std::optional<double> quota_of(const fs::path& group) {
  double quota = 0;  // "max" does not parse, and version 1 writes -1: both mean no limit
  double period = 0;
  if (std::ifstream unified(group / "cpu.max"); unified) {
    unified >> quota >> period;
  } else {
    std::ifstream(group / "cpu.cfs_quota_us") >> quota;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

std::optional<std::uint64_t> memory_limit_of(const fs::path& group) {
  constexpr std::uint64_t no_limit = std::uint64_t{1} << 62U;  // version 1 writes nearly 2^63
  for (const char* file : {"memory.max", "memory.limit_in_bytes"}) {
    if (std::uint64_t bytes = 0; std::ifstream(group / file) >> bytes && bytes < no_limit) return bytes;
  }
  return std::nullopt;
}

/// The least that `limit_of` finds in the groups under `controller`, and in their ancestors.
template <class Limit>
std::optional<Limit> tightest(std::string_view membership, const fs::path& root,
                              const std::string& controller,
                              std::optional<Limit> (*limit_of)(const fs::path&)) {
  std::optional<Limit> least;
  std::istringstream lines{std::string(membership)};
  for (std::string id, controllers, path;
       std::getline(lines, id, ':') && std::getline(lines, controllers, ':') && std::getline(lines, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find("," + controller + ",") == std::string::npos)
      continue;
    // Some systems list "cpuacct,cpu" and mount "cpu,cpuacct", with a link named after each.
    std::error_code ignored;
    const fs::path mount = root / (fs::exists(root / controllers, ignored) ? controllers : controller);
    for (fs::path group = fs::path(path).relative_path();; group = group.parent_path()) {
      if (const auto limit = limit_of(mount / group)) least = std::min(*limit, least.value_or(*limit));
      if (group.empty()) break;
    }
  }
  return least;
}

constexpr const char* cgroup_root = "/sys/fs/cgroup";

std::string own_membership() {
  std::ostringstream membership;
  membership << std::ifstream("/proc/self/cgroup").rdbuf();
  return membership.str();
}

}  // namespace

std::optional<double> cpu_quota(std::string_view membership, const fs::path& root) {
  return tightest(membership, root, "cpu", quota_of);
}

std::optional<double> cpu_quota() { return cpu_quota(own_membership(), cgroup_root); }

std::optional<std::uint64_t> memory_limit(std::string_view membership, const fs::path& root) {
  return tightest(membership, root, "memory", memory_limit_of);
}

std::optional<std::uint64_t> memory_limit() { return memory_limit(own_membership(), cgroup_root); }

std::vector<int> allowed_processors() {
  std::set<int> allowed;
  // With OMP_PROC_BIND set, OpenMP narrows the mask to its first place before main starts.
  for (int place = 0; place < omp_get_num_places(); ++place) {
    std::vector<int> members(omp_get_place_num_procs(place));
    omp_get_place_proc_ids(place, members.data());
    allowed.insert(members.begin(), members.end());
  }
  std::array<cpu_set_t, 16> mask{};
  sched_getaffinity(0, sizeof mask, mask.data());
  for (std::size_t number = 0; number < 8 * sizeof mask; ++number) {
    if (CPU_ISSET_S(number, sizeof mask, mask.data())) allowed.insert(static_cast<int>(number));
  }
  return {allowed.begin(), allowed.end()};
}

bool run_only_on(const std::vector<int>& processors) {
  std::array<cpu_set_t, 16> mask{};
  for (const int processor : processors) CPU_SET_S(processor, sizeof mask, mask.data());
  return sched_setaffinity(0, sizeof mask, mask.data()) == 0;
}

int usable_processors() {
  int count = static_cast<int>(allowed_processors().size());
  if (const auto quota = cpu_quota(); quota && *quota < count) count = static_cast<int>(*quota);
  return std::max(count, 1);
}

std::vector<std::pair<int, int>> processor_ranges(const std::string& list) {
  std::istringstream text(list);
  std::vector<std::pair<int, int>> ranges;
  for (int first = 0; text >> first; text.ignore()) {
    int last = first;
    if (text.peek() == '-') text.ignore() >> last;
    ranges.emplace_back(first, last);
  }
  return ranges;
}

std::vector<int> processors_in(const std::string& list) {
  std::vector<int> numbers;
  for (const auto& [first, last] : processor_ranges(list)) {
    for (int number = first; number <= last; ++number) numbers.push_back(number);
  }
  return numbers;
}

std::string own_host_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return name.data();
}

}  // namespace betwixt
