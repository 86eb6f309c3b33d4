#include "drivers/reports/scaling/paired_section.hpp"

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/reports/scaling/point_tables.hpp"

namespace betwixt {

void add_paired_section(ReportDraft& draft, const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  std::vector<ScalingRow> paired = rows;
  std::erase_if(paired, [](const ScalingRow& row) { return row.point.basis != Basis::paired; });
  if (paired.empty()) return;
  draft.add(
      {Heading{"Paired runs"},
       Paragraph{"These points ran at once on one core, and each is set against the first of its partners "
                 "by CPU time, round by round. They shared the core's caches, and CPU time leaves out "
                 "waiting, so only the ratios mean anything: no time or speedup is taken from them."}});
  const auto title_of = [&](const ScalingRow& row) { return workload_label(manifest, row.point); };
  for (const auto& of_workload : grouped(paired, title_of)) {
    Table table = table_of_points(title_of(of_workload[0]) + ": paired on one core",
                                  {numbers("CPU time over first's")});
    for (const auto& partners :
         grouped(of_workload, [](const ScalingRow& row) { return partner_key(row.point); })) {
      for (const ScalingRow& row : partners)
        add_point_row(table, row.point, {row.timed() ? ratio_text(row.paired_ratio) : name_of(row.status)});
    }
    draft.show(with_dagger_explained(without_empty_columns(std::move(table))));
  }
}

}  // namespace betwixt
