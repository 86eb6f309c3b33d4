#include "drivers/networks/text/table.hpp"

#include <algorithm>

#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// Excel reads and writes such a first line, as in "sep=;".
bool names_separator(std::string_view line) {
  return line.size() == 5 && line.starts_with("sep=") && line.find_first_of("\t,;| ") == 4;
}

std::string_view without_comment_mark(std::string_view line) {
  line = trim(line);
  return trim(line.substr(std::min(line.size(), line.find_first_not_of("#%/"))));
}

// Whether the line's first quote ends a field, and no other quote pairs with it.
bool closes_quote(std::string_view line, Separator separator) {
  if (std::ranges::count(line, '"') % 2 == 0) return false;
  const std::size_t quote = line.find('"');
  return line.find(static_cast<char>(separator)) == quote + 1 || quote + 1 == line.size();
}

// Every line comes by, and most start with a letter or a digit.
bool may_be_comment(std::string_view line) { return !line.empty() && (line[0] < '0' || line[0] > 'z'); }

}  // namespace

Sample take_sample(TextInput& input, std::optional<Separator> separator) {
  Sample sample{input.preview()};
  if (input.is_sheet() && !separator) separator = Separator::tab;
  std::vector<std::string_view> content;
  for (const std::string& line : sample.lines) {
    if (is_comment(line)) {
      if (content.empty()) sample.comments.emplace_back(without_comment_mark(line));
    } else if (content.empty() && names_separator(line)) {
      if (!separator) separator = static_cast<Separator>(line.back());
    } else if (!trim(line).empty()) {
      content.emplace_back(line);
    }
  }
  sample.separator = separator ? *separator : guess_separator(content);
  input.rehearse([&] {
    RowReader rows(input, sample.separator);
    try {
      while (const Fields* row = rows.next()) {
        sample.rows.push_back(*row);
        sample.row_lines.push_back(input.line_number());
      }
    } catch (const ContentError&) {
      sample.is_whole_text = false;  // If it is a fault in this format, the reader will come to it.
    }
  });
  return sample;
}

bool starts_with_row(const Sample& sample, bool (*test)(const Fields&)) {
  return std::ranges::any_of(std::span(sample.rows).first(std::min<std::size_t>(sample.rows.size(), 10)),
                             test);
}

bool opens_with(const Sample& sample, std::initializer_list<std::string_view> marks) {
  const auto start = std::span(sample.lines).first(std::min<std::size_t>(sample.lines.size(), 200));
  return std::ranges::any_of(start, [&](const std::string& line) {
    const std::string text = lower_case(trim(line).substr(0, 40));
    return std::ranges::any_of(marks, [&](std::string_view mark) { return text.starts_with(mark); });
  });
}

bool mentions(const Sample& sample, std::string_view text) {
  return std::ranges::any_of(sample.lines,
                             [&](const std::string& line) { return line.find(text) != line.npos; });
}

Fields comment_above(const Sample& sample, std::size_t row) {
  if (row >= sample.rows.size()) return {};
  std::size_t above = sample.row_lines[row] - 1;
  while (above > 0 && trim(sample.lines[above - 1]).empty()) --above;
  if (above == 0 || !is_comment(sample.lines[above - 1])) return {};
  Splitter splitter(sample.separator);
  const std::string& line = sample.lines[above - 1];
  const Row& cells = splitter.split(without_comment_mark(line));
  Fields titles(cells.begin(), cells.end());
  // pandas puts its untitled index before a title such as #node1.
  if (line.starts_with('\t') && titles.size() + 1 == sample.rows[row].size()) titles.emplace(titles.begin());
  return titles;
}

// A spreadsheet quotes a cell of several lines, but a database's remark may just start with a quote. The
// two differ in what follows: the rest of the cell, or a whole row.
const Row& RowReader::finish_quoted_row(std::string_view first_line) {
  const std::uint64_t first_number = input_.line_number();
  joined_ = first_line;
  const Row* row = &splitter_.split(joined_);
  const auto is_whole_row = [&](std::string_view line) {
    const std::size_t width = std::ranges::count(line, static_cast<char>(separator_)) + 1;
    return !closes_quote(line, separator_) && width >= std::max<std::size_t>({width_, row->size(), 2});
  };
  for (std::size_t lines = 1; splitter_.open_quote(); ++lines) {
    const auto next = input_.peek_line();
    const bool is_in_remark = lines == 1 && splitter_.open_quote() >= 2U && separator_ == Separator::tab;
    if (is_in_remark && (!next || is_whole_row(*next))) break;
    if (!next || is_whole_row(*next) || lines == limits::lines_in_row ||
        joined_.size() > limits::token_bytes) {
      input_.set_line_number(first_number);
      throw ContentError("a quote is not closed; close it or remove it");
    }
    joined_ += ' ';
    joined_ += input_.next_line().value_or("");
    row = &splitter_.split(joined_);
  }
  return *row;
}

const Row* RowReader::next_row() {
  for (follows_gap_ = false; const auto line = input_.next_line(); follows_gap_ = true) {
    if (may_be_comment(*line) && is_comment(*line)) {
      const std::string_view text = trim(*line);
      const bool doubtful = width_ > 0 && text.size() > 1 && text[1] != ' ' && text[1] != text[0];
      if (doubtful && doubtful_comment_line_ == 0) doubtful_comment_line_ = input_.line_number();
      continue;
    }
    if (width_ == 0 && names_separator(*line)) continue;
    const Row* row = &splitter_.split(*line);
    if (splitter_.open_quote()) row = &finish_quoted_row(*line);
    // A spreadsheet quotes a comment that holds a comma.
    if (row->empty() || (row->size() == 1 && row->front().starts_with("# "))) continue;
    width_ = row->size();
    return row;
  }
  return nullptr;
}

const Fields* RowReader::next() {
  const Row* const row = next_row();
  if (row == nullptr) return nullptr;
  fields_.assign(row->begin(), row->end());
  return &fields_;
}

}  // namespace betwixt
