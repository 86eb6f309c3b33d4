// Reads and writes all of this folder's JSON, so that the library is compiled once.
#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/description/checked_json.hpp"
#include "drivers/reproduce/claim.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/whole_run.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using SortedJson = nlohmann::json;

constexpr int format_version = 1;
constexpr const char* reproduction_file = "reproduction.json";
constexpr const char* clusterings_file = "clusterings.json";
constexpr const char* studies_folder = "studies";
constexpr const char* sample_file = "sample.json";
constexpr const char* repeats_file = "repeats.json";

void save(const fs::path& file, SortedJson document, int indent = 1) {
  make_folder(file.parent_path());
  document["version"] = format_version;
  write_file(file, document.dump(indent) + '\n');
}

/// Gives `read` the document, and names the file in whatever goes wrong.
template <typename Read>
auto load(const fs::path& file, Read read) {
  const std::string text = read_file(file);
  try {
    const SortedJson document = SortedJson::parse(text);
    const SortedJson& version = document.at("version");
    if (version.get<double>() > format_version)
      throw InputError(newer_format(version.dump(), format_version));
    return read(document);
  } catch (const std::exception& error) {
    throw InputError(fmt::format("cannot read {}: {}", file.string(), error.what()));
  }
}

SortedJson dataset_json(const DatasetSummary& dataset) {
  return {{"name", dataset.name},         {"kind", dataset.kind},
          {"sha256", dataset.sha256},     {"graph_sha256", dataset.graph_sha256},
          {"vertices", dataset.vertices}, {"edges", dataset.edges},
          {"credit", dataset.credit}};
}

DatasetSummary dataset_from(const SortedJson& json) {
  return {.name = json.at("name"),
          .kind = json.at("kind"),
          .sha256 = json.at("sha256"),
          .graph_sha256 = json.at("graph_sha256"),
          .vertices = json.at("vertices"),
          .edges = json.at("edges"),
          .credit = json.at("credit")};
}

std::map<std::string, ClusteringSummary> clusterings_from(const SortedJson& document) {
  std::map<std::string, ClusteringSummary> clusterings;
  for (const auto& item : document.at("clusterings").items()) {
    const SortedJson& json = item.value();
    clusterings[item.key()] = {.dataset = dataset_from(json.at("dataset")),
                               .removals = json.at("removals"),
                               .clusters = json.at("clusters"),
                               .modularity = json.at("modularity"),
                               .largest_sizes = json.at("largest_sizes")};
  }
  return clusterings;
}

WholeRunSample sample_from(const SortedJson& document) {
  WholeRunSample sampled{dataset_from(document.at("dataset")), {.steps = document.at("steps")}};
  for (const SortedJson& stratum : document.at("strata")) {
    std::vector<Draw>& draws = sampled.sample.strata.emplace_back();
    for (const SortedJson& draw : stratum) {
      if (!(draws.emplace_back(Draw{draw.at("step"), draw.at("probability")}).probability > 0))
        throw InputError("a probability is not positive");
    }
    if (draws.size() < 2) throw InputError("a stratum has fewer than two draws");
  }
  if (sampled.sample.strata.empty()) throw InputError("it has no strata");
  return sampled;
}

Study study_from(const SortedJson& document) {
  Study study{.texts = document.at("texts")};
  for (const auto& item : document.at("numbers").items()) {
    std::vector<double>& numbers = study.numbers[item.key()];
    for (const SortedJson& number : item.value())
      numbers.push_back(number.is_null() ? NAN : number.get<double>());
  }
  for (const SortedJson& dataset : document.at("datasets")) study.datasets.push_back(dataset_from(dataset));
  return study;
}

/// The schema has checked the name.
template <NamedEnum Enum>
Enum named_by(const SortedJson& name) {
  return find_named<Enum>(name.get<std::string>()).value_or(Enum{});
}

}  // namespace

Published load_published(const fs::path& file) {
  const SortedJson document = read_checked_json(
      file, SortedJson::parse(read_file(find_resource("experiments/schemas/published.schema.json"))));
  Published published{.authors = document["authors"], .title = document["title"]};
  for (const SortedJson& group : document["claims"]) {
    for (const SortedJson& pair : group["values"]) {
      const double value = pair[1];
      const auto own = [&](const char* key) -> const SortedJson& {
        return pair.size() > 2 && pair[2].contains(key) ? pair[2][key] : group[key];
      };
      published.claims.push_back({.name = group["name"],
                                  .key = pair[0].is_string() ? pair[0].get<std::string>() : pair[0].dump(),
                                  .source = group["source"],
                                  .quantity = group["quantity"],
                                  .words = group.value("words", ""),
                                  .reading = group.value("reading", ""),
                                  .rule = named_by<Rule>(group["rule"]),
                                  .value = value,
                                  .tolerance = group.value("tolerance", 0.0) +
                                               group.value("relative_tolerance", 0.0) * std::abs(value),
                                  .kind = named_by<ClaimKind>(own("kind")),
                                  .written = named_by<RuleWritten>(own("written"))});
    }
  }
  for (const SortedJson& finding : document["findings"]) {
    published.findings.push_back({finding["says"], finding["claims"]});
    for (const std::string& name : published.findings.back().claims) {
      if (!published.named(name).empty()) continue;
      throw InputError(fmt::format("{}: a finding names the claim '{}', which is not among \"claims\"",
                                   file.string(), name));
    }
  }
  return published;
}

