#include "drivers/io/text/decoder.hpp"

#include <iconv.h>

#include <cerrno>
#include <cstdint>
#include <utility>

namespace betwixt {
namespace {

using namespace std::string_view_literals;

// Null for UTF-8. Without a byte-order mark, UTF-16 shows in the zero halves of its first letters.
const char* wide_encoding(std::string_view start) {
  if (start.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe")) return "UTF-16LE";
  if (start.starts_with("\xfe\xff")) return "UTF-16BE";
  if (start.size() < 4) return nullptr;
  if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return "UTF-16LE";
  if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return "UTF-16BE";
  return nullptr;
}

}  // namespace

Decoder::Decoder(ByteSource source) : source_(std::move(source)), converter_(nullptr, iconv_close) {}

void Decoder::choose_encoding() {
  while (pending_.size() < 4 && append_block(source_, pending_)) continue;
  const char* const encoding = wide_encoding(pending_);
  if (encoding == nullptr) return;
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw ContentError(std::string("this system cannot decode ") + encoding + "; save the file as UTF-8");
  }
  converter_.reset(converter);
}

// Leaves a character that the block cut in two for the next call.
std::string Decoder::convert_pending() {
  if (!converter_) return std::exchange(pending_, {});
  std::string text(2 * pending_.size(), '\0');
  char* in = pending_.data();
  char* out = text.data();
  std::size_t in_left = pending_.size();
  std::size_t out_left = text.size();
  if (iconv(converter_.get(), &in, &in_left, &out, &out_left) == SIZE_MAX && errno != EINVAL) {
    throw ContentError("this is not valid UTF-16 or UTF-32 text; save the file as UTF-8");
  }
  pending_.erase(0, pending_.size() - in_left);
  text.resize(text.size() - out_left);
  return text;
}

void Decoder::append_with_line_feeds(std::string_view piece, std::string& text) {
  if (!after_carriage_return_ && piece.find('\r') == std::string_view::npos) {
    text += piece;
    return;
  }
  for (const char letter : piece) {
    if (letter != '\n' || !after_carriage_return_) text += letter == '\r' ? '\n' : letter;
    after_carriage_return_ = letter == '\r';
  }
}

bool Decoder::append_to(std::string& text) {
  if (!std::exchange(started_, true)) {
    choose_encoding();
  } else if (!append_block(source_, pending_)) {
    if (!pending_.empty()) throw ContentError("the text is cut off inside a character; get the file again");
    return false;
  }
  append_with_line_feeds(convert_pending(), text);
  return true;
}

bool is_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at++]);
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    const int followers = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    std::uint32_t code = lead & (0x3fU >> followers);
    for (int count = 0; count < followers; ++count) {
      if (at == text.size() || (text[at] & 0xc0) != 0x80) return false;
      code = code << 6 | (text[at++] & 0x3f);
    }
    const bool overlong = (followers == 2 && code < 0x800) || (followers == 3 && code < 0x10000);
    if (overlong || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return false;
  }
  return true;
}

}  // namespace betwixt
