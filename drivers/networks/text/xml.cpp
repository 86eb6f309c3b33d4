#include "drivers/networks/text/xml.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <string>
#include <utility>

#include "drivers/networks/text/byte_source.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// Expat 2.9 deprecates the older names.
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
constexpr auto expat_line = XML_GetCurrentLineNumber64;
constexpr auto expat_column = XML_GetCurrentColumnNumber64;
constexpr auto expat_byte = XML_GetCurrentByteIndex64;
#else
constexpr auto expat_line = XML_GetCurrentLineNumber;
constexpr auto expat_column = XML_GetCurrentColumnNumber;
constexpr auto expat_byte = XML_GetCurrentByteIndex;
#endif

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

[[noreturn]] void fail_long_token() {
  throw ContentError(fmt::format("a tag, comment or value is longer than the limit of {} MB",
                                 limits::token_bytes / 1'000'000));
}

struct XmlParse {
  XML_Parser parser;
  XmlHandler& handler;
  const std::function<void(std::uint64_t)>& note_line;
  std::uint64_t lines_before = 0;
  std::int64_t last_event_byte = 0;
  std::size_t depth = 0;
  /// Of the element whose text is being kept; else 0.
  std::size_t text_depth = 0;
  std::string text;
  /// An exception must not cross Expat's frames.
  std::exception_ptr failure;

  void start(const char* tag, const char** attributes) {
    if (++depth > limits::nesting) {
      throw ContentError(fmt::format("elements are nested deeper than the limit of {}", limits::nesting));
    }
    if (!handler.start({without_prefix(tag), depth, attributes})) return;
    text.clear();
    text_depth = depth;
  }

  void add_text(std::string_view more) {
    if (text_depth == 0) return;
    text += more;
    if (text.size() > limits::token_bytes) fail_long_token();
  }

  void end(const char* tag) {
    handler.end(without_prefix(tag), depth, text_depth == depth ? text : std::string_view());
    if (text_depth == depth--) text_depth = 0;
  }

  template <typename Step>
  static void handle(void* object, Step step) {
    auto& parse = *static_cast<XmlParse*>(object);
    if (parse.failure) return;
    parse.last_event_byte = expat_byte(parse.parser);
    parse.note_line(parse.lines_before + expat_line(parse.parser));
    try {
      step(parse);
    } catch (...) {
      parse.failure = std::current_exception();
      XML_StopParser(parse.parser, XML_FALSE);
    }
  }

  void feed(std::string_view piece, bool is_last) const {
    const XML_Status status =
        XML_Parse(parser, piece.data(), static_cast<int>(piece.size()), is_last ? 1 : 0);
    if (failure) std::rethrow_exception(failure);
    if (status == XML_STATUS_OK) return;
    note_line(lines_before + expat_line(parser));
    throw ContentError(is_last
                           ? "the XML ends before its last tag; is it cut off?"
                           : fmt::format("the XML is malformed at column {}: {}", expat_column(parser) + 1,
                                         XML_ErrorString(XML_GetErrorCode(parser))));
  }
};

void set_handlers(XmlParse& parse) {
  XML_SetUserData(parse.parser, &parse);
  XML_SetElementHandler(
      parse.parser,
      [](void* object, const char* tag, const char** attributes) {
        XmlParse::handle(object, [&](XmlParse& self) { self.start(tag, attributes); });
      },
      [](void* object, const char* tag) {
        XmlParse::handle(object, [&](XmlParse& self) { self.end(tag); });
      });
  XML_SetCharacterDataHandler(parse.parser, [](void* object, const char* text, int length) {
    XmlParse::handle(object, [&](XmlParse& self) {
      self.add_text({text, static_cast<std::size_t>(length)});
    });
  });
  // Entities can expand without bound or name other files, and no writer of these formats declares any.
  XML_SetEntityDeclHandler(parse.parser, [](void* object, auto... /*declaration*/) {
    XmlParse::handle(
        object, [](XmlParse&) { throw ContentError("the XML declares an entity; remove the declaration"); });
  });
}

}  // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const {
  std::string_view prefixed;
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (pair[0] == attribute) return trim(pair[1]);
    if (without_prefix(pair[0]) == attribute) prefixed = trim(pair[1]);
  }
  return prefixed;
}

void parse_xml(const std::function<std::optional<std::string_view>()>& next_piece, XmlHandler& handler,
               const std::function<void(std::uint64_t)>& note_line) {
  // The text is UTF-8 by now, whatever it declares.
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree);
  if (!parser) throw std::bad_alloc();
  XmlParse parse{parser.get(), handler, note_line};
  set_handlers(parse);
  std::int64_t fed = 0;
  while (auto piece = next_piece()) {
    if (fed == 0) {  // XML allows nothing before its first tag, not even a blank line.
      const std::size_t start = std::min(piece->find('<'), piece->size());
      parse.lines_before += std::ranges::count(piece->substr(0, start), '\n');
      piece->remove_prefix(start);
    }
    parse.feed(*piece, false);
    fed += std::ssize(*piece);
    if (std::cmp_greater(fed - parse.last_event_byte, limits::token_bytes)) fail_long_token();
  }
  parse.feed("", true);
}

}  // namespace betwixt
