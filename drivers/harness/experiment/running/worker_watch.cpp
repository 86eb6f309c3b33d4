#include "drivers/harness/experiment/running/worker_watch.hpp"

#include <fmt/format.h>

#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/description/variants.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

/// The earliest time of all for a file that is not there.
fs::file_time_type time_written(const fs::path& file) {
  std::error_code ignored;
  return fs::last_write_time(file, ignored);
}

}  // namespace

WorkerWatch::WorkerWatch(const Experiment& experiment) {
  for (const Variant& variant : experiment.variants) {
    const fs::path worker = local_launcher(variant).program();
    written_.try_emplace(worker, time_written(worker));
  }
  for (const auto& [name, program] : programs_of(experiment)) {
    for (const Variant& variant : experiment.variants) {
      if (const auto file = in_variant(program, variant).command.program())
        written_.try_emplace(*file, time_written(*file));
    }
  }
}

void WorkerWatch::require_unchanged() const {
  for (const auto& [worker, written] : written_) {
    if (time_written(worker) == written) continue;
    throw RunError(fmt::format(
        "{} was replaced during the sweep; put the same build back and use --resume, or choose another --out",
        worker.string()));
  }
}

}  // namespace betwixt
