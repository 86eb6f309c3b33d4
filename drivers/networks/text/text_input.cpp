#include "drivers/networks/text/text_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t preview_bytes = 1 << 18;
constexpr std::size_t preview_lines = 2000;
// Where lines are very long, the preview grows to hold a few of them.
constexpr std::size_t wide_preview_bytes = 1 << 21;
constexpr std::ptrdiff_t wide_preview_lines = 20;

// On any line, since files that are joined with cat keep theirs.
std::string_view without_byte_order_mark(std::string_view line) {
  constexpr std::string_view mark = "\xef\xbb\xbf";
  while (line.starts_with(mark)) line.remove_prefix(mark.size());
  return line;
}

std::string_view file_name(std::string_view member) { return member.substr(member.rfind('/') + 1); }

// The last three are KONECT's.
bool is_accompanying(std::string_view member) {
  return starts_with_any(lower_case(file_name(member)),
                         {"readme", "license", "licence", "copying", "citation", "md5sum", "sha256sum",
                          "meta.", "ent.", "rel."});
}

}  // namespace

TextInput::TextInput(ByteSource source, std::string name, LineFilter keep)
    : unpacker_(std::move(source)),
      content_(unpacker_.bytes()),
      decoder_([this](std::span<char> buffer) { return content_(buffer); }),
      name_(std::move(name)),
      keep_(std::move(keep)) {}

std::string TextInput::place() const {
  return line_number_ == 0 ? name_ : fmt::format("{}:{}", name_, line_number_);
}

std::vector<std::string> TextInput::notices() const {
  if (sheet_) return sheet_->notices;
  if (!decoder_.assumed_windows_1252()) return {};
  return {"the text is not all UTF-8, and is read as Windows-1252; --encoding names another code page"};
}

// Moves to the next of the archive's files that could be the one to read.
std::optional<std::string> TextInput::next_candidate() {
  while (auto member = unpacker_.next_member()) {
    if (member->empty() || belongs_to_workbook(*member)) return member;
    if (members_.size() < 50) members_.push_back(*member);
    const bool is_wanted = *member == wanted_member_ || member->ends_with('/' + wanted_member_);
    if (wanted_member_.empty() ? !is_accompanying(*member) : is_wanted) return member;
  }
  return std::nullopt;
}

void TextInput::open_member() {
  const std::string member = next_candidate().value_or("");
  if (belongs_to_workbook(member)) {
    if (!wanted_member_.empty()) throw ContentError("this is a workbook; give --sheet in place of --member");
    sheet_ = read_sheet(unpacker_, member, wanted_sheet_);
    content_ = bytes_in_memory(sheet_->text);
    decoder_.set_encoding("");
    name_ += fmt::format("({})", printable(sheet_->name));
  } else if (!wanted_sheet_.empty()) {
    throw ContentError("this is no .xlsx workbook; leave --sheet out");
  } else if (!member.empty()) {
    name_ += fmt::format("({})", printable(member));
  } else if (!members_.empty()) {
    throw ContentError(fmt::format("the archive holds only {}; choose one with --member",
                                   excerpts(std::exchange(members_, {}))));
  } else if (!wanted_member_.empty()) {
    throw ContentError("this is no zip or tar archive; leave --member out");
  }
}

std::string TextInput::advice_on_members() {
  if (members_.empty()) return "";
  bool has_others = false;
  try {
    while (members_.size() < 50 && next_candidate()) has_others = true;
  } catch (const ContentError&) {
    return "";  // The first fault is the one to report.
  }
  return has_others ? fmt::format("\nThe archive holds {}; choose one with --member", excerpts(members_))
                    : "";
}

void TextInput::fill() {
  text_.erase(0, std::exchange(position_, 0));
  const std::size_t known = text_.size();
  if (!std::exchange(opened_, true)) open_member();
  try {
    ended_ = !decoder_.append_to(text_);
    if (const std::size_t zero = text_.find('\0', known); zero != std::string::npos) {
      text_.resize(zero);
      throw ContentError("this is binary data, not text; export it as text, such as CSV");
    }
  } catch (const ContentError&) {
    line_number_ += std::ranges::count(text_, '\n') + 1;
    throw;
  }
  if (ended_ && next_candidate()) {
    while (members_.size() < 50 && next_candidate()) continue;
    line_number_ = 0;
    throw ContentError(fmt::format("the archive holds several files, {}; choose one with --member",
                                   excerpts(std::exchange(members_, {}))));
  }
}

Preview TextInput::preview() {
  while (!ended_ && text_.size() < wide_preview_bytes &&
         (text_.size() < preview_bytes || std::ranges::count(text_, '\n') < wide_preview_lines)) {
    fill();
  }
  Preview preview;
  std::string_view rest = text_;
  while (!rest.empty() && preview.lines.size() < preview_lines) {
    const std::size_t end = rest.find('\n');
    // The start of a very long line tells more than its absence.
    if (end == std::string::npos && !ended_ && rest.size() < preview_bytes) break;
    preview.lines.emplace_back(without_byte_order_mark(rest.substr(0, end)));
    rest.remove_prefix(end == std::string::npos ? rest.size() : end + 1);
  }
  preview.is_whole_text = ended_ && rest.empty();
  return preview;
}

void TextInput::rehearse(const std::function<void()>& read) {
  std::string start;
  for (const std::string& line : preview().lines) start.append(line) += '\n';
  text_.swap(start);
  const bool had_ended = std::exchange(ended_, true);
  read();
  text_.swap(start);
  ended_ = had_ended;
  position_ = 0;
  line_number_ = 0;
}

// Reads until the line at `position_` is whole; std::string::npos if there is no such line.
std::size_t TextInput::end_of_line() {
  std::size_t end = std::string_view(text_).find('\n', position_);
  while (end == std::string::npos && !ended_) {
    const std::size_t searched = text_.size() - position_;
    if (searched > limits::line_bytes) {
      ++line_number_;
      throw ContentError(fmt::format("the line is longer than the limit of {} MB; is this the right file?",
                                     limits::line_bytes / 1'000'000));
    }
    fill();
    end = text_.find('\n', searched);
  }
  return position_ < text_.size() ? std::min(end, text_.size()) : std::string::npos;
}

std::optional<std::string_view> TextInput::next_line() {
  while (true) {
    const std::size_t end = end_of_line();
    if (end == std::string::npos) return std::nullopt;
    const auto line = without_byte_order_mark({text_.data() + position_, end - position_});
    position_ = end + 1;
    ++line_number_;
    if (!keep_ || keep_(line)) return line;
  }
}

std::optional<std::string_view> TextInput::peek_line() {
  const std::size_t end = end_of_line();
  if (end == std::string::npos) return std::nullopt;
  return without_byte_order_mark({text_.data() + position_, end - position_});
}

std::optional<std::string_view> TextInput::next_piece() {
  while (position_ >= text_.size()) {
    if (ended_) return std::nullopt;
    fill();
  }
  return std::string_view(text_).substr(std::exchange(position_, text_.size()));
}

}  // namespace betwixt
