#include "drivers/harness/launch/cluster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <numeric>
#include <optional>
#include <sstream>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

/// Open MPI reads the file too, and stumbles over what Windows adds with no hint at the cause.
std::string read_host_text(const std::filesystem::path& file) {
  std::string text = read_file(file);
  if (text.starts_with("\xEF\xBB\xBF") || text.find('\0') != std::string::npos ||
      text.find('\r') != std::string::npos) {
    throw InputError(file.string() +
                     ": mpirun needs plain text; save it with Unix line ends and no byte-order mark");
  }
  return text;
}

struct HostEntry {
  int mentions = 0;
  std::optional<int> slots;
};

/// Of what follows the host's name on its line.
std::optional<int> slots_in(std::string settings) {
  std::ranges::replace(settings, '=', ' ');
  std::istringstream words(settings);
  std::optional<int> slots;
  for (std::string key; words >> key;) {
    std::string value;
    if (!(words >> value))
      throw InputError(fmt::format("'{}' has no value; write a host a line, as in node1 slots=8", key));
    const bool is_limit = key == "max_slots" || key == "max-slots";
    if (key != "slots" && key != "count" && key != "cpu" && (!is_limit || slots)) continue;
    slots = count_in(value, most_slots);
    if (!slots) throw InputError(fmt::format("{} must be from 1 to {}, not '{}'", key, most_slots, value));
  }
  return slots;
}

}  // namespace

int Cluster::processors() const { return std::accumulate(hosts.begin(), hosts.end(), 0); }

bool Cluster::fills_slots(int threads) const {
  return threads == 1 && !host_file.empty() && std::ranges::min(hosts) != std::ranges::max(hosts);
}

int Cluster::room_for_ranks(int threads) const {
  return fills_slots(threads) ? processors()
                              : std::ranges::min(hosts) / threads * static_cast<int>(hosts.size());
}

bool Cluster::has_room(int ranks, int threads) const {
  return hosts.empty() ? ranks * threads <= usable_processors() : ranks <= room_for_ranks(threads);
}

int Cluster::ranks_per_host(int ranks, int threads) const {
  if (hosts.empty()) return ranks;
  const int smallest = std::ranges::min(hosts);
  const auto count = static_cast<int>(hosts.size());
  return std::max((is_allocation() ? std::min(smallest, node_cores) : smallest) / threads,
                  (ranks + count - 1) / count);
}

std::vector<std::pair<std::string, int>> read_host_file(const std::filesystem::path& file, int default_slots,
                                                        MpiFamily mpi) {
  std::vector<std::pair<std::string, int>> hosts;
  std::map<std::string, HostEntry> entries;
  std::istringstream lines(read_host_text(file));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
    std::istringstream words(line.substr(0, line.find('#')));
    std::string host;
    std::string settings;
    if (!(words >> host)) continue;
    std::getline(words, settings);
    try {
      if (const std::size_t colon = host.find(':'); colon != std::string::npos && colon == host.rfind(':')) {
        if (mpi == MpiFamily::open_mpi) throw InputError("HOST:N is MPICH's notation; write HOST slots=N");
        settings += " slots=" + host.substr(colon + 1);
        host.resize(colon);
      }
      HostEntry& entry = entries[host.substr(host.find('@') + 1)];
      if (entry.mentions == 0) hosts.emplace_back(host, 0);
      const std::optional<int> slots = slots_in(settings);
      if (++entry.mentions > 1 && (slots || entry.slots))
        throw InputError(host + " is listed twice; give its slots on one line");
      if (entries.size() > most_hosts || entry.mentions > most_slots) throw InputError("too many hosts");
      entry.slots = slots;
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}:{}: {}", file.string(), number, error.what()));
    }
  }
  if (entries.empty())
    throw InputError(file.string() + " names no host; write a host a line, as in node1 slots=8");
  for (auto& [host, slots] : hosts) {
    const HostEntry& entry = entries.at(host.substr(host.find('@') + 1));
    slots = entry.slots.value_or(entry.mentions > 1 ? entry.mentions : default_slots);
    if (is_this_host(host)) slots = std::min(slots, usable_processors());
  }
  return hosts;
}

bool is_this_host(std::string_view host) {
  host.remove_prefix(host.find('@') + 1);
  const auto short_name = [](std::string_view name) { return name.substr(0, name.find('.')); };
  return host == "127.0.0.1" || short_name(host) == "localhost" ||
         short_name(host) == short_name(own_host_name());
}

}  // namespace betwixt
