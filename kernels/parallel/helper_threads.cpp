#include "kernels/parallel/helper_threads.hpp"

#include <omp.h>
#include <sched.h>

#include <array>
#include <ctime>
#include <utility>

#include "kernels/parallel/clock.hpp"

namespace betwixt {
namespace {

/// Long enough to bridge the serial work between two removals, and well below a time slice.
constexpr double helper_spin_seconds = 500e-6;
/// Reading a thread's processor time is a system call.
constexpr double review_seconds = 1e-3;

double thread_processor_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

bool spin_until(const auto& is_ready) {
  const double deadline = steady_seconds() + helper_spin_seconds;
  while (!is_ready()) {
    if (steady_seconds() > deadline) return false;
  }
  return true;
}

/// With OMP_PROC_BIND set, a new thread inherits the leader's binding to the first place.
void move_to_own_place(int thread) {
  if (omp_get_num_places() == 0) return;
  const int place = thread % omp_get_num_places();
  std::vector<int> processors(omp_get_place_num_procs(place));
  omp_get_place_proc_ids(place, processors.data());
  std::array<cpu_set_t, 16> mask{};
  for (const int processor : processors) CPU_SET_S(processor, sizeof mask, mask.data());
  sched_setaffinity(0, sizeof mask, mask.data());  // if it is refused, the governor lets this helper rest
}

}  // namespace

HelperThreads::~HelperThreads() {
  invited_ = 0;
  invited_.notify_all();
  ++wake_calls_;
  wake_calls_.notify_all();
  for (std::thread& helper : helpers_) helper.join();
}

void HelperThreads::for_each(std::size_t count, const Body& body) {
  if (count == 0) return;
  if (count == 1) return body(0, 0);
  if (std::ssize(helpers_) + 1 < most_threads_) {
    invited_ = governor_.threads();
    reviewed_ = {steady_seconds(), thread_processor_seconds()};
    while (std::ssize(helpers_) + 1 < most_threads_)
      helpers_.emplace_back(&HelperThreads::help, this, static_cast<int>(helpers_.size()) + 1);
  }
  body_ = &body;
  count_ = static_cast<std::int64_t>(count);
  unfinished_ = count_;
  unclaimed_ = count_;
  if (sleeping_helpers_ > 0) {
    ++wake_calls_;
    wake_calls_.notify_all();
  }

  std::int64_t own_items = 0;
  for (; take_item(0); ++own_items) {
    // One job may take hours, so helpers must be able to return in the middle of it.
    if (governor_.threads() < most_threads_) invite_more_if_due(steady_seconds());
  }
  await_helpers(own_items);
  if (const double now = steady_seconds(); now > reviewed_.wall + review_seconds) review(now);
  if (has_failed_) {
    has_failed_ = false;
    std::rethrow_exception(std::exchange(failure_, nullptr));
  }
}

bool HelperThreads::take_item(int thread) {
  const std::int64_t left = unclaimed_--;
  if (left <= 0) return false;
  try {
    if (!has_failed_) (*body_)(count_ - left, thread);
  } catch (...) {
    if (!has_failed_.exchange(true)) failure_ = std::current_exception();
  }
  return true;
}

void HelperThreads::await_helpers(std::int64_t own_items) {
  unfinished_ -= own_items;
  if (spin_until([this] { return unfinished_ == 0; })) return;
  // Asleep, the leader frees its processor for a helper that has lost its own.
  for (leader_sleeps_ = 1; unfinished_ != 0; leader_sleeps_ = 1) leader_sleeps_.wait(1);
  leader_sleeps_ = 0;
}

void HelperThreads::review(double now) {
  const Reading last = std::exchange(reviewed_, {now, thread_processor_seconds()});
  governor_.account(now, helped_seconds_.exchange(0),
                    now - last.wall - (reviewed_.processor - last.processor));
  if (invited_ != governor_.threads()) invited_ = governor_.threads();
}

void HelperThreads::invite_more_if_due(double now) {
  if (!governor_.grow_if_due(now)) return;
  reviewed_ = {now, thread_processor_seconds()};
  invited_ = governor_.threads();
  invited_.notify_all();
}

void HelperThreads::help(int thread) {
  move_to_own_place(thread);
  while (const int invited = invited_) {
    if (thread >= invited) {
      invited_.wait(invited);
    } else if (unclaimed_ <= 0) {
      await_items();
    } else {
      const double start = thread_processor_seconds();
      std::int64_t items = 0;
      while (take_item(thread)) ++items;
      if (items == 0) continue;
      helped_seconds_ += thread_processor_seconds() - start;
      if ((unfinished_ -= items) == 0 && leader_sleeps_.exchange(0) == 1) leader_sleeps_.notify_one();
    }
  }
}

void HelperThreads::await_items() {
  const auto has_news = [this, invited = invited_.load()] {
    return unclaimed_ > 0 || invited_ != invited || invited == 0;
  };
  if (spin_until(has_news)) return;
  const int calls = wake_calls_;
  ++sleeping_helpers_;
  if (!has_news()) wake_calls_.wait(calls);
  --sleeping_helpers_;
}

}  // namespace betwixt
