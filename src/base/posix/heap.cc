#include "src/base/heap.h"

#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>

namespace firefighter {

void PrepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && \
    !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
  constexpr int kHugePage = 2 << 20;
  constexpr int kSize = 16 * kHugePage;
  mallopt(M_MMAP_THRESHOLD, 2 * kHugePage);
  mallopt(M_TRIM_THRESHOLD, 2 * kSize);
  mallopt(M_TOP_PAD, kSize);
  mallopt(M_ARENA_MAX, 1);
  // Grows the heap. A huge page can only go where nothing has been touched, so
  // the blocks up to there stay in use.
  constexpr size_t kFirst = 1 << 20;
  static void* const first = malloc(kFirst);
  if (first == nullptr) return;
  char* const end = static_cast<char*>(first) + kFirst + 64;
  const size_t gap = kHugePage - reinterpret_cast<uintptr_t>(end) % kHugePage;
  madvise(end + gap, kSize - 2 * kHugePage, MADV_HUGEPAGE);
  [[maybe_unused]] static void* const volatile second = malloc(gap);
#endif
}

void AllowHeaps([[maybe_unused]] int count) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, count);
#endif
}

}  // namespace firefighter
