#pragma once

#include "drivers/reports/scaling/result_sections.hpp"

namespace betwixt {

/// The ratios of paired points to their first partners, if the run has any.
void add_paired_section(ReportDraft& draft, const Manifest& manifest, const std::vector<ScalingRow>& rows);

}  // namespace betwixt
