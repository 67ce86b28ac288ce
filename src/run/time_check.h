// How one long pass over a network gives way to a time limit or a cancel.
#ifndef FIREFIGHTER_SRC_RUN_TIME_CHECK_H_
#define FIREFIGHTER_SRC_RUN_TIME_CHECK_H_

#include <cstdint>

#include "absl/status/status.h"
#include "src/run/control.h"

namespace firefighter {

// Ends a solve from within a pass whose half would be of no use. The solve
// keeps its incumbent, and nothing else.
struct Abandoned {};

template <typename Work>
absl::Status UntilAbandoned(const Work& work) {
  try {
    return work();
  } catch (const Abandoned&) {
    return absl::OkStatus();
  }
}

// Made anew for each pass, so that a short one never reads the clock.
class TimeCheck {
 public:
  explicit TimeCheck(Control& control) : control_(control) {}

  // Call it for each node.
  void Tick() {
    constexpr uint32_t kNodesBetweenClocks = 1 << 14;
    if (++nodes_ % kNodesBetweenClocks == 0 && control_.Interrupted()) {
      throw Abandoned();
    }
  }

 private:
  Control& control_;
  uint32_t nodes_ = 0;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_RUN_TIME_CHECK_H_
