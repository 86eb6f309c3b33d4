// GML: nested lists of keys and values, as in `graph [ node [ id 1 label "a" ] edge [ source 1 target 2 ] ]`.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/node_table.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// From the "amp" or "#233" of an entity; 0 if it is none.
char32_t character_named(std::string_view name) {
  for (const std::string_view entry : {"&amp", "\"quot", "<lt", ">gt", "'apos"}) {
    if (entry.substr(1) == name) return entry[0];
  }
  if (!name.starts_with('#')) return 0;
  const bool is_hex = name.starts_with("#x");
  name.remove_prefix(is_hex ? 2 : 1);
  const std::uint32_t code = parse_exactly<std::uint32_t>(name, is_hex ? 16 : 10).value_or(0);
  return code <= 0x10ffff && (code < 0xd800 || code >= 0xe000) ? code : 0;
}

std::string without_entities(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length = text[at] == '&' ? text.substr(at, 12).find(';') : std::string_view::npos;
    const char32_t code =
        length == std::string_view::npos ? 0 : character_named(text.substr(at + 1, length - 1));
    if (code == 0) {
      plain += text[at];
    } else {
      append_utf8(code, plain);
      at += length;
    }
  }
  return plain;
}

enum class Token { word, string, open, close, end };

class Tokens {
 public:
  explicit Tokens(TextInput& input) : input_(input) { input_.set_line_number(1); }

  Token next() {
    text_.clear();
    while (has_more()) {
      const char first = take();
      if (first == '[' || first == ']') return first == '[' ? Token::open : Token::close;
      if (first == '"') return take_string();
      if (first == '#' || first == '%') {
        while (has_more() && take() != '\n') continue;
      } else if (!ends_word(first)) {
        keep(first);
        while (has_more() && !ends_word(rest_[0])) keep(take());
        text_ = std::string(trim(text_));
        if (!text_.empty()) return Token::word;
      }
    }
    return Token::end;
  }

  /// Of the last word or string.
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  static bool ends_word(char letter) {
    return letter == ' ' || letter == '\n' || letter == '\t' || letter == '[' || letter == ']' ||
           letter == '"';
  }

  bool has_more() {
    if (rest_.empty()) rest_ = input_.next_piece().value_or("");
    return !rest_.empty();
  }

  char take() {
    const char letter = rest_[0];
    rest_.remove_prefix(1);
    if (letter == '\n' && has_more()) input_.set_line_number(input_.line_number() + 1);
    return letter;
  }

  void keep(char letter) {
    if (text_.size() == limits::token_bytes) {
      throw ContentError(
          fmt::format("a word or string is longer than the limit of {} MB", limits::token_bytes / 1'000'000));
    }
    text_ += letter;
  }

  Token take_string() {
    const std::uint64_t first_line = input_.line_number();
    while (has_more()) {
      const char letter = take();
      if (letter == '"') {
        if (text_.find('&') != std::string::npos) text_ = without_entities(text_);
        return Token::string;
      }
      keep(letter);
    }
    input_.set_line_number(first_line);
    throw ContentError("a quote is not closed");
  }

  TextInput& input_;
  std::string_view rest_;
  std::string text_;
};

enum class Item { value, list, close };

// The next key of a list, in lower case, and what follows it. A value is left in `tokens`.
Item next_item(Tokens& tokens, std::string& key) {
  Token token = tokens.next();
  if (token == Token::close) return Item::close;
  if (token == Token::word && !is_digits(tokens.text())) {
    key = lower_case(tokens.text());
    token = tokens.next();
    if (token == Token::open) return Item::list;
    if (token == Token::word || token == Token::string) return Item::value;
  }
  throw ContentError(token == Token::end ? "the file ends before its last ]; is it cut off?"
                                         : "expected a key and its value; is a quote or a value missing?");
}

void skip_list(Tokens& tokens) {
  std::string key;
  for (std::size_t depth = 1; depth > 0;) {
    const Item item = next_item(tokens, key);
    if (item == Item::close) --depth;
    if (item == Item::list && ++depth > limits::nesting) {
      throw ContentError(fmt::format("lists are nested deeper than the limit of {}", limits::nesting));
    }
  }
}

// Moves to the next plain value of a node or an edge; false at its end.
bool next_attribute(Tokens& tokens, std::string& key) {
  Item item = Item::list;
  while ((item = next_item(tokens, key)) == Item::list) {
    if (key == "node" || key == "edge") throw ContentError(fmt::format("a ] is missing before this {}", key));
    skip_list(tokens);
  }
  return item == Item::value;
}

void read_node(Tokens& tokens, NodeTable& nodes) {
  std::string id;
  std::map<std::string, std::string> labels;
  for (std::string key; next_attribute(tokens, key);) {
    if (key == "id") id = tokens.text();
    if (nodes.label_rank(key) && !tokens.text().empty()) labels.emplace(key, tokens.text());
  }
  const Vertex node = nodes.declare(id);
  for (const auto& [key, label] : labels) nodes.offer_label(node, key, label);
}

void read_edge(Tokens& tokens, NodeTable& nodes) {
  std::string source;
  std::string target;
  for (std::string key; next_attribute(tokens, key);) {
    if (key == "source" || key == "target") {
      (key == "source" ? source : target) = tokens.text();
    } else {
      nodes.offer_evidence(key, tokens.text());
    }
  }
  nodes.add_edge(source, target);
}

void read_gml(const NetworkReading& reading) {
  Tokens tokens(reading.input);
  // Whatever comes before the graph only says who made the file.
  for (bool after_graph = false;;) {
    const Token token = tokens.next();
    if (token == Token::end) throw ContentError("expected graph [");
    if (token == Token::open && after_graph) break;
    after_graph = token == Token::word && lower_case(tokens.text()) == "graph";
  }
  NodeTable nodes(reading, {"label", "name"});
  std::string key;
  for (Item item = next_item(tokens, key); item != Item::close; item = next_item(tokens, key)) {
    if (item == Item::value) {
      if (key == "directed" && tokens.text() == "1") reading.network.notice(directions_notice);
    } else if (key == "node") {
      read_node(tokens, nodes);
    } else if (key == "edge") {
      read_edge(tokens, nodes);
    } else {
      skip_list(tokens);
    }
  }
  for (Token token = tokens.next(); token != Token::end; token = tokens.next()) {
    if (token == Token::open || token == Token::close) {
      throw ContentError(
          "the graph has ended, but lists go on; remove a stray ], or save one graph in a file");
    }
  }
  std::move(nodes).finish();
}

bool is_gml(const Sample& sample) {
  return opens_with(sample, {"graph [", "graph[", "graph\t[", "node [", "node[", "creator \""}) ||
         (opens_with(sample, {"graph"}) && opens_with(sample, {"["}));
}

}  // namespace

const Format gml_format{"gml", is_gml, read_gml, node_table_options};

}  // namespace betwixt
