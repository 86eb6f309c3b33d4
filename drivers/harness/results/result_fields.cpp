#include "drivers/harness/results/result_json.hpp"

namespace betwixt {
namespace {

/// A point that never ran has no basis.
void point_fields(FieldVisitor& io, Point& point, bool has_basis = true) {
  io("dataset", point.dataset);
  io("task", point.task);
  io("kernel", point.kernel);
  io("engine", point.engine);
  io("ranks", point.ranks);
  io("threads", point.threads);
  io.optional("shares", point.shares);
  if (has_basis) io.optional("basis", point.basis);
  io.optional("platform", point.platform);
  io.optional("network", point.network);
  io.optional("variant", point.variant);
}

}  // namespace

void fields(FieldVisitor& io, RunRecord& record) {
  point_fields(io, record.point);
  io("repetition", record.repetition);
  io("status", record.status);
  if (record.status == Status::ok) {
    fields(io, record.measurement ? *record.measurement : record.measurement.emplace());
  }
  io.optional("message", record.message);
  io.optional("stderr", record.error_output);
  io.optional("checked_against", record.checked_against);
  io.optional("unchecked", record.is_unchecked);
  io.optional("process_time", record.is_process_time);
  io.optional("recording", record.recording);
  io.optional("finished", record.finished);
  io.optional("elapsed_seconds", record.elapsed_seconds);
  io.optional("notices", record.notices);
}

void fields(FieldVisitor& io, Cache& cache) {
  io("name", cache.name);
  io("bytes", cache.bytes);
  io("count", cache.count);
}

void fields(FieldVisitor& io, Machine& machine) {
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
  io.optional("governor", machine.governor);
  io.optional("boost", machine.boost);
  io.optional("smt", machine.smt);
  io.optional("max_megahertz", machine.max_megahertz);
  io.optional("virtualisation", machine.virtualisation);
  io.optional("transparent_huge_pages", machine.transparent_huge_pages);
  io.optional("memory_limit_bytes", machine.memory_limit_bytes);
  io.optional("load_average", machine.load_average);
  io.optional("why_no_energy", machine.why_no_energy);
}

void fields(FieldVisitor& io, VariantSummary& variant) {
  io("name", variant.name);
  io.dictionary("environment", variant.environment);
  io("placement", variant.placement);
  io("vector_target", variant.vector_target);
  io("build", variant.build);
  io.optional("worker_sha256", variant.worker_sha256);
}

void fields(FieldVisitor& io, Precision& precision) {
  io("relative_width", precision.relative_width);
  io("max_repetitions", precision.max_repetitions);
  io("budget_seconds", precision.budget_seconds);
}

void fields(FieldVisitor& io, WeakStep& step) {
  io("series", step.series);
  io("rule", step.rule);
  io("processors", step.processors);
  io("work", step.work);
}

void fields(FieldVisitor& io, DatasetSummary& dataset) {
  io("name", dataset.name);
  io("kind", dataset.kind);
  io.optional("sha256", dataset.sha256);
  io("graph_sha256", dataset.graph_sha256);
  io("vertices", dataset.vertices);
  io("edges", dataset.edges);
  io.optional("credit", dataset.credit);
  io.optional("weak_scaling", dataset.weak);
}

void fields(FieldVisitor& io, PeerSummary& peer) {
  io("name", peer.name);
  io("version", peer.version);
}

void fields(FieldVisitor& io, ProgramSummary& program) {
  io("name", program.name);
  io("sha256", program.sha256);
  io("process_time", program.is_process_time);
  io.optional("variant", program.variant);
}

void fields(FieldVisitor& io, Stated& stated) {
  io("value", stated.value);
  io("origin", stated.origin);
  io("source", stated.source);
  io.optional("low", stated.low);
  io.optional("high", stated.high);
}

void fields(FieldVisitor& io, Platform& platform) {
  io("name", platform.name);
  io.optional("description", platform.description);
  for (const auto [key, member] : platform_fields) {
    std::optional<Stated> stated;
    if ((platform.*member).is_stated()) stated = platform.*member;
    io.optional(key, stated);
    platform.*member = stated.value_or(Stated{});
  }
}

void fields(FieldVisitor& io, PlannedPoint& planned) {
  point_fields(io, planned.point);
  io("repetitions", planned.repetitions);
  io("warmups", planned.warmups);
}

void fields(FieldVisitor& io, SkippedPoint& skipped) {
  point_fields(io, skipped.point, false);
  io("reason", skipped.reason);
}

void fields(FieldVisitor& io, Manifest& manifest) {
  io("name", manifest.name);
  io.optional("description", manifest.description);
  io("started", manifest.started);
  if (!io.is_reading())
    io.group("experiment", [](FieldVisitor&) {});  // it holds the place of `experiment_json`
  io("machine", manifest.machine);
  io.optional("machine_rates", manifest.rates);
  io("build", manifest.build);
  io("vector_target", manifest.vector_target);
  io.optional("variants", manifest.variants);
  io.optional("launcher", manifest.launcher);
  io.optional("precision", manifest.precision);
  io.optional("counters", manifest.counters);
  io.optional("warnings", manifest.warnings);
  io("datasets", manifest.datasets);
  io("peers", manifest.peers);
  io.optional("programs", manifest.programs);
  io.optional("platforms", manifest.platforms);
  io("planned", manifest.planned);
  io("skipped", manifest.skipped);
}

}  // namespace betwixt
