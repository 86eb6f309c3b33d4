#include "drivers/harness/recording/recorder.hpp"

#include <algorithm>
#include <numeric>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/processors.hpp"
#include "drivers/harness/recording/recording_kernel.hpp"
#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

/// A pass times about this many units of the jobs that allow a sample, shared out by their work.
constexpr std::size_t sampled_units = 32;
constexpr std::size_t least_sampled_units = 4;
/// A replay on many ranks takes milliseconds for each stage.
constexpr std::size_t most_stages_of_a_call = 100;
constexpr std::size_t most_passes = 1000;
constexpr double seconds_on_a_processor = 0.1;

struct MannerInHand {
  Manner manner;
  std::vector<SurveyedJob> jobs;
  FastestPasses passes;
};

void choose_samples(std::vector<SurveyedJob>& jobs) {
  std::uint64_t work = 1;
  for (const SurveyedJob& job : jobs) work += job.traits.only_adds ? job.work.edges_traversed : 0;
  for (SurveyedJob& job : jobs) {
    if (!job.traits.only_adds) continue;
    const std::size_t share = sampled_units * job.work.edges_traversed / work + 1;
    job.timed_units = std::min(job.timed_units, std::max(share, least_sampled_units));
  }
}

}  // namespace

void FastestPasses::add(Trace pass, std::uint32_t group) {
  if (blocks_.empty()) {
    // The least of a very short time would be luck, not the absence of other work.
    constexpr std::uint64_t shortest_block = 200'000;
    std::uint64_t length = shortest_block;
    for (std::size_t at = 0; at < pass.least.size(); length += pass.least[at++]) {
      if (length >= shortest_block) {
        blocks_.push_back({at});
        length = 0;
      }
      blocks_.back().end = at + 1;
    }
    trace_ = pass;
    trace_.group.assign(pass.least.size(), group);
    trace_.least_of_others = pass.least;
  }
  if (pass.stages != trace_.stages || pass.steps != trace_.steps)
    throw RunError("the task cannot be recorded, as its passes differ");
  for (Block& block : blocks_) {
    const auto part_of = [&](auto& all) {
      return std::span(all).subspan(block.begin, block.end - block.begin);
    };
    const auto costs = part_of(pass.least);
    const std::uint64_t total = std::accumulate(costs.begin(), costs.end(), std::uint64_t{0});
    const bool is_other_group = trace_.group[block.begin] != group;
    if (total < block.least) {
      if (is_other_group) {
        block.least_of_others = block.least;
        std::ranges::copy(part_of(trace_.least), part_of(trace_.least_of_others).begin());
      }
      block.least = total;
      std::ranges::copy(costs, part_of(trace_.least).begin());
      std::ranges::fill(part_of(trace_.group), group);
    } else if (is_other_group && total < block.least_of_others) {
      block.least_of_others = total;
      std::ranges::copy(costs, part_of(trace_.least_of_others).begin());
    }
  }
}

bool FastestPasses::is_settled() const {
  constexpr double tolerance = 1.015;
  double least = 0;
  double of_others = 0;
  for (const Block& block : blocks_) {
    least += static_cast<double>(block.least);
    of_others += static_cast<double>(block.least_of_others);
  }
  return of_others <= tolerance * least;
}

Trace FastestPasses::take() {
  if (blocks_.front().least_of_others == UINT64_MAX) trace_.least_of_others = trace_.least;
  return std::move(trace_);
}

Recorded record(const Graph& graph, const Task& task, std::string_view engine,
                const EngineOptions& engine_options, const RecordingOptions& options) {
  const auto solve = [&](Kernel& kernel) {
    return task.solve(graph, *make_engine(engine, engine_options), kernel, {});
  };
  Recorded made{.recording = {.groups = options.groups, .manners = options.manners}};
  const auto require_same = [&](Answer answer) {
    if (!made.answer.has_value()) {
      made.answer = std::move(answer);
    } else if (const Fault fault = task.difference(answer, made.answer)) {
      throw RunError("the engine's answer for threads or ranks is not its sequential one: " + *fault);
    }
  };
  std::vector<MannerInHand> manners;
  bool ranks_matter = false;
  for (const Manner& manner : options.manners) {
    if (manner.has_ranks && !ranks_matter) continue;
    RecordingKernel kernel(manner, options.sources);
    Answer answer = solve(kernel);
    ranks_matter = ranks_matter || kernel.was_asked_for_ranks();
    std::vector<SurveyedJob>& jobs = manners.emplace_back(MannerInHand{manner, kernel.take_survey()}).jobs;
    if (options.sources && (jobs.size() != 1 || !jobs[0].traits.only_adds))
      throw RunError("only a task of one pass can be recorded from a sample of its sources");
    if (!options.sources) choose_samples(jobs);
    require_same(std::move(answer));
  }

  if (options.sources) {
    // A sample has no baseline answer, so the engine's second traversal must find the same.
    RecordingKernel kernel({.team_size = 2}, options.sources);
    require_same(solve(kernel));
  }

  const std::int64_t clock = clock_reading_nanoseconds();
  const std::vector<int> processors = allowed_processors();
  const double start = steady_seconds();
  std::size_t& passes = made.recording.passes;
  const auto wants_more = [&](std::size_t turns) {
    if (turns < options.groups) return true;
    return options.groups > 1 && steady_seconds() - start < most_prolonged * options.seconds &&
           passes < most_passes &&
           !std::ranges::all_of(manners, [](const MannerInHand& hand) { return hand.passes.is_settled(); });
  };
  for (std::size_t turns = 0; wants_more(turns); ++turns) {
    const auto group = static_cast<std::uint32_t>(turns % options.groups);
    const double done = static_cast<double>(turns + 1) / static_cast<double>(options.groups);
    do {
      ++passes;
      // Each processor has its own spells of slowness.
      const auto visit = static_cast<std::size_t>((steady_seconds() - start) / seconds_on_a_processor);
      std::ignore = run_only_on({processors[visit % processors.size()]});
      for (MannerInHand& hand : manners) {
        RecordingKernel kernel(hand.manner, hand.jobs, clock);
        const Answer answer = solve(kernel);
        hand.passes.add(kernel.finish(), group);
      }
    } while (steady_seconds() - start < done * options.seconds &&
             static_cast<double>(passes) < done * most_passes);
  }
  std::ignore = run_only_on(processors);
  for (MannerInHand& hand : manners)
    made.recording.traces.push_back(thinned(hand.passes.take(), most_stages_of_a_call));
  return made;
}

}  // namespace betwixt
