// Figure 14: what the proteins in the top 1% by both degree and betweenness do.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "drivers/analysis/enrichment/enrichment.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/base/statistics/tails.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"

namespace betwixt::bader_madduri {
namespace {

constexpr const char* ontology = "go-human";
constexpr std::size_t terms_kept = 10;

struct Aspect {
  std::string domain;
  std::string plural;
};

const Aspect molecular_function{"molecular_function", "molecular functions"};
const Aspect biological_process{"biological_process", "biological processes"};

std::vector<Vertex> members_of(const std::vector<MatchedTerm>& terms) {
  std::set<Vertex> members;
  for (const MatchedTerm& term : terms) members.insert(term.members.begin(), term.members.end());
  return {members.begin(), members.end()};
}

/// `domains` has a term for each of GO's aspects, whose members are the ids of that aspect's terms.
MatchedAnnotation restricted_to(const Aspect& aspect, MatchedAnnotation annotation,
                                const Annotation& domains) {
  std::set<std::string> ids;
  for (const Term& domain : domains.namings.front().terms) {
    if (domain.id == aspect.domain) ids.insert(domain.proteins.begin(), domain.proteins.end());
  }
  std::erase_if(annotation.terms, [&](const MatchedTerm& term) { return !ids.contains(term.id); });
  annotation.annotated = members_of(annotation.terms);
  return annotation;
}

double count_among(const std::vector<Vertex>& top, const std::vector<Vertex>& sorted) {
  return static_cast<double>(
      std::ranges::count_if(top, [&](Vertex v) { return std::ranges::binary_search(sorted, v); }));
}

void add_commonest_terms(const Aspect& aspect, const MatchedAnnotation& annotation,
                         const std::vector<Vertex>& top, Vertex vertex_count, Study& study) {
  const auto add = [&](const char* part, auto value) {
    study.numbers[aspect.domain + '/' + part].push_back(static_cast<double>(value));
  };
  Enrichment enrichment = enrich({top}, annotation, vertex_count);
  add("annotated-top", count_among(top, annotation.annotated));
  add("annotated", enrichment.background);
  std::ranges::stable_sort(enrichment.terms, std::ranges::greater(), &EnrichedTerm::overlap);
  enrichment.terms.resize(std::min(terms_kept, enrichment.terms.size()));
  for (const EnrichedTerm& term : enrichment.terms) {
    study.texts[aspect.domain + "/terms"].push_back(annotation.terms[term.term].title());
    add("in-top", term.overlap);
    add("in-network", term.term_size);
    add("q", term.q);
  }
}

void add_signalling(MatchedAnnotation processes, const std::vector<Vertex>& top, Study& study) {
  std::erase_if(processes.terms, [](const MatchedTerm& term) {
    return term.name.find("signal") == std::string::npos &&
           term.name.find("cell communication") == std::string::npos;
  });
  const std::vector<Vertex> signalling = members_of(processes.terms);
  study.numbers["signalling/in-top"] = {count_among(top, signalling)};
  study.numbers["signalling/in-network"] = {static_cast<double>(signalling.size())};
}

Study study_functions(const StudyInputs& inputs) {
  const Network& network = inputs.networks.front()->network;
  const std::vector<Vertex> top = central_hubs(checked_survey(human_network, network).topology, 1);
  const MatchedAnnotation all = match_annotation(load_annotation({ontology, inputs.data_dir}), network.names);
  const Annotation domains = load_annotation({ontology, inputs.data_dir, {.columns = "go_id,go_domain"}});
  Study study;
  study.numbers["top"] = {static_cast<double>(top.size())};
  for (const Aspect* aspect : {&molecular_function, &biological_process}) {
    const MatchedAnnotation annotation = restricted_to(*aspect, all, domains);
    add_commonest_terms(*aspect, annotation, top, network.graph.vertex_count(), study);
    if (aspect == &biological_process) add_signalling(annotation, top, study);
  }
  return study;
}

double number(const Study& study, const std::string& group, const char* part, std::size_t index = 0) {
  return study.number(group + '/' + part, index);
}

/// An axis has no room for the words that so many terms start with.
std::string abbreviated(const std::string& term) {
  constexpr std::string_view up = "positive regulation of";
  constexpr std::string_view down = "negative regulation of";
  if (term.starts_with(up)) return "(+)" + term.substr(up.size());
  return term.starts_with(down) ? "(-)" + term.substr(down.size()) : term;
}

void show_aspect(ReproductionPage& page, const Study& study, const Aspect& aspect) {
  const double top = number(study, aspect.domain, "annotated-top");
  const double all = number(study, aspect.domain, "annotated");
  const std::string basis = fmt::format(
      "Of the {} top proteins and the {} of the network that have any term of this kind.", top, all);
  Table table{
      .title = "Figure 14: the commonest " + aspect.plural,
      .columns = {{"GO term"}, numbers("Top proteins"), numbers("Network"), numbers("Fold"), numbers("q")},
      .note = basis + " q is the hypergeometric p after Benjamini and Hochberg, over all such terms."};
  Figure figure{
      .name = "figure-14 " + aspect.plural,
      .title = "Fig. 14: the commonest " + aspect.plural,
      .subtitle = fmt::format("{}, top 1% by degree and betweenness", human_network),
      .caption = basis + " (+) and (-) stand for positive and negative regulation.",
      .x = {.label = "Proteins with the term (%)", .includes = {0}},
      .series = {{.label = "top proteins", .basis = Basis::measured, .mark = Mark::points},
                 {.label = "whole network", .basis = Basis::measured, .mark = Mark::points, .look = 1}},
      .width_inches = 7};
  const std::vector<std::string>& terms = study.all_texts(aspect.domain + "/terms");
  for (std::size_t index = 0; index < terms.size(); ++index) {
    const double in_top = number(study, aspect.domain, "in-top", index);
    const double in_all = number(study, aspect.domain, "in-network", index);
    table.rows.push_back({terms[index], precise(in_top), precise(in_all),
                          rounded(in_top / top * all / in_all),
                          fmt::format("{:.2g}", number(study, aspect.domain, "q", index))});
    const auto row = static_cast<double>(terms.size() - index);
    figure.y.ticks.insert(figure.y.ticks.begin(), {row, abbreviated(terms[index])});
    figure.series[0].data.push_back({{100 * in_top / top}, {row}});
    figure.series[1].data.push_back({{100 * in_all / all}, {row}});
  }
  page.add_figures({figure});
  page.add_table(figure.name, table);
}

}  // namespace

StudyJob functions_job() {
  return {.name = functions_study,
          .summary = "GO terms of the top proteins",
          .networks = {human_network},
          .annotations = {ontology},
          .seconds = 0.6,
          .run = study_functions};
}

Finding find_in_functions(const Claim& claim, const Study& study) {
  if (claim.name == "figure-14/molecular-classes") {
    return {.why_not_testable =
                "No dataset gives each protein one molecular class. Any few proteins have five GO functions "
                "between them, so those, which the report shows instead, cannot test it."};
  }
  const double top = number(study, biological_process.domain, "annotated-top");
  const double all = number(study, biological_process.domain, "annotated");
  const double in_top = number(study, "signalling", "in-top");
  const double in_all = number(study, "signalling", "in-network");
  const double p = hypergeometric_tail(static_cast<std::size_t>(in_top), static_cast<std::size_t>(top),
                                       static_cast<std::size_t>(in_all), static_cast<std::size_t>(all));
  return exactly(
      in_top / top,
      fmt::format("{} of {}, against {:.0f}% of the network's proteins that have a process "
                  "(p = {:.1g}). This pools many terms; the commonest single one is '{}'.",
                  in_top, top, 100 * in_all / all, p, study.text(biological_process.domain + "/terms")));
}

void show_functions(ReproductionPage& page, const Study& study) {
  page.add(Heading{"Figure 14: what the central hubs do", 3});
  page.add(Paragraph{fmt::format(
      "{} proteins are in the top 1% by both degree and betweenness. Their terms are those of {}, which is "
      "later than the paper. A protein counts for the terms that it is given, not for their ancestors. "
      "Much-studied proteins have both more partners and more terms, which raises every fold.",
      study.number("top"), ontology)});
  show_aspect(page, study, molecular_function);
  show_aspect(page, study, biological_process);
}

}  // namespace betwixt::bader_madduri
