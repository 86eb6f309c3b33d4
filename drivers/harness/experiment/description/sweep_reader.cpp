#include "drivers/harness/experiment/description/sweep_reader.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "drivers/base/system/near_name.hpp"
#include "drivers/harness/experiment/description/variants.hpp"
#include "drivers/harness/results/task_json.hpp"
#include "kernels/generators/model_table.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;
using SortedJson = nlohmann::json;

void for_each_item(const SortedJson& sweep, const char* key, const std::string& place,
                   const std::function<void(const SortedJson&)>& use) {
  if (!sweep.contains(key)) {
    throw InputError(fmt::format(R"("{}" is missing; give it at the top level, or in every sweep)", key));
  }
  for (std::size_t i = 0; i < sweep[key].size(); ++i) {
    try {
      use(sweep[key][i]);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}[{}]: {}", place, i, error.what()));
    }
  }
}

void read_options(NetworkSource& source, const SortedJson& given) {
  for (const ReadOption& option : read_option_table()) {
    const std::string key(option.key);
    if (!given.contains(key)) continue;
    if (source.generator)
      throw InputError(fmt::format(R"("{}" is for a file, and not for a generator)", key));
    set_read_option(source.options, key, texts_in(given[key]));
  }
  check_read_options(source.options);
}

/// Weak efficiency rests on work that is in proportion to vertices times edges.
void require_weak_scaling_fits(const Sweep& sweep) {
  if (std::ranges::none_of(sweep.datasets, [](const DatasetChoice& one) { return one.weak.has_value(); }))
    return;
  for (const TaskChoice& task : sweep.tasks) {
    if (!task.definition->has_fixed_passes()) {
      throw InputError(fmt::format(
          R"(weak scaling needs a fixed number of passes, which {} lacks; use edge-betweenness, or "max_removals" alone)",
          task.label));
    }
  }
}

class SweepReader {
 public:
  SweepReader(const SortedJson& experiment, fs::path folder, fs::path data_dir, bool has_other_builds)
      : experiment_(experiment),
        folder_(std::move(folder)),
        data_dir_(std::move(data_dir)),
        has_other_builds_(has_other_builds) {}

  Sweep read(std::size_t index, const SortedJson& written) {
    const SortedJson& sweep = experiment_["sweeps"][index];
    const auto each = [&](const char* key, const std::function<void(const SortedJson&)>& use) {
      for_each_item(sweep, key, written.contains(key) ? fmt::format("sweeps[{}].{}", index, key) : key, use);
    };
    Sweep result{.shares = texts_in(sweep["shares"]),
                 .repetitions = sweep["repetitions"].get<int>(),
                 .warmups = sweep["warmups"].get<int>(),
                 .network_variants = sweep["network_variants"].get<std::vector<std::string>>(),
                 .simulated_repetitions = sweep["simulated_repetitions"].get<int>()};
    for (const SortedJson& count : sweep["processors"])
      result.processors.push_back(count.is_string() ? all_processors : count.get<int>());
    for (const SortedJson& shape : sweep["shapes"])
      result.shapes.push_back({shape["ranks"].get<int>(), shape["threads"].get<int>()});
    each("platforms", [&](const SortedJson& item) { result.platforms.push_back(platform(item)); });
    if (sweep.contains("programs"))
      each("programs", [&](const SortedJson& item) { result.programs.push_back(program(item)); });
    const bool has_own_points = result.programs.empty() || sweep.contains("tasks") ||
                                !sweep["peers"].empty() ||
                                sweep["kernels"] != SortedJson::array({sequential_kernel});
    if (has_own_points || std::ranges::any_of(result.programs, &Program::takes_network))
      each("datasets", [&](const SortedJson& item) { result.datasets.push_back(dataset(item)); });
    if (has_own_points) each("tasks", [&](const SortedJson& item) { result.tasks.push_back(task(item)); });
    each("peers", [&](const SortedJson& item) { result.peers.push_back(peer(item)); });
    each("kernels", [&](const SortedJson& item) {
      result.kernels.push_back(item.get<std::string>());
      if (!has_other_builds_) check_execution({.kernel = result.kernels.back()});
    });
    each("engines", [&](const SortedJson& item) {
      result.engines.push_back(item.get<std::string>());
      if (!has_other_builds_) check_execution({.engine = result.engines.back()});
    });
    require_weak_scaling_fits(result);
    return result;
  }

  /// Of the sweeps read so far, each once.
  [[nodiscard]] const std::vector<Platform>& platforms() const { return platforms_; }

 private:
  /// Records would mix two things that went by one name.
  void claim_name(const char* kind, const std::string& name, const SortedJson& meaning) {
    if (meanings_.try_emplace({kind, name}, meaning).first->second == meaning) return;
    throw InputError(fmt::format(R"(another {} is also called "{}"; give each its own "name")", kind, name));
  }

