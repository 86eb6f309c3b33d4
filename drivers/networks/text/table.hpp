#pragma once

#include <vector>

#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/text_input.hpp"

namespace betwixt {

/// The start of a file, by which its format is recognised.
struct Sample : Preview {
  Separator separator = Separator::spaces;
  /// The fields of the lines that are neither empty nor comments.
  std::vector<Fields> rows;
  /// The number of each row's last line.
  std::vector<std::uint64_t> row_lines;
  /// Those above the first row, without their marks.
  std::vector<std::string> comments;
};

/// Guesses the separator unless it is given.
[[nodiscard]] Sample take_sample(TextInput& input, std::optional<Separator> separator = {});

/// Whether one of the first few rows passes `test`; so a title or one bad line does not hide a format.
[[nodiscard]] bool starts_with_row(const Sample& sample, bool (*test)(const Fields&));

/// Whether one of the first lines starts with one of `marks`, which are in lower case.
[[nodiscard]] bool opens_with(const Sample& sample, std::initializer_list<std::string_view> marks);

/// Whether some line holds `text`.
[[nodiscard]] bool mentions(const Sample& sample, std::string_view text);

/// The fields of the comment just above a row, where many tools write their header; empty if there is none.
[[nodiscard]] Fields comment_above(const Sample& sample, std::size_t row);

/// The fields of each line that is neither empty nor a comment. A quoted field may span lines.
class RowReader {
 public:
  RowReader(TextInput& input, Separator separator)
      : input_(input), separator_(separator), splitter_(separator) {}
  /// Both are null at the end; else valid until the next call.
  [[nodiscard]] const Row* next_row();
  [[nodiscard]] const Fields* next();
  /// Of the last row, with the empty fields at its end.
  [[nodiscard]] std::size_t cell_count() const { return splitter_.cell_count(); }
  /// Whether a blank line or a comment stands above the last row.
  [[nodiscard]] bool follows_gap() const { return follows_gap_; }
  /// The first comment below the first row that might be a row itself, as no space follows its mark; or 0.
  [[nodiscard]] std::uint64_t doubtful_comment_line() const { return doubtful_comment_line_; }

 private:
  [[nodiscard]] const Row& finish_quoted_row(std::string_view first_line);

  TextInput& input_;
  Separator separator_;
  Splitter splitter_;
  std::string joined_;
  Fields fields_;
  /// Of the row before; 0 before the first.
  std::size_t width_ = 0;
  bool follows_gap_ = false;
  std::uint64_t doubtful_comment_line_ = 0;
};

}  // namespace betwixt
