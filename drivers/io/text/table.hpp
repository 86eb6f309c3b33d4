#pragma once

#include <vector>

#include "drivers/io/text/fields.hpp"
#include "drivers/io/text/text_input.hpp"

namespace betwixt {

/// The start of a file, by which its format is recognised.
struct Sample : Preview {
  Separator separator = Separator::spaces;
  /// The fields of the lines that are neither empty nor comments.
  std::vector<Fields> rows;
  /// Those above the first row, without their marks.
  std::vector<std::string> comments;
};

[[nodiscard]] Sample take_sample(TextInput& input);

/// Whether one of the first few rows passes `test`; so a title or one bad line does not hide a format.
[[nodiscard]] bool starts_with_row(const Sample& sample, bool (*test)(const Fields&));

/// The fields of each line that is neither empty nor a comment.
class RowReader {
 public:
  RowReader(TextInput& input, Separator separator) : input_(input), separator_(separator) {}
  /// Null at the end; else valid until the next call.
  [[nodiscard]] const Fields* next();
  /// The first comment below the first row that might be a row itself, as no space follows its mark; or 0.
  [[nodiscard]] std::uint64_t doubtful_comment_line() const { return doubtful_comment_line_; }

 private:
  TextInput& input_;
  Separator separator_;
  Fields fields_;
  bool has_rows_ = false;
  std::uint64_t doubtful_comment_line_ = 0;
};

}  // namespace betwixt
