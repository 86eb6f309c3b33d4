#include "drivers/io/network_builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "drivers/io/text/decoder.hpp"
#include "drivers/io/text/fields.hpp"

namespace betwixt {

void check_name(std::string_view name) {
  if (name.empty()) throw ContentError("a name is empty");
  if (!is_utf8(name)) {
    throw ContentError(
        fmt::format("the name {} is not UTF-8; convert the file, as with: iconv -f WINDOWS-1252 -t UTF-8",
                    excerpt(name)));
  }
  // Results are separated by tabs and lines, and are printed to terminals.
  if (std::ranges::any_of(name, [](unsigned char code) { return code < ' ' || code == 0x7f; })) {
    throw ContentError(
        fmt::format("the name {} holds a tab or a control character; remove it", excerpt(name)));
  }
}

Vertex parse_vertex_number(std::string_view text, std::uint64_t vertex_count) {
  const std::uint64_t number = parse_count(text).value_or(0);
  if (number == 0 || number > vertex_count) {
    throw ContentError(fmt::format("{} is not a vertex from 1 to {}", excerpt(text), vertex_count));
  }
  return static_cast<Vertex>(number - 1);
}

Vertex NetworkBuilder::add_vertex(const std::string& name) {
  const auto [entry, is_new] = vertex_of_.try_emplace(name, static_cast<Vertex>(vertex_count()));
  if (is_new) {
    check_name(name);
    network_.names.push_back(name);
  }
  return entry->second;
}

void NetworkBuilder::add_edge(Vertex source, Vertex target) {
  if (!listed_.insert(pair_key(source, target)).second) {
    ++network_.duplicates;
  } else if (source == target) {
    ++network_.self_loops;
  } else {
    edges_.push_back({source, target});
  }
}

void NetworkBuilder::add_edge(const std::string& source, const std::string& target) {
  const Vertex first = add_vertex(source);
  add_edge(first, add_vertex(target));
}

void NetworkBuilder::notice(std::string_view text) {
  if (std::ranges::find(network_.notices, text) == network_.notices.end())
    network_.notices.emplace_back(text);
}

Network NetworkBuilder::finish() && {
  const auto report_dropped = [this](std::uint64_t count, std::string_view what) {
    if (count > 0) notice(fmt::format("dropped {} {}{}", count, what, count == 1 ? "" : "s"));
  };
  report_dropped(network_.self_loops, "self-loop");
  report_dropped(network_.duplicates, "repeated edge");
  network_.graph = Graph(static_cast<Vertex>(vertex_count()), std::move(edges_));
  return std::move(network_);
}

}  // namespace betwixt
