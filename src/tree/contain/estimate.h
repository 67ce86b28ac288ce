// A bracket on B from a fixed number of pricing passes. It starts the linear
// programs, sizes the dynamic program and sharpens the bounds of both.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_ESTIMATE_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_ESTIMATE_H_

#include "src/run/control.h"
#include "src/tree/contain/task.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/prices.h"

namespace firefighter::contain {

struct Estimate {
  Prices prices;
  double at_least = 0;             // The fractional B that `prices` prove.
  int64_t at_most = kMaxVertices;  // The B of some plan.
};

// `forest` has a target, and its budgets, for B = 1, are positive. Even after
// an interruption the two ends differ by only a logarithmic factor.
Estimate EstimateByPrices(const Forest& forest, Control& control);

// Offers the task tuned prices for its own forest, and no plan. Those of a
// compressed forest can prove as little as half as much.
void OfferTunedPrices(Task& task);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_ESTIMATE_H_
