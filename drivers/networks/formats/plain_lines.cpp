#include "drivers/networks/formats/plain_lines.hpp"

#include <array>
#include <bit>
#include <cstring>

#include "drivers/networks/text/limits.hpp"

namespace betwixt {
namespace {

constexpr std::size_t word_bytes = sizeof(std::uint64_t);

// The first byte from `at` that is a quote, `separator` or no visible ASCII, sought eight at a time. Null if
// the text ends first.
inline const char* end_of_name(const char* at, const char* last_word, char separator) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  for (; at <= last_word; at += word_bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, at, word_bytes);
    // A borrow or a carry may mark bytes wrongly, but only after one that is marked rightly.
    const std::uint64_t marks = (word | (word + ones) | (word - '!' * ones) | ((word ^ '"' * ones) - ones) |
                                 ((word ^ separator * ones) - ones)) &
                                0x80 * ones;
    if (marks != 0) return at + std::countr_zero(marks) / 8;
  }
  return nullptr;
}

inline bool is_plain_name(std::string_view name) {
  return !name.empty() && name.size() <= limits::name_bytes &&
         ((name.back() >= '0' && name.back() <= '9') || !is_placeholder(name));
}

}  // namespace

std::uint64_t add_plain_lines(const NetworkReading& reading, const Fields& header) {
  const std::string_view text = reading.input.text_at_hand();
  if (std::endian::native != std::endian::little || text.size() < word_bytes) return 0;
  const auto separator = static_cast<char>(reading.sample.separator);
  const std::string_view title = header.empty() ? std::string_view() : header[0];
  const char* const last_word = text.data() + text.size() - word_bytes;
  const char* line = text.data();
  std::array<std::string_view, NetworkBuilder::batch_names> names;
  std::uint64_t lines = 0;
  for (std::size_t count = names.size(); count == names.size(); lines += count / 2) {
    const char* const start = line;
    for (count = 0; count < names.size(); count += 2) {
      const char* const middle = end_of_name(line, last_word, separator);
      if (middle == nullptr || *middle != separator || *line < '0') break;
      const char* const end = end_of_name(middle + 1, last_word, separator);
      if (end == nullptr || *end != '\n') break;
      names[count] = {line, middle};
      names[count + 1] = {middle + 1, end};
      if (!is_plain_name(names[count]) || !is_plain_name(names[count + 1]) || names[count] == title) break;
      line = end + 1;
    }
    reading.input.pass_over(line - start, count / 2);
    reading.network.add_plain_edges(std::span(names).first(count));
  }
  return lines;
}

}  // namespace betwixt
