// Preloaded into a JVM or a .NET runtime, makes one chosen allocation of
// libfirefighter throw std::bad_alloc.
#include <dlfcn.h>

#include <cstdlib>
#include <cstring>
#include <new>

namespace {

thread_local int countdown = 0;

bool InLibrary(const void* code) {
  Dl_info info;
  return dladdr(code, &info) != 0 &&
         std::strstr(info.dli_fname, "/libfirefighter.") != nullptr;
}

}  // namespace

// Fails this thread's `nth` allocation from now, or none for 0. Returns what
// was left of the last countdown, which is 0 if its allocation failed.
extern "C" int FailAllocation(int nth) {
  const int left = countdown;
  countdown = nth;
  return left;
}

extern "C" int Java_org_libfirefighter_SafetyTest_failAllocation(void* /*env*/,
                                                                 void* /*type*/,
                                                                 int nth) {
  return FailAllocation(nth);
}

// The standard library's operator delete calls free.
void* operator new(std::size_t size) {
  if (countdown > 0 && InLibrary(__builtin_return_address(0))) {
    if (--countdown == 0) throw std::bad_alloc();
  }
  void* memory = std::malloc(size == 0 ? 1 : size);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
