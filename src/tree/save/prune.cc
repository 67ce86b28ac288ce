#include "src/tree/save/prune.h"

#include <algorithm>
#include <utility>

#include "src/tree/search/greedy.h"

namespace firefighter::save {
namespace {

Nodes GreedyPicks(Forest& forest, int32_t lambda) {
  const Array<int64_t> budgets = forest.budget;
  for (int64_t& budget : forest.budget) {
    budget = std::min(budget * lambda, kAmpleBudget);
  }
  Nodes picks = HeaviestFirst(forest).picks;
  forest.budget = budgets;
  return picks;
}

// The nodes with weight, and those where the ways to them fork. Any other node
// saves nothing, or no more than one that is due later.
Nodes UsefulNodes(const Forest& forest) {
  Array<int32_t> branches(forest.size());
  Nodes useful;
  for (int32_t node = forest.size() - 1; node > kRoot; --node) {
    const bool keep = forest.weight[node] > 0 || branches[node] > 1;
    if (keep) useful.push_back(node);
    branches[forest.parent[node]] += keep ? 1 : branches[node];
  }
  std::reverse(useful.begin(), useful.end());
  return useful;
}

}  // namespace

Value Pruned::BoundOnOriginal(Value most_saved) const {
  Wide bound = Wide{most_saved} + removed;
  if (lambda > 1) {
    bound = std::min(bound, Wide{most_saved} * lambda / (lambda - 1));
  }
  return static_cast<Value>(bound);
}

Pruned Prune(Forest forest, int32_t lambda) {
  Pruned pruned;
  pruned.lambda = lambda;
  const Array<uint8_t> saved = SavedBy(forest, GreedyPicks(forest, lambda));
  forest.weight[kRoot] = 0;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (saved[node] != 0) {
      pruned.total += forest.weight[node];
    } else {
      pruned.removed += std::exchange(forest.weight[node], 0);
    }
  }
  pruned.forest = Contract(forest, UsefulNodes(forest));
  return pruned;
}

}  // namespace firefighter::save
