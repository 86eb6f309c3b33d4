#pragma once

#include <cstddef>
#include <memory>

namespace betwixt::tuned {

/// The bytes that all the components of one clustering may spend on stored distances.
class MemoryBudget {
 public:
  explicit MemoryBudget(std::size_t bytes) : left_(bytes) {}

  struct GiveBack {
    std::size_t bytes = 0;
    void operator()(MemoryBudget* budget) const { budget->left_ += bytes; }
  };
  /// Holds its bytes until it is destroyed; null if it was refused.
  using Grant = std::unique_ptr<MemoryBudget, GiveBack>;

  [[nodiscard]] Grant request(std::size_t bytes) {
    if (bytes > left_) return {nullptr, GiveBack{}};
    left_ -= bytes;
    return {this, GiveBack{bytes}};
  }

 private:
  std::size_t left_;
};

}  // namespace betwixt::tuned
