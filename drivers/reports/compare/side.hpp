#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/base/statistics/statistics.hpp"
#include "drivers/harness/machine/machine_rates.hpp"
#include "drivers/harness/results/run_record.hpp"
#include "drivers/reports/scaling/rounds.hpp"

// What a comparison knows of each of its inputs, whether betwixt or Google Benchmark measured it.

namespace betwixt {

enum class Metric {
  time,
  cpu_time,
  memory,
  efficiency,
  instructions,
  sources,
  edges_traversed,
  bytes_sent,
  paired_wall
};

struct MetricEntry {
  Metric metric;
  std::string_view name;
  /// What --gate calls it. One gate may cover several metrics.
  std::string_view gate;
  /// In per cent.
  double default_threshold;
  /// It repeats from run to run, so that it needs no test.
  bool is_count;
};

/// In the order of `Metric`.
inline constexpr std::array<MetricEntry, 9> metric_table{{
    {Metric::time, "time", "time", 5, false},
    {Metric::cpu_time, "cpu-time", "cpu-time", 5, false},
    {Metric::memory, "memory", "memory", 5, false},
    {Metric::efficiency, "efficiency", "efficiency", 5, false},
    {Metric::instructions, "instructions", "instructions", 1, true},
    {Metric::sources, "sources", "work", 1, true},
    {Metric::edges_traversed, "edges-traversed", "work", 1, true},
    {Metric::bytes_sent, "bytes-sent", "work", 1, true},
    {Metric::paired_wall, "paired-wall", "waiting", 5, false},
}};

/// In per cent. Paired times are steady enough for a finer threshold than the table's.
inline constexpr double paired_time_threshold = 2;

[[nodiscard]] constexpr bool is_time(Metric metric) {
  return metric == Metric::time || metric == Metric::cpu_time || metric == Metric::paired_wall;
}

[[nodiscard]] constexpr const MetricEntry& entry_of(Metric metric) {
  return metric_table.at(static_cast<std::size_t>(metric));
}

[[nodiscard]] std::vector<double> values_of(const Samples& samples);

enum class Outcome {
  measured,
  /// It crashed, ran out of time or gave a wrong answer, and so has no samples.
  failed,
  /// It was skipped, or its turn never came.
  not_run,
};

inline constexpr std::array<std::string_view, 3> outcome_names{"ok", "failed", "not-run"};
constexpr Names names_of(Outcome /*unused*/) { return outcome_names; }

/// A point of a sweep, or a benchmark.
struct Subject {
  /// The dataset and task; empty for a benchmark.
  std::string workload;
  /// The rest of its name. With the workload and the basis, it finds the subject on another side.
  std::string method;
  Basis basis = Basis::measured;
  /// Absent for a benchmark.
  std::optional<Point> point;
  /// Equal on two sides if they had the same input.
  std::string data;
  Outcome outcome = Outcome::measured;
  /// Why it has no samples, or fewer than it should.
  std::string problem;
  /// All are finite, and only counts may be zero.
  std::map<Metric, Samples> samples;
  /// What a point of its kind cannot have, such as an efficiency on one processor.
  std::set<Metric> exempt;
  /// From medians, as in the run's own report.
  std::optional<Estimate> efficiency;
  /// Medians of PAPI's events and their rates, or of a benchmark's own counters.
  std::map<std::string, double> counters;
  Moments moments;
  /// The vector target with which the instructions were counted, where an engine has one.
  std::string counted_target;
  /// Of its graph; 0 if it has none.
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  /// The median for one answer.
  std::optional<double> energy_joules;

  /// No name leaves a basis other than "measured" unsaid.
  [[nodiscard]] std::string short_name() const {
    return basis == Basis::measured ? method : method + " (" + name_of(basis) + ')';
  }
  [[nodiscard]] std::string name() const { return (workload.empty() ? "" : workload + ": ") + short_name(); }
};

enum class FactKind {
  /// If one of these differs, so do the machines.
  machine,
  /// How the worker was built and started.
  build,
  /// Worth a mention if it differs.
  circumstance,
  /// Expected to differ.
  identity,
};

struct Fact {
  FactKind kind = FactKind::circumstance;
  std::string name;
  std::string value;
};

enum class SideFormat { betwixt, google_benchmark };

struct Side {
  std::string label;
  SideFormat format = SideFormat::betwixt;
  /// The folder or file, with links resolved.
  std::filesystem::path origin;
  /// Empty unless the side is one variant of its folder.
  std::string variant;
  std::vector<Fact> facts;
  /// What the input itself says may have spoilt its measurements.
  std::vector<std::string> warnings;
  Stopping stopping = Stopping::fixed;
  std::vector<Subject> subjects;
  /// The points that were left out, each with the reason as its problem.
  std::vector<Subject> skipped;
  std::optional<MachineRates> rates;
  /// Empty if the run does not say.
  std::string why_no_energy;

  /// Empty if it is not known.
  [[nodiscard]] std::string fact(std::string_view name) const;
};

[[nodiscard]] std::map<std::string, const Subject*> subjects_by_name(const Side& side);

/// Whether they are two variants of one run.
[[nodiscard]] bool are_one_run(const Side& first, const Side& second);

/// Such as "compiler (GNU 12.2.0, then Clang 14.0.6)", for each fact that both sides know and disagree on,
/// joined by semicolons.
[[nodiscard]] std::string differences(const Side& first, const Side& second, FactKind kind);

}  // namespace betwixt
