#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "drivers/networks/text/text_input.hpp"

namespace betwixt {

/// A function, complex, keyword or other set of proteins.
struct Term {
  std::string id;
  /// Empty if the file has only the id.
  std::string name;
  std::vector<std::string> proteins;
};

/// A file's terms with their proteins under one kind of identifier.
struct Naming {
  /// Such as "symbol" or "column-2".
  std::string identifiers;
  /// Bare numbers from two databases match by accident, so these are used only when asked for or mapped to.
  bool only_on_request = false;
  std::vector<Term> terms;
  /// Gene sets may lack their descriptions, which only the proteins' names can show.
  bool names_may_be_proteins = false;
};

struct Annotation {
  /// The catalogue's name, or the path as it was given.
  std::string label;
  std::string format;
  /// Empty for a user's own file.
  std::string credit;
  /// One for each way in which the file names its proteins.
  std::vector<Naming> namings;
  std::vector<std::string> notices;
};

struct AnnotationOptions {
  /// One of `annotation_format_names()`; empty means by content.
  std::string format;
  /// Of a table: "PROTEIN,TERM", each a number from 1 or a heading.
  std::string columns;
  /// Keeps only the naming of that name.
  std::string identifiers;
};

struct AnnotationSource {
  /// An annotation of the catalogue, `-` for standard input, or else a path.
  std::string name;
  std::filesystem::path data_dir;
  AnnotationOptions options;
};

/// Throws InputError if it is missing, malformed or empty.
[[nodiscard]] Annotation load_annotation(const AnnotationSource& source);
[[nodiscard]] Annotation read_annotation(TextInput& input, const AnnotationOptions& options = {});

[[nodiscard]] std::vector<std::string> annotation_format_names();

}  // namespace betwixt
