#include "tests/fuzz/parsers.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <map>
#include <set>

#include "drivers/analysis/clustering/checkpoint.hpp"
#include "drivers/analysis/clustering/partition_file.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/files.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/experiment/description/experiment.hpp"
#include "drivers/harness/experiment/description/platforms.hpp"
#include "drivers/harness/launch/callgrind.hpp"
#include "drivers/harness/launch/cluster.hpp"
#include "drivers/harness/launch/peer_protocol.hpp"
#include "drivers/harness/results/result_json.hpp"
#include "drivers/harness/trial/messages.hpp"
#include "drivers/harness/trial/recording_text.hpp"
#include "drivers/networks/annotations/annotation.hpp"
#include "drivers/networks/annotations/identifier_map.hpp"
#include "drivers/networks/annotations/matching.hpp"
#include "drivers/networks/formats/read_network.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"
#include "drivers/reports/compare/load_sides.hpp"
#include "drivers/reports/history/store.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "tests/support/zipped.hpp"

namespace betwixt {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

template <typename Refusal = InputError, typename Parse>
bool passes(Parse parse) {
  try {
    std::ignore = parse();
    return true;
  } catch (const Refusal&) {
    return false;
  }
}

// A first line such as "@format=sif taxon=9606" gives options.
std::map<std::string, std::string> take_options(std::string_view& bytes) {
  std::map<std::string, std::string> options;
  if (!bytes.starts_with('@')) return options;
  const std::size_t end = std::min(bytes.find('\n'), bytes.size() - 1);
  for (const std::string& word : split_fields(bytes.substr(1, end > 0 ? end - 1 : 0), Separator::spaces)) {
    if (const std::size_t equals = word.find('='); equals != word.npos)
      options[word.substr(0, equals)] = word.substr(equals + 1);
  }
  bytes.remove_prefix(end + 1);
  return options;
}

bool network(std::string_view bytes) {
  return passes([&] {
    auto given = take_options(bytes);
    ReadOptions options;
    for (const ReadOption& option : read_option_table())
      options.*option.value = given[std::string(option.key)];
    TextInput input(bytes_in_memory(bytes), "fuzz");
    Network read = read_network(input, given["format"], options);
    require(read.names.size() == read.graph.vertex_count(), "each vertex has a name");
    require(std::set(read.names.begin(), read.names.end()).size() == read.names.size(), "names differ");
    for (const std::vector<double>& values : {read.weights, read.lengths}) {
      require(values.empty() || values.size() == read.graph.edge_count(), "each edge has a value");
      for (const double value : values) require(value > 0 && std::isfinite(value), "values are positive");
    }
    for (const auto& texts : {read.names, read.notices}) {
      for (const std::string& text : texts)
        require(printable(text) == text, "names and notices can be printed");
    }
    return read;
  });
}

// No mutation would get past a zip's checksums, so the parts come as text, each below a line "=PATH".
bool workbook(std::string_view bytes) {
  std::vector<std::pair<std::string, std::string>> parts;
  const std::string options(bytes.starts_with('@') ? take_until(bytes, '\n') : "@");
  while (!bytes.empty()) {
    const std::string_view line = take_until(bytes, '\n');
    if (line.starts_with('=')) {
      parts.emplace_back(line.substr(1), "");
    } else if (!parts.empty()) {
      parts.back().second += line;
    }
  }
  return network(options + '\n' + zipped(parts));
}

std::optional<std::string> lines_of(const ByteSource& source) {
  std::string lines;
  TextInput input(source, "fuzz");
  const bool is_text = passes<ContentError>([&] {
    while (const auto line = input.next_line()) lines.append(*line) += '\n';
    return true;
  });
  return is_text ? std::optional(lines) : std::nullopt;
}

bool text(std::string_view bytes) {
  const auto whole = lines_of(bytes_in_memory(bytes));
  const ByteSource source = bytes_in_memory(bytes);
  const auto in_pieces = lines_of([&](std::span<char> buffer) { return source(buffer.first(7)); });
  require(!whole || !in_pieces || whole == in_pieces, "where a block ends changes nothing");
  require(!whole || (is_utf8(*whole) && whole->find('\r') == whole->npos), "text is UTF-8 with LF");
  return whole.has_value();
}

bool annotation(std::string_view bytes) {
  return passes([&] {
    auto given = take_options(bytes);
    TextInput input(bytes_in_memory(bytes), "fuzz");
    Annotation read = read_annotation(input, {.format = given["format"], .columns = given["columns"]});
    std::ignore = passes([&] { return match_annotation(read, {"a", "b", "c", "1"}); });
    return read;
  });
}

bool identifier_map(std::string_view bytes) {
  return passes([&] {
    auto given = take_options(bytes);
    TextInput input(bytes_in_memory(bytes), "fuzz");
    return read_identifier_map(input, given["columns"], {"a", "b", "DIP:90001N", "90001"});
  });
}

bool experiment(std::string_view bytes) {
  return passes([&] { return parse_experiment(bytes); });
}

bool results(std::string_view bytes) {
  return passes([&] { return record_to_json(record_from_json(bytes)); }) ||
         passes([&] { return manifest_to_json(manifest_from_json(bytes)); });
}

bool google_benchmark(std::string_view bytes) {
  return passes([&] { return parse_google_benchmark(bytes); });
}

bool history(std::string_view bytes) {
  return passes([&] { return parse_history(bytes, "fuzz"); });
}

bool partition(std::string_view bytes) {
  return passes([&] {
    NamedPartition read = parse_partition(bytes, "fuzz");
    require(std::set(read.names.begin(), read.names.end()).size() == read.names.size(),
            "no protein is in two clusters");
    return read;
  });
}

// No mutation would get past the checksum, so the right one is tried too.
bool checkpoint(std::string_view bytes) {
  const std::string summed = std::string(bytes) + "sha256\t" + sha256_of_bytes(bytes) + '\n';
  return passes([&] { return parse_checkpoint(bytes, "fuzz"); }) ||
         passes([&] { return parse_checkpoint(summed, "fuzz"); });
}

bool hosts(std::string_view bytes) {
  const Descriptor file(memfd_create("hosts", MFD_CLOEXEC));
  require(write(file.number(), bytes.data(), bytes.size()) == std::ssize(bytes), "the file is written");
  return passes([&] { return parse_cpus_per_node(bytes); }) ||
         passes([&] { return read_host_file("/proc/self/fd/" + std::to_string(file.number()), 2); });
}

// For the parsers that open files themselves. Each has one folder, whose files it writes again and again.
void overwrite(const std::filesystem::path& file, std::string_view bytes) {
  create_directories(file.parent_path());
  require(std::ofstream(file, std::ios::binary).write(bytes.data(), std::ssize(bytes)).good(),
          "the file is written");
}

bool callgrind(std::string_view bytes) {
  static const TemporaryFolder folder;
  overwrite(folder.path() / "callgrind-1.1", bytes);
  return passes<RunError>([&] { return events_dumped(folder.path(), 1); });
}

bool platform(std::string_view bytes) {
  static const TemporaryFolder folder;
  overwrite(folder.path() / "platform.json", bytes);
  return passes([&] { return load_platform("./platform.json", folder.path()); });
}

// The bytes are tried as each kind of JSON that `reproduce` stores.
bool reproduction(std::string_view bytes) {
  static const TemporaryFolder scratch;
  const std::filesystem::path& folder = scratch.path();
  for (const char* name : {"reproduction.json", "one/clusterings.json", "other/studies/a.json"})
    overwrite(folder / name, bytes);
  if (passes([&] { return load_reproduction(folder); }) ||
      passes([&] { return load_evidence(folder / "one", Effort::quick); }) ||
      passes([&] { return load_evidence(folder / "other", Effort::quick); })) {
    return true;
  }
  if (bytes.find("strata") == std::string_view::npos) return false;
  if (!exists(folder / "run"))
    copy(std::filesystem::path(BETWIXT_SOURCE_DIR) /
             "tests/release/written/reproduction/runs/yang-lonardi/calibration",
         folder / "run");
  overwrite(folder / "run/sample.json", bytes);
  return passes([&] { return load_timing(folder / "run"); });
}

template <typename... Messages>
bool decodes_as_any(std::string_view bytes) {
  return std::ranges::count_if(task_names(), [&](std::string_view name) {
           const TaskPtr task = make_task(name);
           return (int{passes<RunError>([&] { return encode(decode<Messages>(bytes, task), task); })} + ...) >
                  0;
         }) > 0;
}

bool peer(std::string_view bytes) {
  return passes<RunError>([&] { return parse_peer_abilities(bytes); }) ||
         std::ranges::count_if(task_names(), [&](std::string_view name) {
           return passes<RunError>([&] { return parse_peer_reply(bytes, *make_task(name)); });
         }) > 0;
}

bool recording(std::string_view bytes) {
  return passes([&] {
    Recording read = recording_from_text(bytes);
    for (const Trace& trace : read.traces) {
      const Costs costs = costs_without(trace, 0);
      for (const StageCosts& stage : stage_costs(trace, costs)) {
        std::ignore = fine_load(stage, 3);
        if (stage.stage->units > 0) std::ignore = stage.unit_seconds(stage.stage->units - 1);
      }
    }
    return read;
  });
}

constexpr std::array<FuzzedParser, 18> parsers{{
    {"annotation", annotation},
    {"callgrind", callgrind},
    {"checkpoint", checkpoint},
    {"experiment", experiment},
    {"google-benchmark", google_benchmark},
    {"history", history},
    {"hosts", hosts},
    {"identifier-map", identifier_map},
    {"network", network},
    {"partition", partition},
    {"peer", peer},
    {"platform", platform},
    {"recording", recording},
    {"reproduction", reproduction},
    {"results", results},
    {"text", text},
    {"workbook", workbook},
    {"worker", decodes_as_any<Request, TrialResult, Replay, Link, WorkerAbilities, CountedPass, Recorded>},
}};

}  // namespace

std::span<const FuzzedParser> fuzzed_parsers() { return parsers; }

}  // namespace betwixt
