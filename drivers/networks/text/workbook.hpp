#pragma once

#include <string>
#include <vector>

#include "drivers/networks/text/unpacker.hpp"

namespace betwixt {

/// One sheet of an .xlsx workbook.
struct Sheet {
  std::string name;
  /// A line for each row, with tabs between its cells, so that a line's number is its row's.
  std::string text;
  std::vector<std::string> notices;
};

/// Whether an archive with that member is an office file.
[[nodiscard]] bool belongs_to_workbook(std::string_view member);

/// Reads the rest of `archive`, from its current `member`. `wanted` is a sheet's name or its number from 1;
/// if it is empty, only one sheet may have cells. Throws ContentError.
[[nodiscard]] Sheet read_sheet(Unpacker& archive, std::string member, const std::string& wanted);

}  // namespace betwixt
