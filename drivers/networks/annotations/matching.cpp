#include "drivers/networks/annotations/matching.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "drivers/base/system/errors.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

class VertexIndex {
 public:
  VertexIndex(const std::vector<std::string>& names, const IdentifierMap& map) {
    for (Vertex v = 0; v < names.size(); ++v) {
      if (const auto found = map.other_names.find(names[v]); found != map.other_names.end()) {
        for (const std::string& other : found->second) add(other, v);
      } else if (map.other_names.empty() || !is_digits(names[v])) {
        // A number that the map lacks would be taken for one of the annotation's own.
        add(names[v], v);
      }
    }
  }

  [[nodiscard]] bool has_exactly(const std::string& name) const { return exact_.contains(name); }

  [[nodiscard]] std::vector<Vertex> find(const std::string& name) const {
    if (const auto found = exact_.find(name); found != exact_.end()) return found->second;
    const auto found = folded_.find(lower_case(name));
    return found == folded_.end() ? std::vector<Vertex>{} : found->second;
  }

 private:
  void add(const std::string& name, Vertex v) {
    exact_[name].push_back(v);
    folded_[lower_case(name)].push_back(v);
  }

  std::unordered_map<std::string, std::vector<Vertex>> exact_;
  std::unordered_map<std::string, std::vector<Vertex>> folded_;
};

void sort_distinct(std::vector<Vertex>& vertices) {
  std::ranges::sort(vertices);
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
}

struct Attempt {
  MatchedAnnotation matched;
  std::string identifiers;
  std::size_t names_matched = 0;
  std::size_t in_another_case = 0;
};

// Whether what stands for the sets' descriptions is as often a protein as their members are.
bool lacks_descriptions(const Naming& naming, const VertexIndex& index) {
  std::unordered_set<std::string_view> members;
  for (const Term& term : naming.terms) members.insert(term.proteins.begin(), term.proteins.end());
  const auto is_in_network = [&](std::string_view name) { return index.has_exactly(std::string(name)); };
  const std::size_t members_found = std::ranges::count_if(members, is_in_network);
  std::size_t found = 0;
  std::size_t listed = 0;
  for (const Term& term : naming.terms) {
    if (term.name.empty() || term.name == term.id) continue;
    found += is_in_network(term.name) ? 1 : 0;
    listed += members.contains(term.name) ? 1 : 0;
  }
  const std::size_t sets = naming.terms.size();
  // A description that only counts the sets may meet a network's numbers.
  const bool are_counted = std::ranges::all_of(
      naming.terms, [&](const Term& term) { return parse_count(term.name).value_or(UINT64_MAX) <= sets; });
  return !are_counted &&
         (2 * listed > sets || (found > 0 && 2 * found * members.size() > members_found * sets));
}

Attempt match_naming(const Naming& naming, const VertexIndex& index) {
  if (naming.names_may_be_proteins && lacks_descriptions(naming, index)) {
    Naming whole{naming.identifiers, naming.only_on_request, naming.terms};
    for (Term& term : whole.terms) {
      if (!term.name.empty()) term.proteins.push_back(std::exchange(term.name, {}));
    }
    Attempt attempt = match_naming(whole, index);
    attempt.matched.notices.emplace_back(
        "the sets' second fields are proteins, and count as members; if they are descriptions, add "
        "--annotation-format gmt");
    return attempt;
  }
  Attempt attempt{.identifiers = naming.identifiers};
  MatchedAnnotation& matched = attempt.matched;
  std::unordered_set<std::string_view> seen;
  for (const Term& term : naming.terms) {
    std::vector<Vertex> members;
    for (const std::string& protein : term.proteins) {
      const std::vector<Vertex> vertices = index.find(protein);
      members.insert(members.end(), vertices.begin(), vertices.end());
      if (!seen.insert(protein).second || vertices.empty()) continue;
      matched.annotated.insert(matched.annotated.end(), vertices.begin(), vertices.end());
      ++attempt.names_matched;
      if (!index.has_exactly(protein)) ++attempt.in_another_case;
    }
    sort_distinct(members);
    matched.terms.push_back({term.id, term.name, std::move(members)});
  }
  sort_distinct(matched.annotated);
  matched.names_in_file = seen.size();
  return attempt;
}

[[noreturn]] void refuse(const Annotation& annotation, const std::vector<std::string>& names,
                         const IdentifierMap& map) {
  std::string ours = excerpt(names.empty() ? "" : names.front());
  const auto mapped =
      std::ranges::find_if(names, [&](const auto& name) { return map.other_names.contains(name); });
  if (mapped != names.end())
    ours = fmt::format("{}, mapped to {}", excerpt(*mapped), excerpt(map.other_names.at(*mapped).front()));
  std::string theirs;
  std::string cure = "Give a table of both kinds of name with --map";
  for (const Naming& naming : annotation.namings) {
    if (naming.only_on_request) {
      cure += fmt::format(", or if the network has {0} ids, --annotation-ids {0}", naming.identifiers);
    } else if (theirs.empty() && !naming.terms.empty()) {
      // From the middle, as the first may be a header that went unnoticed.
      theirs = excerpt(naming.terms[naming.terms.size() / 2].proteins.front());
    }
  }
  throw InputError(
      fmt::format("no protein of {} (read as {}) is in the network: it has names like {}, and the "
                  "network like {}. {}",
                  annotation.label, annotation.format, theirs, ours, cure));
}

}  // namespace

MatchedAnnotation match_annotation(const Annotation& annotation, const std::vector<std::string>& names,
                                   const IdentifierMap& map) {
  const VertexIndex index(names, map);
  Attempt best;
  for (const Naming& naming : annotation.namings) {
    if (naming.only_on_request && map.other_names.empty()) continue;
    Attempt attempt = match_naming(naming, index);
    // Synonyms always catch a few more than symbols do, some of them wrongly, so a later naming must be
    // clearly better.
    if (2 * attempt.matched.annotated.size() > 3 * best.matched.annotated.size()) best = std::move(attempt);
  }
  MatchedAnnotation& matched = best.matched;
  if (matched.annotated.empty()) refuse(annotation, names, map);

  std::string summary =
      fmt::format("{} ({}, by {}) matched {} of the network's {} proteins, with {} of its {} names",
                  annotation.label, annotation.format, best.identifiers, matched.annotated.size(),
                  names.size(), best.names_matched, matched.names_in_file);
  if (best.in_another_case > 0) summary += fmt::format(", {} of them in another case", best.in_another_case);
  if (!map.other_names.empty())
    summary += fmt::format("; {} gave other names to {}", map.label, map.other_names.size());
  matched.notices.insert(matched.notices.begin(), summary);
  if (20 * matched.annotated.size() < std::min(names.size(), matched.names_in_file))
    matched.notices.emplace_back("so few matches may be chance; if the kinds of name differ, give --map");
  for (const std::string& notice : annotation.notices)
    matched.notices.push_back(annotation.label + ": " + notice);
  return std::move(matched);
}

std::vector<MatchedTerm> leaf_terms(const MatchedAnnotation& annotation) {
  std::unordered_set<std::string> ancestors;
  for (const MatchedTerm& term : annotation.terms) {
    for (std::size_t dot = term.id.find('.'); dot != std::string::npos; dot = term.id.find('.', dot + 1))
      ancestors.insert(term.id.substr(0, dot));
  }
  std::vector<MatchedTerm> leaves = annotation.terms;
  std::erase_if(leaves, [&](const MatchedTerm& term) { return ancestors.contains(term.id); });
  return leaves;
}

}  // namespace betwixt
