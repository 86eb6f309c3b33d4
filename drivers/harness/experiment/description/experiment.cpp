#include "drivers/harness/experiment/description/experiment.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "drivers/base/json/json_text.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/harness/experiment/description/checked_json.hpp"
#include "drivers/harness/experiment/description/sweep_reader.hpp"
#include "drivers/harness/experiment/description/user_json.hpp"
#include "drivers/harness/experiment/description/variants.hpp"
#include "drivers/harness/results/task_json.hpp"
#include "drivers/networks/text/decoder.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using SortedJson = nlohmann::json;

const SortedJson& experiment_schema() {
  static const SortedJson schema = [] {
    SortedJson whole =
        SortedJson::parse(read_file(find_resource("experiments/schemas/experiment.schema.json")));
    SortedJson& definitions = whole["definitions"];
    definitions["task"] = {{"enum", std::vector(task_names().begin(), task_names().end())}};
    SortedJson& task = definitions["tasks"]["items"];
    task["additionalProperties"] = false;
    task["properties"].update(SortedJson(task_option_schemas()));
    definitions["kernels"]["items"]["examples"] = names_in(kernel_table());
    definitions["engines"]["items"]["examples"] = names_in(engine_table());
    return whole;
  }();
  return schema;
}

void add_defaults(SortedJson& object, const SortedJson& rule) {
  for (const auto& property : rule["properties"].items()) {
    if (property.value().contains("default")) object.emplace(property.key(), property.value()["default"]);
  }
}

/// Fills in the schema's defaults, and moves everything that a sweep can set into each sweep.
SortedJson resolve(SortedJson document) {
  const SortedJson& schema = experiment_schema();
  add_defaults(document, schema);
  if (document.contains("precision")) add_defaults(document["precision"], schema["properties"]["precision"]);
  document.erase("$schema");
  document.emplace("sweeps", SortedJson::array({SortedJson::object()}));
  constexpr std::size_t most_copied_bytes = 2 << 20;
  std::size_t copied_bytes = 0;
  for (const auto& property : schema["definitions"]["sweep"]["properties"].items()) {
    const std::string& key = property.key();
    if (key == "description" || !document.contains(key)) continue;
    copied_bytes += document[key].dump().size() * document["sweeps"].size();
    if (copied_bytes > most_copied_bytes)
      throw InputError(
          fmt::format(R"("{}" is too long to repeat in so many sweeps; split the experiment)", key));
    for (SortedJson& sweep : document["sweeps"]) sweep.emplace(key, document[key]);
    document.erase(key);
  }
  for (SortedJson& sweep : document["sweeps"]) sweep["shares"] = texts_in(sweep["shares"]);
  return document;
}

/// Splits NAME=PATH, and makes the path absolute.
std::pair<std::string, std::string> named_path(const std::string& text, std::string_view usage) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos || equals == 0 || equals + 1 == text.size())
    throw InputError(fmt::format(R"({}, not "{}")", usage, text));
  return {text.substr(0, equals), fs::absolute(text.substr(equals + 1))};
}

void override_builds(const ExperimentOverrides& overrides, SortedJson& document) {
  if (!overrides.builds.empty()) document["builds"] = SortedJson::array();
  for (const std::string& text : overrides.builds) {
    const auto [name, worker] =
        named_path(text, "--build takes NAME=WORKER_PATH, as in new=build/betwixt-worker");
    document["builds"].push_back({{"name", name}, {"worker", worker}});
  }
  for (const std::string& text : overrides.program_folders) {
    const auto given = named_path(text, "--programs-in takes NAME=FOLDER, as in base=../old");
    SortedJson& builds = document["builds"];
    const auto named = std::find_if(builds.begin(), builds.end(), [&given](const SortedJson& build) {
      return build["name"] == given.first;
    });
    (named != builds.end() ? *named : builds.emplace_back())
        .update({{"name", given.first}, {"programs_in", given.second}});
  }
}

void apply_overrides(const ExperimentOverrides& overrides, SortedJson& document) {
  if (overrides.oversubscribe) document["beyond_machine"] = "oversubscribe";
  if (const auto count = overrides.repetitions) {
    const int most = experiment_schema()["definitions"]["repetitions"]["maximum"].get<int>();
    if (*count < 1 || *count > most)
      throw InputError(fmt::format("--repetitions must be between 1 and {}", most));
    for (SortedJson& sweep : document["sweeps"]) sweep["repetitions"] = *count;
    document.erase("precision");
  }
  override_builds(overrides, document);
  if (overrides.paired) document["paired"] = true;
  if (overrides.measures_machine) document["measure_machine"] = true;
  if (const auto& targets = overrides.vector_targets; !targets.empty())
    document["vector_target"] = targets.size() == 1 ? SortedJson(targets[0]) : SortedJson(targets);
}

