// What the benchmarks of the C API share.
#ifndef FIREFIGHTER_TESTS_BENCH_TIMING_H_
#define FIREFIGHTER_TESTS_BENCH_TIMING_H_

#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "include/firefighter.h"

namespace firefighter::test {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

inline void Require(ff_status status) {
  if (status == FF_OK) return;
  std::fprintf(stderr, "%s\n", ff_last_error());
  std::abort();
}

inline double SecondsSince(Clock::time_point start) {
  return Seconds(Clock::now() - start).count();
}

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_BENCH_TIMING_H_
