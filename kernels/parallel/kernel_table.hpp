#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "kernels/parallel/communicator.hpp"
#include "kernels/parallel/kernel.hpp"

namespace betwixt {

/// How ranks come by their units.
enum class Shares {
  fixed,      ///< dealt out in turn beforehand; users call this `static`
  on_demand,  ///< the master hands out the next share to whoever asks
};

/// How far a job has come. A pass over a component is one job.
struct JobProgress {
  /// With several ranks it is an estimate, which takes the others to be as fast as this one.
  std::size_t units_done = 0;
  std::size_t units = 0;
  /// Since the job began.
  double seconds = 0;
};

using ProgressCallback = std::function<void(const JobProgress&)>;

struct KernelOptions {
  /// Per rank. A kernel without threads needs 1.
  int threads = 1;
  /// Needed by a kernel with ranks, and must outlive it.
  Communicator* communicator = nullptr;
  Shares shares = Shares::fixed;
  /// Lets `omp-coarse` use fewer than `threads` while the machine is busy. Other kernels ignore it.
  bool adapts_to_load = false;
  /// If set, thread 0 calls it between units, at most ten times a second. Shorter jobs are never reported.
  ProgressCallback progress{};
};

/// Whether threads take whole units as they come free, or share each level of one traversal.
enum class Grain { coarse, fine };

class ShareRunner;

struct KernelEntry {
  std::string_view name;
  bool uses_ranks = false;
  bool uses_threads = false;
  std::unique_ptr<Kernel> (*make)(const KernelOptions&) = nullptr;
  /// The schedule by which its threads are modelled beyond the machine. Without one, they are not.
  std::optional<Grain> modelled_as{};
  /// Whether `run` adds its work and times to `usage_`. If not, they are reported as unavailable.
  bool keeps_usage = false;
  /// Makes a kernel with ranks over a model of its threads, so that a recording can be replayed through it.
  std::unique_ptr<Kernel> (*make_over)(const KernelOptions&, std::unique_ptr<ShareRunner>) = nullptr;
};

[[nodiscard]] std::span<const KernelEntry> kernel_table();

/// Adds a kernel of your own to the table. Call it before anything reads the table, with a name that lasts,
/// such as a literal. Throws std::invalid_argument for a name that is taken, or has more than a-z, 0-9, - and
/// _.
void register_kernel(const KernelEntry& entry);

/// Null for an unknown name.
[[nodiscard]] const KernelEntry* find_kernel(std::string_view name);

/// Throws std::invalid_argument for an unknown name, or for options that the kernel cannot honour.
[[nodiscard]] std::unique_ptr<Kernel> make_kernel(std::string_view name, const KernelOptions& options = {});

}  // namespace betwixt
