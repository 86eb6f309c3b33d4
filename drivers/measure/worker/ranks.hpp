#pragma once

#include <chrono>

#include "drivers/measure/worker/messages.hpp"
#include "kernels/parallel/communicator.hpp"

namespace betwixt {

/// The worker's ranks: MPI's, or this process alone if `communicator` is null.
struct Ranks {
  Communicator* communicator = nullptr;

  [[nodiscard]] int own() const { return communicator != nullptr ? communicator->rank() : 0; }
  [[nodiscard]] int count() const { return communicator != nullptr ? communicator->size() : 1; }
  [[nodiscard]] double now() const {
    if (communicator != nullptr) return communicator->now();
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }
  void barrier() const {
    if (communicator != nullptr) communicator->barrier();
  }
  [[nodiscard]] Words gather_all(const Words& words) const {
    return communicator != nullptr ? communicator->gather_all(words) : words;
  }
  [[nodiscard]] Words gather_to_master(const Words& words) const {
    return communicator != nullptr ? communicator->gather_to_master(words) : words;
  }
  [[nodiscard]] Words from_master(Words words) const {
    if (communicator != nullptr) communicator->copy_from_master(words);
    return words;
  }
};

}  // namespace betwixt
