// The vector type for data with one element for each vertex.
#ifndef FIREFIGHTER_SRC_BASE_ARRAY_H_
#define FIREFIGHTER_SRC_BASE_ARRAY_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <vector>

#include "src/base/parallel.h"

namespace firefighter {

// Asks for huge pages behind a large block: on millions of vertices, page
// faults and TLB misses otherwise cost more than the passes themselves.
void* AllocateBlock(size_t bytes);
// Whether a new block of this size is all zeros.
bool ComesZeroed(size_t bytes);
void FreeBlock(void* block, size_t bytes) noexcept;

// Constructs an element by leaving its memory as it is.
struct Untouched {};

struct UntouchedIterator {
  using iterator_category = std::random_access_iterator_tag;
  using value_type = Untouched;
  using difference_type = ptrdiff_t;
  using pointer = void;
  using reference = Untouched;

  size_t index;

  Untouched operator*() const { return {}; }
  void operator++() { ++index; }
  ptrdiff_t operator-(UntouchedIterator other) const {
    return static_cast<ptrdiff_t>(index - other.index);
  }
  bool operator==(const UntouchedIterator&) const = default;
};

template <typename T>
struct BlockAllocator {
  using value_type = T;

  BlockAllocator() = default;
  template <typename U>
  explicit BlockAllocator(const BlockAllocator<U>& /*other*/) {}

  T* allocate(size_t count) {
    return static_cast<T*>(AllocateBlock(count * sizeof(T)));
  }
  void deallocate(T* block, size_t count) noexcept {
    FreeBlock(block, count * sizeof(T));
  }
  void construct(T* /*element*/, Untouched /*tag*/) {}
  bool operator==(const BlockAllocator&) const = default;
};

template <typename T>
using Array = std::vector<T, BlockAllocator<T>>;

// The size of a container that the vertex limit keeps within 32 bits.
template <typename Container>
int32_t Size(const Container& container) {
  return static_cast<int32_t>(container.size());
}

// As Array<T>(count), without a second pass over pages that the kernel clears.
template <typename T>
Array<T> Zeros(size_t count) {
  if (!ComesZeroed(count * sizeof(T))) return Array<T>(count);
  return Array<T>(UntouchedIterator{0}, UntouchedIterator{count});
}

// `to = from`, on all threads.
template <typename T>
void Copy(const Array<T>& from, Array<T>& to) {
  if (to.size() != from.size()) to = Zeros<T>(from.size());
  Pieces(0, Size(from)).Run([&](int32_t /*piece*/, int32_t begin, int32_t end) {
    std::copy(from.begin() + begin, from.begin() + end, to.begin() + begin);
  });
}

// Sorts in linear time what is sorted already, as plans mostly are.
template <typename Container>
void SortIfNeeded(Container& container) {
  if (std::is_sorted(container.begin(), container.end())) return;
  std::sort(container.begin(), container.end());
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_ARRAY_H_
