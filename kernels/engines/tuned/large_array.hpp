#pragma once

#include <cstddef>
#include <cstdlib>
#include <memory>

namespace betwixt::tuned {

/// Uninitialised bytes that start on a cache line and, if they are many, lie on huge pages: the engine reads
/// its big arrays at random, and would otherwise miss the TLB as often as the cache. Throws std::bad_alloc.
[[nodiscard]] void* allocate_large(std::size_t bytes);

template <typename T>
class LargeArray {
 public:
  explicit LargeArray(std::size_t size) : items_(static_cast<T*>(allocate_large(size * sizeof(T)))) {}

  [[nodiscard]] T* data() const { return items_.get(); }

 private:
  struct Free {
    void operator()(T* items) const { std::free(items); }
  };

  std::unique_ptr<T, Free> items_;
};

}  // namespace betwixt::tuned
