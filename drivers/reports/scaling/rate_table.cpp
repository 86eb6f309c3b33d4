#include "drivers/reports/scaling/rate_table.hpp"

#include <fmt/format.h>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

struct RateUnit {
  const char* name;
  double size;
  bool is_time;
};

struct RateFigure {
  std::string name;
  std::optional<double> value;
  RateUnit unit;
  /// The index of the machine that has it.
  std::size_t machine = 0;
};

std::vector<RateFigure> rate_figures(const MachineRates& rates) {
  constexpr RateUnit bandwidth{"GB/s", 1e9, false};
  constexpr RateUnit nanoseconds{"ns", 1e-9, true};
  constexpr RateUnit flops{"GFLOP/s", 1e9, false};
  std::vector<RateFigure> figures;
  for (const LevelRates& level : rates.levels) {
    for (const auto& [cores, access] :
         {std::pair("one core", std::optional(level.one_core)), std::pair("all cores", level.all_cores)}) {
      if (!access) continue;
      figures.push_back(
          {fmt::format("{} bandwidth, {}", level.name, cores), access->bytes_per_second, bandwidth});
      figures.push_back(
          {fmt::format("{} latency, {}", level.name, cores), access->latency_seconds, nanoseconds});
    }
  }
  figures.insert(figures.end(), {{"vector rate, one core", rates.flops, flops},
                                 {"vector rate, all cores", rates.all_cores_flops, flops},
                                 {"cache line between cores", rates.cache_line_seconds, nanoseconds},
                                 {"barrier, all cores", rates.barrier_seconds, nanoseconds},
                                 {"MPI latency, one host", rates.mpi_latency_seconds, nanoseconds},
                                 {"MPI bandwidth, one host", rates.mpi_bytes_per_second, bandwidth},
                                 {"MPI latency, two hosts", rates.network_latency_seconds, nanoseconds},
                                 {"MPI bandwidth, two hosts", rates.network_bytes_per_second, bandwidth},
                                 {"yardstick job", rates.yardstick_seconds, {"ms", 1e-3, true}}});
  std::erase_if(figures, [](const RateFigure& figure) { return figure.value.value_or(0) <= 0; });
  return figures;
}

}  // namespace

Table rate_table(const std::vector<std::pair<std::string, MachineRates>>& machines) {
  Table table{.columns = {{"Figure"}, {"Unit"}}};
  std::vector<RateFigure> figures;
  std::vector<std::string> notes;
  for (std::size_t index = 0; index < machines.size(); ++index) {
    const auto& [label, rates] = machines[index];
    table.columns.push_back(numbers(label));
    for (const RateFigure& figure : rate_figures(rates)) figures.emplace_back(figure).machine = index;
    const std::string lead = machines.size() > 1 ? label + ": " : "";
    notes.push_back(
        fmt::format("{}{}, {} vectors.", lead, counted(rates.cores, "core"), rates.vector_target));
    for (const std::string& notice : rates.notices) notes.push_back(lead + notice);
  }
  for (const auto& alike : grouped(figures, [](const RateFigure& figure) { return figure.name; })) {
    const RateFigure& first = alike[0];
    std::vector<std::string> cells{first.name, first.unit.name};
    cells.resize(table.columns.size());
    for (const RateFigure& figure : alike) {
      std::string& cell = cells[2 + figure.machine] = rounded(*figure.value / figure.unit.size);
      const double ratio = *figure.value / *first.value;
      if (first.machine == 0 && figure.machine > 0)
        cell += fmt::format(" (×{:.2f})", figure.unit.is_time ? 1 / ratio : ratio);
    }
    table.rows.push_back(std::move(cells));
  }
  if (machines.size() > 1) notes.push_back(fmt::format("Above ×1 is better than {}.", machines[0].first));
  table.note = joined(notes, " ");
  return table;
}

}  // namespace betwixt
