#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/base/render/numbers.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reproduce/papers/narayanan/parts.hpp"

namespace betwixt::narayanan {
namespace {

struct Studied {
  std::string name;
  const Study* study = nullptr;

  [[nodiscard]] std::string cell(const char* key, std::size_t index = 0, int decimals = 0) const {
    return fmt::format("{:.{}f}", study->number(key, index), decimals);
  }
};
using Networks = std::vector<Studied>;

constexpr std::array engines{"reference", "tuned"};
constexpr std::array methods{"Girvan-Newman", "Gmean"};

/// A column for each method, over a tick for each network; `add_network` fills it.
Figure paired_columns(const FigureText& text, Axis y) {
  Figure figure{text.name, text.title, text.subtitle, text.caption, {.label = "Network"}, std::move(y)};
  for (const char* method : methods)
    figure.series.push_back({method, Basis::measured, Mark::columns, figure.series.size()});
  return figure;
}

void add_network(Figure& figure, std::string label, const Estimate& first, const Estimate& second) {
  const auto place = static_cast<double>(figure.x.ticks.size() + 1);
  figure.x.ticks.push_back({place, std::move(label)});
  figure.series[0].data.push_back({{place}, first});
  figure.series[1].data.push_back({{place}, second});
}

std::optional<Figure> figure_1(const Networks& networks, const std::string& engine) {
  Figure figure = paired_columns({"figure-1 " + engine, "After Narayanan and others' Fig. 1: run times",
                                  engine + " engine, one thread", "Gmean's time is read off the whole run."},
                                 {"Seconds", Scale::logarithmic});
  bool any_estimated = false;
  for (const auto& [name, study] : networks) {
    const auto times = best_times(*study, engine);
    if (!times) continue;
    add_network(figure, times->is_estimated ? name + "*" : name, times->whole, times->gmean);
    any_estimated |= times->is_estimated;
  }
  if (figure.x.ticks.empty()) return std::nullopt;
  if (any_estimated) figure.x.label = "Network (* estimated from sampled steps)";
  figure.caption += ' ' + error_bar_note(figure.series);
  return figure;
}

Figure module_figure(const Networks& networks, int figure_number, const char* key, const char* what, Axis y) {
  Figure figure = paired_columns({fmt::format("figure-{}", figure_number),
                                  fmt::format("After Narayanan and others' Fig. {}", figure_number), what,
                                  "Girvan-Newman's cut is that of the highest modularity."},
                                 std::move(y));
  for (const auto& [name, study] : networks)
    add_network(figure, name, {study->number(key, 0)}, {study->number(key, 1)});
  return figure;
}

Table table_1(const Networks& networks) {
  Table table{.title = "Table 1: the networks",
              .columns = {{"Network"},
                          numbers("Vertices"),
                          numbers("Interactions listed"),
                          numbers("Edges"),
                          numbers("Vertices clustered"),
                          numbers("Edges clustered")},
              .note =
                  "Edges are what is left without self-loops and repeats, and the largest component is "
                  "clustered. The metabolic network is the one that the paper cites; those from "
                  "BioGRID are other releases, and dip-fly is our addition."};
  for (const Studied& one : networks) {
    table.rows.push_back({one.name, one.cell("vertices", 0), one.cell("interactions_listed"),
                          one.cell("edges", 0), one.cell("vertices", 1), one.cell("edges", 1)});
  }
  return table;
}

Table time_table(const Networks& networks) {
  Table table{.title = "The time gain τ of each engine",
              .columns = {{"Network"},
                          {"Engine"},
                          {"From"},
                          numbers("Girvan-Newman, s"),
                          numbers("Gmean, s"),
                          numbers("τ, %")},
              .note =
                  "Measured on one thread. Gmean makes the whole run's first removals, so each run gives "
                  "both times. An estimate times single passes at sampled steps, before Gmean's stop and "
                  "after it, and leaves out the rebuilding of components. Where a network has "
                  "enough runs for a 95% interval, they decide."};
  const auto add = [&](const std::string& name, const char* engine, const std::optional<MethodTimes>& times) {
    if (!times) return;
    table.rows.push_back({name, engine, times->origin, with_interval(times->whole),
                          with_interval(times->gmean), with_interval(times->gain)});
  };
  for (const auto& [name, study] : networks) {
    add(name, "reference", estimated_times(*study));
    for (const char* engine : engines) add(name, engine, run_times(*study, engine));
  }
  return with_dagger_explained(std::move(table));
}

Table work_table(const Networks& networks) {
  Table table{
      .title = "What Gmean leaves undone",
      .columns = {{"Network"},
                  numbers("Threshold T"),
                  numbers("Removals"),
                  numbers("Removals saved, %"),
                  numbers("Work saved, %"),
                  numbers("If all were rescored, %")},
      .note =
          "Work is modelled: n (n + m) for each component that is scored. The reference engine scores "
          "only the one that lost the edge. The last column scores them all after every removal, as "
          "the paper words it."};
  for (const Studied& one : networks) {
    table.rows.push_back(
        {one.name, one.cell("threshold", 0, 1), one.cell("removals", 1),
         rounded(100 * (1 - one.study->number("removals", 1) / one.study->number("edges", 1))),
         rounded(one.study->number("work_gain", 0)), rounded(one.study->number("work_gain", 1))});
  }
  return table;
}

Table separate_run_table(const Evidence& evidence) {
  Table table{.title = "The two methods in runs of their own",
              .columns = {{"Network"},
                          {"Engine"},
                          {"Kernel"},
                          numbers("Processors"),
                          {"Basis"},
                          numbers("Girvan-Newman, s"),
                          numbers("Gmean, s"),
                          numbers("τ, %")},
              .note =
                  "These decide nothing: a change in the machine's speed between two runs passes for a gain "
                  "or a loss."};
  const auto found = evidence.timings.find(separate_runs);
  if (found == evidence.timings.end()) return table;
  const std::vector<ScalingRow>& rows = found->second.rows;
  for (const ScalingRow& gmean : rows) {
    Point point = gmean.point;
    point.task = "girvan-newman";
    const auto whole = std::ranges::find(rows, point, &ScalingRow::point);
    const bool is_only_a_baseline =
        point.processors() == 1 && (point.kernel != sequential_kernel || point.basis != Basis::measured);
    if (gmean.point.task != "gmean" || is_only_a_baseline || whole == rows.end() || !whole->timed() ||
        !gmean.timed())
      continue;
    const Estimate gain =
        transformed(time_ratio(gmean, *whole), [](double ratio) { return 100 * (1 - ratio); });
    table.rows.push_back({point.dataset, point.engine, point.kernel, std::to_string(point.processors()),
                          origin_label(point), with_interval(whole->median_seconds),
                          with_interval(gmean.median_seconds), with_interval(gain)});
  }
  return with_dagger_explained(std::move(table));
}

Table module_table(const Networks& networks) {
  Table table{.title = "The modules of each method",
              .columns = {{"Network"},
                          {"Method"},
                          numbers("Removals"),
                          numbers("Modules"),
                          numbers(fmt::format("Of {} or more", least_large_module)),
                          numbers("The largest"),
                          numbers("Q")},
              .note = "Measured. Girvan-Newman's removals are those that give its best cut."};
  for (const Studied& one : networks) {
    for (std::size_t method = 0; method < methods.size(); ++method) {
      table.rows.push_back({one.name, methods.at(method), one.cell("removals", method),
                            one.cell("modules", method), one.cell("large_modules", method),
                            one.cell("largest_module", method), one.cell("modularity", method, 4)});
    }
  }
  return table;
}

Table table_2(const Networks& networks) {
  Table table{.title = "Table 2: how alike the modules are",
              .columns = {{"Network"},
                          numbers("Σ J(A, B)"),
                          numbers("Girvan-Newman modules"),
                          numbers("λ, %"),
                          numbers("NMI"),
                          numbers("Adjusted Rand index")},
              .note =
                  "Measured. λ is the sum of J over all pairs of modules, over the number of Girvan-Newman "
                  "modules. Both methods cut one dendrogram, so the sum always equals the smaller number of "
                  "modules: λ is 100% whenever Gmean cuts later, however much later. The other two scores "
                  "do not have that blind spot."};
  for (const Studied& one : networks) {
    table.rows.push_back({one.name, one.cell("jaccard_sum", 0, 1), one.cell("modules"),
                          rounded(100 * one.study->number("jaccard_lambda")), one.cell("nmi", 0, 3),
                          one.cell("adjusted_rand", 0, 3)});
  }
  return table;
}

}  // namespace

void show(ReproductionPage& page, const Published& published, const Evidence& evidence,
          std::span<const Judgement> /*judgements*/) {
  Networks networks;
  for (const Claim& claim : published.named("figure-4/modularity")) {
    if (const auto found = evidence.studies.find(claim.key); found != evidence.studies.end())
      networks.push_back({claim.key, &found->second});
  }
  if (networks.empty()) return;
  page.add(
      Paragraph{"Our copy of the paper lacks its figures and the cells of its tables, so every value "
                "here is ours, and is judged against the paper's words."});
  page.add_table("table-1", table_1(networks));
  page.add(Heading{"Figure 1: the time that Gmean saves", 3});
  page.add_figures({figure_1(networks, engines[0]), figure_1(networks, engines[1])});
  page.add_table("time-gain", time_table(networks));
  page.add_table("work-saved", work_table(networks));
  page.add_table(separate_runs, separate_run_table(evidence));
  page.add(Heading{"Figures 2 to 4: the modules", 3});
  const Axis count{.label = "Modules", .scale = Scale::logarithmic, .includes = {1}};
  page.add_figures({module_figure(networks, 2, "modules", "all modules", count),
                    module_figure(networks, 3, "large_modules", "modules of at least 15 vertices", count),
                    module_figure(networks, 4, "modularity", "modularity", {.label = "Q"})});
  page.add_table("modules", module_table(networks));
  page.add_table("table-2", table_2(networks));
}

}  // namespace betwixt::narayanan
