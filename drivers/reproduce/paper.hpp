#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/reproduce/claim_tables.hpp"
#include "drivers/reproduce/paper_figures.hpp"
#include "drivers/reproduce/recipe.hpp"
#include "drivers/reproduce/reproduction_page.hpp"
#include "drivers/reproduce/timed_curve.hpp"

namespace betwixt {

/// A paper is a file in papers/ with these three functions, experiments/published/NAME.json, its experiments
/// in experiments/papers/NAME/, and a line in `covered_papers`.
struct Paper {
  std::string_view name;
  Recipe (*recipe)(const Published&, Effort);
  Finding (*find)(const Claim&, const Published&, const Evidence&);
  /// Adds the paper's own tables and figures, with ours beside them.
  void (*show)(ReproductionPage&, const Published&, const Evidence&, std::span<const Judgement>);
};

extern const Paper yang_lonardi_paper;
extern const Paper narayanan_paper;
extern const Paper bocu_tabirca_paper;
extern const Paper oliveira_seok_paper;
extern const Paper bader_madduri_paper;

[[nodiscard]] std::vector<std::string> covered_papers();

/// Throws InputError for an unknown paper.
[[nodiscard]] const Paper& find_paper(const std::string& name);

[[nodiscard]] Published published_numbers(const Paper& paper);

/// Of every claim, in the order of the published file.
[[nodiscard]] std::vector<Judgement> judge_all(const Paper& paper, const Published& published,
                                               const Evidence& evidence);

/// The paper's recipe, which knows what is still undecided.
[[nodiscard]] Recipe recipe_of(const Paper& paper, Effort effort);

/// The job of experiments/papers/PAPER/NAME.EFFORT.json, or of NAME.json if there is no such file.
[[nodiscard]] TimingJob paper_timing(std::string_view paper, const std::string& name, Effort effort);

/// The same, with its measured points repeated until their claims are decided, within the effort's budget.
[[nodiscard]] TimingJob repeated_timing(std::string_view paper, const std::string& name, Effort effort);

/// A value of a stored clustering, or why there is none.
[[nodiscard]] Finding from_clustering(const Evidence& evidence, const std::string& name,
                                      const std::function<double(const ClusteringSummary&)>& value);

/// The "vertices" or the "edges" of a timing's network, or why there are none.
[[nodiscard]] Finding network_size(const Evidence& evidence, const std::string& timing,
                                   const std::string& what);

}  // namespace betwixt
