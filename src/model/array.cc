#include "src/model/array.h"

#include <sys/mman.h>

#include <new>

namespace firefighter {
namespace {

constexpr size_t kHugePage = size_t{2} << 20;

}  // namespace

void* AllocateBlock(size_t bytes) {
  if (bytes < kHugePage) return ::operator new(bytes);
  void* block = ::operator new (bytes, std::align_val_t{kHugePage});
#ifdef MADV_HUGEPAGE
  madvise(block, bytes, MADV_HUGEPAGE);  // Only a hint: failure is harmless.
#endif
  return block;
}

void FreeBlock(void* block, size_t bytes) noexcept {
  if (bytes < kHugePage) {
    ::operator delete(block);
  } else {
    ::operator delete (block, std::align_val_t{kHugePage});
  }
}

}  // namespace firefighter
