#include "src/model/supply.h"

#include <utility>

namespace firefighter {

Supply::Supply(const Instance& instance, Clock clock, int32_t origin,
               int32_t most)
    : clock_(std::move(clock)),
      cumulative_(1),
      repeated_(instance.budgets.back()),
      most_(most) {
  for (int32_t step = origin + 1; step < Size(instance.budgets); ++step) {
    cumulative_.push_back(cumulative_.back() + instance.budget(step));
  }
}

Time Supply::Phase(Time time) const {
  const Time listed = Size(cumulative_) - 1;
  if (clock_.horizon != kNever || time < clock_.start ||
      clock_.StepsBy(time) < listed) {
    return time;
  }
  return -1 - (time - clock_.start) % clock_.step;
}

Time Supply::FirstAbove(int32_t count) const {
  if (By(kNever) <= count) return kNever;
  if (By(0) > count) return 0;
  Time low = 0;
  Time high = 1;
  while (By(high) <= count) low = std::exchange(high, 2 * high);
  while (high - low > 1) {
    const Time middle = std::midpoint(low, high);
    (By(middle) > count ? high : low) = middle;
  }
  return high;
}

}  // namespace firefighter
