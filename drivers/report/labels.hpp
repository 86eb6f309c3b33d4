#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "drivers/experiment/manifest.hpp"
#include "drivers/report/figure.hpp"

// How the tables and figures of a report name things, so that all of them do it alike.

namespace betwixt {

/// Says so if the network is generated.
[[nodiscard]] std::string dataset_label(const Manifest& manifest, const std::string& dataset);

/// The kernel, with its shares unless they are the default ones; for a peer, its name.
[[nodiscard]] std::string kernel_label(const Point& point);

/// Such as "modern" or "modern, slower network"; empty unless the point is simulated.
[[nodiscard]] std::string platform_label(const Point& point);

/// Such as "mpi" or "mpi, modern, slower network".
[[nodiscard]] std::string kernel_and_platform(const Point& point);

/// The basis with any platform: "measured", "simulated on modern".
[[nodiscard]] std::string origin_label(const Point& point);

/// Ranks by threads, as in "2×4".
[[nodiscard]] std::string shape_label(const Point& point);

/// A sentence for a caption: what confidence the error bars have, at the least.
[[nodiscard]] std::string error_bar_note(std::span<const Series> series);

/// Splits `items` by `key(item)`. Groups and their members keep the order in which they first come.
template <typename Item, typename Key>
[[nodiscard]] std::vector<std::vector<Item>> grouped(const std::vector<Item>& items, Key key) {
  std::vector<std::vector<Item>> groups;
  for (const Item& item : items) {
    const auto group =
        std::ranges::find_if(groups, [&](const auto& other) { return key(other[0]) == key(item); });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(item);
  }
  return groups;
}

}  // namespace betwixt
