#include "src/tree/search/shrink.h"

#include "src/tree/search/greedy.h"

namespace firefighter {
namespace {

// Sibling leaves are exposed together, so a plan needs none but the heaviest
// that fit the budgets. Marks the others.
void MarkSurplusLeaves(const Forest& forest, Array<uint8_t>& dominated) {
  const Array<int64_t> cumulative = CumulativeBudgets(forest);
  Nodes leaves;
  for (int32_t parent = kRoot; parent < forest.size(); ++parent) {
    leaves.clear();
    bool all_fit = true;
    for (int32_t child = forest.first_child[parent]; child != kRoot;
         child = forest.next_sibling[child]) {
      if (!forest.is_leaf(child) || dominated[child] != 0) continue;
      leaves.push_back(child);
      all_fit = all_fit && Size(leaves) <= cumulative[forest.level[child]];
    }
    if (all_fit) continue;
    for (const int32_t leaf : leaves) dominated[leaf] = 1;
    for (const int32_t leaf :
         BestFeasibleSubset(forest, cumulative, leaves, forest.weight)) {
      dominated[leaf] = 0;
    }
  }
}

Nodes Undominated(const Forest& forest) {
  Array<uint8_t> dominated(forest.size());
  for (int32_t node = 1; node < forest.size(); ++node) {
    // A weightless node with one child is no better than that child.
    const bool forks = forest.next_sibling[forest.first_child[node]] != kRoot;
    dominated[node] = forest.weight[node] == 0 && !forks ? 1 : 0;
  }
  MarkSurplusLeaves(forest, dominated);
  Nodes kept;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (dominated[node] == 0) kept.push_back(node);
  }
  return kept;
}

}  // namespace

std::optional<Forest> Shrink(const Forest& forest, const Prices& prices,
                             const Appraisal& appraisal, Value cutoff,
                             double share) {
  const Value slack = std::min(cutoff - appraisal.bound(), kMustSave);
  Array<Value> regrets = BurnRegrets(forest, prices, appraisal);
  const auto most = static_cast<size_t>(share * forest.size());
  Nodes kept;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (ProtectRegret(forest, prices, appraisal, regrets, node) >= slack) {
      continue;
    }
    if (kept.size() == most) return std::nullopt;
    kept.push_back(node);
  }
  Forest viable = Contract(forest, kept);
  for (int32_t i = 0; i < Size(kept); ++i) {
    if (regrets[kept[i]] >= slack) viable.weight[i + 1] = kMustSave;
  }
  regrets = Array<Value>();
  kept = Undominated(viable);
  if (Size(kept) + 1 == viable.size()) return viable;
  return Contract(viable, kept);
}

}  // namespace firefighter
