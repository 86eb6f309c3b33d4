#include "drivers/reports/scaling/result_sections.hpp"

#include <fmt/format.h>

#include <tuple>

#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/paired_section.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

bool is_timed_by_phase(const Point& point) { return point.engine == no_engine && !point.is_outside(); }

std::string engine_heading(const ScalingRow& row) {
  return row.point.kernel == peer_kernel ? "peers" : engine_label(row.point);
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
    if (curve.rows.size() <= 2 && curve.first_point().basis == Basis::measured) {
      ends.push_back(curve.rows.back());
    } else if (curve.first_point().network.empty()) {
      show(split_figure(manifest, curve.rows));
      show(fit_figure(manifest, curve));
    }
  }
  show(split_figure(manifest, ends));
  return {gallery, limits_table(manifest, curves)};
}

bool is_in_overview(const ScalingRow& row) {
  return is_predicted(row.point.basis) && is_on_a_curve(row.point);
}

std::string task_and_engine(const ScalingRow& row) { return row.point.task + '\n' + engine_label(row.point); }

/// With predicted points the curves are long, and are first shown side by side.
void add_overview(ReportDraft& draft, const Manifest& manifest, std::vector<ScalingRow> rows) {
  std::erase_if(rows,
                [](const ScalingRow& row) { return !is_on_a_curve(row.point) || row.point.is_outside(); });
  if (std::ranges::any_of(rows, is_in_overview)) draft.add({Heading{"The kernels side by side"}});
  for (const auto& of_method : grouped(rows, task_and_engine)) {
    if (std::ranges::none_of(of_method, is_in_overview)) continue;
    Gallery gallery;
    for (const auto& of_dataset :
         grouped(of_method, [](const ScalingRow& row) { return row.point.dataset; })) {
      if (std::ranges::none_of(of_dataset, is_in_overview)) continue;
      if (const auto figure = scaling_figure(ScalingQuantity::speedup, manifest, of_dataset))
        gallery.push_back(draft.drawing.add(*figure));
    }
    draft.add({gallery});
    draft.show(speedup_overview(manifest, of_method));
  }
}

void add_sizes(ReportDraft& draft, const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  Gallery gallery;
  for (const auto& of_method : grouped(rows, task_and_engine)) {
    if (const auto figure = size_figure(manifest, of_method)) gallery.push_back(draft.drawing.add(*figure));
  }
  if (!gallery.empty()) draft.add({Heading{"Speedup by network size"}, gallery});
}

void add_scaling(ReportDraft& draft, const Manifest& manifest, std::vector<ScalingRow> rows) {
  std::erase_if(rows, [](const ScalingRow& row) { return row.weak || is_timed_by_phase(row.point); });
  if (rows.empty()) return;
  add_overview(draft, manifest, rows);
  add_sizes(draft, manifest, rows);
  draft.add({Heading{"Scaling"}});
  const auto workload = [](const ScalingRow& row) { return std::tie(row.point.dataset, row.point.task); };
  for (const auto& of_workload : grouped(rows, workload)) {
    const std::string subject = workload_label(manifest, of_workload[0].point);
    for (const auto& of_engine : grouped(of_workload, engine_heading)) {
      const std::string title = fmt::format("{}: {}", subject, engine_heading(of_engine[0]));
      Gallery gallery;
      for (const auto quantity :
           {ScalingQuantity::speedup, ScalingQuantity::efficiency, ScalingQuantity::time}) {
        if (of_engine[0].point.kernel == peer_kernel) break;
        if (quantity == ScalingQuantity::speedup && std::ranges::any_of(of_engine, is_in_overview)) continue;
        if (const auto figure = scaling_figure(quantity, manifest, of_engine))
          gallery.push_back(draft.drawing.add(*figure));
      }
      draft.add({Heading{title, 3}, gallery});
      draft.add(explanation(draft.drawing, manifest, of_engine));
      draft.add({scaling_table(of_engine)});
      std::vector<ScalingRow> real = of_engine;
      std::erase_if(real, [](const ScalingRow& row) { return is_predicted(row.point.basis); });
      if (!real.empty()) draft.print(brief_scaling_table(real, title));
    }
  }
  draft.terminal += "\nr×t is ranks × threads. Seconds are medians; brackets hold confidence intervals.\n";
}

