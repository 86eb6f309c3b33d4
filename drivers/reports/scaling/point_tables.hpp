#pragma once

#include <string>
#include <vector>

#include "drivers/base/render/table.hpp"
#include "drivers/reports/scaling/scaling.hpp"

namespace betwixt {

/// For people: a table whose first columns tell apart the points of one dataset and task.
[[nodiscard]] Table table_of_points(std::string title, const std::vector<Column>& further);
void add_point_row(Table& table, const Point& point, const std::vector<std::string>& further);

/// For programs: the same with every field of a point, and the format's version.
[[nodiscard]] Table data_of_points(const std::vector<Column>& further);
void add_point_data(Table& table, const Point& point, const std::vector<std::string>& further);

/// Such as "dip-fly, closeness".
[[nodiscard]] std::string workload_label(const Manifest& manifest, const Point& point);

/// As `dataset_label`, but for a network of a weak series it names the series.
[[nodiscard]] std::string series_or_dataset(const Manifest& manifest, const PointResult& result);

/// Such as "tuned engine" or "tuned engine, avx2".
[[nodiscard]] std::string engine_label(const Point& point);

/// Such as "unchecked, process time"; mostly empty.
[[nodiscard]] std::string caveats_of(const PointResult& result);

/// A kernel that has several shapes of one size among `rows` has a curve for each number of ranks, and this
/// tells them apart: " 4×t". It is empty for any other.
[[nodiscard]] std::string ranks_label(const ScalingRow& row, const std::vector<ScalingRow>& rows);

/// Points on `this-machine` only show the error of predictions, and another network only widens a band.
[[nodiscard]] bool is_on_a_curve(const Point& point);

/// Such as "14.2–19.0"; empty if the row has no band.
[[nodiscard]] std::string band_text(const ScalingRow& row);

/// The kernel, with any variant: "mpi [avx2]".
[[nodiscard]] std::string kernel_and_variant(const Point& point);

/// The timed ones among `results`, by dataset and task.
[[nodiscard]] std::vector<std::vector<PointResult>> timed_workloads(std::vector<PointResult> results);

}  // namespace betwixt
