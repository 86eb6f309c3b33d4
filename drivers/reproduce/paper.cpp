#include "drivers/reproduce/paper.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/near_name.hpp"
#include "drivers/base/system/resources.hpp"

namespace betwixt {
namespace {

constexpr std::array papers{&yang_lonardi_paper, &narayanan_paper, &bocu_tabirca_paper, &oliveira_seok_paper,
                            &bader_madduri_paper};

}  // namespace

std::vector<std::string> covered_papers() {
  std::vector<std::string> names;
  names.reserve(papers.size());
  for (const Paper* paper : papers) names.emplace_back(paper->name);
  return names;
}

const Paper& find_paper(const std::string& name) {
  for (const Paper* paper : papers) {
    if (paper->name == name) return *paper;
  }
  throw InputError(unknown_name("paper", name, covered_papers()));
}

Published published_numbers(const Paper& paper) {
  return load_published(find_resource(fmt::format("experiments/published/{}.json", paper.name)));
}

std::vector<Judgement> judge_all(const Paper& paper, const Published& published, const Evidence& evidence) {
  std::vector<Judgement> judgements;
  judgements.reserve(published.claims.size());
  for (const Claim& claim : published.claims)
    judgements.push_back(judge(claim, paper.find(claim, published, evidence)));
  return judgements;
}

Recipe recipe_of(const Paper& paper, Effort effort) {
  const Published published = published_numbers(paper);
  Recipe recipe = paper.recipe(published, effort);
  recipe.undecided = [&paper, published, jobs = recipe.timings](const Evidence& evidence) {
    std::vector<TimedPoint> points;
    for (const Judgement& one : judge_all(paper, published, evidence)) {
      for (const TimedPoint& point : one.finding.rests_on) {
        const auto job = std::ranges::find(jobs, point.timing, &TimingJob::name);
        if (job != jobs.end() && may_yet_be_decided(one, job->most_repetitions)) points.push_back(point);
      }
    }
    return points;
  };
  return recipe;
}

TimingJob paper_timing(std::string_view paper, const std::string& name, Effort effort) {
  const std::filesystem::path folder = find_resource(fmt::format("experiments/papers/{}", paper));
  const std::filesystem::path special = folder / fmt::format("{}.{}.json", name, effort_name(effort));
  return {name, std::filesystem::exists(special) ? special : folder / (name + ".json")};
}

TimingJob repeated_timing(std::string_view paper, const std::string& name, Effort effort) {
  TimingJob job = paper_timing(paper, name, effort);
  // Eight is the fewest that can decide a claim, and each round of the reference engine takes many seconds.
  if (effort != Effort::quick) job.most_repetitions = effort == Effort::full ? 100 : 8;
  return job;
}

Finding from_clustering(const Evidence& evidence, const std::string& name,
                        const std::function<double(const ClusteringSummary&)>& value) {
  const auto found = evidence.clusterings.find(name);
  if (found == evidence.clusterings.end()) return {.why_not_testable = why_not_run(evidence.effort)};
  return exactly(value(found->second));
}

Finding network_size(const Evidence& evidence, const std::string& timing, const std::string& what) {
  const auto found = evidence.timings.find(timing);
  if (found == evidence.timings.end() || found->second.results.manifest.datasets.empty())
    return {.why_not_testable = why_not_run(evidence.effort)};
  const DatasetSummary& dataset = found->second.results.manifest.datasets.front();
  return exactly(static_cast<double>(what == "vertices" ? dataset.vertices : dataset.edges),
                 fmt::format("Of {}.", dataset.name));
}

}  // namespace betwixt