void add_weak_scaling(ReportDraft& draft, const Manifest& manifest, std::vector<ScalingRow> rows) {
  std::erase_if(rows, [](const ScalingRow& row) { return !row.weak; });
  if (rows.empty()) return;
  draft.add({Heading{"Weak scaling"},
             Paragraph{"The network grows with the processors. Weak efficiency is vertices times edges per "
                       "second and processor, over the same for the sequential kernel on the first network. "
                       "It takes the work to be in proportion to vertices times edges, which the tuned "
                       "engine's short cuts make only roughly true."}});
  const auto title_of = [&](const ScalingRow& row) {
    return fmt::format("{}, {}: {}", series_or_dataset(manifest, row), row.point.task,
                       engine_label(row.point));
  };
  for (const auto& series : grouped(rows, title_of)) {
    if (const auto figure = scaling_figure(ScalingQuantity::weak_efficiency, manifest, series))
      draft.add({Gallery{draft.drawing.add(*figure)}});
    draft.show(weak_scaling_table(manifest, series, title_of(series[0])));
  }
}

void add_phases(ReportDraft& draft, const Manifest& manifest, std::vector<PointResult> points) {
  std::erase_if(points, [](const PointResult& one) { return !is_timed_by_phase(one.point) || !one.timed(); });
  if (!points.empty()) draft.add({Heading{"Times by phase"}});
  for (const auto& results : grouped(points, [](const PointResult& one) { return one.point.dataset; })) {
    if (const auto figure = phase_figure(manifest, results)) draft.add({Gallery{draft.drawing.add(*figure)}});
    draft.add({phase_table(manifest, results)});
    for (const auto& of_task : grouped(results, [](const PointResult& one) { return one.point.task; }))
      draft.print(brief_phase_table(manifest, of_task));
  }
}

void add_validation(ReportDraft& draft, const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  const auto workloads = grouped(
      validate(rows), [](const Validation& one) { return std::tie(one.point.dataset, one.point.task); });
  if (workloads.empty()) return;
  draft.add({Heading{"Error of the predictions"},
             Paragraph{"Points within this machine were both measured and predicted. Nothing "
                       "was fitted to the measured times."}});
  for (const auto& validations : workloads) draft.show(validation_table(manifest, validations));
}

std::vector<std::vector<PointRatio>> by_workload(const std::vector<PointRatio>& ratios) {
  return grouped(ratios, [](const PointRatio& pair) { return std::tie(pair.ours.dataset, pair.ours.task); });
}

void add_ratios(ReportDraft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  const Paragraph key{"Times are medians in seconds, from this one run. r×t is ranks × threads."};
  const auto engines = by_workload(ratios_to_reference_engine(points));
  if (!engines.empty()) draft.add({Heading{"Tuned against reference"}, key});
  for (const auto& ratios : engines) draft.show(engine_ratio_table(manifest, ratios));

  const auto peers = by_workload(ratios_to_peers(points));
  const auto passes = by_workload(ratios_to_peer_passes(manifest, points));
  if (!peers.empty() || !passes.empty()) draft.add({Heading{"Against peers"}, key});
  for (const auto& ratios : peers) {
    draft.add({Gallery{draft.drawing.add(peer_figure(manifest, ratios))}});
    draft.show(peer_table(manifest, ratios));
  }
  for (const auto& ratios : passes) draft.show(peer_pass_table(manifest, ratios));
}

void add_variants(ReportDraft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  if (manifest.variants.size() < 2) return;
  draft.add({Heading{"Variants"},
             Paragraph{"All variants ran in the same rounds, and each is set against the first. An interval "
                       "that holds 1 is no evidence of a difference."},
             variant_settings(manifest)});
  for (const auto& ratios : by_workload(ratios_to_variant(points, manifest.variants[0].name))) {
    draft.add({Gallery{draft.drawing.add(variant_figure(manifest, ratios))}});
    draft.show(variant_table(manifest, ratios));
  }
}

void add_gaps(ReportDraft& draft, const Manifest& manifest, const std::vector<PointResult>& points) {
  draft.add(failure_section(manifest, points));
  if (!manifest.skipped.empty()) draft.add({Heading{"Skipped points"}, skipped_table(manifest)});
}

}  // namespace

void add_result_sections(ReportDraft& draft, const Manifest& manifest, const std::vector<PointResult>& points,
                         const std::vector<ScalingRow>& rows) {
  std::vector<ScalingRow> unpaired = rows;
  std::erase_if(unpaired, [](const ScalingRow& row) { return row.point.basis == Basis::paired; });
  add_scaling(draft, manifest, unpaired);
  add_weak_scaling(draft, manifest, unpaired);
  add_phases(draft, manifest, {unpaired.begin(), unpaired.end()});
  add_variants(draft, manifest, points);
  add_paired_section(draft, manifest, rows);
  add_validation(draft, manifest, rows);
  add_ratios(draft, manifest, points);
  draft.add(count_section(manifest, points, draft.drawing));
  for (const Table& table : brief_count_tables(manifest, points)) draft.print(table);
  draft.add(binding_section(points));
  add_gaps(draft, manifest, points);
}

}  // namespace betwixt
