#include "drivers/networks/annotations/annotation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/near_name.hpp"
#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/datasets/load_dataset.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

std::vector<AnnotationFormat> all_formats() {
  std::vector<AnnotationFormat> formats;
  for (const auto group : {database_annotation_formats(), plain_annotation_formats()})
    formats.insert(formats.end(), group.begin(), group.end());
  return formats;
}

AnnotationFormat choose_format(const Sample& sample, const std::string& file_name,
                               const AnnotationOptions& options) {
  const std::string name = options.format.empty() && !options.columns.empty() ? "table" : options.format;
  if (!options.columns.empty() && name != "table")
    throw InputError(fmt::format("--annotation-columns is for the format table, not {}", name));
  for (const AnnotationFormat& format : all_formats()) {
    if (name.empty() ? format.recognise(sample, file_name) : format.name == name) return format;
  }
  throw InputError(unknown_name("annotation format", name, annotation_format_names()));
}

void keep_naming(Annotation& annotation, const std::string& identifiers) {
  std::vector<std::string> known;
  for (const Naming& naming : annotation.namings) known.push_back(naming.identifiers);
  std::erase_if(annotation.namings, [&](const Naming& naming) { return naming.identifiers != identifiers; });
  if (annotation.namings.empty())
    throw InputError(annotation.label + ": " + unknown_name("kind of identifier", identifiers, known));
  annotation.namings.front().only_on_request = false;
}

void note_terms_in_two_cases(Annotation& annotation) {
  std::unordered_map<std::string, const Term*> seen;
  for (const Term& term : annotation.namings.front().terms) {
    const auto [earlier, is_new] = seen.emplace(lower_case(term.id), &term);
    if (is_new) continue;
    annotation.notices.push_back(fmt::format("{} and {} count as two terms; spell them alike if they are one",
                                             excerpt(earlier->second->id), excerpt(term.id)));
    return;
  }
}

/// Each line of `file` is a term's id, white space and its name.
void name_terms(Annotation& annotation, const std::filesystem::path& path) {
  std::unordered_map<std::string, std::string> name_of;
  InputFile file(path);
  TextInput input(file.bytes(), path);
  while (const auto line = input.next_line()) {
    const std::size_t end = std::min(line->find_first_of(" \t"), line->size());
    name_of.emplace(line->substr(0, end), trim(line->substr(end)));
  }
  for (Naming& naming : annotation.namings) {
    for (Term& term : naming.terms) term.name = name_of[term.id];
  }
}

}  // namespace

std::vector<std::string> annotation_format_names() {
  std::vector<std::string> names;
  for (const AnnotationFormat& format : all_formats()) names.emplace_back(format.name);
  return names;
}

Annotation read_annotation(TextInput& input, const AnnotationOptions& options) {
  Annotation annotation{.label = input.name()};
  try {
    const Sample sample = take_sample(input);
    const AnnotationFormat format =
        choose_format(sample, std::filesystem::path(input.name()).filename(), options);
    annotation.format = format.name;
    annotation.namings = format.read({sample, input, options, annotation.notices});
  } catch (const ContentError& error) {
    const std::string how = annotation.format.empty() ? "" : fmt::format(" (read as {})", annotation.format);
    throw InputError(fmt::format("{}: {}{}", input.place(), error.what(), how));
  }
  std::erase_if(annotation.namings, [](const Naming& naming) { return naming.terms.empty(); });
  if (annotation.namings.empty()) {
    throw InputError(fmt::format("{} annotates no protein (read as {}{})", input.name(), annotation.format,
                                 options.format.empty() ? "; --annotation-format chooses another" : ""));
  }
  if (!options.identifiers.empty()) keep_naming(annotation, options.identifiers);
  note_terms_in_two_cases(annotation);
  for (const std::string& notice : input.notices()) annotation.notices.push_back(notice);
  return annotation;
}

Annotation load_annotation(const AnnotationSource& source) {
  const auto [entry, paths] = find_named_input(source.name, DatasetKind::annotation, source.data_dir);
  AnnotationOptions options = source.options;
  if (entry != nullptr && options.format.empty() && options.columns.empty()) options.format = entry->format;
  InputFile file(paths.front());
  TextInput input(file.bytes(), source.name == "-" ? "standard input" : source.name);
  Annotation annotation = read_annotation(input, options);
  if (entry == nullptr) return annotation;

  annotation.credit = entry->credit;
  if (entry->term_names) name_terms(annotation, paths.back());
  if (const std::string& prefix = entry->without_terms; !prefix.empty()) {
    for (Naming& naming : annotation.namings)
      std::erase_if(naming.terms, [&](const Term& term) { return (term.id + '.').starts_with(prefix); });
  }
  return annotation;
}

}  // namespace betwixt
