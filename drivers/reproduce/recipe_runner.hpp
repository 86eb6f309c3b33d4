#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>

#include "drivers/harness/experiment/running/run_plan.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/forecast.hpp"
#include "drivers/reproduce/recipe.hpp"
#include "drivers/reproduce/whole_run.hpp"

namespace betwixt {

/// One line of what a recipe will do.
struct JobPreview {
  std::string name;
  std::string summary;
  double seconds = 0;
  /// Empty for the clusterings.
  Plan plan;
};

struct RecipeObserver {
  std::function<void(const std::string&)> on_job = [](const std::string&) {};
  SweepObserver sweep;
};

/// By the graph's checksum and the stop rule. Several papers cluster the same networks.
using Dendrograms = std::map<std::pair<std::string, std::optional<double>>, Dendrogram>;

/// Runs a recipe and stores its evidence.
class RecipeRunner {
 public:
  /// Reads every experiment and network, so that whatever is amiss throws InputError before anything runs.
  RecipeRunner(Recipe recipe, const std::filesystem::path& data_dir,
               std::shared_ptr<Dendrograms> dendrograms = std::make_shared<Dendrograms>());

  [[nodiscard]] std::vector<JobPreview> preview(const Forecast& forecast) const;

  /// Does what `folder` still lacks. It goes on past a failed run, and returns how many there are.
  [[nodiscard]] std::size_t run(const std::filesystem::path& folder, const RecipeObserver& observer = {});

 private:
  [[nodiscard]] const Dendrogram& dendrogram_of(const MeasuredNetwork& dataset,
                                                std::optional<double> stop_modularity);
  [[nodiscard]] LoadedExperiment prepare(const TimingJob& job, const std::filesystem::path& folder);

  [[nodiscard]] std::vector<Point> undecided_points(const TimingJob& job,
                                                    const std::filesystem::path& folder) const;
  [[nodiscard]] Study run_study(const StudyJob& job);

  Recipe recipe_;
  std::filesystem::path data_dir_;
  /// By the job's name.
  std::map<std::string, LoadedExperiment> experiments_;
  /// By the name that the jobs give.
  std::map<std::string, MeasuredNetwork> networks_;
  std::shared_ptr<Dendrograms> dendrograms_;
};

/// The catalogue's datasets that the recipe needs and that are not found. Reads none.
[[nodiscard]] std::vector<std::string> missing_datasets(const Recipe& recipe,
                                                        const std::filesystem::path& data_dir);

}  // namespace betwixt
