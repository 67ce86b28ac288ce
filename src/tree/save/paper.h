// The approximation scheme of Adjiashvili, Baggio and Zenklusen (thm:PtasFF):
// compression, pruning and alg:FF, each of which gives up epsilon / 3.
//
// It solves 2^O(|Q|) linear programs, with |Q| = O(log(n) / epsilon^3), each
// under a linear cap on its pivots. Their bounds rule out nearly all of them,
// so that in practice it reaches a million vertices where epsilon / 3 exceeds
// the relaxation's gap.
//
// For a fixed epsilon above 0 the time is polynomial unless it counts
// "exact_retries". That exact search is exponential, and runs only if a program
// of the enumeration reaches its cap or is solved too coarsely to end a branch.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_
#define FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_

#include "src/tree/save/heavy_paths.h"
#include "src/tree/save/task.h"
#include "src/tree/search/relaxation.h"

namespace firefighter::save {

// Step 3 of alg:FF as a pruned search from any `prices`.
// Afterwards the incumbent is closed or, if the simplex has solved each
// program, within L * eta of its bound, for the eta of `paths`.
void EnumerateZ(const Forest& forest, const QPaths& paths, const Prices& prices,
                Incumbent& incumbent, Control& control);

// alg:FF, for a forest with prop:preprocessedFF. Unless interrupted, it closes
// the incumbent. The enumeration does so if the simplex holds and L * `eta` is
// within the incumbent's tolerance; otherwise an exact search follows. Returns
// the relaxation's prices. Must run inside Control::WithLp.
Prices SolvePreprocessed(const Forest& forest, Value eta, Incumbent& incumbent,
                         Control& control);

// The whole scheme, for `epsilon` in [0, 1). It only writes to `incumbent`,
// whose plan then saves 1 - epsilon times its bound unless the run was
// interrupted. Returns the relaxation's prices, for `forest`.
Prices RunScheme(const Forest& forest, double epsilon, Incumbent& incumbent,
                 Control& control);

// The `paper` algorithm, and the last rung of `auto`.
void SolveByPaper(Task& task, double epsilon);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_