std::string effort_name(Effort effort) {
  if (effort == Effort::quick) return "quick";
  return effort == Effort::full ? "full" : "default";
}

bool holds_reproduction(const fs::path& folder) {
  std::error_code ignored;
  return fs::exists(folder / reproduction_file, ignored);
}

Reproduction load_reproduction(const fs::path& folder) {
  return load(folder / reproduction_file, [](const SortedJson& document) {
    for (const Effort effort : {Effort::quick, Effort::standard, Effort::full}) {
      if (document.at("effort") == effort_name(effort)) return Reproduction{effort, document.at("papers")};
    }
    throw InputError("its effort is not quick, default or full");
  });
}

void save_reproduction(const fs::path& folder, const Reproduction& reproduction) {
  save(folder / reproduction_file,
       {{"effort", effort_name(reproduction.effort)}, {"papers", reproduction.papers}});
}

fs::path evidence_folder(const fs::path& folder, const std::string& paper) { return folder / "runs" / paper; }

Evidence load_evidence(const fs::path& folder, Effort effort) {
  Evidence evidence{.effort = effort};
  if (!fs::is_directory(folder)) return evidence;
  if (fs::exists(folder / clusterings_file))
    evidence.clusterings = load(folder / clusterings_file, clusterings_from);
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.is_directory() && fs::exists(entry.path() / manifest_file_name))
      evidence.timings[entry.path().filename()] = load_timing(entry.path());
  }
  if (!fs::is_directory(folder / studies_folder)) return evidence;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder / studies_folder)) {
    if (entry.path().extension() == ".json")
      evidence.studies[entry.path().stem()] = load(entry.path(), study_from);
  }
  return evidence;
}

void save_study(const fs::path& folder, const std::string& name, const Study& study) {
  SortedJson datasets = SortedJson::array();
  for (const DatasetSummary& dataset : study.datasets) datasets.push_back(dataset_json(dataset));
  // On one line, as it can hold thousands of numbers.
  save(folder / studies_folder / (name + ".json"),
       {{"datasets", datasets}, {"numbers", study.numbers}, {"texts", study.texts}}, -1);
}

void save_clusterings(const fs::path& folder, const std::map<std::string, ClusteringSummary>& clusterings) {
  SortedJson all = SortedJson::object();
  for (const auto& [name, clustering] : clusterings) {
    all[name] = {{"dataset", dataset_json(clustering.dataset)},
                 {"removals", clustering.removals},
                 {"clusters", clustering.clusters},
                 {"modularity", clustering.modularity},
                 {"largest_sizes", clustering.largest_sizes}};
  }
  save(folder / clusterings_file, {{"clusterings", all}});
}

Timing load_timing(const fs::path& run_folder) {
  Timing timing{load_results(run_folder)};
  std::vector<PointResult> points = collect_points(timing.results);
  if (fs::exists(run_folder / repeats_file)) {
    for (PointResult& one : points) {
      if (one.point.basis == Basis::measured) one.stopping = Stopping::adaptive;
    }
  }
  if (fs::exists(run_folder / sample_file)) {
    const WholeRunSample& sampled = timing.sampled.emplace(load(run_folder / sample_file, sample_from));
    timing.rows = estimate_whole_runs(sampled.dataset.name, sampled.sample, points);
  } else {
    timing.rows = analyse_scaling(points);
  }
  return timing;
}

void save_repeats(const fs::path& run_folder, int most_repetitions) {
  save(run_folder / repeats_file, {{"most_repetitions", most_repetitions}});
}

void save_sample(const fs::path& run_folder, const WholeRunSample& sampled) {
  SortedJson strata = SortedJson::array();
  for (const std::vector<Draw>& draws : sampled.sample.strata) {
    SortedJson& stratum = strata.emplace_back(SortedJson::array());
    for (const Draw& draw : draws)
      stratum.push_back({{"step", draw.step}, {"probability", draw.probability}});
  }
  save(run_folder / sample_file,
       {{"dataset", dataset_json(sampled.dataset)}, {"steps", sampled.sample.steps}, {"strata", strata}});
}

}  // namespace betwixt
