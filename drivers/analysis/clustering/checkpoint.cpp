#include "drivers/analysis/clustering/checkpoint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/sha256.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view mark = "betwixt checkpoint, version ";
constexpr std::uint64_t version = 1;
constexpr std::string_view run_line = "run";
constexpr std::string_view checksum_label = "sha256\t";
/// Unless every removal is to be saved, the wait is at least this many times what a save took.
constexpr double least_wait_in_saves = 20;

std::string checksum_line(std::string_view body) {
  return fmt::format("{}{}\n", checksum_label, sha256_of_bytes(body));
}

InputError damaged(const std::string& name, std::string_view how) {
  return InputError{fmt::format(
      "the checkpoint {} is damaged: {}; start again with --overwrite instead of --resume", name, how)};
}

InputError no_checkpoint(const std::string& name) {
  return InputError{fmt::format("{} is not a checkpoint of betwixt; choose another --checkpoint", name)};
}

std::string value_in(const std::vector<CheckpointSetting>& settings, const std::string& name) {
  const auto found = std::ranges::find(settings, name, &CheckpointSetting::name);
  return found == settings.end() ? "not given" : one_line(found->value);
}

void require_same(const std::vector<CheckpointSetting>& stored, const std::vector<CheckpointSetting>& wanted,
                  const fs::path& file) {
  std::vector<std::string> names;
  std::string changes;
  for (const auto* settings : {&wanted, &stored}) {
    for (const auto& [name, value] : *settings) {
      if (value_in(stored, name) == value_in(wanted, name) || std::ranges::count(names, name) > 0) continue;
      names.push_back(name);
      changes += fmt::format("\n  {} was {}, and is now {}", one_line(name), value_in(stored, name),
                             value_in(wanted, name));
    }
  }
  if (changes.empty()) return;
  throw InputError(
      fmt::format("cannot resume {}, as the removals would differ:{}\nAsk for the same, or choose "
                  "another --checkpoint.",
                  file.string(), changes));
}

std::vector<std::vector<Removal>> runs_to_resume(const std::string& text, const fs::path& file,
                                                 const Graph& graph,
                                                 const std::vector<CheckpointSetting>& settings) {
  Checkpoint stored = parse_checkpoint(text, file.string());
  require_same(stored.settings, settings, file);
  try {
    for (const std::vector<Removal>& run : stored.runs) std::ignore = graph_after(graph, run);
  } catch (const std::invalid_argument& error) {
    throw damaged(file.string(), error.what());
  }
  return std::move(stored.runs);
}

}  // namespace

CheckpointSetting network_setting(const Network& network) {
  Sha256 hash;
  for (const std::string& name : network.names) hash.add(name + '\n');
  for (const Edge& edge : network.graph.edges()) hash.add(fmt::format("{}\t{}\n", edge.source, edge.target));
  for (const double weight : network.weights) hash.add(fmt::format("weight {}\n", weight));
  for (const double length : network.lengths) hash.add(fmt::format("length {}\n", length));
  return {"the network", fmt::format("{} vertices and {} edges ({})", network.graph.vertex_count(),
                                     network.graph.edge_count(), hash.finish().substr(0, 16))};
}

std::string to_text(const Checkpoint& checkpoint) {
  std::string text = fmt::format("{}{}\n", mark, version);
  for (const auto& [name, value] : checkpoint.settings) text += fmt::format("{}\t{}\n", name, value);
  for (const std::vector<Removal>& run : checkpoint.runs) {
    text += fmt::format("{}\n", run_line);
    for (const auto& [edge, betweenness] : run) text += fmt::format("{}\t{}\n", edge, betweenness);
  }
  return text + checksum_line(text);
}

Checkpoint parse_checkpoint(std::string_view text, const std::string& name) {
  if (!text.starts_with(mark)) throw no_checkpoint(name);
  std::string_view rest = text.substr(mark.size());
  const std::uint64_t found = parse_count(take_until(rest, '\n')).value_or(0);
  if (found > version) {
    throw InputError(name + ": " + newer_format(std::to_string(found), version));
  }
  const std::size_t tail = checksum_line("").size();
  if (found != version || rest.size() < tail ||
      !text.ends_with(checksum_line(text.substr(0, text.size() - tail)))) {
    throw damaged(name, "it does not match its checksum");
  }
  rest.remove_suffix(tail);

  Checkpoint checkpoint;
  for (std::size_t number = 2; !rest.empty(); ++number) {
    std::string_view line = take_until(rest, '\n');
    const std::string_view first = take_until(line, '\t');
    if (first == run_line) {
      checkpoint.runs.emplace_back();
    } else if (checkpoint.runs.empty()) {
      checkpoint.settings.push_back({std::string(first), std::string(line)});
    } else {
      const auto edge = parse_count(first);
      const auto score = parse_number(line);
      if (!edge || *edge > std::numeric_limits<EdgeId>::max() || !score || *score <= 0) {
        throw damaged(name, fmt::format("line {} is not an edge and its score", number));
      }
      checkpoint.runs.back().push_back({static_cast<EdgeId>(*edge), *score});
    }
  }
  return checkpoint;
}

CheckpointFile::CheckpointFile(fs::path file, const Graph& graph, std::vector<CheckpointSetting> settings,
                               ExistingCheckpoint existing, double interval_seconds)
    : file_(std::move(file)), checkpoint_{std::move(settings)}, interval_(interval_seconds) {
  std::error_code ignored;
  const bool is_there = fs::exists(file_, ignored);
  if (is_there) {
    const std::string text = fs::is_regular_file(file_, ignored) ? read_file(file_) : "";
    // Whatever was asked, a slip of the finger must not cost the network's own file.
    if (!text.starts_with(mark)) throw no_checkpoint(file_.string());
    if (existing == ExistingCheckpoint::refuse) {
      throw InputError(fmt::format(
          "the checkpoint {} exists; go on with --resume, or start again with --overwrite", file_.string()));
    }
    if (existing == ExistingCheckpoint::resume)
      checkpoint_.runs = runs_to_resume(text, file_, graph, checkpoint_.settings);
  }
  try {
    (is_there ? write_file : write_new_file)(file_, to_text(checkpoint_));
  } catch (const RunError& error) {
    const std::string message = fmt::format("{}; choose another --checkpoint", error.what());
    if (!fs::is_directory(fs::absolute(file_).parent_path(), ignored)) throw InputError(message);
    throw WriteError(message);
  }
  saved_at_ = Clock::now();
  wait_ = interval_;
}

std::vector<Removal> CheckpointFile::begin_run(std::size_t run) {
  run_ = run;
  if (run >= checkpoint_.runs.size()) checkpoint_.runs.resize(run + 1);
  return checkpoint_.runs[run];
}

void CheckpointFile::add(const Removal& removal) {
  checkpoint_.runs.at(run_).push_back(removal);
  if (Clock::now() - saved_at_ >= wait_) save();
}

void CheckpointFile::save() {
  const Clock::time_point start = Clock::now();
  write_file(file_, to_text(checkpoint_));
  saved_at_ = Clock::now();
  if (interval_.count() > 0) {
    wait_ = std::max<std::chrono::duration<double>>(interval_, least_wait_in_saves * (saved_at_ - start));
  }
}

}  // namespace betwixt
