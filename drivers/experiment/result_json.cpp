#include "drivers/experiment/result_json.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <type_traits>

#include "drivers/system/errors.hpp"

namespace betwixt {
namespace {

using Json = nlohmann::ordered_json;

// Each list serves both directions. `io` takes a field that must be there; `io.optional` one that is left out
// when empty, which is also how a field added later must be listed, so that older results still load.

void fields(auto& io, Point& point) {
  io("dataset", point.dataset);
  io("task", point.task);
  io("kernel", point.kernel);
  io("engine", point.engine);
  io("ranks", point.ranks);
  io("threads", point.threads);
  io.optional("shares", point.shares);
  io.optional("basis", point.basis);
  io.optional("platform", point.platform);
  io.optional("network", point.network);
}

void fields(auto& io, ThreadBinding& binding) {
  io("rank", binding.rank);
  io("thread", binding.thread);
  io("cpus", binding.cpus);
}

void fields(auto& io, Usage& usage) {
  io("sources", usage.work.sources);
  io("edges_traversed", usage.work.edges_traversed);
  io("bytes_sent", usage.bytes_sent);
  io("compute_seconds", usage.compute_seconds);
  io("communication_seconds", usage.communication_seconds);
  io("waiting_seconds", usage.waiting_seconds);
}

void fields(auto& io, Measurement& taken) {
  io("seconds", taken.seconds);
  io.optional("cpu_seconds", taken.cpu_seconds);
  io.optional("peak_memory_bytes", taken.peak_memory_bytes);
  io.optional("usage", taken.usage);
  io.optional("bindings", taken.bindings);
}

void fields(auto& io, RunRecord& record) {
  fields(io, record.point);
  io("repetition", record.repetition);
  io("status", record.status);
  if (record.status == run_status::ok) {
    fields(io, record.measurement ? *record.measurement : record.measurement.emplace());
  }
  io.optional("message", record.message);
  io.optional("checked_against", record.checked_against);
  io.optional("finished", record.finished);
}

void fields(auto& io, Cache& cache) {
  io("name", cache.name);
  io("bytes", cache.bytes);
  io("count", cache.count);
}

void fields(auto& io, Machine& machine) {
  io("cpu_model", machine.cpu_model);
  io("architecture", machine.architecture);
  io("operating_system", machine.operating_system);
  io("packages", machine.packages);
  io("numa_nodes", machine.numa_nodes);
  io("cores", machine.cores);
  io("hardware_threads", machine.hardware_threads);
  io("usable_processors", machine.usable_processors);
  io.optional("cpu_quota", machine.cpu_quota);
  io("memory_bytes", machine.memory_bytes);
  io("caches", machine.caches);
  io("vector_targets", machine.vector_targets);
}

void fields(auto& io, Build& build) {
  io("version", build.version);
  io("commit", build.commit);
  io("compiler", build.compiler);
  io("build_type", build.build_type);
  io("flags", build.flags);
  io("mpi", build.mpi);
}

void fields(auto& io, DatasetSummary& dataset) {
  io("name", dataset.name);
  io("kind", dataset.kind);
  io.optional("sha256", dataset.sha256);
  io("graph_sha256", dataset.graph_sha256);
  io("vertices", dataset.vertices);
  io("edges", dataset.edges);
  io.optional("credit", dataset.credit);
}

void fields(auto& io, PeerSummary& peer) {
  io("name", peer.name);
  io("version", peer.version);
}

void fields(auto& io, Stated& stated) {
  io("value", stated.value);
  io("origin", stated.origin);
  io("source", stated.source);
}

void fields(auto& io, Platform& platform) {
  io("name", platform.name);
  io.optional("description", platform.description);
  for (const auto [key, member] : platform_fields) io(key, platform.*member);
}

void fields(auto& io, PlannedPoint& planned) {
  fields(io, planned.point);
  io("repetitions", planned.repetitions);
  io("warmups", planned.warmups);
}

void fields(auto& io, SkippedPoint& skipped) {
  skipped.point.basis.clear();
  fields(io, skipped.point);
  io("reason", skipped.reason);
}

void fields(auto& io, Manifest& manifest) {
  io("name", manifest.name);
  io.optional("description", manifest.description);
  io("started", manifest.started);
  io.embedded("experiment", manifest.experiment_json);
  io("machine", manifest.machine);
  io("build", manifest.build);
  io("vector_target", manifest.vector_target);
  io("datasets", manifest.datasets);
  io("peers", manifest.peers);
  io.optional("platforms", manifest.platforms);
  io("planned", manifest.planned);
  io("skipped", manifest.skipped);
}

template <class Value>
concept Scalar = std::is_arithmetic_v<Value> || std::is_same_v<Value, std::string>;
template <class Value>
concept Optional = requires(Value value) {
  value.has_value();
};
template <class Value>
concept List = !Scalar<Value> && requires(Value value) {
  value.emplace_back();
};

struct Writer {
  Json object = Json::object();

