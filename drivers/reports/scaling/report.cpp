#include "drivers/reports/scaling/report.hpp"

#include <fmt/format.h>

#include "drivers/base/render/publish.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/reports/scaling/report_parts.hpp"
#include "drivers/reports/scaling/result_sections.hpp"

namespace betwixt {

ReportSummary write_report(const std::filesystem::path& folder) {
  const Results results = load_results(folder);
  const Manifest& manifest = results.manifest;
  const std::vector<PointResult> points = collect_points(results);
  const std::vector<ScalingRow> rows = analyse_scaling(points);
  write_file(folder / "scaling.csv", to_csv(scaling_data(manifest, rows)));
  write_file(folder / "fits.csv", to_csv(fit_data(explain_curves(rows))));
  if (const Table data = counter_data(points); !data.rows.empty())
    write_file(folder / "counters.csv", to_csv(data));
  if (const Table data = phase_data(points); !data.rows.empty())
    write_file(folder / "phases.csv", to_csv(data));

  ReportDraft draft{.page = {.title = manifest.name}, .drawing = Drawing(folder)};
  for (const std::string& warning : stored_warnings(results)) draft.add({Warning{warning}});
  if (!manifest.description.empty()) draft.add({Paragraph{manifest.description}});
  draft.add({Paragraph{fmt::format("Started {}, with betwixt {}, on {}.", manifest.started,
                                   manifest.build.version, manifest.machine.cpu_model)}});
  add_result_sections(draft, manifest, points, rows);
  draft.add(simulation_section(manifest, points));
  draft.add(dataset_section(manifest));
  draft.add(machine_section(manifest));
  draft.add(method_section(results, points));

  const PageFiles files{"report.html", "scaling.md", true};
  return {draft.terminal, publish(std::move(draft.page), draft.drawing, files, shortcomings(manifest, rows)),
          folder / files.html};
}

}  // namespace betwixt
