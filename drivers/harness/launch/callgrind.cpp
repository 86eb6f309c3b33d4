#include "drivers/harness/launch/callgrind.hpp"

#include <fmt/format.h>

#include <sstream>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

/// Callgrind would take a % in the folder's name for a placeholder.
std::string file_pattern(const fs::path& folder) {
  return doubled(fs::absolute(folder).string(), '%') + "/callgrind-%p";
}

/// The numbers of the line of totals are in the order of the line of events. Zeros at its end are left out.
void add_totals(const std::string& dump, EventTotals& totals) {
  const auto words_after = [&dump](std::string_view label) {
    const std::size_t at = dump.rfind(label);
    std::string_view rest =
        std::string_view(dump).substr(at == std::string::npos ? dump.size() : at + label.size());
    return std::istringstream(std::string(take_until(rest, '\n')));
  };
  std::istringstream events = words_after("\nevents: ");
  std::istringstream counts = words_after("\ntotals: ");
  const std::uint64_t before = totals["Ir"];
  std::string event;
  for (std::uint64_t count = 0; events >> event && counts >> count;) totals[event] += count;
  if (totals["Ir"] == before || !dump.ends_with('\n')) throw RunError("callgrind's file has no total");
}

}  // namespace

std::string why_no_valgrind() {
  return find_program("valgrind") ? "" : "valgrind is not on PATH; install it (valgrind)";
}

Invocation under_callgrind(Invocation worker, const fs::path& folder) {
  const auto valgrind = find_program("valgrind");
  if (!valgrind) throw RunError(why_no_valgrind());
  worker.arguments.insert(worker.arguments.begin(),
                          {valgrind->string(), "--command-line-only=yes", "--tool=callgrind", "--quiet",
                           "--vgdb=no", "--instr-atstart=no", "--collect-atstart=no", "--fair-sched=try",
                           "--callgrind-out-file=" + file_pattern(folder)});
  // Neither a spinning thread nor the loader's first look-up of a symbol is the task's work.
  worker.environment["OMP_WAIT_POLICY"] = "passive";
  worker.environment["GOMP_SPINCOUNT"] = "0";
  worker.environment["LD_BIND_NOW"] = "1";
  return worker;
}

EventTotals events_dumped(const fs::path& folder, int ranks) {
  EventTotals totals;
  int dumps = 0;
  for (const fs::path& file : fs::directory_iterator(folder)) {
    // The dump that the worker asked for is numbered; the one at its exit is not.
    if (!file.filename().string().starts_with("callgrind-") || file.extension() != ".1") continue;
    add_totals(read_file(file), totals);
    ++dumps;
  }
  if (dumps != ranks) {
    throw RunError(fmt::format(
        "callgrind left files for {} of {} ranks; every host must see the scratch folder", dumps, ranks));
  }
  return totals;
}

}  // namespace betwixt
