#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <set>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/statistics/statistics.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/machine_text.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/rate_table.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

struct BasisMeaning {
  Basis basis;
  std::string_view meaning;
};
constexpr std::array<BasisMeaning, 6> basis_meanings{{
    {Basis::measured, "Ran on this machine, with a processor for each rank or thread."},
    {Basis::oversubscribed,
     "Ran on this machine, on fewer processors than ranks and threads. No evidence of scaling."},
    {Basis::simulated, "The real MPI program on a described cluster, under SimGrid."},
    {Basis::modelled, "Recorded costs, replayed on the threads of a described machine."},
    {Basis::published, "Taken from a paper."},
    {Basis::paired, "CPU time on a core that its partners shared. Only the ratios between them count."},
}};

std::string coverage_text(const Estimate& estimate) {
  return estimate.interval ? percent(estimate.interval->coverage) : "no interval";
}

/// Coverage depends on the number of samples, and on how it came about.
Table coverage_table(std::span<const PointResult> points) {
  Table table{.title = "Confidence of the intervals",
              .columns = {numbers("Runs"),
                          {"Stopped"},
                          numbers("A median, or a ratio by rounds"),
                          numbers("Another ratio, at least")}};
  std::set<std::pair<Stopping, std::size_t>> counts;
  for (const PointResult& point : points) {
    if (point.timed()) counts.emplace(point.stopping, point.seconds.size());
  }
  for (const auto& [stopping, count] : counts) {
    const std::vector<double> samples(count, 1);
    table.rows.push_back({std::to_string(count),
                          stopping == Stopping::adaptive    ? "by the precision"
                          : stopping == Stopping::jackknife ? "replays of one recording"
                                                            : "",
                          coverage_text(estimate_median(samples, default_confidence, stopping)),
                          coverage_text(estimate_ratio(samples, samples, default_confidence, stopping))});
  }
  return without_empty_columns(std::move(table));
}

Table basis_table(std::span<const PointResult> points) {
  Table table{.columns = {{"Basis"}, {"Meaning"}}};
  for (const BasisMeaning& entry : basis_meanings) {
    if (std::ranges::any_of(points, [&](const PointResult& one) { return one.point.basis == entry.basis; })) {
      table.rows.push_back({name_of(entry.basis), std::string(entry.meaning)});
    }
  }
  return table;
}

std::string answer_check(const Results& results) {
  std::set<std::string> baselines;
  for (const RunRecord& record : results.records) {
    if (!record.checked_against.empty()) baselines.insert(record.checked_against);
  }
  if (baselines.empty()) return "No record says what its answer was checked against.";
  return fmt::format("Answers were checked, outside the timer, against: {}.", joined(baselines));
}

std::string precision_note(const Manifest& manifest) {
  const auto& precision = manifest.precision;
  if (!precision) return {};
  return fmt::format(
      " Points were repeated until the interval was {:g}% of the median wide, up to {} times and within {:g} "
      "s in all. Stopping on a look at the data would flatter an ordinary interval, so these are wider ones "
      "that hold at every count at once.",
      100 * precision->relative_width, precision->max_repetitions, precision->budget_seconds);
}

}  // namespace

std::vector<Block> dataset_section(const Manifest& manifest) {
  Table table{
      .columns = {{"Dataset"}, {"Kind"}, numbers("Vertices"), numbers("Edges"), {"Credit"}, {"SHA-256"}},
      .note = "Sizes are of the graph that was measured. manifest.json has the whole checksums."};
  constexpr std::size_t checksum_digits = 12;
  for (const DatasetSummary& dataset : manifest.datasets) {
    table.rows.push_back({dataset.name, dataset.kind, std::to_string(dataset.vertices),
                          std::to_string(dataset.edges), dataset.credit,
                          dataset.sha256.substr(0, checksum_digits)});
  }
  return {Heading{"Datasets"}, without_empty_columns(std::move(table))};
}

