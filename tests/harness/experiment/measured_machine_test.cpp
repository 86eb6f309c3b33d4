#include <thread>

#include "drivers/harness/experiment/description/platforms.hpp"
#include "drivers/harness/machine/energy.hpp"
#include "drivers/harness/probes/core_rates.hpp"
#include "drivers/harness/probes/platform_file.hpp"
#include "tests/harness/experiment/run_fixture.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

/// A made-up /sys/class/powercap, whose counters wrap after 10 J.
class Rapl : public RunCommand {
 protected:
  void zone(const std::string& folder, const std::string& name, int microjoules) const {
    scratch.write("powercap/" + folder + "/name", name + "\n");
    scratch.write("powercap/" + folder + "/max_energy_range_uj", "10000000\n");
    write_file(powercap / folder / "energy_uj", std::to_string(microjoules) + "\n");
  }

  std::filesystem::path powercap = scratch.path() / "powercap";
};

TEST_F(Rapl, AddsPackagesAndMemoryOnceAndAcrossAWrap) {
  const auto set_all = [&](int microjoules) {
    zone("intel-rapl:0", "package-0", microjoules);
    zone("intel-rapl:0:0", "core", microjoules);
    zone("intel-rapl:0:1", "dram", microjoules);
    zone("intel-rapl:1", "package-1", microjoules);
    zone("intel-rapl:2", "psys", microjoules);
    zone("intel-rapl-mmio:0", "package-0", microjoules);
  };
  set_all(9'000'000);
  EnergyMeter meter(powercap);
  meter.start();
  EXPECT_EQ(meter.joules(), std::nullopt);
  set_all(1'000'000);
  EXPECT_EQ(meter.joules(), 6);
}

TEST_F(Rapl, IsReadDuringALongRunSoThatNoWrapIsLost) {
  zone("intel-rapl:0", "package-0", 5'000'000);
  EnergyMeter meter(powercap, std::chrono::milliseconds(1));
  meter.start();
  zone("intel-rapl:0", "package-0", 1'000'000);
  std::this_thread::sleep_for(std::chrono::milliseconds(500));
  zone("intel-rapl:0", "package-0", 6'000'000);
  EXPECT_EQ(meter.joules(), 11);
}

TEST_F(Rapl, SaysWhyThereIsNone) {
  EXPECT_THAT(why_no_energy(powercap), HasSubstr("no RAPL counters"));
  zone("intel-rapl:0", "package-0", 1);
  EXPECT_EQ(why_no_energy(powercap), "");
  remove(powercap / "intel-rapl:0/energy_uj");
  EXPECT_THAT(why_no_energy(powercap), HasSubstr("cannot be read"));
  EXPECT_EQ(EnergyMeter(powercap).joules(), std::nullopt);
}

TEST_F(Rapl, ReachesTheRecordsAndTheReport) {
  zone("intel-rapl:0", "package-0", 0);
  script("mine", "echo 2500000 >powercap/intel-rapl:0/energy_uj");
  scratch.write("e.json", R"({"version": 1, "name": "e", "repetitions": 1, "warmups": 0,
                              "programs": [{"name": "mine", "command": ["./mine"]}]})");
  Invocation counted = invocation();
  counted.environment["BETWIXT_POWERCAP"] = powercap;
  ASSERT_TRUE(run_process(counted).succeeded());
  EXPECT_EQ(load_results(out).records.at(0).measurement.value().energy_joules, 2.5);
  EXPECT_THAT(read_file(out / "scaling.csv"), HasSubstr(",2.5,"));
}

const Machine two_sockets{.cores = 32,
                          .memory_bytes = 64ULL << 30U,
                          .caches = {{"L1d", 32 << 10, 32}, {"L2", 1 << 20, 32}, {"L3", 32 << 20, 4}}};

TEST(MachineProbes, GiveEachLevelABufferThatOnlyItHolds) {
  const std::vector<LevelRates> levels = levels_to_measure(two_sockets, 16);
  ASSERT_EQ(levels.size(), 4);
  EXPECT_EQ(levels[2].count, 2);
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const auto fits_all = [&](const LevelRates& level) {
      return 16 * levels[i].all_cores.value().buffer_bytes <= level.bytes * level.count;
    };
    EXPECT_TRUE(i == 0 ||
                (levels[i].one_core.buffer_bytes > 2 * levels[i - 1].bytes && !fits_all(levels[i - 1])))
        << i;
    EXPECT_TRUE(i == 3 || (levels[i].one_core.buffer_bytes < levels[i].bytes && fits_all(levels[i]))) << i;
  }
  const std::vector<LevelRates> confined = levels_to_measure({.memory_limit_bytes = 100 << 20}, 1);
  EXPECT_EQ(confined.at(0).one_core.buffer_bytes, 25 << 20);
  EXPECT_FALSE(confined[0].all_cores);
}

TEST(MachineProbes, MakeAPlatformEvenWithoutMessages) {
  MachineRates rates{.levels = levels_to_measure(two_sockets, 1), .yardstick_seconds = 1};
  rates.levels.back().one_core.bytes_per_second = 9e9;
  const Scratch scratch;
  scratch.write("p.json", measured_platform_text("p", two_sockets, rates, 1));
  const Platform platform = load_platform("p.json", scratch.path());
  EXPECT_EQ(platform.memory_bytes_per_second.value, 9e9);
  EXPECT_EQ(platform.local_latency_seconds.origin, "assumed");
  EXPECT_THROW(std::ignore = measured_platform_text("p", two_sockets, rates, 2), RunError);
}

TEST(MachineProbes, WriteAPlatformThatCanBeCalibrated) {
  const Scratch scratch;
  const std::string file = scratch.path() / "here.json";
  const ProcessResult measured = run_betwixt({"machine", "--measure", "--seconds", "0.05", "--out", file});
  ASSERT_TRUE(measured.succeeded()) << measured.errors;
  EXPECT_THAT(measured.output, testing::ContainsRegex("memory latency, one core +ns +[0-9]"));
  EXPECT_EQ(load_platform(file, {}).memory_bytes_per_second.origin, "measured");
  EXPECT_EQ(load_platform(file, {}).processor_slowdown.origin, "assumed");
  ASSERT_TRUE(run_betwixt({"machine", "--calibrate", file, "--seconds", "0.05"}).succeeded());
  EXPECT_EQ(load_platform(file, {}).processor_slowdown.origin, "calibrated");

  for (const std::vector<std::string>& wrong :
       {std::vector<std::string>{"machine", "--out", file},
        {"machine", "--measure", "--seconds", "0"},
        {"machine", "--measure", "--out", file + "/below"},
        {"machine", "--calibrate", scratch.write("empty.json", "{}")}})
    EXPECT_EQ(run_betwixt(wrong).exit_status, 2) << wrong.back();
}

}  // namespace
}  // namespace betwixt
