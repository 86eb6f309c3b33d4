#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <span>
#include <type_traits>

#include "drivers/cli/multilevel.hpp"

namespace betwixt {
namespace {

using Names = std::span<const std::string_view>;

Option number_option(std::string name, std::string_view help, std::optional<std::uint64_t>& target,
                     std::uint32_t by_default) {
  return {std::move(name), fmt::format("{}; by default {}", help, by_default), &target};
}

Option choice_option(std::string name, std::string_view help, std::string& target, Names names) {
  return {std::move(name),
          fmt::format("{}; by default {}", help, names.front()),
          &target,
          {names.begin(), names.end()}};
}

template <typename Choice>
Choice chosen(const std::string& name, Names names) {
  return static_cast<Choice>(name.empty() ? 0 : std::ranges::find(names, name) - names.begin());
}

std::uint32_t narrowed(std::string_view option, std::uint64_t value) {
  if (value > std::numeric_limits<std::uint32_t>::max())
    throw InputError(fmt::format("{}: {} is out of range", option, value));
  return static_cast<std::uint32_t>(value);
}

/// Throws if any of `options` has filled its target.
void refuse_given(const std::vector<Option>& options, std::string_view needed) {
  const auto is_filled = [](const auto* target) {
    return *target != std::remove_cvref_t<decltype(*target)>{};
  };
  for (const Option& option : options) {
    if (std::visit(is_filled, option.target))
      throw InputError(fmt::format("{} needs {}", option.name, needed));
  }
}

std::vector<Option> residual_options(MultilevelRequest& request) {
  const MultilevelOptions defaults;
  return {number_option("--hub-degree", "The degree from which a protein is a hub", request.hub_degree,
                        defaults.hub_degree),
          number_option("--core", "The least degree in the residual", request.core, defaults.core),
          {"--put-back", "Then give the removed proteins their neighbours' cluster", &request.put_back}};
}

void refuse_idle_options(MultilevelRequest request) {
  if (!request.residual) refuse_given(residual_options(request), "--residual");
  if (!request.annotation.name.empty()) return;
  std::vector<Option> options;
  add_annotation_options(options, request.annotation);
  refuse_given(options, "--annotation");
}

}  // namespace

void add_multilevel_options(std::vector<Option>& options, MultilevelRequest& request) {
  options.insert(
      options.end(),
      {{"--cohesion", "Stop once every cluster's cohesion is above this", &request.cohesion},
       number_option("--levels", "Rounds of coarsening, at most", request.levels, MultilevelOptions{}.levels),
       choice_option("--matching", "Which vertices a round merges", request.matching, matching_names),
       choice_option("--diagonal", "A vertex's similarity to itself", request.diagonal, diagonal_names),
       choice_option("--refinement", "Fiduccia-Mattheyses, or the paper's", request.refinement,
                     refinement_names),
       {"--residual", "Leave out the hubs, and cluster the core of the rest", &request.residual}});
  for (Option& option : residual_options(request)) options.push_back(std::move(option));
  add_annotation_options(options, request.annotation);
}

void refuse_multilevel_options(const MultilevelRequest& request) {
  MultilevelRequest targets = request;
  std::vector<Option> options;
  add_multilevel_options(options, targets);
  refuse_given(options, "--method multilevel");
}

MultilevelOptions choose_multilevel_options(const MultilevelRequest& request,
                                            std::optional<std::uint64_t> clusters,
                                            std::optional<std::uint64_t> seed) {
  refuse_idle_options(request);
  MultilevelOptions options{.cohesion = request.cohesion,
                            .matching = chosen<Matching>(request.matching, matching_names),
                            .diagonal = chosen<Diagonal>(request.diagonal, diagonal_names),
                            .refinement = chosen<Refinement>(request.refinement, refinement_names),
                            .residual = request.residual,
                            .put_back = request.put_back};
  if (clusters) options.clusters = narrowed("--clusters", *clusters);
  if (request.levels) options.levels = narrowed("--levels", *request.levels);
  if (request.hub_degree) options.hub_degree = narrowed("--hub-degree", *request.hub_degree);
  if (request.core) options.core = narrowed("--core", *request.core);
  if (seed) options.seed = *seed;
  return options;
}

}  // namespace betwixt
