#include "src/network/search/progress.h"

#include <algorithm>
#include <cmath>

namespace firefighter::network {
namespace {

// The last two units of a gap close at once, as bounds are rounded up.
constexpr double kClosed = 2;

double Gap(double bound, Goal goal) {
  return std::max(0.0, goal.bound - bound) / goal.unit + kClosed;
}

}  // namespace

void Progress::Add(double work, double bound) {
  points_.push_back({work + (empty() ? 0 : points_.back().work), bound});
}

// Over the last three doublings. Half a unit may be just about to be proved.
double Progress::HalvingsPerDoubling(Goal goal) const {
  const Point& last = points_.back();
  auto earlier = points_.rbegin() + 1;
  while (earlier + 1 != points_.rend() && earlier->work > last.work / 8)
    ++earlier;
  return std::log2((Gap(earlier->bound, goal) + 0.5) / Gap(last.bound, goal)) /
         std::log2(last.work / earlier->work);
}

double Progress::DoublingsToClose(Goal goal) const {
  return std::log2(Gap(points_.back().bound, goal) / kClosed) /
         HalvingsPerDoubling(goal);
}

double Progress::GapAt(double work, Goal goal) const {
  const Point& last = points_.back();
  return Gap(last.bound, goal) *
         std::exp2(-HalvingsPerDoubling(goal) * std::log2(work / last.work));
}

}  // namespace firefighter::network
