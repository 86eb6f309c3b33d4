#include "drivers/system/processors.hpp"

#include <omp.h>
#include <sched.h>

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

}  // namespace

std::optional<double> cpu_quota(std::string_view membership, const fs::path& root) {
  std::optional<double> tightest;
  std::istringstream lines{std::string(membership)};
  for (std::string id, controllers, path;
       std::getline(lines, id, ':') && std::getline(lines, controllers, ':') && std::getline(lines, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos) continue;
    for (fs::path group = fs::path(path).relative_path();; group = group.parent_path()) {
      if (const auto quota = quota_of(root / controllers / group)) {
        tightest = std::min(*quota, tightest.value_or(*quota));
      }
      if (group.empty()) break;
    }
  }
  return tightest;
}

std::optional<double> cpu_quota() {
  std::ostringstream membership;
  membership << std::ifstream("/proc/self/cgroup").rdbuf();
  return cpu_quota(membership.str(), "/sys/fs/cgroup");
}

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

int usable_processors() {
  int count = static_cast<int>(allowed_processors().size());
  if (const auto quota = cpu_quota(); quota && *quota < count) count = static_cast<int>(*quota);
  return std::max(count, 1);
}

}  // namespace betwixt
