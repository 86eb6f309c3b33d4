#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "drivers/io/text/byte_source.hpp"

namespace betwixt {

/// The one place where bytes become text: UTF-16 and UTF-32 turn into UTF-8, and CR LF or CR into LF.
class Decoder {
 public:
  explicit Decoder(ByteSource source);
  /// Adds some text to `text`, perhaps none; false at the end. Throws ContentError.
  bool append_to(std::string& text);

 private:
  void choose_encoding();
  [[nodiscard]] std::string convert_pending();
  void append_with_line_feeds(std::string_view piece, std::string& text);

  ByteSource source_;
  std::string pending_;
  /// An iconv descriptor; null for UTF-8.
  std::unique_ptr<void, int (*)(void*)> converter_;
  bool started_ = false;
  bool after_carriage_return_ = false;
};

/// Whether `text` is well-formed UTF-8.
[[nodiscard]] bool is_utf8(std::string_view text);

}  // namespace betwixt
