#include <fmt/format.h>

#include <map>
#include <set>
#include <sstream>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/labels.hpp"
#include "drivers/reports/scaling/point_tables.hpp"
#include "drivers/reports/scaling/report_parts.hpp"

namespace betwixt {
namespace {

std::int64_t processor_count(const std::string& cpus) {
  std::int64_t count = 0;
  for (const auto& [first, last] : processor_ranges(cpus)) count += std::int64_t{last} - first + 1;
  return count;
}

bool is_crowded(const std::vector<ThreadBinding>& bindings) {
  std::map<std::pair<int, std::string>, int> threads;
  return std::ranges::any_of(bindings, [&](const ThreadBinding& one) {
    return !one.cpus.empty() && ++threads[{one.host, one.cpus}] > processor_count(one.cpus);
  });
}

/// Such as "0 1; 2 3", or "host 0: 0 1; host 1: 0 1".
std::string binding_text(const std::vector<ThreadBinding>& bindings) {
  const bool has_hosts = std::ranges::any_of(bindings, [](const ThreadBinding& one) { return one.host > 0; });
  std::string text;
  const ThreadBinding* last = nullptr;
  for (const ThreadBinding& binding : bindings) {
    if (last != nullptr) text += last->rank == binding.rank ? " " : "; ";
    if (has_hosts && (last == nullptr || last->host != binding.host))
      text += fmt::format("host {}: ", binding.host);
    text += binding.cpus.empty() ? "unknown" : binding.cpus;
    last = &binding;
  }
  return text;
}

}  // namespace

std::vector<std::string> shortcomings(const Manifest& manifest, const std::vector<ScalingRow>& rows) {
  std::vector<std::string> notices;
  const auto count = [&](std::string_view what, auto applies) {
    const auto points = std::ranges::count_if(rows, applies);
    if (points > 0) notices.push_back(fmt::format("{} of {} points {}.", points, rows.size(), what));
  };
  const auto is_wrong = [](const ScalingRow& row) { return row.status == Status::wrong_answer; };
  const auto is_unfinished = [](const ScalingRow& row) {
    return row.status == Status::not_run || row.status == Status::incomplete;
  };
  count("gave a wrong answer, and so no time", is_wrong);
  const auto has_failed = [&](const ScalingRow& row) {
    return !row.timed() && !is_wrong(row) && !is_unfinished(row);
  };
  std::set<std::string> outcomes;
  for (const ScalingRow& row : rows) {
    if (has_failed(row) && row.status != Status::failed) outcomes.insert(name_of(row.status));
  }
  count("failed, and so gave no time" + (outcomes.empty() ? "" : " (" + joined(outcomes) + ")"), has_failed);
  count("ran fewer times than planned", is_unfinished);
  count("gave no speedup, for lack of a sequential time of the same engine and basis",
        [](const ScalingRow& row) {
          return row.median_seconds && !row.speedup && !row.weak_efficiency &&
                 row.point.kernel != peer_kernel;
        });
  if (const auto& precision = manifest.precision) {
    count(fmt::format(
              "have an interval wider than the {:g}% that was asked for; allow more time or repetitions",
              100 * precision->relative_width),
          [&](const ScalingRow& row) {
            if (!row.timed() || row.stopping != Stopping::adaptive) return false;
            if (!row.paired_ratio) return !is_narrow_enough(row.seconds, precision->relative_width);
            const auto& [ratio, range] = *row.paired_ratio;
            return range && (range->coverage < default_confidence ||
                             range->high - range->low > precision->relative_width * ratio);
          });
  }
  count("had more threads on some processors than there were processors, which spoils their times",
        [](const ScalingRow& row) {
          return row.point.basis == Basis::measured && is_crowded(row.typical.bindings);
        });
  if (!manifest.skipped.empty()) {
    notices.push_back(
        fmt::format("Skipped points: {}. The report lists them, with the reasons.", manifest.skipped.size()));
  }
  return notices;
}

std::vector<std::string> stored_warnings(const Results& results) {
  std::vector<std::string> warnings = results.manifest.warnings;
  for (const RunRecord& record : results.records) {
    for (const std::string& notice : record.notices) add_once(warnings, notice);
  }
  return warnings;
}

std::vector<Block> binding_section(const std::vector<PointResult>& results) {
  Table table = table_of_points("", {{"Processors of each thread"}});
  table.note =
      "As the system reported them after each point's median repetition, by its own numbers. Semicolons part "
      "the ranks.";
  std::set<std::vector<std::string>> shown;
  for (const PointResult& result : results) {
    if (result.typical.bindings.empty()) continue;
    Point point = result.point;
    point.engine.clear();
    add_point_row(table, point, {binding_text(result.typical.bindings)});
    if (!shown.insert(table.rows.back()).second) table.rows.pop_back();
  }
  if (table.rows.empty()) return {};
  return {Heading{"Where threads ran"}, without_empty_columns(std::move(table))};
}

std::vector<Block> failure_section(const Manifest& manifest, const std::vector<PointResult>& results) {
  const Table problems = problem_table(manifest, results);
  if (problems.rows.empty()) return {};
  std::vector<Block> blocks{Heading{"Failed and unfinished points"}, problems};
  std::set<std::string> shown;
  for (const PointResult& result : results) {
    if (result.error_output.empty() || !shown.insert(result.error_output).second) continue;
    const Point& point = result.point;
    const auto others = std::ranges::count(results, result.error_output, &PointResult::error_output) - 1;
    blocks.emplace_back(Paragraph{fmt::format(
        "The end of stderr from {}, {} {}, {}{}:", workload_label(manifest, point), kernel_label(point),
        shape_label(point), engine_label(point), others > 0 ? fmt::format(", and {} more", others) : "")});
    blocks.emplace_back(Listing{result.error_output});
  }
  return blocks;
}

}  // namespace betwixt
