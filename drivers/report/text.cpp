#include "drivers/report/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

namespace betwixt {
namespace {

unsigned byte_of(char c) { return static_cast<unsigned char>(c); }
bool is_control(char c) { return byte_of(c) < 0x20 || byte_of(c) == 0x7F; }
bool starts_character(char c) { return (byte_of(c) & 0xC0U) != 0x80; }
bool is_among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

/// The byte at which the character numbered `index` starts.
std::size_t offset_of(std::string_view text, std::size_t index) {
  for (std::size_t offset = 0; offset < text.size(); ++offset) {
    if (starts_character(text[offset]) && index-- == 0) return offset;
  }
  return text.size();
}

}  // namespace

std::string one_line(std::string_view text) {
  std::string line;
  for (const char c : text) {
    // U+0080 to U+009F are controls too, and take two bytes.
    if (line.ends_with('\xC2') && byte_of(c) >= 0x80 && byte_of(c) < 0xA0) {
      line.back() = ' ';
    } else {
      line += is_control(c) ? ' ' : c;
    }
  }
  return line;
}

std::size_t character_count(std::string_view text) { return std::ranges::count_if(text, starts_character); }

std::string shortened(std::string_view text, std::size_t limit) {
  const std::size_t count = character_count(text);
  if (count <= limit) return std::string(text);
  const std::size_t head = (limit - 1) / 2;
  const std::size_t tail = limit - 1 - head;
  return fmt::format("{}…{}", text.substr(0, offset_of(text, head)),
                     text.substr(offset_of(text, count - tail)));
}

std::string drawable(std::string_view text) {
  // UTF-8 sorts as its code points do.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> ranges{{{" ", "\u02C8"},
                                                                                 {"\u0300", "\u034F"},
                                                                                 {"\u0391", "\u03A1"},
                                                                                 {"\u03A3", "\u04FF"},
                                                                                 {"\u1E00", "\u1EF9"},
                                                                                 {"\u2010", "\u2027"},
                                                                                 {"\u2030", "\u205E"},
                                                                                 {"\u2074", "\u208E"},
                                                                                 {"\u2190", "\u22FF"}}};
  const std::string line = one_line(text);
  std::string drawn;
  for (std::string_view rest = line; !rest.empty();) {
    const std::string_view character = rest.substr(0, offset_of(rest, 1));
    const auto holds = [&](const auto& range) {
      return range.first <= character && character <= range.second;
    };
    drawn += std::ranges::any_of(ranges, holds) ? character : "\uFFFD";
    rest.remove_prefix(character.size());
  }
  return drawn;
}

std::string html_text(std::string_view text) {
  std::string escaped;
  for (const char c : one_line(text)) {
    escaped += is_among(c, "&<>\"'") ? fmt::format("&#{};", byte_of(c)) : std::string(1, c);
  }
  return escaped;
}

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char c : one_line(text)) {
    if (is_among(c, "\\`*_[]<>|&#~$")) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string csv_text(std::string_view text) {
  std::string field = one_line(text);
  const std::size_t first = field.find_first_not_of(' ');
  if (first != std::string::npos && is_among(field[first], "=+-@")) field.insert(0, 1, '\'');
  // Spreadsheets split at semicolons in much of the world.
  if (field.find_first_of(",;\"") == std::string::npos) return field;

  std::string quoted = "\"";
  for (const char c : field) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

// Single quotes would be simpler, but gnuplot's scanner ends such a string early at some runs of apostrophes.
// After a leading zero it reads up to four octal digits, so all four are written.
std::string gnuplot_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    literal +=
        is_control(c) || is_among(c, "\"'`\\@") ? fmt::format("\\{:04o}", byte_of(c)) : std::string(1, c);
  }
  return literal + '"';
}

std::string file_stem(std::string_view text) {
  constexpr std::size_t longest = 120;
  std::string stem;
  for (const char c : text) {
    if (stem.size() == longest) break;
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
      stem += c;
    } else if (c >= 'A' && c <= 'Z') {
      stem += static_cast<char>(c - 'A' + 'a');
    } else if (!stem.empty() && !stem.ends_with('-')) {
      stem += '-';
    }
  }
  if (stem.ends_with('-')) stem.pop_back();
  return stem.empty() ? "unnamed" : stem;
}

}  // namespace betwixt
