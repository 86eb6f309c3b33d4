#include "drivers/report/report.hpp"

#include <fmt/core.h>

#include <tuple>

#include "drivers/report/curve_figures.hpp"
#include "drivers/report/curve_tables.hpp"
#include "drivers/report/drawing.hpp"
#include "drivers/report/labels.hpp"
#include "drivers/report/provenance.hpp"
#include "drivers/report/races.hpp"
#include "drivers/report/scaling_figures.hpp"
#include "drivers/report/scaling_tables.hpp"
#include "drivers/report/simulation_tables.hpp"
#include "drivers/system/errors.hpp"
#include "drivers/system/files.hpp"

namespace betwixt {
namespace {

/// The page, the terminal's text and the figures, which grow together.
struct Draft {
  Page page;
  std::string terminal;
  Drawing drawing;

  void add(const std::vector<Block>& blocks) {
    page.blocks.insert(page.blocks.end(), blocks.begin(), blocks.end());
  }
  void print(const Table& table) { terminal += (terminal.empty() ? "" : "\n") + to_terminal(table); }
  void show(const Table& table) {
    add({table});
    print(table);
  }
};

std::vector<std::string> shortcomings(const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  std::vector<std::string> notices;
  const auto count = [&](std::string_view what, auto applies) {
    const auto points = std::ranges::count_if(rows, applies);
    if (points > 0) notices.push_back(fmt::format("{} of {} points {}.", points, rows.size(), what));
  };
  const auto is_wrong = [](const ScalingRow& row) { return row.status == run_status::wrong_answer; };
  const auto is_unfinished = [](const ScalingRow& row) {
    return row.status == point_status::not_run || row.status == point_status::incomplete;
  };
  count("gave a wrong answer, and so no time", is_wrong);
  count("failed, and so gave no time",
        [&](const ScalingRow& row) { return !row.timed() && !is_wrong(row) && !is_unfinished(row); });
  count("ran fewer times than planned", is_unfinished);
  count("gave no speedup, for lack of a sequential time of the same engine and basis",
        [](const ScalingRow& row) { return row.timed() && !row.speedup && row.point.kernel != peer_kernel; });
  if (!manifest.skipped.empty()) {
    notices.push_back(
        fmt::format("Skipped points: {}. The report lists them, with the reasons.", manifest.skipped.size()));
  }
  return notices;
}

std::string engine_heading(const ScalingRow& row) {
  return row.point.kernel == peer_kernel ? "peers" : row.point.engine + " engine";
}

/// A long curve gets figures of its own. The ends of the short measured ones share one.
std::vector<Block> explanation(Drawing& drawing, const Manifest& manifest,
                               const std::vector<ScalingRow>& rows) {
  Gallery gallery;
  const auto show = [&](const std::optional<Figure>& figure) {
    if (figure) gallery.push_back(drawing.add(*figure));
  };
  std::vector<Curve> curves = explain_curves(rows);
  std::erase_if(curves, [](const Curve& curve) { return curve.rows.back().point.processors() == 1; });
  if (curves.empty()) return {};
  std::vector<ScalingRow> ends;
  for (const Curve& curve : curves) {
    if (curve.rows.size() <= 2 && curve.first_point().basis == "measured") {
      ends.push_back(curve.rows.back());
    } else if (curve.first_point().network.empty()) {
      show(split_figure(manifest, curve.rows));
      show(fit_figure(manifest, curve));
    }
  }
  show(split_figure(manifest, ends));
  return {gallery, limits_table(manifest, curves)};
}

void add_scaling(Draft& draft, const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  if (rows.empty()) return;
  draft.add({Heading{"Scaling"}});
  const auto workload = [](const ScalingRow& row) { return std::tie(row.point.dataset, row.point.task); };
  for (const auto& of_workload : grouped(rows, workload)) {
    const Point& point = of_workload[0].point;
    const std::string subject = fmt::format("{}, {}", dataset_label(manifest, point.dataset), point.task);
    for (const auto& of_engine : grouped(of_workload, engine_heading)) {
      const std::string title = fmt::format("{}: {}", subject, engine_heading(of_engine[0]));
      Gallery gallery;
      for (const auto quantity :
           {ScalingQuantity::speedup, ScalingQuantity::efficiency, ScalingQuantity::time}) {
        if (of_engine[0].point.kernel == peer_kernel) break;
        if (const auto figure = scaling_figure(quantity, manifest, of_engine))
          gallery.push_back(draft.drawing.add(*figure));
      }
      draft.add({Heading{title, 3}, gallery});
      draft.add(explanation(draft.drawing, manifest, of_engine));
      draft.add({scaling_table(of_engine)});
      for (const auto& there :
           grouped(of_engine, [](const ScalingRow& row) { return platform_label(row.point); })) {
        const std::string platform = platform_label(there[0].point);
        draft.print(
            brief_scaling_table(there, platform.empty() ? title : fmt::format("{}, on {}", title, platform)));
      }
    }
  }
  draft.terminal += "\nr×t is ranks × threads. Seconds are medians; brackets hold confidence intervals.\n";
}

void add_validation(Draft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  const auto workloads = grouped(
      validate(points), [](const Validation& one) { return std::tie(one.point.dataset, one.point.task); });
  if (workloads.empty()) return;
  draft.add(
      {Heading{"Error of the simulator and the model"},
       Paragraph{"Points within this machine were both measured and predicted, in the same rounds. Nothing "
                 "was fitted to the measured times."}});
  for (const auto& validations : workloads) draft.show(validation_table(manifest, validations));
}

std::vector<std::vector<Race>> by_workload(const std::vector<Race>& races) {
  return grouped(races, [](const Race& race) { return std::tie(race.ours.dataset, race.ours.task); });
}

void add_races(Draft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  const Paragraph key{"Times are medians in seconds, from this one run. r×t is ranks × threads."};
  const auto engines = by_workload(race_engines(points));
  if (!engines.empty()) draft.add({Heading{"Tuned against reference"}, key});
  for (const auto& races : engines) draft.show(engine_race_table(manifest, races));

  const auto peers = by_workload(race_peers(points));
  const auto passes = by_workload(race_peer_passes(points));
  if (!peers.empty() || !passes.empty()) draft.add({Heading{"Against peers"}, key});
  for (const auto& races : peers) {
    draft.add({Gallery{draft.drawing.add(peer_figure(manifest, races))}});
    draft.show(peer_table(manifest, races));
  }
  for (const auto& races : passes) draft.show(peer_pass_table(manifest, races));
}

void add_gaps(Draft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  const Table problems = problem_table(manifest, points);
  if (!problems.rows.empty()) draft.add({Heading{"Failed and unfinished points"}, problems});
  if (!manifest.skipped.empty()) draft.add({Heading{"Skipped points"}, skipped_table(manifest)});
}

/// Puts the notices at the head of the page.
void write_pages(const std::filesystem::path& folder, Page page, const std::vector<std::string>& notices) {
  for (std::size_t index = notices.size(); index-- > 0;)
    page.blocks.insert(page.blocks.begin(), Warning{notices[index]});
  write_file(folder / "scaling.md", to_markdown(page));
  write_file(folder / "report.html", to_html(page));
}

}  // namespace

ReportSummary write_report(const std::filesystem::path& folder) {
  const Results results = load_results(folder);
  const Manifest& manifest = results.manifest;
  const std::vector<PointResult> points = collect_points(results);
  const std::vector<ScalingRow> rows = analyse_scaling(points);
  write_file(folder / "scaling.csv", to_csv(scaling_data(manifest, rows)));
  write_file(folder / "fits.csv", to_csv(fit_data(explain_curves(rows))));

  Draft draft{.page = {.title = manifest.name}, .drawing = Drawing(folder)};
  if (!manifest.description.empty()) draft.add({Paragraph{manifest.description}});
  draft.add({Paragraph{fmt::format("Started {}, with betwixt {}, on {}.", manifest.started,
                                   manifest.build.version, manifest.machine.cpu_model)}});
  add_scaling(draft, manifest, rows);
  add_validation(draft, manifest, points);
  add_races(draft, manifest, points);
  add_gaps(draft, manifest, points);
  draft.add(simulation_section(manifest));
  draft.add(dataset_section(manifest));
  draft.add(machine_section(manifest));
  draft.add(method_section(results, points));

  std::vector<std::string> notices = shortcomings(manifest, rows);
  try {
    if (!draft.drawing.draw(draft.page)) {
      notices.emplace_back(
          "There are no figures, as gnuplot was not found. Install it, then run 'betwixt report' on the "
          "folder.");
    }
  } catch (const RunError& error) {
    notices.emplace_back("There are no figures, as gnuplot failed.");
    write_pages(folder, draft.page, notices);
    throw RunError(
        fmt::format("the tables are in {}, but the figures failed: {}", folder.string(), error.what()));
  }
  write_pages(folder, draft.page, notices);
  return {draft.terminal, notices, folder / "report.html"};
}

}  // namespace betwixt
