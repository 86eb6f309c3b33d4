#include <fmt/format.h>

#include <exception>
#include <memory>

#include "drivers/analysis/clustering/cluster_folder.hpp"
#include "drivers/analysis/clustering/cluster_formats.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/cli/command_table.hpp"
#include "drivers/cli/edge_removal.hpp"
#include "drivers/cli/execution_options.hpp"
#include "drivers/cli/multilevel.hpp"
#include "drivers/cli/network_options.hpp"
#include "drivers/cli/results.hpp"
#include "drivers/cli/terminal.hpp"
#include "drivers/harness/tasks/task_table.hpp"

namespace betwixt {
namespace {

struct ClusterRequest {
  NetworkRequest network;
  ExecutionRequest execution;
  MethodRequest method;
  RemovalRequest removal;
  MultilevelRequest multilevel;
  std::filesystem::path out;
  bool json = false;

  [[nodiscard]] bool is_multilevel() const { return method.method == "multilevel"; }
};

/// The name of an option that asks for more than one thread without an engine; empty if there is none.
/// --threads is not one: it is a limit, which one thread keeps.
std::string any_beyond_sequential(const ExecutionRequest& request) {
  const ExecutionRequest unset;
  if (!request.kernel.empty() && request.kernel != "sequential") return "--kernel";
  if (request.ranks.value_or(1) != 1) return "--ranks";
  if (request.engine != unset.engine) return "--engine";
  if (request.shares != unset.shares) return "--shares";
  if (request.memory_budget != unset.memory_budget) return "--memory-budget";
  return request.vector_target.empty() ? "" : "--vector-target";
}

/// Refuses all that is wrong whatever the network.
Execution check_request(const ClusterRequest& request) {
  if (request.method.overwrite && request.out.empty() && request.removal.checkpoint.empty()) {
    throw InputError("--overwrite needs --out DIR or --checkpoint FILE");
  }
  if (!request.is_multilevel()) {
    refuse_multilevel_options(request.multilevel);
    check_removal_request(request.removal, request.method);
    return suited_to(*make_task(request.method.method), request.network, choose_execution(request.execution));
  }
  for (const std::string& option : {any_given(request.removal), any_beyond_sequential(request.execution)}) {
    if (option.empty()) continue;
    throw InputError(fmt::format(
        "{} does not apply to --method multilevel, which removes no edges and runs on one thread", option));
  }
  if (choose_execution(request.execution).threads > 1 && request.execution.threads) {
    print_notice("--method multilevel uses only one of the threads");
  }
  return suited_to(*multilevel_task(), request.network, {.engine = "none"});
}

Clustering find_clusters(const ClusterRequest& request, Network network, const Execution& execution) {
  const MethodRequest& method = request.method;
  if (!request.is_multilevel())
    return cluster_by_removal(std::move(network), request.removal, method, execution);
  MultilevelOutcome outcome = cluster_multilevel(std::move(network), request.multilevel, method.clusters,
                                                 method.seed, request.network);
  return {.method = method.method,
          .network = std::move(outcome.network),
          .partition = std::move(outcome.partition),
          .seconds = outcome.seconds,
          .multilevel_json = std::move(outcome.json_fields)};
}

void print_text(const Clustering& clustering) {
  const TieSensitivity* const sensitivity = sensitivity_of(clustering);
  fmt::print("{}",
             sensitivity != nullptr ? stability_lines(clustering, *sensitivity) : cluster_lines(clustering));
  const std::uint32_t clusters = clustering.partition.group_count;
  const bool resumed = clustering.division && clustering.division->resumed > 0;
  print_notice(fmt::format("{}, modularity {:.4f}, in {:.3f} s{}", counted(clusters, "cluster"),
                           modularity_of(clustering), clustering.seconds,
                           resumed ? " since the checkpoint" : ""));
}

ExitStatus run_cluster(const ClusterRequest& request) {
  const Execution execution = check_request(request);
  Network network = load_requested(request.network);
  std::optional<ClusterFolder> folder;
  if (!request.out.empty()) {
    folder.emplace(request.out, request.method.overwrite ? ExistingFiles::replace : ExistingFiles::refuse);
  }
  const Clustering clustering = find_clusters(request, std::move(network), execution);
  const std::string json = request.json || folder ? to_json(clustering, execution) : "";

  // The files go first, as a closed pipe ends the program; but their failure must not cost the answer.
  std::exception_ptr failure;
  try {
    if (folder) {
      const std::string label = std::filesystem::path(request.network.source.name).filename();
      for (const std::string& notice :
           folder->write(clustering, json, label == "-" ? "standard input" : label)) {
        print_notice(notice);
      }
      print_notice(fmt::format("the files are in {}", request.out.string()));
    }
  } catch (const std::runtime_error&) {
    failure = std::current_exception();
  }
  request.json ? fmt::print("{}", json) : print_text(clustering);
  if (failure) std::rethrow_exception(failure);
  return ExitStatus::success;
}

}  // namespace

Command cluster_command() {
  const auto request = std::make_shared<ClusterRequest>();
  MethodRequest& method = request->method;
  std::vector<Option> options{
      {"--method", "How to cluster", &method.method, {"girvan-newman", "gmean", "multilevel"}},
      {"--clusters", "Stop at this many clusters, whatever their modularity", &method.clusters},
      {"--seed", "For random tie orders and matchings; by default 1", &method.seed},
      {"--out", "A folder for the membership table, GraphML, dendrogram and plot", &request->out},
      {"--overwrite", "Replace an earlier clustering's files and checkpoint", &method.overwrite},
      json_option(request->json)};
  give_heading(options, "Options");
  add_removal_options(options, request->removal);
  give_heading(options, "Girvan-Newman and Gmean");
  add_multilevel_options(options, request->multilevel);
  give_heading(options, "Multilevel");
  add_network_options(options, request->network);
  give_heading(options, "Reading the network");
  add_execution_options(options, request->execution);
  give_heading(options, "Computing");
  return {.name = "cluster",
          .summary = "Divide a network into clusters, largest first",
          .example =
              "betwixt cluster dip-yeast\n"
              "betwixt cluster network.tsv --method gmean --out results/gmean\n"
              "betwixt cluster network.tsv --clusters 20 --threads 8 --json\n"
              "betwixt cluster network.tsv --tie-orders 20 --checkpoint run.checkpoint --resume\n"
              "betwixt cluster dip-yeast-orf --method multilevel --clusters 60",
          .options = std::move(options),
          .run = [request] { return run_cluster(*request); }};
}

}  // namespace betwixt
