#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "drivers/harness/results/manifest.hpp"
#include "drivers/harness/results/run_record.hpp"

namespace betwixt {

// The JSON forms that docs/results.md describes. Each text ends in a line feed. Readers ignore fields
// that they do not know, and throw InputError, without a file name, for anything else that is amiss.

[[nodiscard]] std::string record_to_json(const RunRecord& record);
[[nodiscard]] RunRecord record_from_json(std::string_view text);

[[nodiscard]] std::string manifest_to_json(const Manifest& manifest);
[[nodiscard]] Manifest manifest_from_json(std::string_view text);

/// What `betwixt machine --json` prints: the machine's fields, and the build's under "build".
[[nodiscard]] std::string machine_to_json(const Machine& machine, const Build& build);

// The fields of manifest.json and runs.jsonl.

void fields(FieldVisitor& io, Manifest& manifest);
void fields(FieldVisitor& io, RunRecord& record);
void fields(FieldVisitor& io, Machine& machine);

/// The first field that differs, with both its values; nothing if one run may go on as the other. The date,
/// the warnings, and the machine's load, governor, clock and memory do not count.
[[nodiscard]] std::optional<std::string> first_change(const Manifest& before, const Manifest& after);

}  // namespace betwixt
