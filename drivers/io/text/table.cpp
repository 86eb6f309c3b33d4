#include "drivers/io/text/table.hpp"

#include <algorithm>

namespace betwixt {
namespace {

// Excel reads and writes such a first line, as in "sep=;".
bool names_separator(std::string_view line) { return line.size() == 5 && line.starts_with("sep="); }

}  // namespace

Sample take_sample(TextInput& input) {
  Sample sample{input.preview()};
  std::vector<std::string_view> content;
  for (const std::string& line : sample.lines) {
    if (is_comment(line)) {
      if (content.empty()) sample.comments.emplace_back(trim(trim(line).substr(1)));
    } else if (!trim(line).empty() && !names_separator(line)) {
      content.emplace_back(line);
    }
  }
  sample.separator = guess_separator(content);
  for (const std::string_view line : content) {
    try {
      if (Fields row = split_fields(line, sample.separator); !row.empty())
        sample.rows.push_back(std::move(row));
    } catch (const ContentError&) {
      continue;  // The reader will come to this line, and knows its number.
    }
  }
  return sample;
}

bool starts_with_row(const Sample& sample, bool (*test)(const Fields&)) {
  return std::ranges::any_of(std::span(sample.rows).first(std::min<std::size_t>(sample.rows.size(), 5)),
                             test);
}

const Fields* RowReader::next() {
  while (const auto line = input_.next_line()) {
    if (is_comment(*line)) {
      const std::string_view text = trim(*line);
      const bool doubtful = has_rows_ && text.size() > 1 && text[1] != ' ' && text[1] != text[0];
      if (doubtful && doubtful_comment_line_ == 0) doubtful_comment_line_ = input_.line_number();
      continue;
    }
    if (!has_rows_ && names_separator(*line)) continue;
    split_fields(*line, separator_, fields_);
    if (fields_.empty()) continue;
    has_rows_ = true;
    return &fields_;
  }
  return nullptr;
}

}  // namespace betwixt
