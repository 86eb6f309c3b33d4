#include "drivers/reports/compare/load_sides.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/resources.hpp"
#include "drivers/networks/text/decoder.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

bool is_folder(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

/// A pipe has no name to resolve.
fs::path resolved(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  return error ? path : real;
}

template <typename Read>
Side read_side(const fs::path& path, Read read) {
  try {
    Side side = read();
    side.origin = resolved(path);
    side.label = side.variant.empty() ? side.origin.filename().string() : side.variant;
    return side;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", path.string(), error.what()));
  }
}

/// Programs that were paired with each other stand for the variants of a run that has none.
Results load_variants(const fs::path& folder) {
  Results results = load_results(folder);
  Manifest& manifest = results.manifest;
  const auto is_paired = [](const PlannedPoint& planned) { return planned.point.basis == Basis::paired; };
  if (variant_names(results).size() > 1 || std::ranges::none_of(manifest.planned, is_paired)) return results;
  const auto rename = [](auto& items) {
    std::erase_if(items, [](const auto& item) { return item.point.kernel != program_kernel; });
    for (auto& item : items) item.point.variant = std::exchange(item.point.engine, no_engine);
  };
  rename(manifest.planned);
  rename(manifest.skipped);
  rename(results.records);
  manifest.variants.clear();
  for (ProgramSummary& program : manifest.programs) program.variant = program.name;
  return results;
}

Side variant_side(const fs::path& folder, const Results& results, const std::string& variant) {
  const std::vector<std::string> names = variant_names(results);
  if (std::ranges::count(names, variant) == 0) {
    throw InputError(names.size() < 2
                         ? fmt::format("{} has no variants; name the folder alone", folder.string())
                         : fmt::format("{} has no variant '{}'; it has: {}", folder.string(), variant,
                                       fmt::join(names, "; ")));
  }
  return read_side(folder, [&] { return side_of_run(results, variant); });
}

/// A shell may have saved it as UTF-16, and a CI server compressed it.
Side benchmark_side(std::string_view bytes) {
  return parse_google_benchmark(decode_text(gunzip_if_needed(bytes_in_memory(bytes))).text);
}

std::vector<Side> each_variant(const std::string& input) {
  const Results results = is_folder(input) ? load_variants(input) : Results{};
  const std::vector<std::string> names = variant_names(results);
  if (names.size() < 2) {
    throw InputError(fmt::format(
        "there is nothing to compare {} with; name a second input, or a run that has several variants",
        input));
  }
  std::vector<Side> sides;
  sides.reserve(names.size());
  for (const std::string& name : names) sides.push_back(variant_side(input, results, name));
  return sides;
}

bool has_twins(const std::vector<Side>& sides) {
  std::set<std::string> labels;
  return !std::ranges::all_of(sides, [&](const Side& side) { return labels.insert(side.label).second; });
}

void label(std::vector<Side>& sides, const SideChoices& choices) {
  if (!choices.labels.empty()) {
    if (choices.labels.size() != sides.size()) {
      throw InputError(
          fmt::format("give --label once for each of the {} sides, in their order", sides.size()));
    }
    for (std::size_t index = 0; index < sides.size(); ++index) sides[index].label = choices.labels[index];
    if (has_twins(sides)) throw InputError("two sides have the same --label");
  }
  if (!has_twins(sides)) return;
  for (std::size_t index = 0; index < sides.size(); ++index) sides[index].label = choices.inputs.at(index);
  if (!has_twins(sides)) return;
  for (std::size_t index = 0; index < sides.size(); ++index)
    sides[index].label += fmt::format(" ({})", index + 1);
}

void put_baseline_first(std::vector<Side>& sides, const SideChoices& choices) {
  std::vector<std::string> labels;
  labels.reserve(sides.size());
  for (const Side& side : sides) labels.push_back(side.label);
  auto place = std::ranges::find(labels, choices.baseline) - labels.begin();
  if (place == std::ssize(labels) && choices.inputs.size() == sides.size()) {
    place = std::ranges::find(choices.inputs, choices.baseline) - choices.inputs.begin();
  }
  if (place == std::ssize(labels)) {
    throw InputError(
        fmt::format("--baseline '{}' is none of: {}", choices.baseline, fmt::join(labels, "; ")));
  }
  std::rotate(sides.begin(), sides.begin() + place, sides.begin() + place + 1);
}

}  // namespace

Side load_side(const std::string& input) {
  if (is_folder(input)) {
    const Results results = load_results(input);
    return read_side(input, [&] { return side_of_run(results); });
  }
  if (std::error_code ignored; !fs::exists(input, ignored)) {
    if (input == shipped_reference) {
      Side side = load_side(find_resource("results/reference/machines"));
      side.label = input;
      return side;
    }
    for (std::size_t colon = input.size(); colon-- > 0;) {
      const std::string folder = input.substr(0, colon);
      if (input[colon] == ':' && is_folder(folder)) {
        return variant_side(folder, load_variants(folder), input.substr(colon + 1));
      }
    }
  }
  if (const fs::path name = fs::path(input).filename();
      name == manifest_file_name || name == records_file_name) {
    throw InputError(fmt::format("{} is only a part of a run; name its folder", input));
  }
  const std::string bytes = read_file(input);
  return read_side(input, [&] { return benchmark_side(bytes); });
}

std::vector<Side> load_sides(const SideChoices& choices) {
  std::vector<Side> sides;
  if (choices.inputs.size() == 1) {
    sides = each_variant(choices.inputs[0]);
  } else {
    for (const std::string& input : choices.inputs) sides.push_back(load_side(input));
  }
  if (std::ranges::any_of(sides, [&](const Side& side) { return side.format != sides[0].format; })) {
    throw InputError("a run's folder and a file of Google Benchmark's time different things; name one kind");
  }
  label(sides, choices);
  if (!choices.baseline.empty()) put_baseline_first(sides, choices);
  for (Side& side : sides) {
    // A folder's name may be any bytes, but XML and HTML must be UTF-8.
    if (!is_utf8(side.label))
      std::ranges::replace_if(
          side.label, [](unsigned char byte) { return byte > 127; }, '?');
  }

  const auto in_baseline = subjects_by_name(sides.at(0));
  for (const Side& side : sides) {
    const auto is_shared = [&](const Subject& subject) {
      return in_baseline.contains(subject.name()) ||
             std::ranges::any_of(sides[0].subjects, [&](const Subject& other) {
               return other.workload == subject.workload && other.method == subject.method;
             });
    };
    if (side.subjects.empty()) throw InputError(side.label + " has no points");
    if (std::ranges::any_of(side.subjects, is_shared)) continue;
    throw InputError(fmt::format(
        "{} and {} have no point in common: the first are '{}' and '{}'. Run one experiment on both sides; "
        "FOLDER:VARIANT picks one variant of a run",
        sides[0].label, side.label, sides[0].subjects[0].name(), side.subjects[0].name()));
  }
  return sides;
}

}  // namespace betwixt
