#include "drivers/harness/worker/pinning.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <omp.h>

#include <algorithm>
#include <set>

#include "drivers/base/system/processors.hpp"
#include "drivers/base/system/strings.hpp"

namespace betwixt {
namespace {

std::uint64_t hash_of_host() { return std::hash<std::string>{}(own_host_name()); }

std::uint64_t hash_of(std::span<const int> processors) {
  return std::hash<std::string_view>{}(
      {reinterpret_cast<const char*>(processors.data()), processors.size_bytes()});
}

}  // namespace

void Pinning::choose_processors(const Ranks& ranks, Placement placement) {
  const Words hosts = ranks.gather_all({hash_of_host()});
  const auto first_here = std::ranges::find(hosts, hosts[rank_]);
  host_ = static_cast<int>(std::set(hosts.begin(), first_here).size());
  is_first_on_host_ = first_here == hosts.begin() + rank_;

  const std::vector<int> allowed = allowed_processors();
  const Words masks = ranks.gather_all({hosts[rank_] ^ hash_of(allowed)});
  const std::size_t wanted = std::ranges::count(masks, masks[rank_]) * threads_;
  if (wanted > allowed.size()) {
    crowding_ = fmt::format("{} threads are confined to {}", wanted, counted(allowed.size(), "processor"));
  }
  if (const std::vector<int> places = layout_.place(wanted, allowed, placement); !places.empty()) {
    const auto first =
        places.begin() + std::count(masks.begin(), masks.begin() + rank_, masks[rank_]) * threads_;
    processors_.assign(first, first + threads_);
  }

  // Masks that overlap without being equal may have led two ranks to one processor.
  Words claims;
  for (const int processor : processors_) claims.push_back(std::uint64_t(host_) << 32U | processor);
  const Words all_claims = ranks.gather_all(claims);
  if (std::ranges::any_of(claims,
                          [&](std::uint64_t claim) { return std::ranges::count(all_claims, claim) > 1; })) {
    crowding_ = "the ranks' affinity masks overlap in part";
    processors_.clear();
  }
  if (!crowding_.empty()) {
    crowding_ +=
        "; have the launcher leave ranks unbound (--bind-to none), or give each a processor for every thread";
  }
}

Pinning::Pinning(const Ranks& ranks, int threads, Placement placement)
    : rank_(ranks.own()), threads_(threads) {
  choose_processors(ranks, placement);
  // OpenMP keeps these threads for every later team of the same size.
  int started = 0;
  int refused = 0;
#pragma omp parallel num_threads(threads) reduction(+ : started, refused)
  {
    ++started;
    if (!processors_.empty() && !layout_.bind_this_thread(processors_[omp_get_thread_num()])) ++refused;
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
  bindings[omp_get_thread_num()] = {rank_, omp_get_thread_num(), layout_.binding_of_this_thread(), host_};

  for (std::size_t thread = 0; thread < processors_.size(); ++thread) {
    if (bindings[thread].cpus != std::to_string(processors_[thread])) {
      throw RunError(fmt::format("thread {} was pinned to processor {} but ended on {}", thread,
                                 processors_[thread], bindings[thread].cpus));
    }
  }
  const PhysicalCores cores;
  for (ThreadBinding& binding : bindings) {
    binding.cores = fmt::format("{}", fmt::join(cores.under(processors_in(binding.cpus)), ","));
    binding.host_cores = cores.count();
  }
  return bindings;
}

}  // namespace betwixt
