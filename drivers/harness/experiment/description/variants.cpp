#include "drivers/harness/experiment/description/variants.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <set>

#include "drivers/base/system/resources.hpp"
#include "drivers/networks/text/sha256.hpp"
#include "kernels/engines/vector_target.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_variants = 256;

/// One value on one axis.
struct Setting {
  std::string label;
  std::function<void(Variant&)> apply;
};

std::vector<Variant> crossed(const std::vector<Variant>& variants, const std::vector<Setting>& axis) {
  if (axis.empty()) return variants;
  if (variants.size() * axis.size() > most_variants) {
    throw InputError(fmt::format(
        "builds, vector targets, placements and environment make more than {} variants; split the experiment",
        most_variants));
  }
  std::vector<Variant> product;
  for (const Variant& variant : variants) {
    for (const Setting& setting : axis) {
      Variant& next = product.emplace_back(variant);
      setting.apply(next);
      if (axis.size() > 1) next.name += (next.name.empty() ? "" : ",") + setting.label;
    }
  }
  return product;
}

Setting build_setting(const BuildChoice& build) {
  fs::path worker = build.worker;
  std::error_code ignored;
  if (fs::is_directory(worker, ignored)) worker /= worker_name;
  if (!worker.empty() && !find_program(worker.string())) {
    throw InputError(fmt::format(R"(build "{}": there is no program {}; name that build's {})", build.name,
                                 worker.string(), worker_name));
  }
  return {build.name, [worker, folder = build.program_folder](Variant& variant) {
            variant.worker = worker;
            variant.program_folder = folder;
          }};
}

Setting target_setting(const std::string& name) {
  const std::string target = name == "best" ? "" : name;
  check_execution({.vector_target = target});
  return {name, [target](Variant& variant) { variant.vector_target = target; }};
}

Setting placement_setting(const std::string& name) {
  return {name == "none" ? "unpinned" : name, [name](Variant& variant) { variant.placement = name; }};
}

bool is_variable_name(const std::string& name) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto fits = [&](char c) {
    return c == '_' || is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  };
  return !name.empty() && !is_digit(name[0]) && std::ranges::all_of(name, fits);
}

std::vector<Setting> variable_axis(const std::string& name,
                                   const std::vector<std::optional<std::string>>& values) {
  if (!is_variable_name(name))
    throw InputError(fmt::format(R"(environment: "{}" is no name; use letters, digits and _)", name));
  std::vector<Setting> axis;
  for (const auto& value : values) {
    if (std::ranges::count(values, value) > 1)
      throw InputError(fmt::format("environment.{}: a value is listed twice; keep one", name));
    std::string label = value ? name + '=' + without_folders(*value) : name + " inherited";
    // Paths may differ only in the folders that a label leaves out.
    if (std::ranges::count(axis, label, &Setting::label) > 0) label += fmt::format(" ({})", axis.size() + 1);
    axis.push_back({label, [name, value](Variant& variant) {
                      if (value) variant.environment[name] = *value;
                    }});
  }
  return axis;
}

}  // namespace

std::vector<Variant> cross_variants(const VariantAxes& axes) {
  std::vector<Variant> variants{Variant{}};
  const auto cross = [&variants](const auto& values, const auto& setting_of) {
    std::vector<Setting> axis;
    std::ranges::transform(values, std::back_inserter(axis), setting_of);
    variants = crossed(variants, axis);
  };
  cross(axes.builds, build_setting);
  cross(axes.vector_targets, target_setting);
  cross(axes.placements, placement_setting);
  for (const auto& [name, values] : axes.environment)
    variants = crossed(variants, variable_axis(name, values));
  std::set<std::string> names;
  for (const Variant& variant : variants) {
    if (!names.insert(variant.name).second) {
      throw InputError(
          fmt::format(R"(two variants are called "{}"; list each build, vector target and placement once)",
                      variant.name));
    }
  }
  return variants;
}

WorkerLauncher local_launcher(const Variant& variant) {
  return variant.worker.empty() ? WorkerLauncher() : WorkerLauncher(variant.worker);
}

Program in_variant(Program program, const Variant& variant) {
  if (!variant.program_folder.empty()) program.command.folder = variant.program_folder;
  return program;
}

void check_programs(const Experiment& experiment) {
  for (const auto& [name, program] : programs_of(experiment)) {
    for (const Variant& variant : experiment.variants) {
      const fs::path& folder = variant.program_folder;
      if (std::error_code ignored; !folder.empty() && !fs::is_directory(folder, ignored))
        throw InputError(fmt::format("programs_in: there is no folder {}", folder.string()));
      try {
        check_program(in_variant(program, variant));
      } catch (const InputError& error) {
        throw InputError(fmt::format(R"(program "{}" of "{}": {})", name, variant.name, error.what()));
      }
    }
  }
}

std::vector<VariantSummary> summarise_variants(const Experiment& experiment) {
  std::map<fs::path, VariantSummary> by_worker;
  std::vector<VariantSummary> summaries;
  for (const Variant& variant : experiment.variants) {
    if (!by_worker.contains(variant.worker)) {
      const WorkerLauncher launcher = local_launcher(variant);
      by_worker[variant.worker] = {.build = launcher.abilities().build,
                                   .worker_sha256 = sha256_of_file(launcher.program())};
    }
    VariantSummary& summary = summaries.emplace_back(by_worker[variant.worker]);
    summary.name = variant.name;
    for (const auto& [name, value] : variant.environment) summary.environment[name] = without_folders(value);
    summary.placement = variant.placement;
    summary.vector_target = variant.vector_target;
    if (summary.vector_target.empty()) summary.vector_target = vector_targets().front();
  }
  return summaries;
}

std::string without_folders(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const bool is_path = text.starts_with('/') && !(text.starts_with("//") && shown.ends_with(':'));
    const std::size_t end = std::min(text.find_first_of(is_path ? ":" : ":="), text.size() - 1);
    std::string_view part = text.substr(0, end + 1);
    text.remove_prefix(part.size());
    if (is_path && part.size() > 1) part.remove_prefix(part.rfind('/', part.size() - 2) + 1);
    shown += part;
  }
  return shown;
}

}  // namespace betwixt
