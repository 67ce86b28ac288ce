// The best set of sites for an ensemble: greedy, swaps, and branch and bound.
#ifndef FIREFIGHTER_SRC_PREVENT_SEARCH_H_
#define FIREFIGHTER_SRC_PREVENT_SEARCH_H_

#include "src/model/answers.h"
#include "src/prevent/ensemble.h"
#include "src/run/control.h"

namespace firefighter::prevent {

struct Found {
  Sites plan;  // Some fire meets each, unless the search was cut short.
  Value loss;
  Value bound;  // No plan that fits the budget loses less.
};

// `algorithm` is auto, exact or greedy. The first ends once the gap is within
// `epsilon` of both what is saved and what burns; or at the time limit; or,
// without one, after a counted effort.
Found Search(const Ensemble& ensemble, double budget, Algorithm algorithm,
             double epsilon, Control& control);

}  // namespace firefighter::prevent

#endif  // FIREFIGHTER_SRC_PREVENT_SEARCH_H_
