#include "src/tree/search/passes.h"

namespace firefighter {

std::vector<Stretch> Stretches(const Forest& forest) {
  constexpr int32_t kWide = 2 * Pieces::kLeastSize;
  // Below this, a pass is over before the threads have started.
  constexpr int32_t kLargeForest = 50'000;
  if (forest.size() < kLargeForest || !forest.planar || ThreadCount() == 1) {
    return {{1, forest.size(), false}};
  }
  std::vector<Stretch> stretches;
  const auto levels = forest.level.begin();
  for (int32_t begin = 1; begin < forest.size(); begin = stretches.back().end) {
    // The level of this node is the next that may be wide.
    const int32_t probe = std::min(begin + kWide, forest.size()) - 1;
    const auto [first, last] =
        std::equal_range(levels + begin, forest.level.end(), levels[probe]);
    if (first == levels + begin) {
      stretches.push_back({begin, static_cast<int32_t>(last - levels), true});
    } else {
      stretches.push_back({begin, static_cast<int32_t>(first - levels), false});
    }
  }
  return stretches;
}

// Such a parent is an ancestor of `node` and of the node before it.
int32_t LastSharedParent(const Forest& forest, int32_t node) {
  constexpr int kMostSteps = 32;
  int32_t a = forest.parent[node - 1];
  int32_t b = forest.parent[node];
  for (int step = 0; step < kMostSteps && a != b; ++step) {
    int32_t& later = a > b ? a : b;
    later = forest.parent[later];
  }
  return std::min(a, b);
}

}  // namespace firefighter
