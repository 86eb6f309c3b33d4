#pragma once

#include <filesystem>
#include <vector>

#include "drivers/experiment/result_store.hpp"
#include "drivers/system/descriptor.hpp"

namespace betwixt {

enum class EarlierResults { refuse, resume };

/// The folder that a sweep writes, held against other runs for as long as the object lives.
class RunFolder {
 public:
  /// Creates the folder and its manifest, or takes up the run that is in it. Throws InputError if it holds
  /// results that are not to be resumed, if those have another manifest, or if another run is writing it.
  RunFolder(std::filesystem::path folder, const Manifest& manifest, EarlierResults earlier);

  /// Earlier ones too.
  [[nodiscard]] const std::vector<RunRecord>& records() const { return records_; }
  /// As the manifest has them, so a resumed run keeps what was measured of this machine.
  [[nodiscard]] const std::vector<Platform>& platforms() const { return platforms_; }
  void append(RunRecord record);

 private:
  void resume(Manifest manifest);

  std::filesystem::path folder_;
  Descriptor lock_;
  std::vector<Platform> platforms_;
  std::vector<RunRecord> records_;
};

}  // namespace betwixt
