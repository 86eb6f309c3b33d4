#include "drivers/harness/machine/machine_rates.hpp"

#include "drivers/base/system/field_visitor.hpp"

namespace betwixt {

void fields(FieldVisitor& io, AccessRates& rates) {
  io("buffer_bytes", rates.buffer_bytes);
  io("bytes_per_second", rates.bytes_per_second);
  io("latency_seconds", rates.latency_seconds);
}

void fields(FieldVisitor& io, LevelRates& level) {
  io("name", level.name);
  if (io.is_reading() || level.bytes > 0) {
    io.optional("bytes", level.bytes);
    io.optional("count", level.count);
  }
  io("one_core", level.one_core);
  io.optional("all_cores", level.all_cores);
}

void fields(FieldVisitor& io, MachineRates& rates) {
  io("cores", rates.cores);
  io("levels", rates.levels);
  io("vector_target", rates.vector_target);
  io("flops", rates.flops);
  io.optional("all_cores_flops", rates.all_cores_flops);
  io.optional("cache_line_seconds", rates.cache_line_seconds);
  io.optional("cache_lines_in_flight", rates.cache_lines_in_flight);
  io.optional("two_core_barrier_seconds", rates.two_core_barrier_seconds);
  io.optional("barrier_seconds", rates.barrier_seconds);
  io.optional("mpi_latency_seconds", rates.mpi_latency_seconds);
  io.optional("mpi_bytes_per_second", rates.mpi_bytes_per_second);
  io.optional("network_latency_seconds", rates.network_latency_seconds);
  io.optional("network_bytes_per_second", rates.network_bytes_per_second);
  io("yardstick_seconds", rates.yardstick_seconds);
  io.optional("notices", rates.notices);
}

}  // namespace betwixt
