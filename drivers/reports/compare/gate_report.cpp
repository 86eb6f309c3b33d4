#include "drivers/reports/compare/gate_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/text.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/compare/quantities.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

/// GitHub cuts a comment off at 65,536 characters.
constexpr std::size_t most_markdown_rows = 100;

constexpr std::array<Change, 4> worst_first{Change::slower, Change::faster, Change::inconclusive,
                                            Change::same};

enum class Capacity { narrow, wide };

bool has_several_sides(const GateResult& result) {
  return std::ranges::any_of(
      result.findings, [&](const MetricFinding& finding) { return finding.side != result.findings[0].side; });
}

Table table_of(const GateResult& result, const std::vector<MetricFinding>& findings, Capacity room) {
  Table table{.columns = {{"Side"},
                          {"Point"},
                          {"Metric"},
                          numbers("Base"),
                          numbers("New"),
                          numbers("New / base"),
                          numbers("p"),
                          {"Verdict"}}};
  const bool is_wide = room == Capacity::wide;
  const bool names_side = is_wide && has_several_sides(result);
  const auto is_first_metric = [&](const MetricFinding& one) {
    return one.metric == result.findings[0].metric;
  };
  const bool names_metric =
      result.rules.thresholds.size() > 1 || !std::ranges::all_of(result.findings, is_first_metric);
  for (const MetricFinding& finding : findings) {
    std::string verdict(name_of(finding.verdict));
    if (is_wide && !finding.reason.empty()) verdict += fmt::format(" ({})", finding.reason);
    table.rows.push_back({names_side ? finding.side->label : "",
                          is_wide ? finding.subject->name() : finding.subject->short_name(),
                          names_metric ? std::string(entry_of(finding.metric).name) : "",
                          with_unit(finding.metric, finding.before), with_unit(finding.metric, finding.after),
                          ratio_text(finding.ratio), p_value_text(finding.adjusted_p_value), verdict});
  }
  return with_dagger_explained(without_empty_columns(table));
}

std::string markdown_table(const GateResult& result, std::vector<MetricFinding> findings) {
  const std::size_t left_out = findings.size() - std::min(findings.size(), most_markdown_rows);
  findings.resize(findings.size() - left_out);
  return to_markdown(table_of(result, findings, Capacity::wide)) +
         (left_out > 0 ? fmt::format("\n{} more rows are in `--json`.\n", left_out) : "");
}

std::string folded(std::string_view summary, std::string_view markdown) {
  return fmt::format("\n<details><summary>{}</summary>\n\n{}\n</details>\n", summary, markdown);
}

}  // namespace

std::string headline(const GateResult& result) {
  std::vector<std::string> counts;
  for (const Change verdict : worst_first) {
    if (result.count(verdict) > 0)
      counts.push_back(fmt::format("{} {}", result.count(verdict), name_of(verdict)));
  }
  const ExitStatus status = result.status();
  const char* outcome = result.count(Change::inconclusive) > 0 ? "No regression shown" : "No regression";
  if (status == ExitStatus::regression) outcome = "Regression";
  if (status == ExitStatus::bad_input) outcome = "Cannot be passed";
  if (status == ExitStatus::run_failed) outcome = "A run failed";
  return counts.empty() ? outcome : fmt::format("{}: {}", outcome, fmt::join(counts, ", "));
}

std::string rules_in_words(const GateResult& result) {
  std::vector<std::string> gates;
  for (const auto& [metric, threshold] : result.rules.thresholds) {
    const std::string gate = fmt::format("{} {:g}%", entry_of(metric).gate, threshold);
    add_once(gates, gate);
  }
  bool has_paired_times = false;
  for (const MetricFinding& finding : result.findings) {
    if (finding.subject->basis != Basis::paired || !is_time(finding.metric)) continue;
    has_paired_times = true;
    add_once(gates, fmt::format("paired {} {:g}%", entry_of(finding.metric).gate, finding.threshold));
  }
  std::string words = fmt::format("Thresholds: {}.", fmt::join(gates, ", "));
  if (has_paired_times) {
    words +=
        " Paired points shared one core, so only their ratios count: time is their CPU time, and paired-wall "
        "shows waiting too.";
  }
  const auto say_if = [&](TestKind evidence, std::string_view sentence) {
    if (std::ranges::count(result.findings, evidence, &MetricFinding::evidence) > 0) words += sentence;
  };
  say_if(TestKind::count, " Counts repeat, and need no test.");
  say_if(TestKind::paired, " Interleaved runs are compared round by round (Wilcoxon's signed-rank test).");
  say_if(TestKind::unpaired, " Separate runs take the Mann-Whitney test.");
  if (result.tests == 0) return words;
  return words + fmt::format(
                     " p is corrected for {} (Holm), and must be at most {:g}. Brackets hold each "
                     "ratio's own {} interval.",
                     counted(result.tests, "test"), result.rules.alpha, percent(default_confidence));
}

std::string in_words(const Problem& problem) {
  std::string words = fmt::format("[{}] {}", name_of(problem.gap), problem.message);
  // The table marks each inconclusive point already.
  if (problem.subjects.empty() || problem.gap == Gap::inconclusive) return words;
  return fmt::format("{} This applies to {}.", words, fmt::join(problem.subjects, "; "));
}

std::vector<Table> finding_tables(const GateResult& result) {
  std::vector<Table> tables;
  const auto place = [](const MetricFinding& finding) {
    return std::pair(finding.side, finding.subject->workload);
  };
  for (const std::vector<MetricFinding>& findings : grouped(result.findings, place)) {
    const std::string& workload = findings[0].subject->workload;
    tables.push_back(table_of(result, findings, Capacity::narrow));
    tables.back().title = fmt::format("{}{}{} against {}", workload, workload.empty() ? "" : ": ",
                                      findings[0].side->label, result.base->label);
  }
  return tables;
}

std::string to_markdown(const GateResult& result) {
  std::vector<std::string> sides;
  for (const Side& side : result.sides) {
    const std::string commit = side.fact("commit");
    const std::string shown = commit.substr(0, 10) + (commit.ends_with("-dirty") ? ", changed" : "");
    sides.push_back(markdown_text(commit.empty() ? side.label : fmt::format("{} ({})", side.label, shown)));
  }
  std::string markdown = fmt::format("### {}\n\n{} against {}.\n", headline(result),
                                     fmt::join(sides.begin() + 1, sides.end(), ", "), sides[0]);
  std::vector<MetricFinding> changed;
  std::vector<MetricFinding> others;
  for (const Change verdict : worst_first) {
    auto& list = verdict == Change::slower || verdict == Change::faster ? changed : others;
    std::ranges::copy_if(result.findings, std::back_inserter(list),
                         [&](const MetricFinding& finding) { return finding.verdict == verdict; });
  }
  if (!changed.empty()) markdown += '\n' + markdown_table(result, changed);
  if (!result.problems.empty() || !result.notes.empty()) markdown += '\n';
  constexpr std::size_t longest_item = 1000;
  for (const Problem& problem : result.problems) {
    markdown += fmt::format("- {} {}\n", result.blocks(problem.gap) ? "**Problem:**" : "Allowed:",
                            markdown_text(shortened(in_words(problem), longest_item)));
  }
  for (const std::string& note : result.notes) markdown += fmt::format("- Note: {}\n", markdown_text(note));
  if (!others.empty()) {
    markdown += folded(fmt::format("{} with no change shown", others.size()), markdown_table(result, others));
  }
  return markdown + fmt::format("\n{}\n", markdown_text(rules_in_words(result)));
}

}  // namespace betwixt
