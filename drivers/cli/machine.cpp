#include "drivers/measure/machine.hpp"

#include <fmt/core.h>

#include <memory>

#include "drivers/cli/command_table.hpp"
#include "drivers/experiment/result_json.hpp"

namespace betwixt {
namespace {

void print_row(std::string_view label, std::string_view value) { fmt::print("{:<20}{}\n", label, value); }

void print_text(const Machine& machine, const Build& build) {
  print_row("Processor", fmt::format("{} ({})", machine.cpu_model, machine.architecture));
  print_row("Packages", std::to_string(machine.packages));
  print_row("NUMA nodes", std::to_string(machine.numa_nodes));
  print_row("Cores", std::to_string(machine.cores));
  print_row("Hardware threads", std::to_string(machine.hardware_threads));
  print_row("Usable processors", std::to_string(machine.usable_processors));
  if (machine.cpu_quota) print_row("CPU quota", fmt::format("{:g} processors", *machine.cpu_quota));
  for (const Cache& cache : machine.caches) {
    print_row(cache.name + " cache", fmt::format("{} x {} KiB", cache.count, cache.bytes / 1024));
  }
  print_row("Memory", fmt::format("{:.1f} GiB", static_cast<double>(machine.memory_bytes) / (1 << 30)));
  std::string targets;
  for (const std::string& target : machine.vector_targets) targets += (targets.empty() ? "" : ", ") + target;
  print_row("Vector targets", targets);
  print_row("System", machine.operating_system);
  print_row("betwixt", fmt::format("{}, commit {}", build.version, build.commit));
  print_row("Compiler", fmt::format("{}, {}, {}", build.compiler, build.build_type, build.flags));
  print_row("MPI", build.mpi);
}

}  // namespace

Command machine_command() {
  auto json = std::make_shared<bool>(false);
  return {.name = "machine",
          .summary = "Describe this machine and this build",
          .example = "betwixt machine --json",
          .options = {{.name = "--json", .help = "Print JSON", .target = json.get()}},
          .run = [json] {
            if (*json) {
              fmt::print("{}", machine_to_json(describe_machine(), describe_build()));
            } else {
              print_text(describe_machine(), describe_build());
            }
            return ExitStatus::success;
          }};
}

}  // namespace betwixt
