#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/base/system/named_enum.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {

/// How a task is computed. It never changes the answer.
struct Execution {
  std::string kernel = "sequential";
  std::string engine = "tuned";
  int ranks = 1;
  /// Per rank.
  int threads = 1;
  Shares shares = Shares::fixed;
  std::size_t memory_budget = EngineOptions{}.memory_budget;
  /// Empty means the best that the processor has.
  std::string vector_target;
  /// As in KernelOptions. It never reaches a worker, so a measured run has exactly its threads.
  bool adapts_to_load = false;
  /// Of a kernel that only another build has, and so is not in our table.
  bool outside_kernel_has_ranks = false;
};

inline constexpr std::array<std::string_view, 2> shares_names{"static", "on-demand"};
constexpr Names names_of(Shares /*unused*/) { return shares_names; }

/// Throws InputError for an unknown kernel, engine or vector target, and for ranks or threads that the kernel
/// does not have.
void check_execution(const Execution& execution);

/// For a task that bypasses the engine: what to tell the user if the kernel's threads cannot share it.
[[nodiscard]] std::string unshared_work_notice(const Execution& execution);

/// The names in the kernel table or the engine table.
template <class Entry>
[[nodiscard]] std::vector<std::string> names_in(std::span<const Entry> table) {
  std::vector<std::string> names;
  for (const Entry& entry : table) names.emplace_back(entry.name);
  return names;
}

}  // namespace betwixt
