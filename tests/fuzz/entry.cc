// libFuzzer's entry points. The program fuzz_NAME runs the target NAME.
#include <cstddef>
#include <cstdint>
#include <string>

#include "tests/fuzz/targets.h"

namespace {

const firefighter::fuzz::Target* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** argv) {
  const std::string_view program = **argv;
  for (const auto& target : firefighter::fuzz::kTargets) {
    if (program.ends_with("fuzz_" + std::string(target.name))) chosen = &target;
  }
  FF_FUZZ_CHECK(chosen != nullptr);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  chosen->run({reinterpret_cast<const char*>(data), size});
  return 0;
}
