#include "src/base/array.h"

#include <sys/mman.h>

#include <new>

#include "src/base/parallel.h"

namespace firefighter {
namespace {

constexpr size_t kHugePage = size_t{2} << 20;

// Sanitizers watch the heap, and not what is mapped beside it.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr size_t kLeastMapped = SIZE_MAX;
#else
constexpr size_t kLeastMapped = kHugePage;
#endif

size_t RoundUp(size_t bytes) {
  return (bytes + kHugePage - 1) / kHugePage * kHugePage;
}

}  // namespace

// A mapping of its own, so that the advice ends with the block and never stays
// on the host's heap.
void* AllocateBlock(size_t bytes) {
  if (bytes < kLeastMapped) return ::operator new(bytes);
  if (bytes > SIZE_MAX / 2) throw std::bad_alloc();
  const size_t size = RoundUp(bytes);
  void* const mapping = mmap(nullptr, size + kHugePage, PROT_READ | PROT_WRITE,
                             MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapping == MAP_FAILED) throw std::bad_alloc();
  const auto address = reinterpret_cast<uintptr_t>(mapping);
  const size_t lead = RoundUp(address) - address;
  char* const block = static_cast<char*>(mapping) + lead;
  if (lead > 0) munmap(mapping, lead);
  munmap(block + size, kHugePage - lead);
#ifdef MADV_HUGEPAGE
  madvise(block, size, MADV_HUGEPAGE);  // Only a hint: failure is harmless.
#endif
  // The kernel clears each page for the thread that first writes to it.
  const auto pages = static_cast<int32_t>(size / kHugePage);
  if (ThreadCount() > 1) {
    InParallel(pages, [&](int32_t page) { block[page * kHugePage] = 0; });
  }
  return block;
}

bool ComesZeroed(size_t bytes) { return bytes >= kLeastMapped; }

void FreeBlock(void* block, size_t bytes) noexcept {
  if (bytes < kLeastMapped) {
    ::operator delete(block);
  } else {
    munmap(block, RoundUp(bytes));
  }
}

}  // namespace firefighter
