#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace betwixt {

/// Tags and attributes go by their names without a namespace's prefix.
struct XmlElement {
  std::string_view tag;
  /// The root's is 1.
  std::size_t depth = 0;
  /// Names and values in turn, and then null.
  const char** attributes = nullptr;

  /// Trimmed; empty if there is none.
  [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

/// Its functions may throw.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  /// Returns whether the text within the element is wanted.
  virtual bool start(const XmlElement& element) = 0;
  /// `text` is empty unless it was wanted.
  virtual void end(std::string_view tag, std::size_t depth, std::string_view text) = 0;
};

/// Streams UTF-8 through Expat. `next_piece` gives nothing at the end, and `note_line` hears where each event
/// and fault is. Throws ContentError, also past the limits on nesting and on a token.
void parse_xml(const std::function<std::optional<std::string_view>()>& next_piece, XmlHandler& handler,
               const std::function<void(std::uint64_t)>& note_line);

}  // namespace betwixt
