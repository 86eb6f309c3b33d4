#include "drivers/networks/network/network_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/byte_source.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t batch_edges = 16;

double positive_value(std::string_view text, std::string_view kind) {
  // Past these, the kernels' sums and quotients could overflow.
  if (const auto value = parse_number(text); value >= 1e-280 && value <= 1e280) return *value;
  const std::string fault =
      text.empty() ? "is missing" : excerpt(text) + " is not a positive number, from 1e-280 to 1e280";
  throw ContentError(
      fmt::format("the {0} {1}; mend or remove the edge, or give --{0}s another column", kind, fault));
}

}  // namespace

void check_name(std::string_view name) {
  if (name.empty()) throw ContentError("a name is empty");
  if (name.size() > limits::name_bytes) {
    throw ContentError(
        fmt::format("the name {} is longer than the limit of {} bytes; is the separator right?",
                    excerpt(name), limits::name_bytes));
  }
  // Results are separated by tabs and lines, and are printed to terminals.
  if (printable(name) != name) {
    throw ContentError(fmt::format(
        "the name {} holds a tab or a control character; remove it, or name the code page with --encoding",
        excerpt(name)));
  }
}

NameIndex::Key NetworkBuilder::checked_key(std::string_view name) const {
  if (name.empty() || name.size() > limits::name_bytes) check_name(name);
  const NameIndex::Key key = names_.key_of(name);
  if (!key.is_printable_ascii) check_name(name);
  return key;
}

Vertex NetworkBuilder::add_vertex(std::string_view name) {
  number_waiting_names();
  return names_.number_of(name, checked_key(name));
}

void NetworkBuilder::add_distinct_vertex(std::string name) {
  const std::size_t number = vertex_count();
  while (add_vertex(name) != number) {
    name += fmt::format(" ({})", number + 1);
    notice("some vertices share a label; the later ones have their number added to it");
  }
}

[[gnu::always_inline]] inline void NetworkBuilder::insert(Edge edge) {
  const std::size_t known = listed_.edges().size();
  const bool is_new =
      edge.source == edge.target ? looped_.insert(edge.source).second : listed_.insert(edge) == known;
  network_.duplicates += is_new ? 0 : 1;
}

// Whether it is new.
bool NetworkBuilder::add_now(Edge edge, const EdgeValues& values) {
  const double weight = wants_weights_ ? positive_value(values.weight, "weight") : 0;
  const double length = wants_lengths_ ? positive_value(values.length, "length") : 0;
  if (edge.source == edge.target) return looped_.insert(edge.source).second;
  const std::size_t known = edges().size();
  const std::size_t place = listed_.insert(edge);
  const auto keep = [&](std::vector<double>& kept, double value, auto is_better) {
    if (place == known) kept.push_back(value);
    repeats_differ_ = repeats_differ_ || value != kept[place];
    if (is_better(value, kept[place])) kept[place] = value;
  };
  if (wants_weights_) keep(network_.weights, weight, std::greater{});
  if (wants_lengths_) keep(network_.lengths, length, std::less{});
  return place == known;
}

void NetworkBuilder::add_mirrored_edge(Vertex source, Vertex target, const EdgeValues& values) {
  add_now({source, target}, values);
}

void NetworkBuilder::add_edge(Vertex source, Vertex target, const EdgeValues& values) {
  if (wants_values()) {
    network_.duplicates += add_now({source, target}, values) ? 0 : 1;
    return;
  }
  number_waiting_names();
  waiting_edges_.push_back({source, target});
  listed_.prefetch({source, target});
  if (waiting_edges_.size() >= batch_edges) add_waiting_edges();
}

void NetworkBuilder::add_edge(std::string_view source, std::string_view target, const EdgeValues& values) {
  if (wants_values()) {
    const Vertex first = add_vertex(source);
    return add_edge(first, add_vertex(target), values);
  }
  for (const std::string_view name : {source, target}) {
    const NameIndex::Key key = checked_key(name);
    names_.prefetch(key);
    waiting_keys_.push_back(key);
    waiting_names_ += name;
  }
  if (waiting_keys_.size() >= 2 * batch_edges) number_waiting_names();
}

// Each loop asks for the slots of a later name or edge while it deals with this one.
void NetworkBuilder::add_plain_edges(std::span<const std::string_view> names) {
  if (names.empty()) return;
  number_waiting_names();
  add_waiting_edges();
  constexpr std::size_t ahead = 16;
  std::array<NameIndex::Key, ahead> keys;
  std::array<Vertex, batch_names> ends;
  for (std::size_t at = 0; at < names.size() + ahead; ++at) {
    NameIndex::Key& key = keys[at % ahead];
    if (at >= ahead) ends[at - ahead] = names_.number_of(names[at - ahead], key);
    if (at >= names.size()) continue;
    key = names_.key_of(names[at]);
    names_.prefetch(key);
  }
  for (std::size_t at = 0; at < names.size() + 2 * ahead; at += 2) {
    if (at < names.size()) listed_.prefetch({ends[at], ends[at + 1]});
    if (at >= 2 * ahead) insert({ends[at - 2 * ahead], ends[at + 1 - 2 * ahead]});
  }
}

void NetworkBuilder::number_waiting_names() {
  if (waiting_keys_.empty()) return;
  add_waiting_edges();
  const char* name = waiting_names_.data();
  const auto take_number = [&](const NameIndex::Key& key) {
    return names_.number_of({std::exchange(name, name + key.length), key.length}, key);
  };
  for (std::size_t at = 0; at < waiting_keys_.size(); at += 2) {
    const Vertex source = take_number(waiting_keys_[at]);
    const Edge edge{source, take_number(waiting_keys_[at + 1])};
    listed_.prefetch(edge);
    waiting_edges_.push_back(edge);
  }
  waiting_keys_.clear();
  waiting_names_.clear();
}

void NetworkBuilder::add_waiting_edges() {
  for (const Edge edge : waiting_edges_) insert(edge);
  waiting_edges_.clear();
}

void NetworkBuilder::notice(std::string_view text) { add_once(network_.notices, text); }

std::size_t NetworkBuilder::vertex_count() {
  number_waiting_names();
  return names_.size();
}

const std::vector<Edge>& NetworkBuilder::edges() {
  number_waiting_names();
  add_waiting_edges();
  return listed_.edges();
}

Network NetworkBuilder::finish() && {
  number_waiting_names();
  add_waiting_edges();
  const auto report_dropped = [this](std::uint64_t count, std::string_view what) {
    if (count > 0) notice("dropped " + counted(count, what));
  };
  network_.self_loops = looped_.size();
  report_dropped(network_.self_loops, "self-loop");
  report_dropped(network_.duplicates, "repeated edge");
  if (wants_values() && (network_.duplicates > 0 || repeats_differ_)) {
    notice(
        fmt::format("an edge that is listed more than once keeps its {}; {}",
                    joined({wants_weights_ ? "highest weight" : "", wants_lengths_ ? "shortest length" : ""},
                           " and its "),
                    repeats_differ_ ? "some listings differ" : "all listings agree"));
  }
  // The tables go before the graph is built, to lower the peak of memory.
  std::vector<Edge> edges = std::exchange(listed_, {}).take_edges();
  network_.names = std::exchange(names_, {}).take_names();
  network_.graph = Graph(static_cast<Vertex>(network_.names.size()), std::move(edges));
  return std::move(network_);
}

}  // namespace betwixt
