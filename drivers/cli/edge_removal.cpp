#include "drivers/cli/edge_removal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "drivers/analysis/clustering/checkpoint.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/valued_task.hpp"

namespace betwixt {
namespace {

constexpr double default_checkpoint_seconds = 10;
constexpr std::uint64_t most_tie_orders = 10'000;

StopRule stop_rule(const RemovalRequest& request, const MethodRequest& method, const Graph& graph) {
  StopRule stop{.max_removals = request.max_removals,
                .modularity = request.stop_modularity,
                .geometric_mean = method.method == "gmean"};
  if (!method.clusters) return stop;
  const std::uint32_t components = connected_components(graph).group_count;
  if (*method.clusters < components || *method.clusters > graph.vertex_count()) {
    throw InputError(fmt::format("--clusters must be from {} (the components) to {} (the vertices), not {}",
                                 components, graph.vertex_count(), *method.clusters));
  }
  stop.clusters = static_cast<std::uint32_t>(*method.clusters);
  return stop;
}

/// The rule whose clusters are reported, then the random ones that test it, none of which repeats it.
std::vector<TieRule> tie_rules(const RemovalRequest& request, const MethodRequest& method) {
  std::uint64_t seed = method.seed.value_or(1);
  std::vector<TieRule> rules(1);
  rules[0].order = find_named<TieOrder>(request.ties).value_or(TieOrder::input);
  if (rules[0].order == TieOrder::random) rules[0].seed = seed++;
  while (rules.size() <= request.tie_orders.value_or(0)) rules.push_back({TieOrder::random, seed++});
  return rules;
}

/// All that decides the removals. The kernel and the engine do not.
std::vector<CheckpointSetting> settings_of(const Network& network, const RemovalRequest& request,
                                           const MethodRequest& method) {
  std::vector<CheckpointSetting> settings{network_setting(network),
                                          {"--method", method.method},
                                          {"--ties", name_of(tie_rules(request, method)[0].order)}};
  const auto add = [&](const char* name, const auto& value) {
    if (value) settings.push_back({name, fmt::format("{}", *value)});
  };
  if (request.ties == "random" || request.tie_orders) add("--seed", std::optional(method.seed.value_or(1)));
  add("--clusters", method.clusters);
  add("--max-removals", request.max_removals);
  add("--stop-modularity", request.stop_modularity);
  return settings;
}

std::optional<CheckpointFile> open_checkpoint(const Network& network, const RemovalRequest& request,
                                              const MethodRequest& method) {
  if (request.checkpoint.empty()) return std::nullopt;
  std::error_code ignored;
  if (request.resume && !std::filesystem::exists(request.checkpoint, ignored)) {
    print_notice(
        fmt::format("there is no {} yet, so the run starts from the beginning", request.checkpoint.string()));
  }
  const ExistingCheckpoint existing = request.resume     ? ExistingCheckpoint::resume
                                      : method.overwrite ? ExistingCheckpoint::replace
                                                         : ExistingCheckpoint::refuse;
  return CheckpointFile(request.checkpoint, network.graph, settings_of(network, request, method), existing,
                        request.checkpoint_seconds.value_or(default_checkpoint_seconds));
}

/// Makes one run for each tie rule, in order, under one progress bar and one checkpoint.
class Runs {
 public:
  Runs(const Network& network, const StopRule& stop, const Execution& execution,
       std::optional<CheckpointFile> checkpoint)
      : network_(network), stop_(stop), execution_(execution), checkpoint_(std::move(checkpoint)) {}

  Division next(const TieRule& ties, std::string_view stage) {
    const Graph& graph = network_.graph;
    GirvanNewmanOptions options{.stop = stop_, .tie_rank = tie_ranks(graph, network_.names, ties)};
    if (checkpoint_) options.resume_from = checkpoint_->begin_run(made_);
    if (made_++ == 0 && !options.resume_from.empty()) {
      print_notice(fmt::format("resuming after {} removals", options.resume_from.size()));
    }
    const std::size_t most = std::min<std::size_t>(graph.edge_count(), stop_.max_removals.value_or(SIZE_MAX));
    const auto on_removed = [&](std::size_t made, const Removal& removal) {
      if (checkpoint_) checkpoint_->add(removal);
      bar_.show(made, most, stage);
      warn_once_of_hours(bar_.seconds_left(most).value_or(0));
    };
    Computed computed = compute(graph, with_values(girvan_newman_task(options), network_), execution_,
                                on_removed, bar_.for_pass("first scores"));
    seconds_ = computed.seconds;
    auto& dendrogram = editable<Dendrogram>(computed.answer);
    const Cut cut = chosen_cut(dendrogram, stop_);
    return {std::move(dendrogram), cut, ties, options.resume_from.size()};
  }

  /// Of the last run.
  [[nodiscard]] double seconds() const { return seconds_; }

  void finish() {
    if (checkpoint_) checkpoint_->save();
  }

 private:
  void warn_once_of_hours(double seconds_left) {
    if (seconds_left < 3600 || std::exchange(has_warned_, true)) return;
    print_notice(fmt::format("at this pace the run takes {}, though later removals are usually quicker{}",
                             duration_text(seconds_left),
                             checkpoint_ ? "" : "; --checkpoint FILE lets you stop it and resume"));
    print_notice("--method multilevel takes seconds, but it is another method and gives other clusters");
  }

