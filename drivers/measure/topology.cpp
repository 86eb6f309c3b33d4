#include "drivers/measure/topology.hpp"

#include <hwloc.h>

#include <algorithm>
#include <array>
#include <map>

#include "drivers/system/errors.hpp"

namespace betwixt {
namespace {

using Bitmap = std::unique_ptr<hwloc_bitmap_s, void (*)(hwloc_bitmap_t)>;

Bitmap empty_bitmap() { return {hwloc_bitmap_alloc(), hwloc_bitmap_free}; }

hwloc_topology_t new_topology() {
  hwloc_topology_t topology = nullptr;
  if (hwloc_topology_init(&topology) != 0) throw RunError("hwloc cannot start");
  return topology;
}

}  // namespace

Topology::Topology() : handle_(new_topology(), hwloc_topology_destroy) {
  // Discovery must not move this thread to processors outside its mask.
  hwloc_topology_set_flags(handle_.get(), HWLOC_TOPOLOGY_FLAG_DONT_CHANGE_BINDING);
  if (hwloc_topology_load(handle_.get()) != 0) throw RunError("hwloc cannot read this machine's topology");
}

int Topology::core_count() const {
  const int depth = hwloc_get_type_or_below_depth(handle_.get(), HWLOC_OBJ_CORE);
  return static_cast<int>(hwloc_get_nbobjs_by_depth(handle_.get(), depth));
}

Machine Topology::describe() const {
  const auto count = [this](hwloc_obj_type_t type) { return hwloc_get_nbobjs_by_type(handle_.get(), type); };
  const auto first = [this](hwloc_obj_type_t type) { return hwloc_get_obj_by_type(handle_.get(), type, 0); };
  Machine machine{.cpu_model = "unknown",
                  .packages = count(HWLOC_OBJ_PACKAGE),
                  .numa_nodes = count(HWLOC_OBJ_NUMANODE),
                  .cores = core_count(),
                  .hardware_threads = count(HWLOC_OBJ_PU),
                  .memory_bytes = first(HWLOC_OBJ_MACHINE)->total_memory};
  for (hwloc_obj_t holder : {first(HWLOC_OBJ_MACHINE), first(HWLOC_OBJ_PACKAGE)}) {
    const char* model = holder != nullptr ? hwloc_obj_get_info_by_name(holder, "CPUModel") : nullptr;
    if (model != nullptr) machine.cpu_model = model;
  }
  for (const auto& [name, type] : std::map<std::string, hwloc_obj_type_t>{
           {"L1d", HWLOC_OBJ_L1CACHE}, {"L2", HWLOC_OBJ_L2CACHE}, {"L3", HWLOC_OBJ_L3CACHE}}) {
    if (hwloc_obj_t cache = first(type))
      machine.caches.push_back({name, cache->attr->cache.size, count(type)});
  }
  return machine;
}

std::vector<int> Topology::cores_first(std::span<const int> processors) const {
  std::map<hwloc_obj_t, int> taken_on_core;
  std::multimap<int, int> by_turn;
  hwloc_obj_t unit = nullptr;
  while ((unit = hwloc_get_next_obj_by_type(handle_.get(), HWLOC_OBJ_PU, unit)) != nullptr) {
    const int number = static_cast<int>(unit->os_index);
    if (std::ranges::find(processors, number) == processors.end()) continue;
    hwloc_obj_t core = hwloc_get_ancestor_obj_by_type(handle_.get(), HWLOC_OBJ_CORE, unit);
    by_turn.emplace(taken_on_core[core != nullptr ? core : unit]++, number);
  }
  std::vector<int> ordered;
  ordered.reserve(by_turn.size());
  for (const auto& [turn, number] : by_turn) ordered.push_back(number);
  return ordered;
}

bool Topology::bind_this_thread(int processor) const {
  const Bitmap only = empty_bitmap();
  return hwloc_bitmap_only(only.get(), processor) == 0 &&
         hwloc_set_cpubind(handle_.get(), only.get(), HWLOC_CPUBIND_THREAD) == 0;
}

std::string Topology::binding_of_this_thread() const {
  const Bitmap binding = empty_bitmap();
  if (hwloc_get_cpubind(handle_.get(), binding.get(), HWLOC_CPUBIND_THREAD) != 0) return {};
  std::array<char, 4096> text{};
  hwloc_bitmap_list_snprintf(text.data(), text.size(), binding.get());
  return text.data();
}

}  // namespace betwixt
