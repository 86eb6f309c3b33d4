#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/io/text/decoder.hpp"
#include "drivers/io/text/unpacker.hpp"

namespace betwixt {

using LineFilter = std::function<bool(std::string_view)>;

/// The first lines of a text.
struct Preview {
  std::vector<std::string> lines;
  bool is_whole_text = false;
};

/// The lines of one text file, however it is compressed and encoded, without line ends or byte-order marks.
/// It holds one block and one line at a time. Throws ContentError.
class TextInput {
 public:
  /// `name` is for messages. If there is a `keep`, `next_line` passes over the lines that it rejects.
  TextInput(ByteSource source, std::string name, LineFilter keep = {});

  /// Looks ahead without consuming anything. Call it before `next_line`.
  [[nodiscard]] Preview preview();
  /// Valid until the next call.
  [[nodiscard]] std::optional<std::string_view> next_line();

  /// Of the line last returned, from 1.
  [[nodiscard]] std::uint64_t line_number() const { return line_number_; }
  /// The file's name, with the member's if it is an archive.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// "name:line", or the name alone before the first line.
  [[nodiscard]] std::string place() const;

 private:
  void open_member();
  void fill();

  Unpacker unpacker_;
  Decoder decoder_;
  std::string name_;
  LineFilter keep_;
  std::string text_;
  std::size_t position_ = 0;
  std::uint64_t line_number_ = 0;
  bool opened_ = false;
  bool ended_ = false;
};

}  // namespace betwixt
