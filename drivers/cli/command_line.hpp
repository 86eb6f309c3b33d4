#pragma once

#include <span>

#include "drivers/cli/command.hpp"

namespace betwixt {

/// Fills the options of the command that `arguments` name (the program's own name comes first) and returns
/// it. Returns null after printing help or the version. Throws InputError for bad usage.
[[nodiscard]] const Command* parse_command_line(std::span<const Command> commands,
                                                std::span<const char* const> arguments);

}  // namespace betwixt
