#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "drivers/base/render/drawing.hpp"
#include "drivers/base/render/figure.hpp"
#include "drivers/base/render/page.hpp"
#include "drivers/base/render/table.hpp"
#include "drivers/reports/scaling/curves.hpp"
#include "drivers/reports/scaling/point_ratios.hpp"
#include "drivers/reports/scaling/point_results.hpp"
#include "drivers/reports/scaling/scaling.hpp"
#include "drivers/reports/scaling/validation.hpp"

// The tables, figures and sections from which a run's report is put together.
namespace betwixt {

/// For scaling.csv: every row, with a column for each number.
[[nodiscard]] Table scaling_data(const Manifest& manifest, std::span<const ScalingRow> rows);

/// For people: rows of one dataset, task and engine.
[[nodiscard]] Table scaling_table(std::span<const ScalingRow> rows);

/// The same, cut down to what fits a terminal. Any platform belongs in the title.
[[nodiscard]] Table brief_scaling_table(std::span<const ScalingRow> rows, std::string title);

/// A row for each curve and a column for each number of processors, for rows of one task, engine and variant.
[[nodiscard]] Table speedup_overview(const Manifest& manifest, const std::vector<ScalingRow>& rows);

/// For rows of one weak series, task, engine and variant.
[[nodiscard]] Table weak_scaling_table(const Manifest& manifest, std::span<const ScalingRow> rows,
                                       std::string title);

/// The points that failed, gave a wrong answer or lack repetitions.
[[nodiscard]] Table problem_table(const Manifest& manifest, std::span<const PointResult> results);

/// The points that the plan left out, with the reasons.
[[nodiscard]] Table skipped_table(const Manifest& manifest);

enum class ScalingQuantity { speedup, efficiency, time, weak_efficiency };

/// Adds the row at the curve's end. A quantity in proportion to the speedup gets the speedup's band.
void add_to_curve(Series& curve, const ScalingRow& row, std::optional<Estimate> ScalingRow::*quantity);

/// The quantity against processors, for rows of one dataset or weak series, task, engine and variant: a curve
/// for each kernel, basis and platform, and the ideal. Absent if no parallel kernel has a value.
[[nodiscard]] std::optional<Figure> scaling_figure(ScalingQuantity quantity, const Manifest& manifest,
                                                   const std::vector<ScalingRow>& rows);

/// Measured speedups against edges, for rows of one task, engine and variant: a curve for each kernel and
/// shape that ran on four networks or more. Absent if there is none.
[[nodiscard]] std::optional<Figure> size_figure(const Manifest& manifest, std::vector<ScalingRow> rows);

/// For people: each curve's best speedup, where its efficiency falls below one half, why, and its fitted
/// laws. Columns in which all curves agree on the dataset, task or engine are left out.
[[nodiscard]] Table limits_table(const Manifest& manifest, std::span<const Curve> curves);

/// For fits.csv: the same, with a column for each number.
[[nodiscard]] Table fit_data(std::span<const Curve> curves);

/// A stacked bar for each row: compute, communication, waiting and serial work as shares of its time. The
/// rows have one dataset, task, engine, basis and platform, as a curve's do. Absent if none has a split.
[[nodiscard]] std::optional<Figure> split_figure(const Manifest& manifest, std::span<const ScalingRow> rows);

/// The curve's speedups with the laws that were fitted to them. Absent if there are none.
[[nodiscard]] std::optional<Figure> fit_figure(const Manifest& manifest, const Curve& curve);

// Tables and figures of the ratios in drivers/reports/scaling/point_ratios.hpp. Each takes those of one
// dataset and task.

[[nodiscard]] Table peer_table(const Manifest& manifest, const std::vector<PointRatio>& ratios);
[[nodiscard]] Table peer_pass_table(const Manifest& manifest, const std::vector<PointRatio>& ratios);
[[nodiscard]] Table engine_ratio_table(const Manifest& manifest, const std::vector<PointRatio>& ratios);

/// A row for each of our points, and on it the ratio to each peer.
[[nodiscard]] Figure peer_figure(const Manifest& manifest, const std::vector<PointRatio>& ratios);

/// What each variant ran with. It shows only the settings in which they differ.
[[nodiscard]] Table variant_settings(const Manifest& manifest);

/// Such as "A=1, B=2".
[[nodiscard]] std::string environment_text(const VariantSummary& variant);

/// These two take `ratios_to_variant` of one dataset and task.
[[nodiscard]] Table variant_table(const Manifest& manifest, const std::vector<PointRatio>& ratios);
[[nodiscard]] Figure variant_figure(const Manifest& manifest, const std::vector<PointRatio>& ratios);

// The times of tasks that are timed by phase.

/// For phases.csv: a row for each point and phase.
[[nodiscard]] Table phase_data(const std::vector<PointResult>& results);

/// These two take the timed results of one dataset. They number the rows alike.
[[nodiscard]] Table phase_table(const Manifest& manifest, const std::vector<PointResult>& results);
[[nodiscard]] std::optional<Figure> phase_figure(const Manifest& manifest,
                                                 const std::vector<PointResult>& results);

/// For the terminal, which has no room for tasks in a column: those of one dataset and task.
[[nodiscard]] Table brief_phase_table(const Manifest& manifest, const std::vector<PointResult>& results);

/// For counters.csv: each event's total and each thread's share of it, then the derived rates.
[[nodiscard]] Table counter_data(const std::vector<PointResult>& results);

/// Work, instructions, events and rates, for each dataset and task. Empty if nothing was counted.
[[nodiscard]] std::vector<Block> count_section(const Manifest& manifest,
                                               const std::vector<PointResult>& results, Drawing& drawing);

/// For the terminal: events, instructions and rates, as far as the experiment asked for them.
[[nodiscard]] std::vector<Table> brief_count_tables(const Manifest& manifest,
                                                    const std::vector<PointResult>& results);

/// Simulated and modelled times of one dataset and task beside the measured ones, with their errors.
[[nodiscard]] Table validation_table(const Manifest& manifest, std::span<const Validation> validations);

/// Each of the platform's values, and where it comes from.
[[nodiscard]] Table platform_table(const Platform& platform);

/// What the simulated and the modelled points leave out, if there are any, and the platforms.
[[nodiscard]] std::vector<Block> simulation_section(const Manifest& manifest,
                                                    std::span<const PointResult> points);

// What a run's points met with: where their threads ran, and what went wrong.

/// A sentence for each way in which the results fall short of the plan.
[[nodiscard]] std::vector<std::string> shortcomings(const Manifest& manifest,
                                                    const std::vector<ScalingRow>& rows);

/// What the run itself warned of, each once.
[[nodiscard]] std::vector<std::string> stored_warnings(const Results& results);

/// Each of these is empty if it has nothing to show.
[[nodiscard]] std::vector<Block> binding_section(const std::vector<PointResult>& results);
[[nodiscard]] std::vector<Block> failure_section(const Manifest& manifest,
                                                 const std::vector<PointResult>& results);

// The sections that tell a reader where a run's numbers come from.

[[nodiscard]] std::vector<Block> dataset_section(const Manifest& manifest);
[[nodiscard]] std::vector<Block> machine_section(const Manifest& manifest);
[[nodiscard]] std::vector<Block> method_section(const Results& results, std::span<const PointResult> points);

}  // namespace betwixt
