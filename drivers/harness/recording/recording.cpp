#include "drivers/harness/recording/recording.hpp"

#include <algorithm>

#include "drivers/base/system/errors.hpp"

namespace betwixt {

const Trace* Recording::find(Manner manner) const {
  if (const auto own = std::ranges::find(traces, manner, &Trace::manner); own != traces.end()) return &*own;
  return manner.has_ranks && std::ranges::count(manners, manner) > 0 ? find({}) : nullptr;
}

void fields(FieldVisitor& io, RecordingOptions& options) {
  io.columns("manners", options.manners);
  io.optional("groups", options.groups);
  io.optional("seconds", options.seconds);
  io.optional("sources", options.sources);
}

void fields(FieldVisitor& io, UnitProfile& profile) {
  io("is_shared", profile.is_shared);
  io("core_cache_bytes", profile.caches.core_bytes);
  io("shared_cache_bytes", profile.caches.shared_bytes);
  io("instructions", profile.instructions);
  io("branch_misses", profile.branch_misses);
  io("core_misses", profile.core_misses);
  io("shared_misses", profile.shared_misses);
  io("memory_lines", profile.memory_lines);
  io("float_operations", profile.float_operations);
  io("divisions", profile.divisions);
}

void fields(FieldVisitor& io, Recording& recording) {
  io("about.subject", recording.subject);
  io("about.origin", recording.origin);
  io("about.checked_against", recording.checked_against);
  io.optional("about.checked_shares", recording.checked_shares);
  io("about.groups", recording.groups);
  io("about.passes", recording.passes);
  io.columns("manners", recording.manners);
  io("traces", recording.traces);
  io.columns("profiles", recording.profiles);
}

void require_sound(const Recording& recording) {
  constexpr std::size_t most_groups = 10'000;
  if (recording.groups == 0 || recording.groups > most_groups)
    throw RunError("it has no sensible number of groups");
  if (recording.traces.empty() || recording.traces[0].manner != Manner{})
    throw RunError("its first trace is not sequential");
  for (const Trace& trace : recording.traces) {
    if (trace.group.size() != trace.least.size() || trace.least_of_others.size() != trace.least.size())
      throw RunError("a trace's lists of costs differ in length");
    if (stage_costs(trace, trace.least).empty()) throw RunError("a trace has no stage");
  }
}

}  // namespace betwixt
