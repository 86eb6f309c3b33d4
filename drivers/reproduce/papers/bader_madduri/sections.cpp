#include <fmt/format.h>

#include <cmath>

#include "drivers/analysis/topology/survey_report.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/reproduce/papers/bader_madduri/parts.hpp"

namespace betwixt::bader_madduri {
namespace {

using Figures = std::vector<std::optional<Figure>>;
using Names = std::vector<std::string>;

std::vector<Profile> profiles_of(const Evidence& evidence, const Names& names) {
  std::vector<Profile> profiles;
  for (const std::string& name : names) {
    if (const Study* const study = evidence.find_study(name)) profiles.push_back(stored_profile(*study));
  }
  return profiles;
}

std::optional<Figure> numbered(int number, std::optional<Figure> figure) {
  if (!figure) return figure;
  figure->name = fmt::format("figure-{} {} {}", number, figure->name, figure->subtitle);
  figure->title = fmt::format("Fig. {}: {}", number, figure->title);
  return figure;
}

Figures one_each(Profiles profiles, std::optional<Figure> (*draw)(const Profile&), Figures figures = {}) {
  for (const Profile& profile : profiles) figures.push_back(draw(profile));
  return figures;
}

void add_figures(ReproductionPage& page, int number, const char* heading, Figures figures) {
  for (std::optional<Figure>& figure : figures) figure = numbered(number, std::move(figure));
  page.add(Heading{fmt::format("Figure {}: {}", number, heading), 3});
  page.add_figures(std::move(figures));
}

struct Line {
  const char* heading;
  const char* measure;
  double factor = 1;
};

/// A column for each study, with the median over its seeds.
Table measures_table(const Evidence& evidence, const Names& names, const std::vector<Line>& lines) {
  Table table{.columns = {{"Statistic"}}};
  for (const Line& line : lines) table.rows.push_back({line.heading});
  for (const std::string& name : names) {
    const Study* const study = evidence.find_study(name);
    if (study == nullptr) continue;
    table.columns.push_back(numbers(name));
    for (std::size_t row = 0; row < lines.size(); ++row) {
      const Spread seeds = spread_of(study->values(lines[row].measure));
      const auto text = [&](double value) {
        value *= lines[row].factor;
        return value == std::round(value) ? precise(value) : rounded(value);
      };
      std::string cell = text(typical(*study, lines[row].measure).value);
      if (seeds.least < seeds.most) cell += fmt::format(" ({} to {})", text(seeds.least), text(seeds.most));
      table.rows[row].push_back(std::move(cell));
    }
  }
  return table;
}

const std::vector<Line> compared{{"Proteins", "vertices"},
                                 {"Interactions", "edges"},
                                 {"Degree 1 (%)", "degree-1", 100},
                                 {"Highest degree", "top-degree"},
                                 {"Slope of the degree distribution", "degree-slope"},
                                 {"Clustering, mean over the degrees", "clustering"},
                                 {"Assortativity", "assortativity"},
                                 {"Highest core number", "max-core"},
                                 {"Correlation of degree and betweenness", "correlation"},
                                 {"Bottlenecks (%)", "bottlenecks", 100},
                                 {"Low degree, within 1.5 orders of the top (%)", "near-the-top", 100},
                                 {"Spread of betweenness at low degree", "spread"}};

std::optional<Figure> spread_figure(Profiles profiles) {
  Figure figure{.name = "spread",
                .title = "Spread of betweenness",
                .caption = "At each degree that has 20 proteins or more.",
                .x = degree_axis(),
                .y = {.label = "Standard deviation / mean", .includes = {0}}};
  for (const Profile& profile : profiles) {
    Series series = by_degree(profile, [](const DegreeClass& group) -> std::optional<Estimate> {
      if (const auto spread = relative_spread(group)) return Estimate{*spread};
      return std::nullopt;
    });
    series.look = figure.series.size();
    figure.series.push_back(std::move(series));
  }
  return unless_empty(std::move(figure));
}

void show_models(ReproductionPage& page, const Evidence& evidence, Match match) {
  Names names{human_network};
  std::string commands;
  for (const DensityKnob& knob : models) {
    const Study* const study = evidence.find_study(model_study(knob.model, match));
    if (study == nullptr) continue;
    names.push_back(model_study(knob.model, match));
    commands += fmt::format(" 'generate {} {}', seeds 1 to {}.", knob.model, study->text("options"),
                            study->values("vertices").size());
  }
  if (commands.empty() || evidence.find_study(human_network) == nullptr) return;
  const bool by_slope = match == Match::degree_slope;
  const std::vector<Profile> profiles = profiles_of(evidence, names);
  Figures figures = one_each(Profiles(profiles).last(names.size() - 1), betweenness_figure);
  figures.insert(figures.end(), {spread_figure(profiles), degree_distribution_figure(profiles)});
  for (std::optional<Figure>& figure : figures) {
    if (figure && by_slope) figure->name.insert(0, "by slope ");
  }
  add_figures(page, 12,
              by_slope ? "the models, matched by slope as in the paper, each with seed 1"
                       : "a second reading, with the models matched by mean degree",
              std::move(figures));
  Table table = measures_table(evidence, names, compared);
  table.title = fmt::format("Figure 12: the human network, and the models matched to its {}",
                            by_slope ? "slope" : "mean degree");
  table.note = "Measured on largest components: the median over the seeds, and their range." + commands;
  if (by_slope) table.note += " A model that no setting gives the slope is matched by mean degree.";
  page.add_table(by_slope ? "figure-12 by slope" : "figure-12", table);
}

void show_networks(ReproductionPage& page, const Evidence& evidence) {
  const Names names(real_networks.begin(), real_networks.end());
  const std::vector<Profile> stored = profiles_of(evidence, names);
  if (stored.empty()) return;
  const Profiles all(stored);
  const std::size_t humans = stored.front().label == human_network ? 1 : 0;
  Table table = measures_table(evidence, names, compared);
  table.title = "The three networks";
  table.note =
      "Measured on largest components. A bottleneck has at most its network's mean degree, and is in the top "
      "10% by betweenness.";
  page.add(Heading{"The networks of Section 4", 3});
  page.add_table("networks", table);
  add_figures(page, 4, "degrees", {degree_distribution_figure(all)});
  add_figures(page, 5, "clustering", one_each(all, clustering_figure));
  add_figures(page, 6, "who binds whom", one_each(all, joint_degree_figure, {neighbour_degree_figure(all)}));
  add_figures(page, 7, "betweenness in the human network", one_each(all.first(humans), betweenness_figure));
  add_figures(page, 8, "betweenness in yeast", one_each(all.subspan(humans), betweenness_figure));
  add_figures(page, 9, "betweenness of cut vertices", one_each(all, cut_vertex_betweenness_figure));
  add_figures(page, 10, "cut vertices", {cut_vertex_share_figure(all)});
  add_figures(page, 11, "betweenness after pruning", one_each(all, pruned_betweenness_figure));
  for (const Match match : {Match::degree_slope, Match::mean_degree}) show_models(page, evidence, match);
  add_figures(page, 13, "cores", {core_distribution_figure(all), core_by_degree_figure(all)});
}

}  // namespace

void show_biology(ReproductionPage& page, const Evidence& evidence) {
  show_networks(page, evidence);
  if (const Study* const study = evidence.find_study(functions_study)) show_functions(page, *study);
}

}  // namespace betwixt::bader_madduri
