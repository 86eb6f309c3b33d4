#include "drivers/harness/machine/machine.hpp"

#include <fmt/format.h>

#include <cstdio>
#include <memory>
#include <nlohmann/json.hpp>

#include "drivers/base/json/json_fields.hpp"
#include "drivers/base/json/json_text.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/optional_parts.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/experiment/running/hosts.hpp"
#include "drivers/harness/probes/measure_machine.hpp"
#include "drivers/harness/probes/platform_file.hpp"
#include "drivers/harness/results/result_json.hpp"
#include "drivers/reports/scaling/machine_text.hpp"
#include "drivers/reports/scaling/rate_table.hpp"

namespace betwixt {
namespace {

using Texts = std::vector<std::string>;

struct MachineRequest {
  bool measures = false;
  double seconds = default_probe_seconds;
  std::filesystem::path out;
  std::optional<int> nodes;
  std::filesystem::path calibrate;
  LauncherChoice launcher;
  bool json = false;
};

void print_hardware(const Machine& machine) {
  print_field("Processor", fmt::format("{} ({})", machine.cpu_model, machine.architecture));
  print_field("Topology",
              joined({counted(machine.packages, "package"), counted(machine.numa_nodes, "NUMA node"),
                      counted(machine.cores, "core"), counted(machine.hardware_threads, "hardware thread"),
                      "SMT " + or_unknown(on_or_off(machine.smt))}));
  print_field(
      "Usable",
      joined({counted(machine.usable_processors, "processor"),
              machine.cpu_quota ? fmt::format("under a cgroup quota of {:g}", *machine.cpu_quota) : ""}));
  print_field("Caches", or_unknown(cache_list(machine)));
  print_field(
      "Memory",
      joined({gibibytes(machine.memory_bytes),
              machine.memory_limit_bytes ? "cgroup limit " + gibibytes(*machine.memory_limit_bytes) : "",
              "transparent huge pages " + or_unknown(machine.transparent_huge_pages)}));
  print_field("Vectors", "Vector targets, best first: " + joined(machine.vector_targets));
}

void print_conditions(const Machine& machine, const Build& build) {
  print_field(
      "Clock",
      joined({"governor " + or_unknown(machine.governor), "boost " + or_unknown(on_or_off(machine.boost)),
              machine.max_megahertz ? fmt::format("up to {:.0f} MHz", *machine.max_megahertz) : ""}));
  print_field("System",
              joined({machine.operating_system, "virtualisation: " + or_unknown(machine.virtualisation)}));
  print_field("Load", machine.load_average ? fmt::format("{:.2f} over the last minute", *machine.load_average)
                                           : "unknown");
  print_field("Energy",
              machine.why_no_energy.empty() ? "read through RAPL" : "unavailable: " + machine.why_no_energy);
  print_field("betwixt", fmt::format("{}, commit {}", build.version, build.commit));
  print_field("Compiler", joined({build.compiler, build.build_type, build.flags}));
}

void print_machine(const Machine& machine, const Build& build, const std::optional<MachineRates>& rates) {
  print_hardware(machine);
  print_conditions(machine, build);
  fmt::print("\nOptional parts\n");
  for (const OptionalPart& part : optional_parts()) {
    print_field(part.name,
                part.why_missing.empty() ? "present, for " + part.purpose : "missing: " + part.why_missing);
  }
  if (rates) fmt::print("\n{}", to_terminal(rate_table({{"Measured", *rates}})));
  const Texts warnings = measurement_warnings(machine, build);
  if (!warnings.empty()) fmt::print("\n");
  for (const std::string& warning : warnings) print_field("Warning", warning);
}

void print_as_json(const Machine& machine, const Build& build, const std::optional<MachineRates>& rates) {
  auto json = nlohmann::ordered_json::parse(machine_to_json(machine, build));
  for (const OptionalPart& part : optional_parts()) {
    auto& entry = json["parts"][part.name];
    entry["present"] = part.why_missing.empty();
    if (!part.why_missing.empty()) entry["reason"] = part.why_missing;
  }
  if (rates)
    json["machine_rates"] = fields_to_json([copy = *rates](FieldVisitor& io) mutable { fields(io, copy); });
  json["warnings"] = measurement_warnings(machine, build);
  fmt::print("{}", json_document(json));
}

void require_usable(const MachineRequest& request) {
  const double seconds = request.seconds;
  if (const bool is_sane = seconds >= 0.01 && seconds <= 3600; !is_sane)
    throw InputError("--seconds must be from 0.01 to 3600");
  if (!request.calibrate.empty() && (request.measures || request.json))
    throw InputError(
        "--calibrate only rewrites its file; give --measure and --json in a command of their own");
  const LauncherChoice& launcher = request.launcher;
  const bool names_hosts =
      !launcher.program.empty() || !launcher.host_file.empty() || !launcher.arguments.empty();
  if (!request.measures && (!request.out.empty() || names_hosts))
    throw InputError("--out and the launcher's options are for --measure; add it");
  if (request.nodes && (request.out.empty() || request.nodes < 1 || request.nodes > 1'000'000))
    throw InputError("--nodes goes with --out, and must be from 1 to 1000000");
  if (request.out.empty()) return;
  std::error_code ignored;
  if (is_directory(request.out, ignored) || !is_directory(absolute(request.out).parent_path(), ignored))
    throw InputError(request.out.string() + " cannot be written; give --out a file in a folder that exists");
}

ExitStatus run_machine(MachineRequest request) {
  require_usable(request);
  if (!request.calibrate.empty()) {
    const double slowdown = calibrate_platform_file(request.calibrate, request.seconds);
    fmt::print("A core of {} takes {:.3g} times as long as one here.\n", request.calibrate.string(),
               slowdown);
    return ExitStatus::success;
  }
  const Machine machine = describe_machine();
  if (!request.measures) {
    (request.json ? print_as_json : print_machine)(machine, describe_build(), std::nullopt);
    return ExitStatus::success;
  }
  if (std::filesystem::path& file = request.launcher.host_file; !file.empty()) file = absolute(file);
  const Cluster cluster = find_cluster(request.launcher);
  const int hosts = std::max(1, static_cast<int>(cluster.hosts.size()));
  if (request.nodes > 1 && hosts == 1)
    throw InputError(
        "--nodes above 1 needs a network to measure; run this in a job on two nodes, or add --host-file");
  print_notice(fmt::format("Measuring for about {:g} s. Other work on this machine lowers the figures.",
                           request.seconds));
  const MachineRates rates = measure_machine(cluster, request.seconds);
  (request.json ? print_as_json : print_machine)(machine, describe_build(), rates);
  if (!request.out.empty()) {
    std::fflush(stdout);
    write_file(request.out,
               measured_platform_text(request.out.stem(), machine, rates, request.nodes.value_or(hosts)));
    print_notice(fmt::format(
        "Wrote {0}. To predict from it elsewhere, first run there: betwixt machine --calibrate {0}",
        request.out.string()));
  }
  return ExitStatus::success;
}

}  // namespace

Command machine_command() {
  auto request = std::make_shared<MachineRequest>();
  LauncherChoice& launcher = request->launcher;
  return {.name = "machine",
          .summary = "Describe this machine, this build and what may spoil a measurement",
          .example =
              "betwixt machine --json\n"
              "betwixt machine --measure --out cluster.json",
          .options = {{"--measure", "Also measure its caches, memory, vectors, barriers and messages",
                       &request->measures},
                      {"--seconds", "For about how long to measure", &request->seconds},
                      {"--out", "Write what is measured to this platform file", &request->out},
                      {"--nodes", "How many nodes that platform has, if not as many as this job",
                       &request->nodes},
                      {"--calibrate", "Set this platform file's speed against this machine's",
                       &request->calibrate},
                      {"--launcher",
                       "What starts the ranks; see docs/clusters.md",
                       &launcher.program,
                       {"mpirun", "srun"}},
                      {"--launcher-arg", "One more word for it", &launcher.arguments},
                      {"--host-file", "Hosts between which to time messages", &launcher.host_file},
                      json_option(request->json)},
          .run = [request] { return run_machine(*request); }};
}

}  // namespace betwixt
