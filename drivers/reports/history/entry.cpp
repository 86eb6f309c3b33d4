#include "drivers/reports/history/entry.hpp"

#include <fmt/format.h>

#include <array>
#include <chrono>
#include <sstream>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/process.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/sha256.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "kernels/parallel/kernel_table.hpp"

namespace betwixt {
namespace {

constexpr std::string_view dirty_ending = "-dirty";

/// Hosted runners get a new host name each time, so only the hardware can name them.
std::string machine_name(const Side& side) {
  std::string hardware;
  for (const Fact& fact : side.facts) {
    if (fact.kind == FactKind::machine) hardware += fact.value + '\n';
  }
  const std::string processor = side.fact("processor");
  return fmt::format("{}-{}", file_stem(processor.empty() ? "machine" : processor.substr(0, 24)),
                     sha256_of_bytes(hardware).substr(0, 6));
}

std::string curve_of(const Subject& subject, const Point& point) {
  std::string curve = fmt::format("{}: {}", subject.workload, kernel_label(point));
  if (point.engine != "none" && point.kernel != peer_kernel) curve += ' ' + point.engine;
  // Of a kernel from outside, the point alone tells whether it has both ranks and threads.
  const KernelEntry* kernel = find_kernel(point.kernel);
  if (kernel != nullptr ? kernel->uses_ranks && kernel->uses_threads
                        : !point.shares.empty() && point.threads > 1)
    curve += fmt::format(", {} threads a rank", point.threads);
  if (!point.variant.empty() && subject.method.ends_with(']')) curve += fmt::format(" [{}]", point.variant);
  return fmt::format("{} ({})", curve, origin_label(point));
}

Reading reading_of(const Subject& subject) {
  Reading reading{
      .name = subject.name(), .basis = subject.basis, .data = subject.data, .problem = subject.problem};
  if (subject.point) {
    reading.curve = curve_of(subject, *subject.point);
    reading.processors = subject.point->processors();
  }
  for (const auto& [metric, samples] : subject.samples) {
    if (subject.basis == Basis::paired && is_time(metric)) continue;  // only its ratio to a partner's counts
    if (!samples.empty()) reading.values[metric] = values_of(samples);
  }
  return reading;
}

constexpr std::array drifting_metrics{Metric::time, Metric::cpu_time, Metric::paired_wall};

Reading ratios_to(const Subject& subject, const Subject& yardstick) {
  // A ratio is no cost that could be modelled, so it has no curve.
  Reading reading{.name = subject.name() + ", over its yardstick",
                  .basis = subject.basis,
                  .data = subject.data,
                  .problem = subject.problem + yardstick.problem,
                  .is_relative = true};
  for (const Metric metric : drifting_metrics) {
    if (!subject.samples.contains(metric) || !yardstick.samples.contains(metric)) continue;
    const Samples& theirs = yardstick.samples.at(metric);
    for (const auto& [round, value] : subject.samples.at(metric)) {
      if (theirs.contains(round)) reading.values[metric].push_back(value / theirs.at(round));
    }
  }
  return reading;
}

/// Empty if it fails.
std::string ask_git(const std::filesystem::path& repository, const std::vector<std::string>& question) {
  if (!find_program("git")) return {};
  Invocation invocation{.arguments = {"git", "-C", repository.string()}};
  invocation.arguments.insert(invocation.arguments.end(), question.begin(), question.end());
  const ProcessResult result = run_process(invocation);
  return result.succeeded() ? result.output : "";
}

}  // namespace

std::string Commit::short_id() const {
  constexpr std::size_t hash_digits = 40;
  constexpr std::size_t shown = 10;
  const std::size_t digits = std::min(id.find_first_not_of("0123456789abcdef"), id.size());
  return digits >= hash_digits ? id.substr(0, shown) + id.substr(digits) : id;
}

HistoryEntry entry_of_side(const Side& side, Commit commit, std::string machine) {
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  HistoryEntry entry{.commit = std::move(commit),
                     .machine = machine.empty() ? machine_name(side) : std::move(machine),
                     .added = std::chrono::duration_cast<std::chrono::microseconds>(now).count()};
  for (const Fact& fact : side.facts) {
    if (fact.value.empty()) continue;
    (fact.kind == FactKind::identity ? entry.identity : entry.conditions)[fact.name] = fact.value;
  }
  for (const Subject& subject : side.subjects) entry.readings.push_back(reading_of(subject));
  return entry;
}

HistoryEntry entry_against(const Side& side, const Side& yardstick, Commit commit, std::string machine) {
  if (side.origin != yardstick.origin || side.variant.empty() || side.variant == yardstick.variant)
    throw InputError("--against compares two variants of one run, as in: add DIR:new --against old");
  HistoryEntry entry = entry_of_side(side, std::move(commit), std::move(machine));
  std::string& version = entry.conditions["yardstick"] = yardstick.fact("commit");
  for (const Fact& fact : yardstick.facts) {
    if (fact.name.starts_with("program ")) version = joined({version, fact.value});
  }
  for (Reading& reading : entry.readings) {
    for (const Metric metric : drifting_metrics) reading.values.erase(metric);
  }
  std::erase_if(entry.readings, [](const Reading& reading) { return reading.values.empty(); });

  const auto theirs = subjects_by_name(yardstick);
  for (const Subject& subject : side.subjects) {
    const auto found = theirs.find(subject.name());
    const Subject other =
        found == theirs.end() ? Subject{.problem = "the yardstick lacks it"} : *found->second;
    if (!subject.moments.empty() && !other.moments.empty() && !took_turns(subject.moments, other.moments)) {
      throw InputError(
          fmt::format("{} did not take turns with its yardstick, so their ratio would keep the drift; leave "
                      "out --against",
                      subject.name()));
    }
    entry.readings.push_back(ratios_to(subject, other));
  }
  return entry;
}

Commit look_up_commit(const std::string& name, const std::filesystem::path& repository) {
  const bool is_dirty = name.ends_with(dirty_ending);
  const std::string revision =
      name.substr(0, name.size() - (is_dirty ? dirty_ending.size() : 0)) + "^{commit}";
  std::istringstream log(ask_git(repository, {"log", "-1", "--no-show-signature", "--format=%H %ct %s",
                                              "--end-of-options", revision, "--"}));
  Commit commit;
  if (!(log >> commit.id >> commit.committed.emplace())) return {.id = name};
  std::getline(log >> std::ws, commit.subject);
  std::istringstream(ask_git(repository, {"rev-list", "--count", commit.id, "--"})) >> commit.depth;
  if (is_dirty) commit.id += dirty_ending;
  return commit;
}

}  // namespace betwixt
