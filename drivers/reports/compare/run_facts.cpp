#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <cmath>

#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/scaling/machine_text.hpp"

namespace betwixt {
namespace {

using enum FactKind;

std::vector<Fact> facts_of_machine(const Machine& host) {
  // Rounded, as it moves by a few pages from one boot to the next.
  const double memory = std::round(static_cast<double>(host.memory_bytes) / (1U << 30U));
  return {{machine, "processor", host.cpu_model},
          {machine, "architecture", host.architecture},
          {machine, "packages", count_if_known(host.packages)},
          {machine, "NUMA nodes", count_if_known(host.numa_nodes)},
          {machine, "cores", count_if_known(host.cores)},
          {machine, "hardware threads", count_if_known(host.hardware_threads)},
          {machine, "usable processors", count_if_known(host.usable_processors)},
          {machine, "caches", cache_list(host)},
          {circumstance, "memory", memory > 0 ? fmt::format("{} GiB", memory) : ""},
          {circumstance, "operating system", host.operating_system},
          {circumstance, "virtualisation", host.virtualisation},
          {circumstance, "governor", host.governor},
          {circumstance, "boost", on_or_off(host.boost)},
          {circumstance, "huge pages", host.transparent_huge_pages}};
}

std::vector<Fact> facts_of_variant(const VariantSummary& variant) {
  std::string environment;
  for (const auto& [name, value] : variant.environment) {
    environment += fmt::format("{}{}={}", environment.empty() ? "" : " ", name, value);
  }
  const auto or_none = [](const std::string& text) { return text.empty() ? "none" : text; };
  return {{machine, "vector target", variant.vector_target},
          {build, "compiler", variant.build.compiler},
          {build, "build type", variant.build.build_type},
          {build, "flags", or_none(variant.build.flags)},
          {build, "MPI", variant.build.mpi},
          {build, "placement", variant.placement},
          {build, "environment", or_none(environment)},
          {identity, "commit", variant.build.commit},
          {identity, "worker", variant.worker_sha256.substr(0, 16)}};
}

}  // namespace

std::vector<Fact> facts_of_run(const Results& results, const std::optional<std::string>& variant) {
  const Manifest& manifest = results.manifest;
  std::vector<Fact> facts = facts_of_machine(manifest.machine);
  std::vector<VariantSummary> variants = manifest.variants;
  if (variants.empty()) {
    variants.push_back(
        {.name = variant.value_or(""), .vector_target = manifest.vector_target, .build = manifest.build});
  }
  for (const VariantSummary& one : variants) {
    if (variant && one.name != *variant) continue;
    for (Fact& fact : facts_of_variant(one)) {
      if (!variant && !one.name.empty()) fact.name += " of " + one.name;
      facts.push_back(std::move(fact));
    }
  }
  std::set<int> warmups;
  for (const PlannedPoint& planned : manifest.planned) warmups.insert(planned.warmups);
  facts.push_back({circumstance, "warm-ups", fmt::format("{}", fmt::join(warmups, " or "))});
  const auto experiment = nlohmann::json::parse(manifest.experiment_json);
  facts.push_back({build, "memory budget",
                   experiment.contains("memory_budget") ? experiment["memory_budget"].dump() : ""});
  facts.push_back({build, "launcher", manifest.launcher.empty() ? "mpirun on one host" : manifest.launcher});
  for (const PeerSummary& peer : manifest.peers) facts.push_back({circumstance, peer.name, peer.version});
  for (const ProgramSummary& program : manifest.programs) {
    if (variant && !program.variant.empty() && program.variant != *variant) continue;
    // Programs from a folder of their own are of the user's commits, and not of ours.
    if (!program.variant.empty())
      std::erase_if(facts, [](const Fact& fact) { return fact.name == "commit"; });
    const std::string name =
        "program " + program.name + (variant || program.variant.empty() ? "" : " of " + program.variant);
    std::erase_if(facts, [&name](const Fact& fact) { return fact.name == name; });
    facts.push_back({identity, name, program.sha256.substr(0, 16)});
    facts.push_back(
        {build, "timing of " + program.name, program.is_process_time ? "its process" : "its own"});
  }
  // What a run of programs times is not the worker.
  if (!manifest.programs.empty())
    std::erase_if(facts, [](const Fact& fact) { return fact.name == "worker"; });
  facts.push_back({identity, "started", manifest.started});
  return facts;
}

}  // namespace betwixt
