#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

#include "drivers/base/system/descriptor.hpp"
#include "drivers/networks/text/sha256.hpp"

namespace betwixt {

/// What is wrong with some content. Whoever knows the file and the line makes an InputError of it.
class ContentError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline constexpr const char* spreadsheet_advice =
    "this is a spreadsheet or other office file, but not .xlsx; save the sheet as .xlsx or as CSV";

inline constexpr std::size_t block_bytes = 1 << 16;

/// Puts the next bytes at the start of a buffer and returns how many: 0 only at the end. Throws ContentError.
using ByteSource = std::function<std::size_t(std::span<char>)>;

/// `bytes` must outlive the result.
[[nodiscard]] ByteSource bytes_in_memory(std::string_view bytes);

/// Adds the next block to `bytes`; false at the end.
bool append_block(const ByteSource& source, std::string& bytes);

/// Decompresses `source` if it is gzip, and else passes it on. libarchive could too, but it checks no gzip
/// checksum, so that a damaged file would be read as another network.
[[nodiscard]] ByteSource gunzip_if_needed(ByteSource source);

/// A file or a pipe, hashed as it is read, since a pipe cannot be read twice.
class InputFile {
 public:
  /// `-` is standard input. Throws InputError.
  explicit InputFile(const std::filesystem::path& path);
  /// Valid while this object is.
  [[nodiscard]] ByteSource bytes();
  /// Reads whatever is left first.
  [[nodiscard]] std::string finish_sha256();

 private:
  Descriptor descriptor_;
  Sha256 hash_;
  bool ended_ = false;
};

}  // namespace betwixt