  template <class Value>
  static Json convert(Value& value) {
    if constexpr (Scalar<Value>) {
      return value;
    } else if constexpr (List<Value>) {
      Json list = Json::array();
      for (auto& item : value) list.push_back(convert(item));
      return list;
    } else {
      Writer writer;
      fields(writer, value);
      return std::move(writer.object);
    }
  }
  void operator()(const char* name, auto& value) { object[name] = convert(value); }
  template <class Value>
  void optional(const char* name, Value& value) {
    if constexpr (Optional<Value>) {
      if (value) (*this)(name, *value);
    } else if (!value.empty()) {
      (*this)(name, value);
    }
  }
  void embedded(const char* name, const std::string& text) { object[name] = Json::parse(text); }
};

struct Reader {
  const Json& object;

  template <class Value>
  static void convert(const Json& json, Value& value) {
    if constexpr (Scalar<Value>) {
      json.get_to(value);
    } else if constexpr (Optional<Value>) {
      convert(json, value.emplace());
    } else if constexpr (List<Value>) {
      for (const Json& item : json.get_ref<const Json::array_t&>()) convert(item, value.emplace_back());
    } else {
      Reader reader{json};
      fields(reader, value);
    }
  }
  void operator()(const char* name, auto& value) const {
    if (!object.contains(name)) throw InputError(fmt::format(R"("{}" is missing)", name));
    try {
      convert(object[name], value);
    } catch (const Json::type_error&) {
      throw InputError(fmt::format(R"("{}" has the wrong type)", name));
    }
  }
  void optional(const char* name, auto& value) const {
    if (object.contains(name) && !object[name].is_null()) (*this)(name, value);
  }
  void embedded(const char* name, std::string& text) const {
    text = object.value(name, Json::object()).dump();
  }
};

Writer versioned(auto value) {
  Writer writer;
  writer.object["version"] = result_format_version;
  fields(writer, value);
  return writer;
}

/// A failed program's stderr may hold any bytes, and must not cost us the record.
std::string as_text(const Writer& writer, int indent) {
  return writer.object.dump(indent, ' ', false, Json::error_handler_t::replace) + "\n";
}

template <class Value>
Value read_versioned(std::string_view text) {
  const Json json = Json::parse(text, nullptr, false);
  if (!json.is_object()) throw InputError("not a JSON object");
  int version = 0;
  Reader{json}("version", version);
  if (version > result_format_version) {
    throw InputError(
        fmt::format("format version {} is newer than this betwixt reads ({}); use a newer betwixt", version,
                    result_format_version));
  }
  Value value;
  Reader::convert(json, value);
  return value;
}

}  // namespace

std::string record_to_json(const RunRecord& record) { return as_text(versioned(record), -1); }

RunRecord record_from_json(std::string_view text) {
  auto record = read_versioned<RunRecord>(text);
  if (record.point.ranks < 1 || record.point.threads < 1)
    throw InputError("ranks and threads must be at least 1");
  if (record.measurement && record.measurement->seconds <= 0) throw InputError("seconds must be above 0");
  return record;
}

std::string manifest_to_json(const Manifest& manifest) { return as_text(versioned(manifest), 1); }

Manifest manifest_from_json(std::string_view text) { return read_versioned<Manifest>(text); }

std::optional<std::string> first_change(const Manifest& before, const Manifest& after) {
  // Through text, so that both have been through the same repair of bad bytes.
  const Json old_fields = Json::parse(manifest_to_json(before)).flatten();
  const Json new_fields = Json::parse(manifest_to_json(after)).flatten();
  for (const Json* side : {&old_fields, &new_fields}) {
    for (const auto& field : side->items()) {
      const Json was = old_fields.value(field.key(), Json());
      const Json is = new_fields.value(field.key(), Json());
      if (was == is) continue;
      const auto show = [](const Json& value) { return value.is_null() ? "absent" : value.dump(); };
      return fmt::format("{} was {} and is now {}", field.key().substr(1), show(was), show(is));
    }
  }
  return std::nullopt;
}

std::string machine_to_json(const Machine& machine, const Build& build) {
  Writer writer = versioned(machine);
  Build copy = build;
  writer("build", copy);
  return as_text(writer, 2);
}

}  // namespace betwixt
