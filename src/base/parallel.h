// Loops that use the threads which the caller of the library allows. The result
// of each must not depend on how it is divided.
#ifndef FIREFIGHTER_SRC_BASE_PARALLEL_H_
#define FIREFIGHTER_SRC_BASE_PARALLEL_H_

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <memory>
#include <numeric>
#include <thread>
#include <vector>

#include "absl/functional/function_ref.h"

namespace firefighter {

// Makes sure that this thread has its thread-local data, and that of the C++
// runtime. Under dlopen the loader allocates those at their first use, and
// aborts if it cannot. False if memory is short; the thread must then not use
// any.
bool PrepareThread() noexcept;

// While one exists, a pthread_cancel waits: it would unwind into callers and
// threads that cannot take it.
class Uncancellable {
 public:
  Uncancellable();
  Uncancellable(const Uncancellable&) = delete;
  Uncancellable& operator=(const Uncancellable&) = delete;
  ~Uncancellable();

 private:
  int state_ = 0;
};

// While one exists, the loops of the thread that made it run on up to `count`
// threads, and on no more than the machine has. The others start with the first
// such loop and end with this object.
class Threads {
 public:
  explicit Threads(int32_t count);
  Threads(const Threads&) = delete;
  Threads& operator=(const Threads&) = delete;
  ~Threads();

  class Pool;

 private:
  std::unique_ptr<Pool> pool_;
  Pool* outer_;
};

// How many threads a loop can use here: 1 inside another.
int32_t ThreadCount();

// Calls `task(i)` for each i below `count`, starting them in that order, and
// rethrows the exception of any. This thread takes part, and calls `idle` every
// few milliseconds while it waits for the others.
void InParallel(
    int32_t count, absl::FunctionRef<void(int32_t)> task,
    absl::FunctionRef<void()> idle = [] {});

// Calls `prepare(i, state)` and then `finish(i, state)` for each i below
// `count`, until `finish` returns false. The first runs on all threads at once,
// and the second on one at a time and in order. Each thread has a state of its
// own, so what is prepared stays in its cache.
template <typename State, typename Prepare, typename Finish>
void InOrder(int32_t count, const Prepare& prepare, const Finish& finish) {
  std::atomic<int32_t> next = 0;
  std::atomic<int32_t> turn = 0;
  InParallel(std::min(count, ThreadCount()), [&](int32_t /*thread*/) {
    State state;
    try {
      for (int32_t i = next++; i < count && turn < count; i = next++) {
        prepare(i, state);
        while (turn < i) std::this_thread::yield();
        int32_t own = i;
        if (turn != own) return;
        turn.compare_exchange_strong(own, finish(i, state) ? i + 1 : count);
      }
    } catch (...) {
      turn = count;
      throw;
    }
  });
}

// A range of cheap iterations, in as many pieces as are worth a thread.
class Pieces {
 public:
  static constexpr int64_t kLeastSize = 2048;

  Pieces(int64_t begin, int64_t end)
      : begin_(begin),
        size_(end - begin),
        count_(size_ < 2 * kLeastSize
                   ? 1
                   : std::min<int64_t>(ThreadCount(), size_ / kLeastSize)) {}

  int32_t count() const { return count_; }
  int64_t begin(int32_t piece) const { return begin_ + size_ * piece / count_; }

  // Calls `body(piece, begin, end)` for each.
  template <typename Body>
  void Run(const Body& body) const {
    if (count_ == 1) return body(0, begin_, begin_ + size_);
    InParallel(count_, [&](int32_t piece) {
      body(piece, begin(piece), begin(piece + 1));
    });
  }

  // For pieces that each append `size_of(begin, end)` items after the first
  // `end`: calls `write(begin, end, at)`, which returns where it stopped, and
  // returns where the last stopped.
  template <typename SizeOf, typename Write>
  int32_t Append(int32_t end, const SizeOf& size_of, const Write& write) const {
    if (count_ == 1) return write(begin_, begin_ + size_, end);
    std::vector<int32_t> starts(count_ + 1, end);
    Run([&](int32_t piece, int32_t from, int32_t to) {
      starts[piece + 1] = size_of(from, to);
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    Run([&](int32_t piece, int32_t from, int32_t to) {
      write(from, to, starts[piece]);
    });
    return starts.back();
  }

 private:
  int64_t begin_;
  int64_t size_;
  int32_t count_;
};

// Calls `body(i)` for each i from `begin` up to `end`.
template <typename Body>
void ForEach(int32_t begin, int32_t end, const Body& body) {
  Pieces(begin, end).Run([&](int32_t /*piece*/, int32_t from, int32_t to) {
    const Body own = body;  // Lets the compiler keep its captures in registers.
    for (int32_t i = from; i < to; ++i) own(i);
  });
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_PARALLEL_H_
