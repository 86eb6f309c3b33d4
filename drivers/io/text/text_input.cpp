#include "drivers/io/text/text_input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace betwixt {
namespace {

constexpr std::size_t preview_bytes = 1 << 18;
constexpr std::size_t preview_lines = 2000;
constexpr std::size_t longest_line = 64'000'000;
constexpr const char* spreadsheet_advice = "this is a spreadsheet; export the two columns of names as CSV";

// On any line, since files that are joined with cat keep theirs.
std::string_view without_byte_order_mark(std::string_view line) {
  constexpr std::string_view mark = "\xef\xbb\xbf";
  while (line.starts_with(mark)) line.remove_prefix(mark.size());
  return line;
}

bool belongs_to_spreadsheet(std::string_view member) {
  return member == "[Content_Types].xml" || member == "mimetype" || member.starts_with("_rels/") ||
         member.starts_with("xl/") || member.starts_with("docProps/");
}

}  // namespace

TextInput::TextInput(ByteSource source, std::string name, LineFilter keep)
    : unpacker_(std::move(source)),
      decoder_(unpacker_.bytes()),
      name_(std::move(name)),
      keep_(std::move(keep)) {}

std::string TextInput::place() const {
  return line_number_ == 0 ? name_ : fmt::format("{}:{}", name_, line_number_);
}

void TextInput::open_member() {
  const std::string member = unpacker_.next_member().value_or("");
  if (belongs_to_spreadsheet(member)) throw ContentError(spreadsheet_advice);
  if (!member.empty()) name_ += fmt::format("({})", member);
}

void TextInput::fill() {
  text_.erase(0, std::exchange(position_, 0));
  const std::size_t known = text_.size();
  try {
    if (!std::exchange(opened_, true)) open_member();
    ended_ = !decoder_.append_to(text_);
    if (text_.starts_with("\xd0\xcf\x11\xe0")) throw ContentError(spreadsheet_advice);
    if (const std::size_t zero = text_.find('\0', known); zero != std::string::npos) {
      text_.resize(zero);
      throw ContentError("this is binary data, not text; export the network as an edge list");
    }
    if (text_.size() > longest_line) throw ContentError("a line is longer than the limit of 64 MB");
  } catch (const ContentError&) {
    line_number_ += std::ranges::count(text_, '\n') + 1;
    throw;
  }
  if (!ended_) return;
  if (const auto other = unpacker_.next_member()) {
    line_number_ = 0;
    throw ContentError(fmt::format("the archive also holds {}; unpack the file that you mean", *other));
  }
}

Preview TextInput::preview() {
  while (!ended_ && text_.size() < preview_bytes) fill();
  Preview preview;
  std::string_view rest = text_;
  while (!rest.empty() && preview.lines.size() < preview_lines) {
    const std::size_t end = rest.find('\n');
    if (end == std::string_view::npos && !ended_ && !preview.lines.empty()) break;
    preview.lines.emplace_back(without_byte_order_mark(rest.substr(0, end)));
    rest.remove_prefix(end == std::string_view::npos ? rest.size() : end + 1);
  }
  preview.is_whole_text = ended_ && rest.empty();
  return preview;
}

std::optional<std::string_view> TextInput::next_line() {
  while (true) {
    std::size_t end = text_.find('\n', position_);
    while (end == std::string::npos && !ended_) {
      const std::size_t searched = text_.size() - position_;
      fill();
      end = text_.find('\n', searched);
    }
    if (position_ >= text_.size()) return std::nullopt;
    end = std::min(end, text_.size());
    const auto line = without_byte_order_mark(std::string_view(text_).substr(position_, end - position_));
    position_ = end + 1;
    ++line_number_;
    if (!keep_ || keep_(line)) return line;
  }
}

}  // namespace betwixt
