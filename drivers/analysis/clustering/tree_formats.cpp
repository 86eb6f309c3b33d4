#include "drivers/analysis/clustering/tree_formats.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

/// Outside quotes even an underscore is not itself: it stands for a space.
std::string newick_label(std::string_view name) {
  const auto is_plain = [](char c) {
    return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '.' || c == '-';
  };
  if (std::ranges::all_of(name, is_plain)) return std::string(name);
  return '\'' + doubled(name, '\'') + '\'';
}

}  // namespace

std::string to_linkage(std::span<const Merge> merges) {
  std::string text = "# betwixt merge table, version 1\n# left\tright\theight\tsize\n";
  for (const auto& [left, right, height, size] : merges) {
    text += fmt::format("{}\t{}\t{}\t{}\n", left, right, height, size);
  }
  return text;
}

std::string to_newick(std::span<const Merge> merges, std::span<const std::string> names) {
  // A tree can be as deep as it has leaves, so the walk keeps its own stack.
  struct Visit {
    std::size_t node = 0;
    std::size_t parent_height = 0;
    int children_done = 0;
  };
  const std::size_t root = names.size() + merges.size() - 1;
  std::vector<Visit> path{{root}};
  std::string text;
  while (!path.empty()) {
    const Visit visit = path.back();
    ++path.back().children_done;
    if (visit.node < names.size()) {
      text += fmt::format("{}:{}", newick_label(names[visit.node]), visit.parent_height);
      path.pop_back();
      continue;
    }
    const Merge& merge = merges[visit.node - names.size()];
    const bool has_brackets = visit.node == root || merge.height != visit.parent_height;
    if (visit.children_done == 0) {
      if (has_brackets) text += '(';
      path.push_back({merge.left, merge.height});
    } else if (visit.children_done == 1) {
      text += ',';
      path.push_back({merge.right, merge.height});
    } else {
      if (has_brackets)
        text += visit.node == root ? ")" : fmt::format("):{}", visit.parent_height - merge.height);
      path.pop_back();
    }
  }
  return text + ";\n";
}

}  // namespace betwixt
