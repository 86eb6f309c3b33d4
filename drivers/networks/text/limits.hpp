#pragma once

#include <cstddef>
#include <cstdint>

/// What input may hold, each far above real use.
namespace betwixt::limits {

/// As stored, and again once decompressed.
inline constexpr std::uint64_t file_bytes = 64'000'000'000;
/// Decompressed bytes for each stored one, checked only past the allowance.
inline constexpr std::uint64_t expansion = 200;
inline constexpr std::uint64_t expansion_allowance_bytes = 128'000'000;
inline constexpr std::uint64_t archive_members = 100'000;
/// A workbook is held in memory: its XML, and again the text of the sheet.
inline constexpr std::size_t workbook_bytes = 1'000'000'000;

inline constexpr std::size_t line_bytes = 64'000'000;
inline constexpr std::size_t fields_in_line = 4'000'000;
inline constexpr std::size_t lines_in_row = 100;
inline constexpr std::size_t name_bytes = 4096;
/// An XML tag or comment, or a GML word or string.
inline constexpr std::size_t token_bytes = 4'000'000;
inline constexpr std::size_t nesting = 200;

inline constexpr std::uint64_t vertices = 100'000'000;
inline constexpr std::uint64_t edges = 1'000'000'000;
/// Isolated vertices need no line in some formats, so a header alone could fill the memory.
inline constexpr std::uint64_t unmentioned_vertices = 1'000'000;

}  // namespace betwixt::limits