fs::path path_in(const SortedJson& object, const char* key, const fs::path& folder) {
  return object.contains(key) ? fs::absolute(folder / object[key].get<std::string>()) : fs::path();
}

VariantAxes variant_axes(const SortedJson& document, const fs::path& folder) {
  VariantAxes axes{.vector_targets = texts_in(document["vector_target"]),
                   .placements = texts_in(document["placement"])};
  for (const SortedJson& build : document.value("builds", SortedJson::array()))
    axes.builds.push_back({build["name"].get<std::string>(), path_in(build, "worker", folder),
                           path_in(build, "programs_in", folder)});
  const SortedJson environment = document.value("environment", SortedJson::object());
  for (const auto& variable : environment.items()) {
    for (const SortedJson& value : variable.value()) {
      axes.environment[variable.key()].push_back(value.is_null() ? std::nullopt
                                                                 : std::optional(texts_in(value).at(0)));
    }
  }
  return axes;
}

LauncherChoice launcher_choice(const SortedJson& given, const fs::path& folder) {
  LauncherChoice launcher{.program = given.value("program", ""),
                          .host_file = path_in(given, "host_file", folder),
                          .arguments = texts_in(given.value("arguments", SortedJson::array()))};
  if (given.contains("processors")) launcher.processors = given["processors"].get<int>();
  if (given.contains("processors_per_host"))
    launcher.processors_per_host = given["processors_per_host"].get<int>();
  if (launcher.processors && launcher.processors_per_host > launcher.processors)
    throw InputError(R"(launcher: "processors_per_host" is more than "processors", which counts all hosts)");
  if (std::error_code ignored;
      given.contains("host_file") && !fs::is_regular_file(launcher.host_file, ignored))
    throw InputError(fmt::format("launcher.host_file: there is no file {}", launcher.host_file.string()));
  return launcher;
}

/// Everything but the sweeps.
Experiment settings(const SortedJson& document, const fs::path& folder) {
  const SortedJson& beyond = document["beyond_machine"];
  Experiment experiment{.name = document["name"].get<std::string>(),
                        .description = document["description"].get<std::string>(),
                        .largest_component_only = document["component"] == "largest",
                        .beyond_machine = beyond == "skip"       ? BeyondMachine::skip
                                          : beyond == "simulate" ? BeyondMachine::simulate
                                                                 : BeyondMachine::oversubscribe,
                        .memory_budget = document["memory_budget"].get<std::size_t>(),
                        .seed = document["seed"].get<std::uint64_t>(),
                        .variants = cross_variants(variant_axes(document, folder)),
                        .counters = texts_in(document["counters"]),
                        .instructions = document["instructions"].get<bool>(),
                        .launcher = launcher_choice(document.value("launcher", SortedJson::object()), folder),
                        .paired = document.value("paired", false),
                        .measures_machine = document.value("measure_machine", false)};
  experiment.vector_target = experiment.variants.front().vector_target;
  PredictionChoice& prediction = experiment.prediction;
  prediction.times_ranks_on_host = document.value("simulated_costs", "") == "timed-on-host";
  prediction.leaves_out_real_points = document.value("only_predict", false);
  prediction.recording_seconds = document.value("recording_seconds", prediction.recording_seconds);
  if (document.contains("recorded_sources"))
    prediction.recorded_sources = document["recorded_sources"].get<std::size_t>();
  if (document.contains("time_limit_seconds"))
    experiment.time_limit_seconds = document["time_limit_seconds"].get<double>();
  if (const SortedJson asked = document.value("precision", SortedJson()); asked.is_object()) {
    experiment.precision = {asked["relative_width"].get<double>(), asked["max_repetitions"].get<int>(),
                            asked["budget_seconds"].get<double>()};
  }
  if (const SortedJson slurm = document.value("slurm", SortedJson()); slurm.is_object()) {
    experiment.slurm = {slurm.value("partition", ""), slurm.value("account", ""),
                        slurm.value("time_limit", ""), texts_in(slurm.value("options", SortedJson::array()))};
  }
  return experiment;
}

