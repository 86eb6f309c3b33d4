#include "drivers/analysis/clustering/cluster_folder.hpp"

#include <fmt/format.h>

#include <array>
#include <map>

#include "drivers/analysis/clustering/cluster_formats.hpp"
#include "drivers/analysis/clustering/tree_formats.hpp"
#include "drivers/base/render/drawing.hpp"
#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

/// All that a clustering may write.
constexpr std::array our_files{clustering_file_name,   "membership.csv",       "network.graphml",
                               "dendrogram.nwk",       "linkage.tsv",          "modularity.csv",
                               "tie-orders.csv",       "plots/modularity.svg", "plots/modularity.png",
                               "plots/modularity.pdf", "plots/modularity.gp",  "plots/modularity.dat"};

std::map<std::string, std::string> contents_of(const Clustering& clustering, const std::string& json) {
  std::map<std::string, std::string> contents{{clustering_file_name, json},
                                              {"membership.csv", membership_csv(clustering)},
                                              {"network.graphml", to_graphml(clustering)}};
  if (!clustering.division) return contents;
  const Dendrogram& dendrogram = clustering.division->dendrogram;
  const std::vector<Merge> merges = merge_tree(clustering.network.graph, dendrogram.removals);
  contents["dendrogram.nwk"] = to_newick(merges, clustering.network.names);
  contents["linkage.tsv"] = to_linkage(merges);
  contents["modularity.csv"] = cuts_csv(dendrogram);
  if (const auto* sensitivity = sensitivity_of(clustering))
    contents["tie-orders.csv"] = tie_orders_csv(*sensitivity);
  return contents;
}

/// Permissions do not tell of a read-only or full file system; a real write does.
void require_writable(const fs::path& folder) {
  try {
    const TemporaryFolder trial(folder);
    write_file(trial.path() / "trial", "trial");
  } catch (const RunError& error) {
    throw WriteError(fmt::format("{}; choose another --out", error.what()));
  }
}

}  // namespace

ClusterFolder::ClusterFolder(const fs::path& folder, ExistingFiles existing)
    : folder_(folder), lock_(folder) {
  std::error_code ignored;
  for (const char* name : our_files) {
    const fs::file_status status = fs::symlink_status(folder / name, ignored);
    if (fs::is_directory(status)) {
      throw InputError(fmt::format("{} is a folder; choose another --out", (folder / name).string()));
    }
    if (fs::exists(status) && existing == ExistingFiles::refuse) {
      throw InputError(fmt::format("{} already holds {}; choose another --out, or add --overwrite",
                                   folder.string(), name));
    }
  }
  require_writable(folder);
  if (fs::exists(fs::symlink_status(folder / "plots", ignored))) require_writable(folder / "plots");
}

std::vector<std::string> ClusterFolder::write(const Clustering& clustering, const std::string& json,
                                              const std::string& network_label) const {
  // All is written aside first, so that a full disk leaves an earlier clustering whole and unmixed.
  const TemporaryFolder draft(folder_);
  for (const auto& [name, content] : contents_of(clustering, json)) write_file(draft.path() / name, content);
  std::vector<std::string> notices;
  std::string plot_failure;
  if (clustering.division) {
    Drawing drawing(draft.path());
    const std::string subtitle = fmt::format("{}, {}", network_label, clustering.method);
    Page page{.blocks = {Gallery{drawing.add(modularity_figure(*clustering.division, subtitle))}}};
    try {
      if (!drawing.draw(page)) {
        notices.push_back(
            fmt::format("there is no plot, as gnuplot was not found; install it, and run "
                        "'gnuplot modularity.gp' in {}",
                        (folder_ / "plots").string()));
      }
    } catch (const RunError& error) {
      plot_failure = error.what();
    }
    make_folder(folder_ / "plots");
  }
  for (const std::string_view name : our_files) {
    const bool is_spoilt = !plot_failure.empty() && name.starts_with("plots/");
    if (!is_spoilt && fs::exists(draft.path() / name)) {
      fs::rename(draft.path() / name, folder_ / name);
    } else {
      fs::remove(folder_ / name);
    }
  }
  if (plot_failure.empty()) return notices;
  throw RunError(
      fmt::format("the clustering is in {}, but its plot failed: {}", folder_.string(), plot_failure));
}

}  // namespace betwixt