  DatasetChoice dataset(const SortedJson& item) {
    const SortedJson given = item.is_string() ? SortedJson::object({{"path", item}}) : item;
    if (given.contains("path") == given.contains("generator"))
      throw InputError(R"(give either "path" or "generator")");
    NetworkSource source{.name = given.value("path", ""),
                         .format = given.value("format", ""),
                         .base_folder = folder_,
                         .data_dir = data_dir_};
    if (source.name == "-")
      throw InputError("an experiment cannot read standard input; save the network in a file");
    if (given.contains("generator")) {
      source.generator = {.model = given["generator"].get<std::string>(),
                          .vertices = given["vertices"].get<std::uint64_t>(),
                          .seed = given.value("seed", GeneratorSpec{}.seed),
                          .parameters = given.value("parameters", GeneratorSpec{}.parameters)};
      try {
        std::ignore = completed(*source.generator);
      } catch (const std::invalid_argument& error) {
        throw InputError(error.what());
      }
    }
    read_options(source, given);
    NetworkSource shown = source;
    shown.name = without_folders(source.name);
    const std::string rule = given.value("weak_scaling", "");
    const std::string label =
        given.value("name", source_label(shown) + (rule.empty() ? "" : "-weak-" + rule));
    claim_name("dataset", label, given);
    return {label, std::move(source), rule.empty() ? std::nullopt : std::optional(WeakStep{label, rule})};
  }

  [[nodiscard]] TaskChoice task(const SortedJson& item) const {
    const TaskPtr chosen = task_from_json(item, {{"ties", experiment_["ties"].get<std::string>()},
                                                 {"seed", experiment_["seed"].get<std::uint64_t>()}});
    return {label_of(chosen), chosen};
  }

  Peer peer(const SortedJson& item) {
    Peer result{.name = (item.is_string() ? item : item["name"]).get<std::string>(), .folder = folder_};
    if (item.is_object()) {
      item["command"].get_to(result.command);
    } else if (const auto shipped = shipped_peer_names(); std::ranges::count(shipped, result.name) == 0) {
      throw InputError(unknown_name("peer", result.name, shipped) +
                       R"( (your own needs "name" and "command"))");
    }
    claim_name("peer", result.name, item);
    return result;
  }

  Program program(const SortedJson& item) {
    const std::string parallel = item.value("parallel", "none");
    Program result{.command = {item["name"].get<std::string>(), texts_in(item["command"]), folder_,
                               parallel == "ranks" || parallel == "both"},
                   .uses_threads = parallel == "threads" || parallel == "both"};
    if (item.contains("seconds")) result.seconds.emplace(item["seconds"].get<std::string>());
    if (item.contains("expect")) result.expect.emplace(item["expect"].get<std::string>());
    // Otherwise each build has its own, which `check_programs` looks for.
    const auto has_folder = [](const SortedJson& build) { return build.contains("programs_in"); };
    if (std::ranges::none_of(experiment_.value("builds", SortedJson::array()), has_folder))
      check_program(result);
    claim_name("program", result.command.name, item);
    return result;
  }

  /// Returns its name.
  std::string platform(const SortedJson& item) {
    const SortedJson given = item.is_string() ? SortedJson::object({{"platform", item}}) : item;
    if (const auto known = platform_names_.find(given); known != platform_names_.end()) return known->second;
    Platform result = load_platform(given["platform"].get<std::string>(), folder_);
    if (given.contains("calibration")) {
      const SortedJson& times = given["calibration"];
      result = calibrated(std::move(result),
                          {times["seconds_there"].get<double>(), times["seconds_here"].get<double>(),
                           times["source"].get<std::string>()});
    }
    result.name = given.value("name", result.name);
    if ((result.name == this_machine) != (given["platform"] == this_machine)) {
      throw InputError("this-machine keeps its name, and no other platform may take it");
    }
    claim_name("platform", result.name, given);
    if (std::ranges::count(platforms_, result.name, &Platform::name) == 0) platforms_.push_back(result);
    return platform_names_[given] = result.name;
  }

  std::vector<Platform> platforms_;
  std::map<SortedJson, std::string> platform_names_;
  const SortedJson& experiment_;
  fs::path folder_;
  fs::path data_dir_;
  /// They may have other kernels and engines, which only the plan asks them for.
  bool has_other_builds_;
  std::map<std::pair<std::string, std::string>, SortedJson> meanings_;
};

}  // namespace

std::vector<std::string> texts_in(const SortedJson& value) {
  std::vector<std::string> texts;
  // A lone value is its own only item.
  for (const SortedJson& item : value)
    texts.push_back(item.is_string() ? item.get<std::string>() : item.dump());
  return texts;
}

void read_sweeps(Experiment& experiment, const SortedJson& resolved, const SortedJson& written,
                 const fs::path& folder, const fs::path& data_dir) {
  SweepReader reader(
      resolved, folder, data_dir,
      std::ranges::any_of(experiment.variants, [](const Variant& one) { return !one.worker.empty(); }));
  for (std::size_t i = 0; i < resolved["sweeps"].size(); ++i) {
    experiment.sweeps.push_back(
        reader.read(i, written.contains("sweeps") ? written["sweeps"][i] : SortedJson()));
  }
  experiment.platforms = reader.platforms();
  if (experiment.beyond_machine == BeyondMachine::simulate &&
      std::ranges::count(experiment.platforms, wide_node, &Platform::name) == 0)
    experiment.platforms.push_back(load_platform(std::string(wide_node), folder));
}

}  // namespace betwixt
