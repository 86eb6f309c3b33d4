#include "drivers/base/render/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "drivers/base/system/strings.hpp"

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

/// Of the well-formed character that `text` starts with; 0 if there is none.
std::size_t character_size(std::string_view text) {
  const unsigned lead = byte_of(text[0]);
  if (lead < 0x80) return 1;
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  const std::string_view character = text.substr(0, size);
  if (character.size() < size || std::ranges::any_of(character.substr(1), starts_character)) return 0;
  // UTF-8 sorts as its code points do. The gaps are overlong forms, surrogates, and two that XML forbids.
  const auto within = [&](std::string_view first, std::string_view last) {
    return first <= character && character <= last;
  };
  const bool is_allowed = within("\xC2\x80", "\u07FF") || within("\u0800", "\uD7FF") ||
                          within("\uE000", "\uFFFD") || within("\U00010000", "\U0010FFFF");
  return is_allowed ? size : 0;
}

/// Beyond ASCII's: U+0080 to U+009F, the line and paragraph separators, and the overrides of direction.
bool is_control(std::string_view character) {
  if (character.size() == 1) return is_control(character[0]);
  const unsigned last = byte_of(character.back());
  if (character.starts_with('\xC2')) return last < 0xA0;
  if (character.starts_with("\xE2\x80")) return last >= 0xA8 && last <= 0xAE;
  return character.starts_with("\xE2\x81") && last >= 0xA6 && last <= 0xA9;
}

bool starts_formula(std::string_view cell) {
  cell.remove_prefix(std::min(cell.find_first_not_of(" \""), cell.size()));
  constexpr std::array<std::string_view, 8> signs{"=", "+", "-", "@", "＝", "＋", "－", "＠"};
  return std::ranges::any_of(signs, [cell](std::string_view sign) { return cell.starts_with(sign); });
}

/// Such as " --full runs the rest.", up to the next semicolon. Calling a function or a program, or reaching
/// into the next field, takes a character that such a clause lacks.
bool is_clause_about_an_option(std::string_view rest) {
  const std::string_view clause = rest.substr(0, rest.find(';'));
  const auto is_plain = [](char c) { return (c >= 'a' && c <= 'z') || is_among(c, "0123456789 -.,"); };
  return clause.starts_with(" --") && std::ranges::all_of(clause, is_plain) &&
         !is_among(clause.back(), " -,");
}

}  // namespace

std::string one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    line += size == 0 ? "\uFFFD" : is_control(text.substr(0, size)) ? " " : text.substr(0, size);
    text.remove_prefix(std::max<std::size_t>(size, 1));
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

std::vector<std::string> broken_into_lines(std::string_view text, std::size_t width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::size_t fitting = offset_of(text, width);
    std::size_t end = fitting == text.size() ? fitting : text.rfind(' ', fitting);
    if (end == std::string_view::npos) end = std::min(text.find(' '), text.size());
    if (end > 0) lines.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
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

std::string markdown_paragraph(std::string_view text) {
  std::string escaped = markdown_text(text);
  escaped.erase(0, escaped.find_first_not_of(' '));
  const std::size_t sign = escaped.find_first_not_of("0123456789");
  if (sign == std::string::npos) return escaped;
  const bool is_numbered = sign > 0 && is_among(escaped[sign], ".)") && escaped[sign + 1] <= ' ';
  if (is_numbered || is_among(escaped[0], "-+=")) escaped.insert(sign, 1, '\\');
  return escaped;
}

std::string csv_text(std::string_view text) {
  // Spreadsheets split at semicolons in much of the world, and then see no quotes round a later field.
  const std::string line = one_line(text);
  std::string field;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view rest = std::string_view(line).substr(at);
    const bool starts_cell = at == 0 || (line[at - 1] == ';' && !is_clause_about_an_option(rest));
    if (starts_cell && starts_formula(rest)) field += '\'';
    field += line[at];
  }
  if (field.find_first_of(",;\"") == std::string::npos) return field;

  return '"' + doubled(field, '"') + '"';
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
