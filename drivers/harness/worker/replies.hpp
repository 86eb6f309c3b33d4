#pragma once

#include "drivers/harness/trial/messages.hpp"
#include "drivers/harness/worker/ranks.hpp"

// What the worker does for each purpose of a request.
namespace betwixt {

/// Pins, warms up, times one pass between barriers, and counts events in further ones. Every rank calls it
/// together; only the master's result is meaningful.
[[nodiscard]] TrialResult make_timed_trial(Request request, const Ranks& ranks);

/// Turns the master's own measurement into that of all ranks, which call it together.
void add_other_ranks(TrialResult& result, const Ranks& ranks);

[[nodiscard]] Recorded make_recording(Request request);

/// Between two threads that are pinned to a core each.
[[nodiscard]] SharingCosts time_sharing();

/// Records one pass, and models it on each number of threads, at this machine's costs of sharing.
[[nodiscard]] Replay make_replayed_trial(Request request);

/// Lets simulated time pass on this rank. Null but in the worker that SimGrid loads.
inline void (*spend_simulated_seconds)(double) = nullptr;

/// Every simulated rank calls it together; only the master's result is meaningful.
[[nodiscard]] Replay replay_on_ranks(const Request& request, const Ranks& ranks);

/// Under callgrind: runs a few units of the task's first job, and dumps their counts.
[[nodiscard]] CountedUnits count_units(Request request);

/// What keeps this build from being counted by callgrind; empty if nothing does.
[[nodiscard]] std::string why_callgrind_cannot_count();

/// Under callgrind: does the task once, and has each rank dump the instructions of the timed part. Every rank
/// calls it together.
[[nodiscard]] CountedPass make_counted_pass(Request request, const Ranks& ranks);

/// Bounces a short and a long message between two ranks, which both call it.
[[nodiscard]] Link time_ping_pong(Communicator& world);

}  // namespace betwixt
