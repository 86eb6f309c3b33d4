// Fields point into the line. libcsv and Boost.Tokenizer copy them, and take 3 to 20 times as long.

#include <fmt/format.h>

#include "drivers/networks/text/byte_source.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// A no-break space counts, as text that is pasted from a page has them between its words.
std::size_t blank_length(std::string_view rest) {
  if (rest[0] == ' ' || rest[0] == '\t') return 1;
  return rest[0] == '\xc2' && rest.starts_with("\u00a0") ? 2 : 0;
}

inline std::size_t field_length(std::string_view rest, Separator separator) {
  if (separator != Separator::spaces) return std::min(rest.find(static_cast<char>(separator)), rest.size());
  std::size_t length = 0;
  while (length < rest.size() && (is_visible_ascii(rest[length]) || blank_length(rest.substr(length)) == 0))
    ++length;
  return length;
}

}  // namespace

// Takes a quoted field off `rest`, unless the quotes do not enclose the whole field.
bool Splitter::take_quoted(std::string_view& rest) {
  std::size_t close = rest.find('"', 1);
  while (close != std::string_view::npos && rest.substr(close).starts_with("\"\"")) {
    close = rest.find('"', close + 2);
  }
  if (close == std::string_view::npos) {
    if (separator_ != Separator::spaces && !open_quote_) open_quote_ = row_.size();
    return false;
  }
  const std::string_view after = rest.substr(close + 1);
  const std::size_t gap = field_length(after, separator_);
  if (!trim(after.substr(0, gap)).empty()) return false;

  unquoted_.reserve(line_bytes_);  // So that it never moves under the fields that point into it.
  const std::size_t start = unquoted_.size();
  for (std::size_t at = 1; at < close; at += rest[at] == '"' ? 2 : 1) unquoted_ += rest[at];
  row_.push_back(trim(std::string_view(unquoted_).substr(start)));
  rest = after.substr(gap);
  return true;
}

const Row& Splitter::split(std::string_view line) {
  row_.clear();
  unquoted_.clear();
  open_quote_.reset();
  line_bytes_ = line.size();
  const bool by_spaces = separator_ == Separator::spaces;
  while (true) {
    while (!line.empty() && (line[0] == ' ' || (by_spaces && line[0] == '\t'))) line.remove_prefix(1);
    if (line.empty() && by_spaces) break;
    if (row_.size() == limits::fields_in_line) {
      throw ContentError(
          fmt::format("the line has more fields than the limit of {}", limits::fields_in_line));
    }
    if (!line.starts_with('"') || !take_quoted(line)) {
      std::string_view field(line.data(), field_length(line, separator_));
      line.remove_prefix(field.size());
      if (field.empty() || !is_visible_ascii(field.front()) || !is_visible_ascii(field.back())) {
        field = trim(field);
      }
      if (!by_spaces || !field.empty()) row_.emplace_back(field.data(), field.size());
    }
    if (line.empty()) break;
    line.remove_prefix(by_spaces ? blank_length(line) : 1);
  }
  cell_count_ = row_.size();
  while (!row_.empty() && row_.back().empty()) row_.pop_back();
  return row_;
}

void split_fields(std::string_view line, Separator separator, Fields& fields) {
  Splitter splitter(separator);
  const Row& row = splitter.split(line);
  if (splitter.open_quote()) throw ContentError("a quote is not closed");
  fields.assign(row.begin(), row.end());
}

Fields split_fields(std::string_view line, Separator separator) {
  Fields fields;
  split_fields(line, separator, fields);
  return fields;
}

}  // namespace betwixt
