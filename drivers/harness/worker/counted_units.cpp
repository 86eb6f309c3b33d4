#include "drivers/harness/recording/trace.hpp"
#include "drivers/harness/worker/replies.hpp"

#ifdef BETWIXT_HAS_VALGRIND
#include <valgrind/callgrind.h>

namespace betwixt {
namespace {

class LoneTeam final : public Team {
 public:
  [[nodiscard]] int size() const override { return 1; }
  void for_each(std::size_t count, std::size_t /*grain*/, const Body& body) override { body(0, count, 0); }
};

/// Ends the task by throwing this, once the first job's units are counted.
struct UnitsAreCounted : std::exception {
  explicit UnitsAreCounted(CountedUnits found) : counted(found) {}
  CountedUnits counted;
};

class CountingKernel final : public Kernel {
 public:
  explicit CountingKernel(bool is_shared) : is_shared_(is_shared) {}

  [[nodiscard]] bool shares_traversals() const override { return is_shared_; }

  void run(Job& job, std::span<double> sums) override {
    const std::size_t count = std::min<std::size_t>(8, job.unit_count());
    if (count == 0) return;
    LoneTeam team;
    const auto run_unit = [&](std::size_t index) {
      const std::size_t unit = sampled_unit(index, count, job.unit_count());
      return is_shared_ ? job.run_shared(unit, team, sums) : job.run(unit, 0, sums);
    };
    job.prepare(1);
    CALLGRIND_START_INSTRUMENTATION;
    run_unit(count - 1);  // it fills the simulated caches
    Work work;
    CALLGRIND_TOGGLE_COLLECT;
    for (std::size_t index = 0; index < count; ++index) work += run_unit(index);
    CALLGRIND_TOGGLE_COLLECT;
    CALLGRIND_DUMP_STATS;
    CALLGRIND_STOP_INSTRUMENTATION;
    const JobTraits traits = job.traits(work);
    throw UnitsAreCounted({count, traits.float_operations, traits.divisions});
  }

 private:
  bool is_shared_;
};

}  // namespace

CountedUnits count_units(Request request) {
  const Graph graph(request.vertex_count, std::move(request.edges));
  const Execution& how = request.trial.execution;
  CountingKernel kernel(find_kernel(how.kernel)->modelled_as == Grain::fine);
  try {
    std::ignore = request.trial.task->solve(graph, *make_engine(how.engine), kernel, {});
  } catch (const UnitsAreCounted& end) {
    return end.counted;
  }
  throw RunError("the task has no job whose instructions could be counted");
}

}  // namespace betwixt

#else

namespace betwixt {

CountedUnits count_units(Request /*request*/) { throw RunError(why_callgrind_cannot_count()); }

}  // namespace betwixt

#endif
