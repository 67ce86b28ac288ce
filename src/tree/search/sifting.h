// The relaxation of a large forest, solved on the few nodes of each level that
// are nearly worth their price. For Firefighter only.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_SIFTING_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_SIFTING_H_

#include "src/run/control.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// Whether that is likely to be quicker than the simplex on all of `forest`.
bool SiftingPays(const Forest& forest, const Prices& prices);

// Improves `prices` and the incumbent: by smoothing at falling temperatures,
// then by the simplex on ever more nodes. It ends once the relaxation is
// solved, those nodes are no longer few, or the control is interrupted or past
// `work_limit`.
void Sift(const Forest& forest, int64_t work_limit, BestPrices& prices,
          Incumbent& incumbent, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_SIFTING_H_
