#include "drivers/reports/scaling/point_tables.hpp"

#include <fmt/format.h>

#include <set>
#include <tuple>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

constexpr int point_data_format_version = 1;

template <class Item>
std::vector<Item> followed_by(std::vector<Item> first, const std::vector<Item>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

Table table_of_points(std::string title, const std::vector<Column>& further) {
  return {std::move(title),
          followed_by({{"Kernel"}, numbers("r×t"), {"Engine"}, {"Variant"}, {"Basis"}}, further)};
}

void add_point_row(Table& table, const Point& point, const std::vector<std::string>& further) {
  const bool has_engine = !point.is_outside() && point.engine != no_engine;
  table.rows.push_back(followed_by({kernel_label(point), shape_label(point), has_engine ? point.engine : "",
                                    point.variant, origin_label(point)},
                                   further));
}

Table data_of_points(const std::vector<Column>& further) {
  return {.columns = followed_by({{"dataset"},
                                  {"task"},
                                  {"kernel"},
                                  {"engine"},
                                  numbers("ranks"),
                                  numbers("threads"),
                                  {"shares"},
                                  {"variant"},
                                  {"basis"},
                                  numbers("format_version")},
                                 further)};
}

void add_point_data(Table& table, const Point& point, const std::vector<std::string>& further) {
  table.rows.push_back(
      followed_by({point.dataset, point.task, point.kernel, point.engine, std::to_string(point.ranks),
                   std::to_string(point.threads), point.shares, point.variant, name_of(point.basis),
                   std::to_string(point_data_format_version)},
                  further));
}

std::string workload_label(const Manifest& manifest, const Point& point) {
  if (point.kernel == program_kernel) return dataset_label(manifest, point.dataset);
  return fmt::format("{}, {}", dataset_label(manifest, point.dataset), point.task);
}

std::string series_or_dataset(const Manifest& manifest, const PointResult& result) {
  if (!result.weak) return dataset_label(manifest, result.point.dataset);
  const std::string& series = result.weak->series;
  return series.starts_with("generated") ? series : series + " (generated)";
}

std::string engine_label(const Point& point) {
  return joined({point.kernel == program_kernel ? "programs" : point.engine + " engine", point.variant});
}

std::string caveats_of(const PointResult& result) {
  return joined({result.is_unchecked ? "unchecked" : "", result.is_process_time ? "process time" : "",
                 result.timed() && result.point.basis == Basis::simulated && !result.is_replayed()
                     ? "timed on the host"
                     : ""});
}

std::string ranks_label(const ScalingRow& row, const std::vector<ScalingRow>& rows) {
  const std::string kernel = kernel_and_platform(row.point);
  std::set<std::pair<Basis, int>> sizes;
  for (const ScalingRow& other : rows) {
    if (kernel_and_platform(other.point) == kernel &&
        !sizes.emplace(other.point.basis, other.point.processors()).second)
      return fmt::format(" {}×t", row.point.ranks);
  }
  return {};
}

bool is_on_a_curve(const Point& point) { return point.platform != this_machine && point.network.empty(); }

std::string band_text(const ScalingRow& row) {
  return row.speedup_band ? rounded(row.speedup_band->low) + "–" + rounded(row.speedup_band->high) : "";
}

std::string kernel_and_variant(const Point& point) {
  return point.variant.empty() ? kernel_label(point)
                               : fmt::format("{} [{}]", kernel_label(point), point.variant);
}

std::vector<std::vector<PointResult>> timed_workloads(std::vector<PointResult> results) {
  std::erase_if(results, [](const PointResult& result) { return !result.timed(); });
  return grouped(results, [](const PointResult& one) { return std::tie(one.point.dataset, one.point.task); });
}

}  // namespace betwixt
