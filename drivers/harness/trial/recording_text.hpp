#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "drivers/harness/recording/recording.hpp"

// A stored recording is in the keyed text of the worker's messages, so that a worker can read it.
namespace betwixt {

[[nodiscard]] std::string recording_to_text(Recording recording);
/// Throws InputError, without a file name.
[[nodiscard]] Recording recording_from_text(std::string_view text);
/// Throws InputError, with the file and the cure.
[[nodiscard]] Recording load_recording(const std::filesystem::path& file);

}  // namespace betwixt
