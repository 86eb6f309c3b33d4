#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "drivers/harness/results/result_json.hpp"

namespace betwixt {

namespace {

using Json = nlohmann::ordered_json;

/// What may differ between the start of a run and its resumption: the date, and the machine's passing state.
Manifest without_passing_facts(Manifest manifest) {
  manifest.started.clear();
  manifest.warnings.clear();
  manifest.rates.reset();
  Machine& machine = manifest.machine;
  machine.memory_bytes = 0;  // it moves by a few pages from one boot to the next
  machine.memory_limit_bytes.reset();
  machine.load_average.reset();
  machine.max_megahertz.reset();
  machine.governor.clear();
  machine.why_no_energy.clear();
  return manifest;
}

/// `place` names a list's item by its name, if it has one: "datasets/dip-fly/sha256".
std::optional<std::string> first_difference(const Json& was, const Json& is, const std::string& place) {
  static const Json absent;
  const auto under = [&place](const std::string& key) { return place.empty() ? key : place + '/' + key; };
  if (was.is_object() && is.is_object()) {
    for (const Json* side : {&was, &is}) {
      for (const auto& field : side->items()) {
        const std::string& key = field.key();
        if (side == &is && was.contains(key)) continue;
        if (auto found = first_difference(was.contains(key) ? was[key] : absent,
                                          is.contains(key) ? is[key] : absent, under(key)))
          return found;
      }
    }
    return std::nullopt;
  }
  if (was.is_array() && is.is_array()) {
    for (std::size_t i = 0; i < std::max(was.size(), is.size()); ++i) {
      const Json& old_item = i < was.size() ? was[i] : absent;
      const bool is_named = old_item.contains("name") && old_item["name"].is_string() &&
                            !old_item["name"].get<std::string>().empty();
      if (auto found =
              first_difference(old_item, i < is.size() ? is[i] : absent,
                               under(is_named ? old_item["name"].get<std::string>() : std::to_string(i))))
        return found;
    }
    return std::nullopt;
  }
  if (was == is) return std::nullopt;
  const auto show = [](const Json& value) {
    constexpr std::size_t longest = 200;
    const std::string text = value.is_null() ? "absent" : value.dump(-1, ' ', /*ensure_ascii=*/true);
    return text.size() > longest ? text.substr(0, longest) + "..." : text;
  };
  return fmt::format("{} was {} and is now {}", place, show(was), show(is));
}

}  // namespace

std::optional<std::string> first_change(const Manifest& before, const Manifest& after) {
  // Through text, so that both have been through the same repair of bad bytes.
  return first_difference(Json::parse(manifest_to_json(without_passing_facts(before))),
                          Json::parse(manifest_to_json(without_passing_facts(after))), "");
}

}  // namespace betwixt
