#pragma once

#include "drivers/base/system/field_visitor.hpp"

// The text in which betwixt and a worker of any age talk; see docs/architecture.md. A line is a key and
// its values, parted by spaces.
namespace betwixt {

inline constexpr int worker_protocol_version = 1;

/// A kind of text, as its first line names it.
struct TextKind {
  std::string_view opening = "betwixt-worker ";
  int version = worker_protocol_version;
  std::string_view name = "message between betwixt and its worker";
};

/// If `defaults` is given, a line that differs from its own is marked as one that the reader must understand.
[[nodiscard]] std::string fields_to_text(const FieldVisitor::Members& members,
                                         const FieldVisitor::Members& defaults = {},
                                         const TextKind& kind = {});

/// Throws RunError if `text` is damaged, or has a marked line that `members` does not visit.
void fields_from_text(std::string_view text, const FieldVisitor::Members& members, const TextKind& kind = {});

}  // namespace betwixt
