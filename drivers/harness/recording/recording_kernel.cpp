#include "drivers/harness/recording/recording_kernel.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

std::int64_t steady_nanoseconds() {
  return std::chrono::nanoseconds(std::chrono::steady_clock::now().time_since_epoch()).count();
}

}  // namespace

std::int64_t clock_reading_nanoseconds() {
  constexpr int readings = 100;
  std::int64_t least = INT64_MAX;
  for (int attempt = 0; attempt < 100; ++attempt) {
    const std::int64_t start = steady_nanoseconds();
    for (int reading = 1; reading < readings; ++reading) steady_nanoseconds();
    least = std::min(least, steady_nanoseconds() - start);
  }
  return least / readings;
}

class RecordingKernel::RecordingTeam final : public Team {
 public:
  explicit RecordingTeam(RecordingKernel& kernel) : kernel_(kernel) {}

  [[nodiscard]] int size() const override { return kernel_.manner_.team_size; }

  void for_each(std::size_t count, std::size_t grain, const Body& body) override {
    if (count <= grain) return body(0, count, 0);
    const std::size_t pieces = (count + grain - 1) / grain;
    const bool is_timed = kernel_.times_pieces_;
    if (is_timed) {
      kernel_.so_far_ += kernel_.lap();
      kernel_.steps_.push_back({.pieces = pieces});
    }
    const int threads = size();
    for (std::size_t round = 0, piece = 0; piece < pieces; ++round) {
      for (int place = 0; place < threads && piece < pieces; ++place, ++piece) {
        // Within a round, `piece_of` is its own inverse.
        const auto owner = static_cast<int>(piece_of(place, round, threads) - round * threads);
        body(piece * grain, std::min((piece + 1) * grain, count), owner);
        if (is_timed) kernel_.costs_.push_back(kernel_.lap());
      }
    }
  }

  void note(const SharedReads& noted) override {
    if (!kernel_.times_pieces_) return;
    constexpr std::size_t line_bytes = 64;
    const std::size_t lines = (noted.array_bytes + line_bytes - 1) / line_bytes;
    const std::size_t written = std::min<std::size_t>(lines, noted.writes);
    if (written > 0)
      kernel_.steps_.push_back({0, written, noted.reads * written / lines, noted.by_one_thread});
  }

 private:
  RecordingKernel& kernel_;
};

RecordingKernel::RecordingKernel(Manner manner, const std::vector<SurveyedJob>& jobs,
                                 std::int64_t clock_nanoseconds)
    : manner_(manner), jobs_(&jobs), last_lap_(steady_nanoseconds()), clock_nanoseconds_(clock_nanoseconds) {}

void RecordingKernel::run(Job& job, std::span<double> sums) {
  job.prepare(1);
  jobs_ == nullptr ? survey(job, sums) : time(job, sums);
}

int RecordingKernel::rank_count() const {
  was_asked_for_ranks_ = true;
  return manner_.has_ranks ? 2 : 1;
}

std::uint64_t RecordingKernel::broadcast(std::uint64_t value) {
  end_stretch({.call = KernelCall::broadcast});
  return value;
}

std::vector<std::uint64_t> RecordingKernel::gather_all(std::vector<std::uint64_t> words) {
  end_stretch({.call = KernelCall::gather, .numbers = words.size()});
  return words;
}

Trace RecordingKernel::finish() {
  end_stretch({});
  return {manner_, std::move(stages_), std::move(steps_), usage_.work, std::move(costs_)};
}

void RecordingKernel::survey(Job& job, std::span<double> sums) {
  const std::size_t units = job.unit_count();
  SurveyedJob& found =
      surveyed_.emplace_back(SurveyedJob{.timed_units = std::min(units, sample_.value_or(units))});
  for (std::size_t index = 0; index < found.timed_units; ++index)
    found.work += run_unit(job, sampled_unit(index, found.timed_units, units), sums);
  job.finish(sums);
  if (found.timed_units < units)
    found.work = {found.work.sources * units / found.timed_units,
                  found.work.edges_traversed * units / found.timed_units};
  found.traits = job.traits(found.work);
  if (found.traits.only_adds) found.sums.assign(sums.begin(), sums.end());
}

void RecordingKernel::time(Job& job, std::span<double> sums) {
  const std::size_t units = job.unit_count();
  const SurveyedJob* known = next_job_ < jobs_->size() ? &(*jobs_)[next_job_++] : nullptr;
  if (known == nullptr || known->timed_units > units ||
      (known->traits.only_adds && known->sums.size() != sums.size()))
    throw RunError("the task cannot be recorded, as its passes differ");
  const std::size_t timed = known->timed_units;
  end_stretch({KernelCall::job, sums.size(), units, timed, 0, known->work.edges_traversed,
               known->traits.workspace_bytes});
  const std::size_t first_cost = costs_.size();
  const std::size_t first_step = steps_.size();
  costs_.resize(first_cost + timed);
  lap();
  if (known->traits.only_adds && timed > 0) {
    for (const std::size_t cost : {first_cost - 2, first_cost - 1}) {
      run_unit(job, sampled_unit(timed / 2, timed, units), sums);
      costs_[cost] = lap();
    }
  }
  times_pieces_ = true;
  for (std::size_t index = 0; index < timed; ++index) {
    run_unit(job, sampled_unit(index, timed, units), sums);
    costs_[first_cost + index] = std::exchange(so_far_, 0) + lap();
  }
  times_pieces_ = false;
  stages_.back().steps = steps_.size() - first_step;
  usage_.work += known->work;
  job.finish(sums);
  so_far_ = lap();
  if (known->traits.only_adds) std::ranges::copy(known->sums, sums.begin());
  lap();
}

Work RecordingKernel::run_unit(Job& job, std::size_t unit, std::span<double> sums) {
  if (!shares_traversals()) return job.run(unit, 0, sums);
  RecordingTeam team(*this);
  return job.run_shared(unit, team, sums);
}

std::uint64_t RecordingKernel::lap() {
  const std::int64_t now = steady_nanoseconds();
  return std::max<std::int64_t>(0, now - std::exchange(last_lap_, now) - clock_nanoseconds_);
}

void RecordingKernel::end_stretch(const Stage& stage) {
  if (jobs_ == nullptr) return;
  costs_.insert(costs_.end(), {std::exchange(so_far_, 0) + lap(), 0, 0});
  stages_.push_back(stage);
  lap();
}

}  // namespace betwixt
