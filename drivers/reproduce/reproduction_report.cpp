#include "drivers/reproduce/reproduction_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/networks/datasets/catalogue.hpp"
#include "drivers/reports/scaling/report_parts.hpp"
#include "drivers/reproduce/explanation.hpp"
#include "drivers/reproduce/main_findings.hpp"
#include "drivers/reproduce/paper.hpp"

namespace betwixt {
namespace {

struct Case {
  const Paper* paper = nullptr;
  Published published;
  Evidence evidence;
};

constexpr const char* how_verdicts_are_reached =
    "Each verdict is computed from a number that a paper states, or from our bound for its words. A claim is "
    "reproduced, or differs, only if an exact value or the whole of a 95% interval says so; otherwise it is "
    "inconclusive. A measured value decides wherever this machine has the processors, and a simulated or "
    "modelled one "
    "beyond that. The interval of such a value also takes in the band over its platform's assumed values.";

std::string hindsight_count(std::span<const PaperVerdicts> verdicts) {
  std::array<int, rule_written_names.size()> counts{};
  for (const PaperVerdicts& paper : verdicts) {
    for (const Judgement& one : paper.judgements) {
      if (one.claim.kind == ClaimKind::result) ++counts.at(static_cast<std::size_t>(one.claim.written));
    }
  }
  return fmt::format(
      "Of the rules for these results, {} were fixed beforehand, {} were written with or after the code that "
      "they judge, and {} after their result was known. The table of every claim marks them. The treatment "
      "of intervals and ties is later than the first results of all five papers.",
      counts[0], counts[1], counts[2]);
}

/// Returns the same for a terminal.
std::string add_main_findings(ReproductionPage& page, const Published& published,
                              std::span<const Judgement> judgements) {
  page.add(Heading{published.authors, 3});
  std::string terminal = published.authors + '\n';
  for (const MainFinding& finding : published.findings) {
    const std::string outcome = outcome_of(finding, judgements);
    page.add(Paragraph{outcome});
    const char* indent = "- ";
    for (const std::string& line : broken_into_lines(one_line(outcome), terminal_width - 2))
      terminal += std::exchange(indent, "  ") + line + '\n';
  }
  return terminal + '\n';
}

std::set<std::string> annotation_credits(const Paper& paper, const Published& published, Effort effort) {
  std::set<std::string> credits;
  for (const StudyJob& job : paper.recipe(published, effort).studies) {
    for (const std::string& name : job.annotations) {
      if (const Dataset* const entry = find_catalogue_entry(name))
        credits.insert(fmt::format("Data in {}: {}. Credit: {}.", name, entry->description, entry->credit));
    }
  }
  return credits;
}

void add_paper(ReproductionPage& page, const Case& one, const PaperVerdicts& verdicts) {
  const auto& [paper, published, evidence] = one;
  page.start_paper(verdicts.paper, published.authors);
  page.add(Paragraph{fmt::format("{}, “{}”.", published.authors, published.title)});
  paper->show(page, published, evidence, verdicts.judgements);
  page.add(Heading{published.authors + ": verdicts"});
  page.add_table("claims", verdict_table(verdicts.judgements));
  page.add(reading_table(published));
  for (const std::string& credit : annotation_credits(*paper, published, evidence.effort))
    page.add(Paragraph{credit});
  if (!evidence.timings.empty()) page.add(Heading{published.authors + ": behind the curves"});
  for (const auto& [name, timing] : evidence.timings) add_explanation(page, name, timing);
}

template <typename Named>
void add_new(std::vector<Named>& known, const std::vector<Named>& more) {
  for (const Named& one : more) {
    if (std::ranges::count(known, one.name, &Named::name) == 0) known.push_back(one);
  }
}

/// All the runs as one, for the sections that say where the numbers come from.
Results pooled(const std::vector<Case>& cases) {
  Results all;
  std::vector<DatasetSummary> datasets;
  std::vector<PlannedPoint> planned;
  std::vector<Platform> platforms;
  for (const Case& one : cases) {
    for (const auto& [name, clustering] : one.evidence.clusterings) add_new(datasets, {clustering.dataset});
    for (const auto& [name, study] : one.evidence.studies) add_new(datasets, study.datasets);
    for (const auto& [name, timing] : one.evidence.timings) {
      all.manifest = timing.results.manifest;
      all.records.insert(all.records.end(), timing.results.records.begin(), timing.results.records.end());
      planned.insert(planned.end(), all.manifest.planned.begin(), all.manifest.planned.end());
      add_new(platforms, all.manifest.platforms);
      add_new(datasets, timing.sampled ? std::vector{timing.sampled->dataset} : all.manifest.datasets);
    }
  }
  all.manifest.datasets = std::move(datasets);
  all.manifest.planned = std::move(planned);
  all.manifest.platforms = std::move(platforms);
  return all;
}

std::vector<PointResult> all_points(const std::vector<Case>& cases) {
  std::vector<PointResult> points;
  for (const Case& one : cases) {
    for (const auto& [name, timing] : one.evidence.timings)
      std::ranges::move(collect_points(timing.results), std::back_inserter(points));
  }
  return points;
}

std::vector<std::string> shortcomings(Effort effort, std::span<const PointResult> points) {
  std::vector<std::string> notices;
  if (effort == Effort::quick)
    notices.emplace_back(
        "This is a quick run: it leaves out the longer jobs, and times too few runs to decide a claim "
        "about speed.");
  const auto bad =
      std::ranges::count_if(points, [](const PointResult& point) { return point.status != Status::ok; });
  if (bad > 0)
    notices.push_back(
        fmt::format("{} of {} points failed, gave a wrong answer or are unfinished. The report lists them.",
                    bad, points.size()));
  return notices;
}

}  // namespace

ReportSummary write_reproduction_report(const std::filesystem::path& folder) {
  const auto [effort, papers] = load_reproduction(folder);
  std::vector<Case> cases;
  std::vector<PaperVerdicts> verdicts;
  for (const std::string& name : papers) {
    const Paper& paper = find_paper(name);
    cases.push_back({&paper, published_numbers(paper), load_evidence(evidence_folder(folder, name), effort)});
    verdicts.push_back({name, judge_all(paper, cases.back().published, cases.back().evidence)});
  }
  write_file(folder / "claims.csv", to_csv(claims_data(verdicts)));

  ReproductionPage page(folder, "Published results beside ours");
  page.add(Heading{"Main findings"});
  std::string terminal;
  for (std::size_t i = 0; i < cases.size(); ++i)
    terminal += add_main_findings(page, cases[i].published, verdicts[i].judgements);
  page.add(Heading{"How the verdicts are reached"});
  page.add(Paragraph{how_verdicts_are_reached});
  page.add(verdict_counts(verdicts));
  page.add(Paragraph{hindsight_count(verdicts)});
  for (std::size_t i = 0; i < cases.size(); ++i) {
    add_paper(page, cases[i], verdicts[i]);
    if (const Table brief = brief_verdict_table(verdicts[i]); !brief.rows.empty())
      terminal += to_terminal(brief) + '\n';
  }
  const Results all = pooled(cases);
  const std::vector<PointResult> points = all_points(cases);
  if (!points.empty()) {
    for (const auto& section : {simulation_section(all.manifest, points), dataset_section(all.manifest),
                                machine_section(all.manifest), method_section(all, points)}) {
      for (const Block& block : section) page.add(block);
    }
  } else if (!all.manifest.datasets.empty()) {
    for (const Block& block : dataset_section(all.manifest)) page.add(block);
  }
  terminal += to_terminal(verdict_counts(verdicts)) + "claims.csv and the report give the reasons.\n";
  return {terminal, page.finish(shortcomings(effort, points)), folder / "report.html"};
}

}  // namespace betwixt