  const Network& network_;
  StopRule stop_;
  const Execution& execution_;
  std::optional<CheckpointFile> checkpoint_;
  ProgressBar bar_{"edges removed"};
  std::size_t made_ = 0;
  double seconds_ = 0;
  bool has_warned_ = false;
};

/// The option that ended a run before its last edge; empty if Gmean's rule did.
std::string_view limit_reached(const Dendrogram& dendrogram, const StopRule& stop) {
  const std::size_t made = dendrogram.removals.size();
  if (dendrogram.cuts.back().clusters == stop.clusters) return "--clusters";
  if (made == stop.max_removals) return "--max-removals";
  const auto had_passed = [&](const Cut& cut) {
    return stop.modularity && cut.modularity > *stop.modularity &&
           std::max<std::size_t>(cut.removals, 1) < made;
  };
  return std::ranges::any_of(dendrogram.cuts, had_passed) ? "--stop-modularity" : "";
}

void explain_ending(const Graph& graph, const Dendrogram& dendrogram, const StopRule& stop) {
  const Cut best = best_cut(dendrogram);
  if (stop.modularity && best.modularity <= *stop.modularity) {
    print_notice(fmt::format("modularity never exceeded {}; its highest was {:.4f}", *stop.modularity,
                             best.modularity));
  }
  const std::size_t made = dendrogram.removals.size();
  if (made == graph.edge_count()) {
    if (stop.geometric_mean)
      print_notice("the top score never fell below the geometric mean, so every edge went");
    return;
  }
  const std::string_view limit = limit_reached(dendrogram, stop);
  if (limit.empty()) {
    print_notice(fmt::format("the top score fell below the geometric mean, {:.6g}, after {} of {} removals",
                             dendrogram.threshold, made, graph.edge_count()));
  } else if (stop.geometric_mean) {
    print_notice(fmt::format("{} ended the run, after {} removals, and not the geometric mean", limit, made));
  }
  if (const std::uint32_t clusters = dendrogram.cuts.back().clusters;
      stop.clusters && clusters < *stop.clusters) {
    print_notice(fmt::format("{} was reached at {} of the {} clusters",
                             limit.empty() ? "the geometric mean" : limit, clusters, *stop.clusters));
  }
  if (!stop.clusters && !stop.geometric_mean) {
    print_notice(
        fmt::format("stopped after {} of {} removals; a later cut may be better", made, graph.edge_count()));
  }
}

}  // namespace

void add_removal_options(std::vector<Option>& options, RemovalRequest& request) {
  options.insert(
      options.end(),
      {{"--max-removals", "Stop after removing this many edges", &request.max_removals},
       {"--stop-modularity", "Stop one removal after modularity exceeds this, such as 0.8",
        &request.stop_modularity},
       {"--ties",
        "Which of several tied edges goes first; by default, input",
        &request.ties,
        {tie_order_names.begin(), tie_order_names.end()}},
       {"--tie-orders", "Test the clusters under this many random tie orders", &request.tie_orders},
       {"--checkpoint", "Keep the removals so far in this file", &request.checkpoint},
       {"--checkpoint-every", "Seconds between saves; by default 10, and 0 saves every removal",
        &request.checkpoint_seconds},
       {"--resume", "Go on from the checkpoint, if there is one", &request.resume}});
}

std::string any_given(const RemovalRequest& request) {
  if (request.max_removals) return "--max-removals";
  if (request.stop_modularity) return "--stop-modularity";
  if (!request.ties.empty()) return "--ties";
  if (request.tie_orders) return "--tie-orders";
  if (!request.checkpoint.empty()) return "--checkpoint";
  if (request.checkpoint_seconds) return "--checkpoint-every";
  return request.resume ? "--resume" : "";
}

void check_removal_request(const RemovalRequest& request, const MethodRequest& method) {
  if (const auto& q = request.stop_modularity; q && !(*q >= 0 && *q < 1)) {
    throw InputError(fmt::format("--stop-modularity must be at least 0 and below 1, not {}", *q));
  }
  if (const auto& orders = request.tie_orders; orders && (*orders < 1 || *orders > most_tie_orders)) {
    throw InputError(fmt::format("--tie-orders must be from 1 to {}, not {}", most_tie_orders, *orders));
  }
  if (method.seed && request.ties != "random" && !request.tie_orders) {
    print_notice("--seed matters only with --ties random or --tie-orders");
  }
  if (request.checkpoint.empty() && (request.resume || request.checkpoint_seconds)) {
    throw InputError(
        fmt::format("{} needs --checkpoint FILE", request.resume ? "--resume" : "--checkpoint-every"));
  }
  if (request.checkpoint_seconds.value_or(0) < 0) throw InputError("--checkpoint-every must be 0 or more");
}

Clustering cluster_by_removal(Network network, const RemovalRequest& request, const MethodRequest& method,
                              const Execution& execution) {
  Clustering clustering{.method = method.method, .network = std::move(network)};
  const Graph& graph = clustering.network.graph;
  const StopRule stop = stop_rule(request, method, graph);
  const std::vector<TieRule> rules = tie_rules(request, method);
  Runs runs(clustering.network, stop, execution, open_checkpoint(clustering.network, request, method));

  Division& division = clustering.division.emplace(runs.next(rules[0], ""));
  clustering.seconds = runs.seconds();
  clustering.partition = clusters_at(graph, division.dendrogram, division.cut);
  explain_ending(graph, division.dendrogram, stop);
  if (rules.size() > 1) {
    TieSensitivity& sensitivity = division.sensitivity.emplace(clustering.partition);
    for (std::size_t order = 1; order < rules.size(); ++order) {
      const Division other =
          runs.next(rules[order], fmt::format("tie order {} of {}", order, rules.size() - 1));
      sensitivity.add(rules[order].seed.value_or(0), other.cut,
                      clusters_at(graph, other.dendrogram, other.cut));
    }
  }
  runs.finish();
  return clustering;
}

}  // namespace betwixt
