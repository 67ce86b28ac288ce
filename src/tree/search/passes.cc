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

Ancestors::Ancestors(const Forest& forest, int32_t node)
    : level_(forest.level.data()), own_level_(level_[node]) {
  by_height_.fill(-1);
  for (; own_level_ - level_[node] < kLevels; node = forest.parent[node]) {
    by_height_[own_level_ - level_[node]] = node;
    if (node == kRoot) break;
  }
}

}  // namespace firefighter
