#include "drivers/harness/trial/measurement.hpp"

namespace betwixt {

Measurement modelled(const Trace& trace, std::span<const StageCosts> stages, int threads,
                     const ThreadPrices& prices) {
  const ThreadLoad load = run_load(stages, trace.manner, threads);
  Usage usage = load.usage(prices);
  usage.work = trace.work;
  return {.seconds = load.seconds(prices), .usage = usage};
}

void fields(FieldVisitor& io, SpeedupBand& band) {
  io("low", band.low);
  io("high", band.high);
}

void fields(FieldVisitor& io, ThreadBinding& binding) {
  io("rank", binding.rank);
  io("thread", binding.thread);
  io("cpus", binding.cpus);
  io.optional("host", binding.host);
  io.optional("cores", binding.cores);
  io.optional("host_cores", binding.host_cores);
}

void fields(FieldVisitor& io, ThreadCount& count) {
  io("rank", count.rank);
  io("thread", count.thread);
  io("value", count.value);
}

void fields(FieldVisitor& io, EventCount& count) {
  io("event", count.event);
  io("total", count.total);
  io("pass", count.pass);
  io.columns("threads", count.threads, "");
}

void fields(FieldVisitor& io, InstructionCount& count) {
  io("total", count.total);
  io("vector_target", count.vector_target);
  io("repeatable", count.repeatable);
}

void fields(FieldVisitor& io, PhaseTime& phase) {
  io("name", phase.name);
  io("seconds", phase.seconds);
}

void fields(FieldVisitor& io, Usage& usage) {
  io("sources", usage.work.sources);
  io("edges_traversed", usage.work.edges_traversed);
  io("bytes_sent", usage.bytes_sent);
  io("compute_seconds", usage.compute_seconds);
  io("communication_seconds", usage.communication_seconds);
  io("waiting_seconds", usage.waiting_seconds);
}

void fields(FieldVisitor& io, Measurement& taken) {
  io("seconds", taken.seconds);
  io.optional("cpu_seconds", taken.cpu_seconds);
  io.optional("peak_memory_bytes", taken.peak_memory_bytes);
  io.optional("usage", taken.usage);
  io.columns("bindings", taken.bindings);
  io.optional("counters", taken.counters);
  io.optional("counter_passes", taken.counter_passes);
  io.optional("instructions", taken.instructions);
  io.columns("phases", taken.phases);
  io.optional("energy_joules", taken.energy_joules);
  io.optional("paired_wall_seconds", taken.paired_wall_seconds);
  io.optional("speedup_band", taken.speedup_band);
}

void fields(FieldVisitor& io, Build& build) {
  io("version", build.version);
  io.defaulted("commit", build.commit);
  io.defaulted("compiler", build.compiler);
  io.defaulted("build_type", build.build_type);
  io.defaulted("flags", build.flags);
  io.defaulted("mpi", build.mpi);
}

}  // namespace betwixt
