#include "tests/capi/counting_new.h"

#include <atomic>
#include <cstdlib>
#include <new>

namespace firefighter::test {
namespace {

std::atomic<int64_t> live = 0;
std::atomic<int64_t> until_failure = -1;

}  // namespace

int64_t LiveAllocations() { return live; }

bool FailAllocationAfter(int64_t count) {
  return until_failure.exchange(count) < 0;
}

}  // namespace firefighter::test

void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block != nullptr) ++firefighter::test::live;
  return block;
}

void* operator new(size_t size) {
  void* block =
      firefighter::test::until_failure-- == 0 ? nullptr :
                                              operator new(size, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  if (block != nullptr) --firefighter::test::live;
  std::free(block);
}

void operator delete(void* block, size_t /*size*/) noexcept {
  operator delete(block);
}
