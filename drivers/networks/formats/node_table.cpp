#include "drivers/networks/formats/node_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "drivers/base/system/lists.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

bool is_type(std::string_view key) { return key == "interaction" || key == "type"; }

}  // namespace

NodeTable::NodeTable(const NetworkReading& reading, Fields label_keys)
    : reading_(reading),
      label_keys_(std::move(label_keys)),
      score_key_(lower_case(reading.options.score_column)),
      weight_key_(lower_case(reading.options.weights)),
      length_key_(lower_case(reading.options.lengths)) {
  const std::string wanted = lower_case(reading.options.id);
  if (!wanted.empty()) label_keys_.assign(wanted == "id" ? 0 : 1, wanted);
}

Vertex NodeTable::mention(std::string_view id) {
  check_name(id);
  const Vertex node = ids_.number_of(id, ids_.key_of(id));
  if (node == nodes_.size())
    nodes_.push_back({.undeclared_line = std::max<std::uint64_t>(reading_.input.line_number(), 1)});
  return node;
}

Vertex NodeTable::declare(std::string_view id) {
  if (id.empty()) throw ContentError("a node has no id");
  const Vertex node = mention(id);
  if (std::exchange(nodes_[node].undeclared_line, 0) == 0) {
    throw ContentError(fmt::format("two nodes have the id {}; give each its own", excerpt(id)));
  }
  return node;
}

std::optional<std::size_t> NodeTable::label_rank(std::string_view key) const {
  const auto found = std::ranges::find(label_keys_, key);
  if (found == label_keys_.end()) return std::nullopt;
  return found - label_keys_.begin();
}

void NodeTable::offer_label(Vertex node, std::string_view key, std::string_view text) {
  const std::size_t rank = label_rank(key).value_or(SIZE_MAX);
  if (rank >= nodes_[node].rank) return;
  std::string label(text);
  std::ranges::replace_if(
      label, [](char letter) { return letter == '\n' || letter == '\r' || letter == '\t'; }, ' ');
  const std::string_view name = trim(label);
  if (name.empty()) return;
  check_name(name);
  nodes_[node].label = name;
  nodes_[node].rank = rank;
}

bool NodeTable::is_score(std::string_view key) const {
  if (!reading_.options.score_column.empty()) return key == score_key_;
  return key == "weight" || key == "value" || key == "score" || key == "confidence";
}

// With --weights all are, so that a message can list them.
bool NodeTable::is_evidence(std::string_view key) const {
  return is_score(key) || is_type(key) || reading_.network.wants_values();
}

void NodeTable::offer_evidence(std::string_view key, std::string_view text) {
  if (key.empty() || !is_evidence(key)) return;
  const bool is_wanted = key == weight_key_ || key == length_key_ || is_score(key);
  if (is_wanted || keys_seen_.size() < 20) add_once(keys_seen_, key);
  if (is_score(key)) reading_.note_weights();
  if (is_wanted || is_type(key)) attributes_[std::string(key)] = trim(text);
}

void NodeTable::set_default(std::string_view key, std::string_view text) {
  if (!key.empty()) defaults_[std::string(key)] = trim(text);
}

std::string_view NodeTable::attribute(const std::string& key) const {
  for (const Attributes* attributes : {&attributes_, &defaults_}) {
    if (const auto found = attributes->find(key); found != attributes->end()) return found->second;
  }
  return {};
}

// One attribute serves for the whole file, as others have other scales.
std::string_view NodeTable::score() {
  if (!reading_.options.limits_scores()) return {};
  if (score_key_.empty() && attributes_.contains("score")) score_key_ = "score";
  for (const auto& [key, text] : attributes_) {
    if (!is_score(key) || score_key_ == "score") continue;
    if (score_key_.empty()) score_key_ = key;
    if (key == score_key_) continue;
    throw ContentError(fmt::format("edges have both {} and {}; choose with --score-column",
                                   excerpt(score_key_), excerpt(key)));
  }
  for (const auto& [key, text] : defaults_) {
    if (score_key_.empty() && is_score(key)) score_key_ = key;
  }
  return attribute(score_key_);
}

void NodeTable::fail_without(const std::string& key, std::string_view flag) const {
  throw ContentError(fmt::format("the attribute {} is missing; add it to every edge, or {}", excerpt(key),
                                 keys_seen_.empty()
                                     ? fmt::format("leave {} out", flag)
                                     : fmt::format("give {} one of {}", flag, excerpts(keys_seen_))));
}

void NodeTable::add_edge(std::string_view source, std::string_view target) {
  if (source.empty() || target.empty()) throw ContentError("an edge lacks its source or its target");
  const Edge edge{mention(source), mention(target)};
  const std::string_view type = attribute(attributes_.contains("interaction") ? "interaction" : "type");
  if (reading_.filter.keeps({.score = score(), .type = type})) {
    const EdgeValues values{attribute(weight_key_), attribute(length_key_)};
    if (!weight_key_.empty() && values.weight.empty()) fail_without(weight_key_, "--weights");
    if (!length_key_.empty() && values.length.empty()) fail_without(length_key_, "--lengths");
    reading_.network.add_edge(edge.source, edge.target, values);
  }
  attributes_.clear();
}

void NodeTable::finish() && {
  for (const auto& [key, flag] : {std::pair(weight_key_, "--weights"), std::pair(length_key_, "--lengths"),
                                  std::pair(score_key_, "--score-column")}) {
    // A default alone does not show that the attribute is the one that was meant.
    if (!key.empty() && std::ranges::count(keys_seen_, key) == 0 && !reading_.network.edges().empty())
      fail_without(key, flag);
  }
  if (reading_.options.limits_scores() && !score_key_.empty())
    reading_.network.notice(
        fmt::format("{} goes by the attribute {}", score_flag(reading_.options), excerpt(score_key_)));
  const Fields ids = std::move(ids_).take_names();
  const std::string& wanted = reading_.options.id;
  if (!wanted.empty() && !label_keys_.empty() &&
      std::ranges::all_of(nodes_, &std::string::empty, &Node::label)) {
    reading_.input.set_line_number(0);
    throw ContentError(
        fmt::format("no node has the attribute {}; give --id another, or 'id'", excerpt(wanted)));
  }
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    if (nodes_[node].undeclared_line != 0) {
      reading_.input.set_line_number(nodes_[node].undeclared_line);
      throw ContentError(fmt::format("an edge leads to {}, but no node has that id", excerpt(ids[node])));
    }
    reading_.network.add_distinct_vertex(nodes_[node].label.empty() ? ids[node] : nodes_[node].label);
  }
}

}  // namespace betwixt
