#include "src/base/parallel.h"

#include <gtest/gtest.h>

#include <atomic>
#include <stdexcept>
#include <thread>
#include <vector>

namespace firefighter {
namespace {

TEST(InParallel, RunsEachTaskOnceAndInnerLoopsOnOneThread) {
  const Threads threads(2);
  for (int count = 0; count < 300; ++count) {
    std::vector<int> runs(count);
    InParallel(count,
               [&](int32_t i) { runs[i] += count == 1 ? 1 : ThreadCount(); });
    ASSERT_EQ(runs, std::vector<int>(count, 1));
  }
}

TEST(InParallel, UsesASecondThreadAndRethrowsItsException) {
  const Threads threads(2);
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<int> started = 0;
  std::atomic<bool> idled = false;
  const auto task = [&](int32_t /*i*/) {
    for (++started; started < 2;) std::this_thread::yield();
    if (std::this_thread::get_id() == caller) return;
    while (!idled) std::this_thread::yield();
    throw std::length_error("");
  };
  EXPECT_THROW(InParallel(2, task, [&] { idled = true; }), std::length_error);
}

}  // namespace
}  // namespace firefighter