void require_predictable(const Experiment& experiment) {
  const PredictionChoice& prediction = experiment.prediction;
  if (!prediction.only_predicts()) return;
  if (experiment.beyond_machine != BeyondMachine::simulate || prediction.times_ranks_on_host) {
    throw InputError(
        R"(--replay, "only_predict" and "recorded_sources" only replay recordings; set "beyond_machine" to "simulate", and leave out "simulated_costs")");
  }
  if (std::error_code ignored; !prediction.earlier_run.empty() &&
                               !fs::is_directory(prediction.earlier_run / recordings_folder_name, ignored))
    throw InputError(
        fmt::format("--replay: {} has no recordings; name the folder of a run that predicted points",
                    prediction.earlier_run.string()));
  const auto is_one_pass = [](const TaskChoice& task) { return task.label.ends_with("betweenness"); };
  for (const Sweep& sweep : experiment.sweeps) {
    if (prediction.recorded_sources && (sweep.engines != std::vector<std::string>{"reference"} ||
                                        !std::ranges::all_of(sweep.tasks, is_one_pass))) {
      throw InputError(
          R"("recorded_sources" takes the reference engine, and betweenness or edge-betweenness; leave it or the others out)");
    }
  }
}

/// What the schema cannot say, as it takes more than one value.
void require_consistent(const Experiment& experiment) {
  for (const std::string& event : experiment.counters) {
    if (std::ranges::count(experiment.counters, event) > 1)
      throw InputError(fmt::format(R"(counters: "{}" is listed twice; keep one)", event));
  }
  if (experiment.beyond_machine == BeyondMachine::simulate &&
      (experiment.variants.size() > 1 || !experiment.variants.front().worker.empty())) {
    throw InputError(
        R"(simulation takes this build in one variant; give it an experiment of its own, or set "beyond_machine" to "skip")");
  }
  for (const Sweep& sweep : experiment.sweeps) {
    if (experiment.precision && sweep.repetitions > experiment.precision->max_repetitions) {
      throw InputError(
          fmt::format(R"(precision: "max_repetitions" is less than the {} "repetitions" that always run)",
                      sweep.repetitions));
    }
  }
}

void hide_absolute_paths(SortedJson& value) {
  if (value.is_string()) value = without_folders(value.get<std::string>());
  if (!value.is_structured()) return;
  for (SortedJson& member : value) hide_absolute_paths(member);
}

/// Results get published, and where jobs queue does not change what they measure.
std::string for_the_manifest(SortedJson document) {
  document.erase("slurm");
  for (const char* key : {"sweeps", "builds", "environment", "launcher"}) {
    if (document.contains(key)) hide_absolute_paths(document[key]);
  }
  return compact_json(document);
}

}  // namespace

std::string experiment_schema_text() { return json_document(experiment_schema()); }

Experiment parse_experiment(std::string_view bytes, const fs::path& folder,
                            const ExperimentOverrides& overrides) {
  const SortedJson written = parse_checked_json(bytes, experiment_schema());
  SortedJson resolved = resolve(written);
  apply_overrides(overrides, resolved);
  Experiment experiment = settings(resolved, folder);
  read_sweeps(experiment, resolved, written, folder, overrides.data_dir);
  experiment.prediction.earlier_run = overrides.replayed_run;
  require_consistent(experiment);
  require_predictable(experiment);
  check_programs(experiment);
  experiment.resolved_json = for_the_manifest(std::move(resolved));
  if (decode_text(bytes_in_memory(bytes)).assumed_windows_1252)
    experiment.notices.emplace_back(
        "the text is not all UTF-8, and is read as Windows-1252; if names come out wrong, save it as UTF-8");
  return experiment;
}

Experiment load_experiment(const fs::path& file, const ExperimentOverrides& overrides) {
  const std::string bytes = read_json_bytes(file);
  try {
    return parse_experiment(bytes, file.parent_path(), overrides);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", file.string(), error.what()));
  }
}

const Variant& find_variant(const Experiment& experiment, const std::string& name) {
  const auto found = std::ranges::find(experiment.variants, name, &Variant::name);
  if (found == experiment.variants.end())
    throw InputError(fmt::format(R"({} has no variant "{}")", experiment.name, name));
  return *found;
}

std::map<std::string, Program> programs_of(const Experiment& experiment) {
  std::map<std::string, Program> programs;
  for (const Sweep& sweep : experiment.sweeps) {
    for (const Program& program : sweep.programs) programs.emplace(program.command.name, program);
  }
  return programs;
}

void calibrate(Experiment& experiment, const std::string& platform, const Calibration& calibration) {
  const auto found = std::ranges::find(experiment.platforms, platform, &Platform::name);
  if (found == experiment.platforms.end()) {
    throw InputError(fmt::format(R"({} has no platform "{}" to calibrate)", experiment.name, platform));
  }
  *found = calibrated(*found, calibration);
}

}  // namespace betwixt
