#include "drivers/measure/worker/pinning.hpp"

#include <fmt/core.h>
#include <omp.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "drivers/system/processors.hpp"

namespace betwixt {
namespace {

std::vector<int> own_processors(const Topology& topology, const Ranks& ranks, int threads) {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  const std::uint64_t place = std::hash<std::string>{}(topology.binding_of_this_thread() + "@" + host.data());
  const Words places = ranks.gather_all({place});

  const std::vector<int> order = topology.cores_first(allowed_processors());
  if (std::ranges::count(places, place) * threads > std::ssize(order)) return {};
  const auto first =
      order.begin() + std::count(places.begin(), places.begin() + ranks.own(), place) * threads;
  return {first, first + threads};
}

}  // namespace

Pinning::Pinning(const Ranks& ranks, int threads, Placement placement)
    : rank_(ranks.own()), threads_(threads) {
  if (placement == Placement::compact) processors_ = own_processors(topology_, ranks, threads);
  // OpenMP keeps these threads for every later team of the same size.
  int started = 0;
  int refused = 0;
#pragma omp parallel num_threads(threads) reduction(+ : started, refused)
  {
    ++started;
    if (!processors_.empty() && !topology_.bind_this_thread(processors_[omp_get_thread_num()])) ++refused;
  }
  if (started != threads) {
    throw RunError(
        fmt::format("OpenMP gave {} of {} threads; raise or unset OMP_THREAD_LIMIT", started, threads));
  }
  if (refused > 0) throw RunError("the system refused to pin a thread");
}

std::vector<ThreadBinding> Pinning::real_bindings() const {
  std::vector<ThreadBinding> bindings(threads_);
#pragma omp parallel num_threads(threads_)
  bindings[omp_get_thread_num()] = {rank_, omp_get_thread_num(), topology_.binding_of_this_thread()};

  for (std::size_t thread = 0; thread < processors_.size(); ++thread) {
    if (bindings[thread].cpus != std::to_string(processors_[thread])) {
      throw RunError(fmt::format("thread {} was pinned to processor {} but ended on {}", thread,
                                 processors_[thread], bindings[thread].cpus));
    }
  }
  return bindings;
}

}  // namespace betwixt
