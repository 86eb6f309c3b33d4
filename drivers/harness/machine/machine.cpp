#include "drivers/harness/machine/machine.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

#include <algorithm>
#include <array>

#include "drivers/base/system/processors.hpp"
#include "drivers/harness/machine/conditions.hpp"
#include "drivers/harness/machine/energy.hpp"
#include "drivers/harness/machine/processor_layout.hpp"
#include "kernels/engines/vector_target.hpp"

namespace betwixt {
namespace {

/// The compiler heeds the last -O.
bool is_optimised(const std::string& flags) {
  const std::string padded = " " + flags + " ";
  const std::size_t last = padded.rfind(" -O");
  return last != std::string::npos && padded[last + 3] != '0' && padded[last + 3] != 'g';
}

bool is_instrumented(const std::string& flags) {
  return std::ranges::any_of(std::array{"-fsanitize=", "--coverage", "-fprofile-generate", "-fprofile-arcs"},
                             [&flags](const char* flag) { return flags.find(flag) != std::string::npos; });
}

}  // namespace

Machine describe_machine() {
  Machine machine = ProcessorLayout().describe();
  if (machine.caches.empty()) machine.caches = ask_processors_for_caches();
  if (utsname system{}; uname(&system) == 0) {
    machine.architecture = system.machine;
    machine.operating_system = fmt::format("{} {}", system.sysname, system.release);
  }
  machine.usable_processors = usable_processors();
  machine.cpu_quota = cpu_quota();
  machine.vector_targets = vector_targets();
  machine.memory_limit_bytes = memory_limit();
  read_conditions(machine, allowed_processors());
  machine.why_no_energy = why_no_energy();
  return machine;
}

std::vector<std::string> measurement_warnings(const Machine& machine, const Build& build) {
  std::vector<std::string> warnings;
  const auto warn_if = [&warnings](bool applies, std::string text) {
    if (applies) warnings.push_back(std::move(text));
  };
  warn_if(!is_optimised(build.flags),
          "The build is not optimised; configure with -DCMAKE_BUILD_TYPE=Release.");
  warn_if(is_instrumented(build.flags),
          "The build has sanitizers, coverage or profiling in it; time one without them.");
  const double load = machine.load_average.value_or(0);
  warn_if(
      load > std::max(0.5, 0.1 * machine.hardware_threads),
      fmt::format(
          "The load average is {:.1f} on {} processors; stop other work, or compare counts instead of times.",
          load, machine.hardware_threads));
  warn_if(!machine.governor.empty() && machine.governor != "performance",
          fmt::format("The frequency governor is {}, so the clock follows the load; run `cpupower "
                      "frequency-set -g performance`.",
                      machine.governor));
  warn_if(machine.boost.value_or(false),
          "Boost is on, so one busy core runs faster than many and speedups look worse; turn it off to study "
          "scaling.");
  warn_if(machine.cpu_quota && *machine.cpu_quota < machine.hardware_threads,
          fmt::format("A cgroup allows {:g} processors' worth of time, and pauses the run beyond that; limit "
                      "it by a cpuset instead.",
                      machine.cpu_quota.value_or(0)));
  warn_if(machine.usable_processors > machine.cores,
          fmt::format("Beyond {} processors, threads share cores; expect the efficiency to fall there, or "
                      "stop at that count.",
                      machine.cores));
  warn_if(!machine.virtualisation.empty() && machine.virtualisation != "none",
          "This is a virtual machine, so other guests may slow it unseen; trust ratios within a run, and "
          "counts, over times.");
  warn_if(
      machine.transparent_huge_pages == "never",
      "Transparent huge pages are off, which slows the tuned engine on large networks; set them to madvise.");
  return warnings;
}

}  // namespace betwixt
