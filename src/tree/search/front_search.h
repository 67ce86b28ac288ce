// Exact search that follows the fire step by step. It needs no linear program
// and takes nanoseconds for each choice, so it wins wherever the front is
// narrow or the prices leave little open.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_FRONT_SEARCH_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_FRONT_SEARCH_H_

#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// Tries every choice that `prices` cannot rule out, depth first, for at most
// `work` units. If it gets through, it closes the incumbent. No node of the
// forest may be barred.
void SearchFronts(const Forest& forest, const Prices& prices, Problem problem,
                  int64_t work, Incumbent& incumbent, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_FRONT_SEARCH_H_
