#include "drivers/experiment/run_plan.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <ctime>

#include "drivers/experiment/turn_runner.hpp"

namespace betwixt {
namespace {

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));
  return text.data();
}

}  // namespace

Manifest make_manifest(const Experiment& experiment, const Plan& plan,
                       const std::vector<MeasuredNetwork>& datasets) {
  Manifest manifest{.name = experiment.name,
                    .description = experiment.description,
                    .started = utc_now(),
                    .experiment_json = experiment.resolved_json,
                    .machine = describe_machine(),
                    .build = describe_build(),
                    .vector_target = experiment.vector_target,
                    .skipped = plan.skipped};
  if (manifest.vector_target.empty()) manifest.vector_target = manifest.machine.vector_targets.front();
  for (const MeasuredNetwork& dataset : datasets) manifest.datasets.push_back(dataset.summary);
  for (const auto& [peer, abilities] : plan.peers) {
    if (abilities.why_unavailable.empty()) manifest.peers.push_back({peer.name, abilities.version});
  }
  for (const Workload& workload : plan.workloads) {
    manifest.planned.insert(manifest.planned.end(), workload.points.begin(), workload.points.end());
  }
  for (const Platform& platform : experiment.platforms) {
    const auto runs_there = [&](const PlannedPoint& planned) {
      return planned.point.platform == platform.name;
    };
    if (std::ranges::none_of(manifest.planned, runs_there)) continue;
    manifest.platforms.push_back(platform.name == this_machine ? with_measured_messages(platform) : platform);
  }
  return manifest;
}

void run_plan(const Experiment& experiment, const Plan& plan, const std::vector<MeasuredNetwork>& datasets,
              RunFolder& folder, const SweepObserver& observer) {
  const std::vector<Turn> turns = interleave(plan, experiment.seed, folder.records());
  const std::size_t total = folder.records().size() + turns.size();
  TurnRunner runner(experiment, plan, datasets, folder.platforms());
  TimeForecast forecast;
  for (std::span<const Turn> left = turns; !left.empty(); left = left.subspan(1)) {
    const Turn& turn = left.front();
    const Point& point = turn.planned->point;
    const auto announce = [&](std::string activity) {
      observer.on_start({folder.records().size(), total, forecast.seconds_for(left), std::move(activity)});
    };
    if (!runner.has_baseline(*turn.workload)) {
      announce(fmt::format("{} {} baseline answer", point.dataset, point.task));
      runner.compute_baseline(*turn.workload);
    }
    announce(describe(point));
    const auto start = std::chrono::steady_clock::now();
    RunRecord record = runner.run(turn);
    record.finished = utc_now();
    folder.append(std::move(record));
    forecast.observe(turn, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    observer.on_record(folder.records().back());
  }
}

}  // namespace betwixt
