#include "drivers/harness/trial/messages.hpp"

#include "drivers/harness/trial/message_text.hpp"

namespace betwixt {

constexpr std::array<std::string_view, 9> purpose_names{"measure",   "simulate",     "replay",
                                                        "ping-pong", "describe",     "count-instructions",
                                                        "record",    "time-sharing", "count-units"};
Names names_of(Purpose /*unused*/) { return purpose_names; }

void fields(FieldVisitor& io, Edge& edge) {
  io("source", edge.source);
  io("target", edge.target);
}

void fields(FieldVisitor& io, TaskPtr& task) {
  if (std::string name(task->protocol_name()); io.choice("name", name, task_names())) task = make_task(name);
  task->request_fields(io);
  io.optional("weights", task->weights);
  io.optional("lengths", task->lengths);
}

void fields(FieldVisitor& io, Execution& how) {
  io.optional("kernel", how.kernel);
  io.optional("engine", how.engine);
  io.optional("ranks", how.ranks);
  io.optional("threads", how.threads);
  io.optional("shares", how.shares);
  io.optional("memory_budget", how.memory_budget);
  io.optional("vector_target", how.vector_target);
}

void fields(FieldVisitor& io, Request& request) {
  io.optional("purpose", request.purpose);
  io.optional("graph.vertices", request.vertex_count);
  io.columns("graph", request.edges);
  Trial& trial = request.trial;
  io("task", trial.task);
  io("execution", trial.execution);
  io.optional("warmups", trial.warmups);
  io.optional("placement", trial.placement);
  io.optional("events", trial.events);
  io.dictionary("environment", trial.environment);
  io.optional("reports_progress", request.reports_progress);
  io.optional("reports_passes", request.reports_passes);
  io.optional("thread_counts", request.thread_counts);
  io.optional("heap_bytes", request.heap_bytes);
  io.optional("expects_own_processors", request.expects_own_processors);
  io.optional("starting_line", request.starting_line);
  io.optional("recording", request.recording);
  io.optional("recording_file", request.recording_file);
  io.columns("prices", request.prices);
}

void fields(FieldVisitor& io, TrialResult& result) {
  io("measurement", result.measurement);
  io.optional("notices", result.notices);
}

void fields(FieldVisitor& io, Replay& replay) { io("measurements", replay.measurements); }

void fields(FieldVisitor& io, Recorded& made) { io("recording", made.recording); }

void fields(FieldVisitor& io, SharingCosts& costs) {
  io("cache_line_seconds", costs.cache_line_seconds);
  io("cache_lines_in_flight", costs.cache_lines_in_flight);
  io("barrier_seconds", costs.barrier_seconds);
}

void fields(FieldVisitor& io, CountedUnits& counted) {
  io("units", counted.units);
  io("float_operations", counted.float_operations);
  io("divisions", counted.divisions);
}

void fields(FieldVisitor& io, Link& link) {
  io("latency_seconds", link.latency_seconds);
  io("bytes_per_second", link.bytes_per_second);
}

void fields(FieldVisitor& io, UnavailableEvent& unavailable) {
  io("event", unavailable.event);
  io("reason", unavailable.reason);
}

void fields(FieldVisitor& io, WorkerAbilities& abilities) {
  io("build", abilities.build);
  io.optional("why_no_papi", abilities.why_no_papi);
  io.optional("why_no_counters", abilities.why_no_counters);
  io.optional("why_no_instructions", abilities.why_no_instructions);
  io.columns("unavailable", abilities.unavailable_events);
  io.optional("kernels", abilities.methods.kernels);
  io.optional("kernels_with_ranks", abilities.methods.with_ranks);
  io.optional("kernels_with_threads", abilities.methods.with_threads);
  io.optional("engines", abilities.methods.engines);
  io.optional("has_starting_line", abilities.has_starting_line);
  if (abilities.methods.kernels.empty()) abilities.methods = {};
}

void fields(FieldVisitor& io, CountedPass& pass) {
  io("vector_target", pass.vector_target);
  io.optional("repeatable", pass.repeatable);
}

namespace {

template <class Message>
FieldVisitor::Members members_of(Message& message, const TaskPtr& task) {
  return [&](FieldVisitor& io) {
    fields(io, message);
    if constexpr (requires { message.answer; }) {
      if (task) io.group("answer", [&](FieldVisitor& inner) { task->answer_fields(inner, message.answer); });
    }
  };
}

}  // namespace

template <class Message>
std::string encode(Message message, const TaskPtr& task) {
  if constexpr (std::is_same_v<Message, Request>) {
    return fields_to_text(members_of(message, task), [&message](FieldVisitor& io) {
      Request plain;
      const TaskPtr unset = make_task(message.trial.task->protocol_name());
      fields(io, plain);
      io.group("task", [&unset](FieldVisitor& inner) { unset->request_fields(inner); });
    });
  } else {
    return fields_to_text(members_of(message, task));
  }
}

template <class Message>
Message decode(std::string_view text, const TaskPtr& task) {
  Message message;
  fields_from_text(text, members_of(message, task));
  return message;
}

template std::string encode(Request, const TaskPtr&);
template std::string encode(TrialResult, const TaskPtr&);
template std::string encode(Replay, const TaskPtr&);
template std::string encode(Link, const TaskPtr&);
template std::string encode(WorkerAbilities, const TaskPtr&);
template std::string encode(CountedPass, const TaskPtr&);
template std::string encode(Recorded, const TaskPtr&);
template std::string encode(SharingCosts, const TaskPtr&);
template std::string encode(CountedUnits, const TaskPtr&);
template Recorded decode(std::string_view, const TaskPtr&);
template SharingCosts decode(std::string_view, const TaskPtr&);
template CountedUnits decode(std::string_view, const TaskPtr&);
template Request decode(std::string_view, const TaskPtr&);
template TrialResult decode(std::string_view, const TaskPtr&);
template Replay decode(std::string_view, const TaskPtr&);
template Link decode(std::string_view, const TaskPtr&);
template WorkerAbilities decode(std::string_view, const TaskPtr&);
template CountedPass decode(std::string_view, const TaskPtr&);

}  // namespace betwixt
