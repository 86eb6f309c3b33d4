#include "drivers/cli/path_options.hpp"

#include <fmt/format.h>

#include <set>
#include <unordered_map>

#include "drivers/cli/terminal.hpp"
#include "drivers/networks/annotations/annotation.hpp"
#include "drivers/networks/text/fields.hpp"

namespace betwixt {
namespace {

struct ListMatch {
  std::set<Vertex> found;
  std::set<std::string> missing;
};

/// Names must match exactly, as a wrong end would change the scores without a trace.
std::vector<Vertex> listed_vertices(const std::filesystem::path& file, const Network& network) {
  std::unordered_map<std::string_view, Vertex> vertex_of;
  for (Vertex v = 0; v < network.names.size(); ++v) vertex_of.emplace(network.names[v], v);
  const Annotation list = load_annotation({.name = file, .options = {.format = "list"}});
  std::vector<ListMatch> matches;
  for (const Naming& naming : list.namings) {
    ListMatch& match = matches.emplace_back();
    for (const Term& term : naming.terms) {
      for (const std::string& name : term.proteins) {
        if (const auto known = vertex_of.find(name); known != vertex_of.end()) {
          match.found.insert(known->second);
        } else {
          match.missing.insert(name);
        }
      }
    }
  }
  const ListMatch& best =
      *std::ranges::max_element(matches, {}, [](const ListMatch& match) { return match.found.size(); });
  if (best.found.empty()) {
    throw InputError(
        fmt::format("no name in {} is in the network; list one protein a line, by a name such as {}",
                    file.string(), excerpt(network.names.front())));
  }
  for (const std::string& notice : list.notices) print_notice(fmt::format("{}: {}", file.string(), notice));
  if (!best.missing.empty()) {
    print_notice(fmt::format(
        "{}: left out {} of its {} names, such as {}, which the network or its largest component lacks",
        file.string(), best.missing.size(), best.missing.size() + best.found.size(),
        excerpt(*best.missing.begin())));
  }
  return {best.found.begin(), best.found.end()};
}

}  // namespace

void add_path_options(std::vector<Option>& options, PathRequest& request) {
  options.insert(
      options.end(),
      {{"--sources", "Count only paths from the proteins in this list", &request.sources},
       {"--targets", "Count only paths to the proteins in this list", &request.targets},
       {"--samples", "Estimate from this many random sources, with standard errors", &request.samples},
       {"--seed", "For the sample; by default 1", &request.seed}});
}

CountedPaths choose_paths(const PathRequest& request, const Network& network) {
  CountedPaths counted;
  if (!request.sources.empty()) counted.sources = listed_vertices(request.sources, network);
  if (!request.targets.empty()) counted.targets = listed_vertices(request.targets, network);
  if (!request.samples) {
    if (request.seed) print_notice("--seed matters only with --samples");
    return counted;
  }
  const std::size_t sources = counted.sources ? counted.sources->size() : network.names.size();
  if (*request.samples < 2 || *request.samples > sources)
    throw InputError(
        fmt::format("--samples must be from 2 to {} (the sources), not {}", sources, *request.samples));
  counted.sample = {*request.samples, request.seed.value_or(1)};
  print_notice(
      fmt::format("these scores are estimates, from {} of {} sources; each is followed by its standard error",
                  *request.samples, sources));
  return counted;
}

}  // namespace betwixt
