#include "drivers/networks/formats/json_records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/limits.hpp"

namespace betwixt {
namespace {

// Gives the parser a letter at a time, so that the line is known, and puts quotes round NaN and Infinity.
class JsonLetters final : public std::streambuf {
 public:
  explicit JsonLetters(TextInput& input) : input_(input) { input_.set_line_number(1); }

  /// Says that all that was read is dealt with, and no longer held.
  void release() { held_bytes_ = 0; }

 private:
  char peek() {
    if (rest_.empty()) rest_ = input_.next_piece().value_or("");
    return rest_.empty() ? '\0' : rest_[0];
  }

  char take() {
    if (++held_bytes_ > limits::token_bytes) {
      throw ContentError(fmt::format("a value, node or edge is longer than the limit of {} MB",
                                     limits::token_bytes / 1'000'000));
    }
    if (std::exchange(after_line_end_, rest_[0] == '\n')) input_.set_line_number(input_.line_number() + 1);
    const char letter = rest_[0];
    rest_.remove_prefix(1);
    return letter;
  }

  int_type underflow() override {
    if (peek() == 0) return traits_type::eof();
    const char letter = take();
    letters_ = letter;
    if (in_string_) {
      if (letter == '\\' && peek() != 0) letters_ += take();
      in_string_ = letter != '"';
    } else if (letter == 'N' || letter == 'I' || (letter == '-' && peek() == 'I')) {
      while (peek() >= 'A' && peek() <= 'y' && peek() != ']') letters_ += take();
      if (letters_ == "NaN" || letters_.ends_with("Infinity")) letters_ = '"' + letters_ + '"';
    } else {
      in_string_ = letter == '"';
    }
    setg(letters_.data(), letters_.data(), letters_.data() + letters_.size());
    return traits_type::to_int_type(letters_[0]);
  }

  TextInput& input_;
  std::string_view rest_;
  std::string letters_;
  std::size_t held_bytes_ = 0;
  bool in_string_ = false;
  bool after_line_end_ = false;
};

class JsonEvents final : public nlohmann::json_sax<nlohmann::json> {
 public:
  JsonEvents(TextInput& input, JsonLetters& letters, const JsonReader& reader)
      : input_(input), letters_(letters), reader_(reader) {}

  bool null() override { return plain(""); }
  bool boolean(bool value) override { return plain(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return plain(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return plain(std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& text) override { return plain(text); }
  bool string(string_t& text) override { return plain(text); }
  bool binary(binary_t& /*bytes*/) override { return false; }

  bool key(string_t& name) override {
    path_.resize(open_.back().path_length);
    // Every member of a record repeats its path, so a long key could fill the memory.
    path_.append(path_.empty() ? "" : "/").append(name.substr(0, 100));
    return true;
  }

  bool start_object(std::size_t /*size*/) override {
    if (record_depth_ == 0 && !open_.empty() && open_.back().is_list &&
        std::ranges::count(reader_.lists, path_) > 0) {
      record_ = {input_.line_number()};
      record_depth_ = open_.size() + 1;
    } else if (record_depth_ == 0) {
      plain("");
    }
    return open(false);
  }

  bool end_object() override {
    const bool ends_record = open_.size() == record_depth_;
    close();
    if (!ends_record) return true;
    record_depth_ = 0;
    reader_.take_record(path_, record_);
    letters_.release();
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    if (record_depth_ > 0 && list_depth_ == 0) {
      plain("");
      list_depth_ = open_.size() + 1;
    }
    if (list_depth_ > 0) append_item("[");
    return open(true);
  }

  bool end_array() override {
    if (list_depth_ > 0) record_.members.back().second += ']';
    if (open_.size() == list_depth_) list_depth_ = 0;
    close();
    return true;
  }

  bool parse_error(std::size_t /*byte*/, const std::string& token,
                   const nlohmann::json::exception& error) override {
    if (std::string_view(error.what()).find("unexpected end of input") != std::string_view::npos)
      throw ContentError("the JSON ends before its last bracket; is it cut off?");
    throw ContentError(fmt::format(
        "the JSON is malformed at {}; mend it, or export it again",
        excerpt(std::string_view(token).substr(token.size() - std::min<std::size_t>(token.size(), 40)))));
  }

 private:
  struct Open {
    bool is_list = false;
    std::size_t path_length = 0;
  };

  bool open(bool is_list) {
    if (open_.size() == limits::nesting) {
      throw ContentError(fmt::format("values are nested deeper than the limit of {}", limits::nesting));
    }
    open_.push_back({is_list, path_.size()});
    return true;
  }

  void close() {
    path_.resize(open_.back().path_length);
    open_.pop_back();
  }

  void append_item(std::string_view text) {
    std::string& list = record_.members.back().second;
    list.append(list.empty() || list.back() == '[' ? "" : ",").append(text);
  }

  bool plain(std::string_view text) {
    if (list_depth_ > 0) {
      append_item(text);
    } else if (record_depth_ > 0) {
      const std::size_t start = open_[record_depth_ - 1].path_length;
      record_.members.emplace_back(path_.substr(start == 0 ? 0 : start + 1, 300), text);
    } else {
      reader_.take_other(path_, text);
      letters_.release();
    }
    return true;
  }

  TextInput& input_;
  JsonLetters& letters_;
  const JsonReader& reader_;
  std::vector<Open> open_;
  std::string path_;
  JsonRecord record_;
  /// Of the open record, and of the outermost list within it; else 0.
  std::size_t record_depth_ = 0;
  std::size_t list_depth_ = 0;
};

}  // namespace

std::string JsonRecord::get(std::initializer_list<std::string_view> keys) const {
  for (const std::string_view wanted : keys) {
    for (const auto& [key, text] : members) {
      if (key == wanted && !trim(text).empty()) return std::string(trim(text));
    }
  }
  return "";
}

void read_json(TextInput& input, const JsonReader& reader) {
  JsonLetters letters(input);
  JsonEvents events(input, letters, reader);
  std::istream stream(&letters);
  nlohmann::json::sax_parse(stream, &events);
}

bool looks_like_json(const Sample& sample) {
  const auto first = std::ranges::find_if(
      sample.lines, [](const std::string& line) { return !trim(line).empty() && !is_comment(line); });
  if (first == sample.lines.end()) return false;
  const std::string_view line = trim(*first);
  return line == "{" || line == "[" || starts_with_any(line, {"{\"", "{ \"", "[{\"", "[{ ", "[ {", "[["}) ||
         line == "[{";
}

void add_listed(const std::vector<ListedItem>& nodes, const std::vector<ListedItem>& edges, TextInput& input,
                NodeTable table) {
  for (const ListedItem& node : nodes) {
    input.set_line_number(node.line);
    const Vertex vertex = table.declare(node.id);
    for (const auto& [key, text] : node.attributes) table.offer_label(vertex, key, text);
  }
  for (const ListedItem& edge : edges) {
    input.set_line_number(edge.line);
    for (const auto& [key, text] : edge.attributes) table.offer_evidence(key, text);
    table.add_edge(edge.source, edge.target);
  }
  std::move(table).finish();
}

}  // namespace betwixt
