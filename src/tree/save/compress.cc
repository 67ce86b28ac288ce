#include "src/tree/save/compress.h"

#include <algorithm>
#include <utility>

namespace firefighter::save {

Value Compressed::BoundOnOriginal(Value most_saved) const {
  return static_cast<Value>(
      std::min(Wide{most_saved} * whole / kept, Wide{kMustSave}));
}

Compressed DownPush(Forest forest, double delta) {
  Compressed pushed;
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  int64_t granted = 0;
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    // No plan needs more firefighters than nodes, which bounds the depth.
    const int64_t due = std::min<int64_t>(cumulative[level], forest.size());
    const bool keep = static_cast<double>(due - granted) >
                      delta * static_cast<double>(granted);
    forest.budget[level] = keep ? due - granted : 0;
    granted += forest.budget[level];
    // Any plan, scaled by the least granted / due, fits the new budgets. They
    // form a matroid, so some part of the plan saves that share too.
    if (granted * pushed.whole < pushed.kept * due) {
      pushed.kept = granted;
      pushed.whole = due;
    }
  }
  pushed.forest = std::move(forest);
  return pushed;
}

Forest ContractUnbudgetedLevels(Forest forest) {
  Array<int32_t> merged_into(forest.step.size());
  for (int32_t level = 1; level <= forest.depth(); ++level) {
    merged_into[level] =
        forest.budget[level] > 0 ? level : merged_into[level - 1];
  }
  // An edge may skip the budgeted level. The node at its end then moves up to
  // that level, in place of the ancestor that was left out.
  Nodes kept;
  forest.planar = false;
  for (int32_t node = 1; node < forest.size(); ++node) {
    forest.level[node] = merged_into[forest.level[node]];
    if (forest.level[node] != forest.level[forest.parent[node]]) {
      kept.push_back(node);
    }
  }
  return Contract(forest, kept);
}

Compressed Compress(const Forest& forest, double delta) {
  Compressed compressed = DownPush(forest, delta);
  compressed.forest = ContractUnbudgetedLevels(std::move(compressed.forest));
  return compressed;
}

void MapBack(const std::vector<int32_t>& positions, const Forest& original,
             Incumbent& incumbent) {
  const Nodes picks = NodesAt(original, positions);
  incumbent.Offer(original, picks, LossOf(original, picks));
}

Prices MapPricesBack(const Forest& compressed, const Prices& prices,
                     const Forest& original) {
  Prices result(original.step.size());
  if (compressed.depth() == 0) return result;
  for (int32_t level = 1, merged = 1; level <= original.depth(); ++level) {
    while (merged < compressed.depth() &&
           compressed.step[merged + 1] <= original.step[level]) {
      ++merged;
    }
    result[level] = prices[merged];
  }
  return result;
}

}  // namespace firefighter::save
