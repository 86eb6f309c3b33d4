#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>

#include "drivers/base/system/process.hpp"

namespace betwixt {

/// By callgrind's names, in which "Ir" stands for instructions.
using EventTotals = std::map<std::string, std::uint64_t>;

/// Empty if valgrind is on PATH.
[[nodiscard]] std::string why_no_valgrind();

/// Makes the worker's own invocation run under callgrind, with its files in `folder`. Throws RunError if
/// there is no valgrind.
[[nodiscard]] Invocation under_callgrind(Invocation worker, const std::filesystem::path& folder);

/// The sum of the dumps in `folder`. Throws RunError unless there is a whole one for each of `ranks`.
[[nodiscard]] EventTotals events_dumped(const std::filesystem::path& folder, int ranks);

}  // namespace betwixt
