#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>
#include <tuple>

#include "drivers/base/system/errors.hpp"
#include "drivers/reports/compare/load_sides.hpp"

namespace betwixt {
namespace {

using SortedJson = nlohmann::json;

constexpr int known_schema_version = 1;

/// Any other number in a run is a counter.
constexpr std::array<std::string_view, 9> standard_numbers{"family_index",  "per_family_instance_index",
                                                           "repetitions",   "repetition_index",
                                                           "threads",       "iterations",
                                                           "real_time",     "cpu_time",
                                                           "max_bytes_used"};

/// Google Benchmark writes NaN and Infinity bare, or before 2019 nan and inf, which JSON does not allow. They
/// become null.
std::string as_strict_json(std::string_view text) {
  std::string strict;
  for (bool in_string = false; !text.empty();) {
    std::size_t length = in_string && text.starts_with('\\') ? 2 : 1;
    std::string_view piece = text.substr(0, length);
    if (piece == "\"") in_string = !in_string;
    for (const std::string_view word :
         {"NaN", "-NaN", "Infinity", "-Infinity", "nan", "-nan", "inf", "-inf"}) {
      if (!in_string && text.starts_with(word)) std::tie(piece, length) = std::pair("null", word.size());
    }
    strict += piece;
    text.remove_prefix(std::min(length, text.size()));
  }
  return strict;
}

/// Null if there is no such member.
const SortedJson& member(const SortedJson& object, const char* key) {
  static const SortedJson absent;
  const auto found = object.find(key);
  return found == object.end() ? absent : *found;
}

/// Empty unless it is a string, a number or a truth value.
std::string text_of(const SortedJson& value) {
  if (value.is_string()) return value.get<std::string>();
  return value.is_number() || value.is_boolean() ? value.dump() : "";
}

std::string text_at(const SortedJson& object, const char* key) { return text_of(member(object, key)); }

double seconds_per_unit(const SortedJson& run) {
  const std::map<std::string, double> units{{"ns", 1e-9}, {"us", 1e-6}, {"ms", 1e-3}, {"s", 1}};
  const std::string unit = text_at(run, "time_unit");
  if (!units.contains(unit)) {
    throw InputError(fmt::format("the time_unit of '{}' is '{}', but must be ns, us, ms or s",
                                 text_at(run, "name"), unit));
  }
  return units.at(unit);
}

void add_run(Subject& subject, const SortedJson& run, int round) {
  const auto take = [&](Metric metric, const char* key, double scale) {
    const SortedJson& number = member(run, key);
    const double value = number.is_number() ? number.get<double>() * scale : 0;
    if (std::isnormal(value) && value > 0) subject.samples[metric][round] = value;
  };
  take(Metric::time, "real_time", seconds_per_unit(run));
  take(Metric::cpu_time, "cpu_time", seconds_per_unit(run));
  take(Metric::memory, "max_bytes_used", 1);
}

std::map<std::string, double> median_counters(const std::vector<const SortedJson*>& runs) {
  std::map<std::string, std::vector<double>> counters;
  for (const SortedJson* run : runs) {
    for (const auto& item : run->items()) {
      if (item.value().is_number() && std::ranges::count(standard_numbers, item.key()) == 0) {
        counters[item.key()].push_back(item.value().get<double>());
      }
    }
  }
  std::map<std::string, double> medians;
  for (const auto& [name, values] : counters) medians[name] = estimate_median(values).value;
  return medians;
}

struct Benchmark {
  std::string name;
  std::vector<const SortedJson*> repetitions;
  std::map<std::string, const SortedJson*> aggregates;
};

Subject subject_of(const Benchmark& benchmark) {
  const auto without_samples = [&](Outcome outcome, std::string problem) {
    return Subject{.method = benchmark.name, .outcome = outcome, .problem = std::move(problem)};
  };
  Subject subject{.method = benchmark.name};
  std::vector<const SortedJson*> runs = benchmark.repetitions;
  for (const std::string stand_in : {"median", "mean"}) {
    if (!runs.empty() || !benchmark.aggregates.contains(stand_in)) continue;
    runs.push_back(benchmark.aggregates.at(stand_in));
    subject.problem = "the file has aggregates only; run without --benchmark_report_aggregates_only";
  }
  if (runs.empty()) return without_samples(Outcome::not_run, "the file has no repetition, median or mean");
  for (const SortedJson* run : runs) {
    if (member(*run, "error_occurred") == true) {
      return without_samples(Outcome::failed, text_at(*run, "error_message"));
    }
  }
  int round = 0;
  for (const SortedJson* run : runs) {
    if (member(*run, "skipped") == true) {
      return without_samples(Outcome::not_run, "skipped: " + text_at(*run, "skip_message"));
    }
    add_run(subject, *run, ++round);
    if (!subject.samples[Metric::time].contains(round)) {
      return without_samples(Outcome::failed, "a repetition has no positive real_time");
    }
  }
  subject.counters = median_counters(runs);
  return subject;
}

/// The benchmark's name, and the aggregate's if the run is one. Old versions tell only by a suffix.
std::pair<std::string, std::string> names_of(const SortedJson& run) {
  const std::string name = text_at(run, "name");
  if (run.contains("run_name")) {
    return {text_at(run, "run_name"), text_at(run, "aggregate_name")};
  }
  for (const std::string aggregate : {"mean", "median", "stddev", "BigO", "RMS"}) {
    if (name.ends_with('_' + aggregate)) return {name.substr(0, name.rfind('_')), aggregate};
  }
  return {name, ""};
}

std::vector<Benchmark> benchmarks_in(const SortedJson& runs) {
  std::vector<Benchmark> benchmarks;
  std::map<std::tuple<std::string, std::string, std::string>, std::size_t> places;
  std::map<std::string, int> namesakes;
  std::size_t number = 0;
  for (const SortedJson& run : runs) {
    ++number;
    const auto [name, aggregate] = names_of(run);
    if (name.empty()) throw InputError(fmt::format("member {} of 'benchmarks' has no name", number));
    if (aggregate == "BigO" || aggregate == "RMS") continue;  // fitted to a family, not measured
    const auto [place, is_new] = places.try_emplace(
        {name, text_at(run, "family_index"), text_at(run, "per_family_instance_index")}, benchmarks.size());
    if (is_new) {
      const int count = ++namesakes[name];
      benchmarks.push_back({.name = count == 1 ? name : fmt::format("{} #{}", name, count)});
    }
    Benchmark& benchmark = benchmarks[place->second];
    if (aggregate.empty()) {
      benchmark.repetitions.push_back(&run);
    } else {
      benchmark.aggregates[aggregate] = &run;
    }
  }
  return benchmarks;
}

/// Empty unless the file is another tool's.
std::string_view other_tool(const SortedJson& file) {
  const auto first_has = [](const SortedJson& list, const char* key) {
    return list.is_array() && !list.empty() && list.front().contains(key);
  };
  const SortedJson& runs = member(file, "benchmarks");
  if (file.contains("machine_info") || first_has(runs, "stats")) return "pytest-benchmark";
  if (first_has(runs, "runs")) return "pyperf";
  if (first_has(member(file, "results"), "command")) return "hyperfine";
  if (first_has(member(file, "results"), "median(elapsed)")) return "nanobench";
  if (first_has(file, "primaryMetric")) return "JMH";
  if (file.contains("HostEnvironmentInfo")) return "BenchmarkDotNet";
  if (file.contains("result_columns")) return "airspeed velocity";
  const auto is_run = [](const SortedJson& run) {
    return run.contains("real_time") || run.contains("time_unit") || run.contains("iterations");
  };
  const bool is_unlike = runs.is_array() && !runs.empty() && !file.contains("context") &&
                         std::none_of(runs.begin(), runs.end(), is_run);
  return is_unlike ? "another tool" : "";
}

std::vector<Fact> facts_in(const SortedJson& context) {
  std::string caches;
  for (const SortedJson& cache : member(context, "caches")) {
    caches += fmt::format("{}L{} {} {}", caches.empty() ? "" : ", ", text_at(cache, "level"),
                          text_at(cache, "type"), text_at(cache, "size"));
  }
  return {{FactKind::machine, "processors", text_at(context, "num_cpus")},
          {FactKind::machine, "caches", caches},
          {FactKind::build, "library build type", text_at(context, "library_build_type")},
          {FactKind::circumstance, "library version", text_at(context, "library_version")},
          {FactKind::circumstance, "host", text_at(context, "host_name")},
          {FactKind::identity, "MHz", text_at(context, "mhz_per_cpu")},
          {FactKind::identity, "started", text_at(context, "date")}};
}

}  // namespace

Side parse_google_benchmark(std::string_view text) {
  SortedJson file;
  try {
    file = SortedJson::parse(as_strict_json(text));
  } catch (const SortedJson::exception& error) {
    const std::string_view what = error.what();
    throw InputError(fmt::format("this is no whole JSON file, as --benchmark_out=FILE writes:{}",
                                 what.substr(what.find(']') + 1, 200)));
  }
  if (const std::string_view tool = other_tool(file); !tool.empty()) {
    throw InputError(
        fmt::format("this is {}'s JSON, not Google Benchmark's; to compare other programs, time them under "
                    "\"programs\" in an experiment",
                    tool));
  }
  const SortedJson& runs = member(file, "benchmarks");
  if (!runs.is_array()) {
    throw InputError("it has no list of 'benchmarks'; name a run's folder, or Google Benchmark's JSON file");
  }
  const SortedJson& context = member(file, "context");
  if (const SortedJson& version = member(context, "json_schema_version");
      version.is_number() && version.get<double>() > known_schema_version) {
    throw InputError(fmt::format("its json_schema_version is {}, but this betwixt reads only version {}",
                                 text_of(version), known_schema_version));
  }
  Side side{.format = SideFormat::google_benchmark, .facts = facts_in(context)};
  if (member(context, "cpu_scaling_enabled") == true) {
    side.warnings.emplace_back("The processors' frequency was free to change.");
  }
  for (const Benchmark& benchmark : benchmarks_in(runs)) {
    side.subjects.push_back(subject_of(benchmark));
    side.subjects.back().data = text_at(context, "network");  // betwixt-microbenchmarks names its input so
  }
  if (side.subjects.empty()) throw InputError("it holds no benchmark; did --benchmark_filter match none?");
  return side;
}

}  // namespace betwixt
