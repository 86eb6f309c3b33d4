#include "drivers/harness/trial/recording_text.hpp"

#include <fmt/format.h>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/harness/trial/message_text.hpp"

namespace betwixt {

constexpr TextKind recording_kind{"betwixt-recording ", 1, "recording"};

std::string recording_to_text(Recording recording) {
  return fields_to_text([&recording](FieldVisitor& io) { fields(io, recording); }, {}, recording_kind);
}

Recording recording_from_text(std::string_view text) {
  try {
    Recording recording;
    fields_from_text(
        text, [&recording](FieldVisitor& io) { fields(io, recording); }, recording_kind);
    require_sound(recording);
    return recording;
  } catch (const RunError& error) {
    throw InputError(error.what());
  }
}

Recording load_recording(const std::filesystem::path& file) {
  const std::string text = read_file(file);
  try {
    return recording_from_text(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}; move the file away, and the task is recorded again", file.string(),
                                 error.what()));
  }
}

}  // namespace betwixt
