// Nearly the best prices for thousands of levels at once, where the simplex
// needs several pivots for each.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_SMOOTHING_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_SMOOTHING_H_

#include "src/run/control.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// Lets each node choose at random, with odds of e to 1 for each `temperature`
// that one treatment is cheaper. That makes the demand on each level a smooth
// function of the prices, and a few dozen passes of Sinkhorn's scaling, with
// momentum, bring it close to the budget. For Firefighter only.
Prices SmoothPrices(const Forest& forest, const Prices& start,
                    double temperature, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_SMOOTHING_H_
