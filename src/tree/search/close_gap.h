// The upper rungs of both ladders: from good prices to a proof.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_

#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// Works until the incumbent is closed, or the control is interrupted or past
// `work_limit`. The search of the fronts and branch and bound take turns, with
// doubling amounts of work, on what the best prices leave of the forest; a
// large one is sifted first. Leaves those prices in `prices`.
void CloseGap(const Forest& forest, Problem problem, int64_t work_limit,
              Prices& prices, Incumbent& incumbent, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_
