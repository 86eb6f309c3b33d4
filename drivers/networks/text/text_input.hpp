#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/networks/text/decoder.hpp"
#include "drivers/networks/text/workbook.hpp"

namespace betwixt {

using LineFilter = std::function<bool(std::string_view)>;

/// The first lines of a text.
struct Preview {
  std::vector<std::string> lines;
  bool is_whole_text = false;
};

/// The lines of one text file or sheet, however it is compressed and encoded, without line ends or byte-order
/// marks. It holds one block and one line at a time. Throws ContentError.
class TextInput {
 public:
  /// `name` is for messages. If there is a `keep`, `next_line` passes over the lines that it rejects.
  TextInput(ByteSource source, std::string name, LineFilter keep = {});

  /// These three come before any reading; an empty name leaves it to the content.
  void set_encoding(std::string name) { decoder_.set_encoding(std::move(name)); }
  void set_member(std::string name) { wanted_member_ = std::move(name); }
  void set_sheet(std::string name) { wanted_sheet_ = std::move(name); }

  /// Looks ahead without consuming anything. Call it before `next_line`.
  [[nodiscard]] Preview preview();
  /// Lets `read` take the lines of the preview as if there were no others, and then goes back to the first.
  void rehearse(const std::function<void()>& read);

  /// What these three give is valid until the next call of any.
  [[nodiscard]] std::optional<std::string_view> next_line();
  [[nodiscard]] std::optional<std::string_view> peek_line();
  /// For formats whose lines mean nothing: some more text, never empty. The reader calls `set_line_number`.
  [[nodiscard]] std::optional<std::string_view> next_piece();

  /// The text that is at hand, which may end within a line, for a reader that takes many lines at once and
  /// then calls `pass_over`. Empty if there is a `keep`.
  [[nodiscard]] std::string_view text_at_hand() const {
    return keep_ ? std::string_view() : std::string_view(text_).substr(std::min(position_, text_.size()));
  }
  void pass_over(std::size_t bytes, std::uint64_t lines) {
    position_ += bytes;
    line_number_ += lines;
  }

  /// Whether the text was made from a workbook, with tabs between its cells. Call it after `preview`.
  [[nodiscard]] bool is_sheet() const { return sheet_.has_value(); }
  /// Of the line last returned, from 1.
  [[nodiscard]] std::uint64_t line_number() const { return line_number_; }
  void set_line_number(std::uint64_t number) { line_number_ = number; }
  /// The file's name, with the member's if it is an archive.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// "name:line", or the name alone before the first line.
  [[nodiscard]] std::string place() const;
  /// What the user should hear of how the text was found and decoded.
  [[nodiscard]] std::vector<std::string> notices() const;
  /// After a failure: a sentence on the archive's other files, if the wrong one may have been read.
  [[nodiscard]] std::string advice_on_members();

 private:
  [[nodiscard]] std::optional<std::string> next_candidate();
  void open_member();
  void fill();
  [[nodiscard]] std::size_t end_of_line();

  Unpacker unpacker_;
  std::optional<Sheet> sheet_;
  /// The bytes of the member or of the sheet.
  ByteSource content_;
  Decoder decoder_;
  std::string name_;
  LineFilter keep_;
  std::string wanted_member_;
  std::string wanted_sheet_;
  /// The first few of an archive's files so far.
  std::vector<std::string> members_;
  std::string text_;
  std::size_t position_ = 0;
  std::uint64_t line_number_ = 0;
  bool opened_ = false;
  bool ended_ = false;
};

}  // namespace betwixt
