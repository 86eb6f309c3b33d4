#pragma once

#include <span>
#include <unordered_map>

#include "drivers/networks/annotations/annotation.hpp"
#include "drivers/networks/text/table.hpp"

namespace betwixt {

/// Gathers the rows of a file into a Naming.
class NamingBuilder {
 public:
  explicit NamingBuilder(std::string identifiers, bool only_on_request = false)
      : naming_{std::move(identifiers), only_on_request} {}

  /// Passes over a protein or a term that is a placeholder, such as `-`.
  void add(std::string_view protein, std::string_view term_id, std::string_view term_name = {});
  /// The same for each of `proteins`, between any of `marks`.
  void add_each(std::string_view proteins, std::string_view marks, std::string_view term_id,
                std::string_view term_name = {});
  [[nodiscard]] Naming finish();

 private:
  Naming naming_;
  std::unordered_map<std::string, std::size_t> index_of_;
};

/// The trimmed parts of `text` between any of `marks`.
[[nodiscard]] std::vector<std::string_view> split_list(std::string_view text, std::string_view marks);

/// Whether GO's qualifiers, such as "colocalizes_with|NOT" or "NOT enables", deny the annotation.
[[nodiscard]] bool is_negated(std::string_view qualifiers);

/// What a cell of a table of 0 and 1 says, also as true or no; a missing value is 0. Nothing for other text.
[[nodiscard]] std::optional<bool> membership_in(const std::string& cell);

/// Throws ContentError if `row` has fewer than `count` fields.
void require_fields(const Fields& row, std::size_t count);

struct AnnotationReading {
  const Sample& sample;
  TextInput& input;
  const AnnotationOptions& options;
  std::vector<std::string>& notices;
};

struct AnnotationFormat {
  std::string_view name;
  bool (*recognise)(const Sample&, std::string_view file_name);
  /// Throws ContentError.
  std::vector<Naming> (*read)(const AnnotationReading&);
};

/// Those that a database defines.
[[nodiscard]] std::span<const AnnotationFormat> database_annotation_formats();
/// Those that anybody may write; the last takes any file.
[[nodiscard]] std::span<const AnnotationFormat> plain_annotation_formats();

}  // namespace betwixt