std::vector<Block> machine_section(const Manifest& manifest) {
  const Machine& machine = manifest.machine;
  Table table{.columns = {{"Item"}, {"Value"}}};
  const auto add = [&](const std::string& item, const std::string& value) {
    table.rows.push_back({item, or_unknown(value)});
  };
  const auto known = [](int count) { return or_unknown(count_if_known(count)); };
  add("Processor", machine.cpu_model);
  add("Architecture", machine.architecture);
  add("Packages, NUMA nodes", joined(std::array{known(machine.packages), known(machine.numa_nodes)}));
  add("Cores, hardware threads", joined(std::array{known(machine.cores), known(machine.hardware_threads)}));
  add("Usable processors", known(machine.usable_processors));
  if (machine.cpu_quota) add("CPU quota", rounded(machine.cpu_quota) + " processors");
  add("Caches", cache_list(machine));
  add("Memory", gibibytes(machine.memory_bytes));
  add("Operating system", machine.operating_system);
  const auto add_if_known = [&](const std::string& item, const std::string& value) {
    if (!value.empty()) add(item, value);
  };

  add_if_known("Memory limit", gibibytes(machine.memory_limit_bytes.value_or(0)));
  add_if_known("Virtualisation", machine.virtualisation);
  add("Governor", machine.governor);
  add_if_known("Highest clock, MHz", rounded(machine.max_megahertz));
  add_if_known("Boost", on_or_off(machine.boost));
  add_if_known("Several threads a core", on_or_off(machine.smt));
  add_if_known("Transparent huge pages", machine.transparent_huge_pages);
  add("Load average at the start", rounded(machine.load_average));
  if (!machine.why_no_energy.empty()) add("Energy", "unavailable: " + machine.why_no_energy);
  // The section on variants has what they differ in.
  const std::vector<VariantSummary> variants =
      manifest.variants.empty()
          ? std::vector<VariantSummary>{{.vector_target = manifest.vector_target, .build = manifest.build}}
          : manifest.variants;
  const auto shared = [&](const std::function<std::string(const VariantSummary&)>& setting) {
    const auto differs = [&](const VariantSummary& other) { return setting(other) != setting(variants[0]); };
    return std::ranges::any_of(variants, differs) ? "differs by variant" : setting(variants[0]);
  };
  add("Vector target in use", shared(&VariantSummary::vector_target));
  add_if_known("Placement", shared(&VariantSummary::placement));
  add_if_known("Environment", shared(environment_text));
  const auto add_of_build = [&](const std::string& item, std::string Build::*field) {
    add(item, shared([field](const VariantSummary& variant) { return variant.build.*field; }));
  };
  add_of_build("betwixt", &Build::version);
  add_of_build("Commit", &Build::commit);
  add_of_build("Compiler", &Build::compiler);
  add_of_build("Build type", &Build::build_type);
  add_of_build("Flags", &Build::flags);
  add_of_build("MPI", &Build::mpi);
  add_if_known("Launcher", manifest.launcher);
  for (const PeerSummary& peer : manifest.peers) add("Peer " + peer.name, peer.version);
  for (const ProgramSummary& program : manifest.programs)
    add("SHA-256 of " + joined({program.name, program.variant}), program.sha256.substr(0, 12));
  std::vector<Block> blocks{Heading{"Machine and build"}, std::move(table)};
  if (manifest.rates) blocks.emplace_back(rate_table({{"Measured", *manifest.rates}}));
  return blocks;
}

std::vector<Block> method_section(const Results& results, std::span<const PointResult> points) {
  return {
      Heading{"Method"},
      Paragraph{
          "A time is the wall time of the slowest rank, and a point shows the median of its repetitions. " +
          answer_check(results) +
          " A point with a wrong answer or a failure in any repetition gives no time. Peak memory is the sum "
          "of the ranks' peak resident sizes, in the repetition where it was largest."},
      Paragraph{"Speedup is the median time of the sequential kernel with the same engine over the point's; "
                "relative speedup starts from the point's own kernel on one processor, as a program's "
                "speedup does. Efficiency is speedup "
                "per processor. The Karp-Flatt fraction is the share of serial work that would explain the "
                "speedup. An empty cell means that the value is unavailable."},
      Paragraph{
          "Brackets and error bars are confidence intervals from order statistics, which assume independent "
          "repetitions but no particular distribution. With too few repetitions for 95%, a median's interval "
          "is the range. Where two points ran in the same rounds, their ratio's interval is that of the "
          "rounds' own ratios. "
          "Otherwise it joins the worst cases of the two medians, and errs on the wide side. Intervals "
          "describe this run, and not another day or machine." +
          precision_note(results.manifest)},
      coverage_table(points),
      basis_table(points)};
}

}  // namespace betwixt
