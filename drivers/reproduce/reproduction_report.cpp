#include "drivers/reproduce/reproduction_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "drivers/report/provenance.hpp"
#include "drivers/report/simulation_tables.hpp"
#include "drivers/reproduce/explanation.hpp"
#include "drivers/reproduce/paper.hpp"
#include "drivers/system/files.hpp"

namespace betwixt {
namespace {

struct Study {
  const Paper* paper = nullptr;
  Published published;
  Evidence evidence;
};

PaperVerdicts judge_all(const Study& study) {
  PaperVerdicts verdicts{std::string(study.paper->name)};
  for (const Claim& claim : study.published.claims)
    verdicts.judgements.push_back(judge(claim, study.paper->find(claim, study.published, study.evidence)));
  return verdicts;
}

void add_paper(Exhibit& exhibit, const Study& study, const PaperVerdicts& verdicts) {
  const auto& [paper, published, evidence] = study;
  exhibit.start_paper(verdicts.paper, published.authors);
  exhibit.add(Paragraph{fmt::format("{}, “{}”.", published.authors, published.title)});
  paper->show(exhibit, published, evidence, verdicts.judgements);
  exhibit.add(Heading{published.authors + ": verdicts"});
  exhibit.add_table("claims", verdict_table(verdicts.judgements));
  exhibit.add(reading_table(published));
  exhibit.add(Heading{published.authors + ": behind the curves"});
  for (const auto& [name, timing] : evidence.timings) add_explanation(exhibit, name, timing);
}

template <typename Named>
void add_new(std::vector<Named>& known, const std::vector<Named>& more) {
  for (const Named& one : more) {
    if (std::ranges::count(known, one.name, &Named::name) == 0) known.push_back(one);
  }
}

/// All the runs as one, for the sections that say where the numbers come from.
Results pooled(const std::vector<Study>& studies) {
  Results all;
  std::vector<DatasetSummary> datasets;
  std::vector<PlannedPoint> planned;
  std::vector<Platform> platforms;
  for (const Study& study : studies) {
    for (const auto& [name, clustering] : study.evidence.clusterings) add_new(datasets, {clustering.dataset});
    for (const auto& [name, timing] : study.evidence.timings) {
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

std::vector<PointResult> all_points(const std::vector<Study>& studies) {
  std::vector<PointResult> points;
  for (const Study& study : studies) {
    for (const auto& [name, timing] : study.evidence.timings)
      std::ranges::move(collect_points(timing.results), std::back_inserter(points));
  }
  return points;
}

std::vector<std::string> shortcomings(Effort effort, std::span<const PointResult> points) {
  std::vector<std::string> notices;
  if (effort == Effort::quick)
    notices.emplace_back(
        "This is a quick run: it leaves out the longer jobs, and its verdicts on speed rest on single "
        "timings.");
  const auto bad =
      std::ranges::count_if(points, [](const PointResult& point) { return point.status != run_status::ok; });
  if (bad > 0)
    notices.push_back(
        fmt::format("{} of {} points failed, gave a wrong answer or are unfinished. The report lists them.",
                    bad, points.size()));
  return notices;
}

}  // namespace

ReportSummary write_reproduction_report(const std::filesystem::path& folder) {
  const auto [effort, papers] = load_reproduction(folder);
  std::vector<Study> studies;
  std::vector<PaperVerdicts> verdicts;
  for (const std::string& name : papers) {
    const Paper& paper = find_paper(name);
    studies.push_back(
        {&paper, published_numbers(paper), load_evidence(evidence_folder(folder, name), effort)});
    verdicts.push_back(judge_all(studies.back()));
  }
  write_file(folder / "claims.csv", to_csv(claims_data(verdicts)));

  Exhibit exhibit(folder, "Published results beside ours");
  exhibit.add(
      Paragraph{"Each verdict is computed from a number that a paper states and a tolerance that was fixed "
                "beforehand. A measured value decides "
                "wherever this machine has the processors, and a simulated one beyond that. A modelled value "
                "is a bound, and decides nothing."});
  exhibit.add(verdict_counts(verdicts));
  std::string terminal;
  for (std::size_t i = 0; i < studies.size(); ++i) {
    add_paper(exhibit, studies[i], verdicts[i]);
    if (const Table brief = brief_verdict_table(verdicts[i]); !brief.rows.empty())
      terminal += to_terminal(brief) + '\n';
  }
  const Results all = pooled(studies);
  const std::vector<PointResult> points = all_points(studies);
  if (!points.empty()) {
    for (const auto& section : {simulation_section(all.manifest), dataset_section(all.manifest),
                                machine_section(all.manifest), method_section(all, points)}) {
      for (const Block& block : section) exhibit.add(block);
    }
  }
  terminal += to_terminal(verdict_counts(verdicts)) + "claims.csv and the report give the reasons.\n";
  return {terminal, exhibit.finish(shortcomings(effort, points)), folder / "report.html"};
}

}  // namespace betwixt
