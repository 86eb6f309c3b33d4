#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>

namespace betwixt {

/// Reads a JSON file that must satisfy `schema` (draft 7). Throws InputError with the file and the line and
/// column of a syntax error, or the place of a value that the schema refuses, with a near name if there is
/// one. A choice between types must be written with if/then, and not oneOf, for the message to name the real
/// fault.
[[nodiscard]] nlohmann::json read_checked_json(const std::filesystem::path& file,
                                               const nlohmann::json& schema);

}  // namespace betwixt
