#pragma once

#include <memory>
#include <utility>
#include <vector>

namespace betwixt {

/// One workspace for each thread, made by that thread on first use, so that it lies in its memory node.
template <typename Workspace>
class PerThread {
 public:
  void prepare(int threads) {
    if (slots_.size() < static_cast<std::size_t>(threads)) slots_.resize(threads);
  }

  template <typename... Arguments>
  Workspace& get(int thread, Arguments&&... arguments) {
    std::unique_ptr<Padded>& slot = slots_[thread];
    if (!slot) slot = std::make_unique<Padded>(std::forward<Arguments>(arguments)...);
    return slot->workspace;
  }

  template <typename Visit>
  void for_each_made(Visit visit) {
    for (const std::unique_ptr<Padded>& slot : slots_) {
      if (slot) visit(slot->workspace);
    }
  }

 private:
  struct alignas(64) Padded {
    template <typename... Arguments>
    explicit Padded(Arguments&&... arguments) : workspace(std::forward<Arguments>(arguments)...) {}
    Workspace workspace;
  };

  std::vector<std::unique_ptr<Padded>> slots_;
};

}  // namespace betwixt
