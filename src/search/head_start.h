// Work that a search will probably need later, done now on a spare thread.
#ifndef FIREFIGHTER_SRC_SEARCH_HEAD_START_H_
#define FIREFIGHTER_SRC_SEARCH_HEAD_START_H_

#include <atomic>
#include <functional>
#include <future>

#include "src/search/control.h"

namespace firefighter {

// The work must depend on nothing that changes meanwhile. A search that takes
// the result then goes exactly as if it had done the work itself, so the number
// of threads changes no answer.
class HeadStart {
 public:
  // Runs `work`, which may call GLPK, with a Control of its own. `running`
  // counts the head starts that are at work, and must outlive this one.
  HeadStart(std::function<void(Control&)> work, std::atomic<int32_t>& running);
  // Interrupts the work and waits for it.
  ~HeadStart() { cancel_ = true; }

  // Waits for the work. If it ended well and would have ended before
  // `work_limit` under `control`, books it there and returns true.
  bool Claim(int64_t work_limit, Control& control);

 private:
  std::atomic<bool> cancel_ = false;
  Control own_;
  std::future<void> done_;  // Last, so that it is waited for first.
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_SEARCH_HEAD_START_H_
