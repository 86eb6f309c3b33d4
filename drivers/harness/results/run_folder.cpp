#include "drivers/harness/results/run_folder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/errors.hpp"
#include "drivers/harness/results/result_json.hpp"

namespace betwixt {

namespace fs = std::filesystem;

void require_no_results(const fs::path& folder) {
  const bool resumable = fs::exists(folder / manifest_file_name) || fs::exists(folder / slurm_folder_name);
  for (const char* name :
       {manifest_file_name, records_file_name, slurm_folder_name, "scaling.csv", "fits.csv", "counters.csv",
        "phases.csv", "scaling.md", "report.html", "plots", recordings_folder_name}) {
    if (!fs::exists(folder / name)) continue;
    throw InputError(fmt::format("{} already holds {}; choose another --out{}", folder.string(), name,
                                 resumable ? ", or finish that run with --resume" : ""));
  }
}

void require_unchanged(const fs::path& folder, const Manifest& stored, const Manifest& now) {
  if (const std::optional<std::string> change = first_change(stored, now)) {
    throw InputError(fmt::format("cannot resume {}: {}; undo that change, or choose another --out",
                                 folder.string(), *change));
  }
}

RunFolder::RunFolder(fs::path folder, const Manifest& manifest, EarlierResults earlier)
    : folder_(std::move(folder)),
      lock_(folder_),
      platforms_(manifest.platforms),
      warnings_(manifest.warnings) {
  if (earlier == EarlierResults::resume && fs::exists(folder_ / manifest_file_name)) {
    resume(manifest);
    return;
  }
  require_no_results(folder_);
  // Where the file system has no locks, this still lets only one of two new runs through.
  write_new_file(folder_ / manifest_file_name, manifest_to_json(manifest));
}

void RunFolder::resume(Manifest manifest) {
  Results stored = load_results(folder_);
  for (const Platform& earlier : stored.manifest.platforms) {
    if (earlier.name != this_machine) continue;
    std::ranges::replace_if(
        platforms_, [](const Platform& now) { return now.name == this_machine; }, earlier);
  }
  manifest.platforms = platforms_;
  require_unchanged(folder_, stored.manifest, manifest);
  mend_last_record(folder_);
  remove_leftovers(folder_);
  records_ = std::move(stored.records);
}

void RunFolder::append(RunRecord record) {
  append_record(folder_, record);
  records_.push_back(std::move(record));
}

}  // namespace betwixt
