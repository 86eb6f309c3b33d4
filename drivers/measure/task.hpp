#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "kernels/centrality/centrality.hpp"
#include "kernels/clustering/girvan_newman.hpp"

namespace betwixt {

enum class TaskKind { betweenness, edge_betweenness, closeness, diameter, girvan_newman };

/// What users call each TaskKind, in its order.
inline constexpr std::array<std::string_view, 5> task_names{"betweenness", "edge-betweenness", "closeness",
                                                            "diameter", "girvan-newman"};

[[nodiscard]] std::string_view task_name(TaskKind kind);
[[nodiscard]] std::optional<TaskKind> find_task(std::string_view name);

struct Task {
  TaskKind kind = TaskKind::betweenness;
  /// For Girvan-Newman, as in GirvanNewmanOptions.
  StopRule stop;
  std::vector<std::uint32_t> tie_rank;
};

/// Only the member that belongs to the task is filled.
struct Answer {
  /// Per vertex, or per edge for edge betweenness. Not normalised.
  std::vector<double> scores;
  PathLengths path_lengths;
  Dendrogram dendrogram;
};

/// Told how many edges Girvan-Newman has removed so far; not necessarily after every one.
using RemovalProgress = std::function<void(std::size_t)>;

/// Does `task` on this thread's rank. With several ranks, only the master's answer is meaningful.
[[nodiscard]] Answer solve(const Graph& graph, const Task& task, const Engine& engine, Kernel& kernel,
                           const RemovalProgress& progress = {});

}  // namespace betwixt
