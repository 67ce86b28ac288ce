// Level prices. Only the budgets tie the subtrees together, so once a
// firefighter on each level has a price, one pass finds each subtree's cheapest
// treatment:
//
//   burn(u) = weight(u) + the sum of cost(child)
//   cost(u) = min(price(level of u), burn(u)), or burn(u) if u is barred
//   loss   >= burn(root) - the sum of budget(l) * price(l)
//
// This holds for any prices that do not rise with the level, and the best give
// the value of the linear relaxation.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_PRICES_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_PRICES_H_

#include <vector>

#include "src/model/instance.h"
#include "src/tree/search/forest.h"

namespace firefighter {

// By level: from 0 to kMaxTotal, and never rising. Element 0 is 0.
using Prices = Array<Value>;

// The nearest that `price`, which is not negative, can be.
inline Value ToPrice(double price) {
  return static_cast<Value>(std::min(price, static_cast<double>(kMaxTotal)));
}

// The result of the pass. Reusing one object reuses its memory.
struct Appraisal {
  Array<Value> burn;  // By node.
  Wide budget_value = 0;

  // No plan has a smaller loss. It may be negative.
  Value bound() const {
    return static_cast<Value>(
        std::max(burn[kRoot] - budget_value, Wide{-kMustSave}));
  }
};

void Appraise(const Forest& forest, const Prices& prices, Appraisal& result);

inline Value Cost(const Forest& forest, const Prices& prices,
                  const Appraisal& appraisal, int32_t node) {
  const Value burn = appraisal.burn[node];
  return forest.barred[node] != 0 ? burn
                                  : std::min(burn, prices[forest.level[node]]);
}

// The nodes that the cheapest treatment protects, ascending. They need not fit
// the budgets.
Nodes CheapestPicks(const Forest& forest, const Prices& prices,
                    const Appraisal& appraisal);

// By node: how far the bound rises if the node has to burn. The rise if it has
// to be protected is ProtectRegret.
Array<Value> BurnRegrets(const Forest& forest, const Prices& prices,
                         const Appraisal& appraisal);

inline Value ProtectRegret(const Forest& forest, const Prices& prices,
                           const Appraisal& appraisal,
                           const Array<Value>& burn_regrets, int32_t node) {
  if (forest.barred[node] != 0) return kMustSave;
  const Value overpaid = prices[forest.level[node]] - appraisal.burn[node];
  return Plus(burn_regrets[forest.parent[node]], std::max(overpaid, Value{0}));
}

// On each level, the nodes with the least ProtectRegret: `factor` times its
// budget, and two more. Ascending by level.
Nodes LeastRegretted(const Forest& forest, const Prices& prices,
                     const Appraisal& appraisal, int64_t factor);

// The prices with the highest bound so far, for a forest that outlives them.
class BestPrices {
 public:
  BestPrices(const Forest& forest, Prices first) : forest_(forest) {
    Offer(std::move(first));
  }

  void Offer(Prices prices);
  const Prices& prices() const { return prices_; }
  const Appraisal& appraisal() const { return appraisal_; }
  Value bound() const { return appraisal_.bound(); }

 private:
  const Forest& forest_;
  Prices prices_;
  Appraisal appraisal_;
};

// The least prices at which all that `picks` let burn is not worth protecting.
// If each pick is worth its price too, they prove the plan optimal.
Prices SupportingPrices(const Forest& forest, const Nodes& picks);

// The sum of budget(l) * price(l).
Wide BudgetValue(const Forest& forest, const Prices& prices);

// In RMFC only the ratios of prices matter. Normalize scales them to a
// BudgetValue of about kBudgetValue, so that their bounds can be compared.
inline constexpr double kBudgetValue = 0x1p46;
void Normalize(const Forest& forest, Prices& prices);

// Carries prices to another forest of the same instance: each level takes the
// price of the first level that is due no earlier, or else 0.
Prices TransferPrices(const Forest& from, const Prices& prices,
                      const Forest& to);

// The prices by step of the instance, from step 1, times 2^exponent. They give
// the same bound on the whole tree as on MakeForest's result. Steps before the
// first firefighter get `prohibitive`. Zeros at the end are left out.
std::vector<double> StepPrices(const Instance& instance, const Forest& forest,
                               const Prices& prices, int exponent,
                               double prohibitive);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_PRICES_H_
