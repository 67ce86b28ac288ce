// The upper rungs of both ladders: from good prices to a proof.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_

#include "src/run/control.h"
#include "src/tree/search/forest.h"
#include "src/tree/search/incumbent.h"
#include "src/tree/search/prices.h"

namespace firefighter {

// What `auto` spends on a proof of optimality once its plan is good enough.
inline constexpr int64_t kPolishWork = 5'000'000;

// Whether kPolishWork is enough for a round of passes over `forest`.
inline bool PolishPays(const Forest& forest) {
  return 20 * int64_t{forest.size()} <= kPolishWork;
}

// Works until the incumbent is closed, or the control is interrupted or past
// `work_limit`: a short search of the fronts, then the relaxation, then branch
// and bound in turns with ever longer searches of the fronts. Only the first
// runs without a thread and GLPK. Leaves the relaxation's prices in `prices`.
void CloseGap(const Forest& forest, Problem problem, int64_t work_limit,
              Prices& prices, Incumbent& incumbent, Control& control);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_CLOSE_GAP_H_
