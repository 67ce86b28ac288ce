// Plans by greedy choice. None of these heeds `barred`: any plan will do.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_GREEDY_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_GREEDY_H_

#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter {

struct GreedyPlan {
  Nodes picks;  // No pick is below another.
  Value loss = 0;
  // By level: the weight of the heaviest subtree that was passed over.
  Prices passed_over;
};

// Hartnell and Li's greedy: each step protects the heaviest subtrees on the
// fire's front. It saves at least half the optimum, which `passed_over` proves
// as prices. Takes O(n log n).
GreedyPlan HeaviestFirst(const Forest& forest);

// The same, but by what it would cost at `prices` to let each node burn.
// Gives up with a loss of kMustSave once the loss reaches `give_up`.
GreedyPlan MostUrgentFirst(const Forest& forest, const Prices& prices,
                           const Appraisal& appraisal, Value give_up);

// The subset of `antichain` that fits the budgets and has the greatest `worth`,
// which is by node. The budgets form a laminar matroid, so greedy is exact.
// `cumulative` is the forest's CumulativeBudgets.
Nodes BestFeasibleSubset(const Forest& forest, const Array<int64_t>& cumulative,
                         Nodes antichain, const Array<Value>& worth);

// Spends what `picks`, which fit the budgets, leave unspent, as early as they
// allow. The loss never grows.
GreedyPlan Complete(const Forest& forest, const Prices& prices, Nodes picks);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_GREEDY_H_
