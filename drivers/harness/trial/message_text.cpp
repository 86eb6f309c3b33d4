#include "drivers/harness/trial/message_text.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

constexpr std::string_view closing = "\nend\n";
constexpr char must_understand = '!';
constexpr char escape = '%';

void append_word(std::string& line, auto number) {
  std::array<char, 32> digits{};
  line.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), +number).ptr);
}

void append_word(std::string& line, const std::string& text) {
  if (text.empty()) line += escape;
  for (const unsigned char byte : text) {
    if (byte > ' ' && byte <= '~' && byte != escape) {
      line += static_cast<char>(byte);
    } else {
      line += fmt::format("{}{:02X}", escape, byte);
    }
  }
}

template <class Number>
bool parse_word(std::string_view word, Number& number, auto... base) {
  const auto parsed = parse_exactly<Number>(word, base...);
  number = parsed.value_or(number);
  return parsed.has_value();
}

bool parse_word(std::string_view word, bool& truth) {
  truth = word == "1";
  return truth || word == "0";
}

bool parse_word(std::string_view word, std::string& text) {
  text.clear();
  if (word.size() == 1 && word.front() == escape) return true;
  for (std::size_t at = 0; at < word.size(); ++at) {
    auto byte = static_cast<unsigned char>(word[at]);
    if (byte == escape) {
      if (at + 2 >= word.size() || !parse_word(word.substr(at + 1, 2), byte, 16)) return false;
      at += 2;
    }
    text += static_cast<char>(byte);
  }
  return true;
}

/// Short, and harmless on a terminal.
std::string shown(std::string_view word) {
  std::string text;
  append_word(text, std::string(word.substr(0, 60)));
  return text;
}

[[noreturn]] void refuse_unknown(const std::string& what) {
  throw RunError(fmt::format("this worker is too old for {}; leave that out, or use a newer worker", what));
}

struct DictionaryEntry {
  std::string name;
  std::string value;

  friend void fields(FieldVisitor& io, DictionaryEntry& entry) {
    io("name", entry.name);
    io("value", entry.value);
  }
};

/// A member's key is the path to it, with dots. A list of structs is its size, and then has indices in its
/// keys; a list in columns has a line for each member.
class TextVisitor : public FieldVisitor {
 public:
  void dictionary(std::string_view key, std::map<std::string, std::string>& entries) override {
    std::vector<DictionaryEntry> rows;
    rows.reserve(entries.size());
    for (const auto& [name, value] : entries) rows.push_back({name, value});
    columns(key, rows);
    for (const auto& [name, value] : rows) entries[name] = value;
  }

 protected:
  [[nodiscard]] std::string path(std::string_view key) const {
    return prefix_.empty() || key.empty() ? prefix_ + std::string(key) : prefix_ + '.' + std::string(key);
  }

  void under(std::string_view key, const auto& action) {
    if (key.empty()) return action();
    std::string outer = std::exchange(prefix_, path(key));
    action();
    prefix_ = std::move(outer);
  }

  void visit_by_index(std::string_view key, std::size_t size, const Item& item) {
    for (std::size_t index = 0; index < size; ++index)
      under(fmt::format("{}.{}", key, index), [&] { item(*this, index); });
  }

 private:
  std::string prefix_;
};

class TextWriter final : public TextVisitor {
 public:
  /// By key, the rest of each line.
  std::map<std::string, std::string> lines;

  [[nodiscard]] bool is_reading() const override { return false; }

 private:
  bool plain(const FieldRule& rule, PlainValue& value) override {
    if (!rule.is_absent())
      std::visit([&](const auto& held) { append_word(lines[path(rule.key)] += ' ', held); }, value);
    return false;
  }

  bool nested(const FieldRule& rule, const Members& members) override {
    if (rule.is_absent()) return false;
    if (rule.presence == Presence::nullable) lines.try_emplace(path(rule.key));
    under(rule.key, [&] { members(*this); });
    return false;
  }

  std::size_t list(const FieldRule& rule, std::size_t size, const Item& item) override {
    if (rule.column_prefix) {
      under(*rule.column_prefix, [&] {
        for (std::size_t index = 0; index < size; ++index) item(*this, index);
      });
    } else {
      (*this)(rule.key, size);
      visit_by_index(rule.key, size, item);
    }
    return size;
  }
};

