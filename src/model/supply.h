// How many firefighters there have been by each time.
#ifndef FIREFIGHTER_SRC_MODEL_SUPPLY_H_
#define FIREFIGHTER_SRC_MODEL_SUPPLY_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "src/base/array.h"
#include "src/model/instance.h"
#include "src/model/network.h"
#include "src/model/timing.h"

namespace firefighter {

class Supply {
 public:
  Supply() = default;
  // The clock starts at the step `origin`. No count exceeds `most`.
  Supply(const Instance& instance, Clock clock, int32_t origin, int32_t most);

  void set_multiplier(int64_t multiplier) { multiplier_ = multiplier; }
  Time horizon() const { return clock_.horizon; }

  int32_t By(Time time) const { return ByStep(clock_.StepsBy(time)); }
  int32_t ByStep(Time step) const {
    const Time listed = std::min<Time>(step, Size(cumulative_) - 1);
    const int64_t later = std::min<Time>(step - listed, most_) * repeated_;
    const int64_t unit = std::min<int64_t>(cumulative_[listed] + later, most_);
    return static_cast<int32_t>(std::min<int64_t>(unit * multiplier_, most_));
  }

  // Equal for two times after which firefighters and the horizon come alike.
  Time Phase(Time time) const;

  // The first time with more than `count`, or kNever.
  Time FirstAbove(int32_t count) const;
  // From then on no firefighter comes, nor the horizon. May be kNever.
  Time AlikeFrom() const {
    return horizon() == kNever ? FirstAbove(By(kNever) - 1) : kNever;
  }

 private:
  Clock clock_;
  std::vector<int64_t> cumulative_;
  int64_t repeated_ = 0;
  int64_t multiplier_ = 1;
  int32_t most_ = 0;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_SUPPLY_H_
