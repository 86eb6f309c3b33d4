#include "drivers/experiment/run_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>

#include "drivers/experiment/result_json.hpp"
#include "drivers/system/errors.hpp"

namespace betwixt {

namespace fs = std::filesystem;

RunFolder::RunFolder(fs::path folder, const Manifest& manifest, EarlierResults earlier)
    : folder_(std::move(folder)), platforms_(manifest.platforms) {
  std::error_code error;
  fs::create_directories(folder_, error);
  if (error)
    throw InputError(fmt::format("cannot make the folder {}: {}", folder_.string(), error.message()));
  lock_ = Descriptor(open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  // Some cluster file systems have no locks, which must not stop a run.
  if (flock(lock_.number(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw InputError(
        fmt::format("another run is writing {}; wait for it, or choose another --out", folder_.string()));
  }
  if (earlier == EarlierResults::resume && fs::exists(folder_ / manifest_file_name)) {
    resume(manifest);
    return;
  }
  for (const char* name : {manifest_file_name, records_file_name, "scaling.csv", "fits.csv", "scaling.md",
                           "report.html", "plots"}) {
    if (!fs::exists(folder_ / name)) continue;
    throw InputError(
        fmt::format("{} already holds {}; choose another --out{}", folder_.string(), name,
                    fs::exists(folder_ / manifest_file_name) ? ", or finish that run with --resume" : ""));
  }
  save_manifest(folder_, manifest);
}

void RunFolder::resume(Manifest manifest) {
  Results stored = load_results(folder_);
  manifest.started = stored.manifest.started;
  // It moves by a few pages from one boot to the next.
  manifest.machine.memory_bytes = stored.manifest.machine.memory_bytes;
  for (const Platform& earlier : stored.manifest.platforms) {
    if (earlier.name != this_machine) continue;
    std::ranges::replace_if(
        platforms_, [](const Platform& now) { return now.name == this_machine; }, earlier);
  }
  manifest.platforms = platforms_;
  if (const auto change = first_change(stored.manifest, manifest)) {
    throw InputError(fmt::format("cannot resume {}: {}; undo that change, or choose another --out",
                                 folder_.string(), *change));
  }
  mend_last_record(folder_);
  records_ = std::move(stored.records);
}

void RunFolder::append(RunRecord record) {
  append_record(folder_, record);
  records_.push_back(std::move(record));
}

}  // namespace betwixt