class TextReader final : public TextVisitor {
 public:
  TextReader(std::string_view text, std::string_view kind) : kind_(kind) {
    while (!text.empty()) {
      std::string_view rest = take_until(text, '\n');
      Line line{.awaits_understanding = rest.starts_with(must_understand)};
      if (line.awaits_understanding) rest.remove_prefix(1);
      const std::string_view key = take_until(rest, ' ');
      while (!rest.empty()) line.words.push_back(take_until(rest, ' '));
      if (!lines_.emplace(key, std::move(line)).second) refuse_damaged(key);
    }
  }

  [[nodiscard]] bool is_reading() const override { return true; }

  void require_understood() const {
    for (const auto& [key, line] : lines_) {
      if (line.awaits_understanding) refuse_unknown(shown(key));
    }
  }

 private:
  struct Line {
    std::vector<std::string_view> words;
    bool awaits_understanding = false;
  };

  [[noreturn]] void refuse_damaged(std::string_view key) const {
    throw RunError(fmt::format("a {} is damaged at {}", kind_, shown(key)));
  }

  /// Null if it is missing.
  const Line* take(std::string_view key) {
    const auto found = lines_.find(key);
    if (found == lines_.end()) return nullptr;
    found->second.awaits_understanding = false;
    return &found->second;
  }

  bool plain(const FieldRule& rule, PlainValue& value) override {
    const std::string key = path(rule.key);
    const Line* line = take(key);
    if (line == nullptr && rule.presence != Presence::required) return false;
    const std::size_t count = line != nullptr ? line->words.size() : 0;
    if (!rows_) rows_ = count;
    if (count != rows_) refuse_damaged(key);
    if (count == 0) return false;
    if (!std::visit([&](auto& held) { return parse_word(line->words[row_], held); }, value))
      refuse_damaged(key);
    return true;
  }

  bool nested(const FieldRule& rule, const Members& members) override {
    if (rule.presence == Presence::nullable && take(path(rule.key)) == nullptr) return false;
    under(rule.key, [&] { members(*this); });
    return true;
  }

  std::size_t list(const FieldRule& rule, std::size_t size, const Item& item) override {
    if (!rule.column_prefix) {
      defaulted(rule.key, size);
      if (size > lines_.size()) refuse_damaged(path(rule.key));
      visit_by_index(rule.key, size, item);
      return size;
    }
    rows_.reset();
    under(*rule.column_prefix, [&] {
      for (; row_ < rows_.value_or(1); ++row_) item(*this, row_);
    });
    row_ = 0;
    return std::exchange(rows_, 1).value_or(0);
  }

  void refuse(const FieldRule& rule, const PlainValue& value) const override {
    const auto* name = std::get_if<std::string>(&value);
    if (name == nullptr) refuse_damaged(path(rule.key));
    refuse_unknown(fmt::format(R"({} "{}")", path(rule.key), shown(*name)));
  }

  std::string_view kind_;
  std::map<std::string_view, Line> lines_;
  /// How many words a line must have, and which to read. In columns, the first column sets their number.
  std::optional<std::size_t> rows_ = 1;
  std::size_t row_ = 0;
};

}  // namespace

std::string fields_to_text(const FieldVisitor::Members& members, const FieldVisitor::Members& defaults,
                           const TextKind& kind) {
  TextWriter own;
  TextWriter usual;
  members(own);
  if (defaults) defaults(usual);
  std::string text = fmt::format("{}{}", kind.opening, kind.version);
  for (const auto& [key, words] : own.lines) {
    text += '\n';
    if (defaults && (!usual.lines.contains(key) || usual.lines[key] != words)) text += must_understand;
    text.append(key).append(words);
  }
  return text.append(closing);
}

void fields_from_text(std::string_view text, const FieldVisitor::Members& members, const TextKind& kind) {
  if (!text.starts_with(kind.opening)) throw RunError(fmt::format("that is no {}", kind.name));
  if (!text.ends_with(closing)) throw RunError(fmt::format("a {} is cut short", kind.name));
  text.remove_suffix(closing.size());
  const std::string_view version = take_until(text, '\n').substr(kind.opening.size());
  if (version != std::to_string(kind.version)) {
    throw RunError(
        fmt::format("a {} is in version {}, and its reader knows only version {}; use a betwixt and a "
                    "worker that are closer in age",
                    kind.name, shown(version), kind.version));
  }
  TextReader reader(text, kind.name);
  members(reader);
  reader.require_understood();
}

}  // namespace betwixt
