// The approximation scheme of Adjiashvili, Baggio and Zenklusen (thm:PtasFF):
// compression, pruning and alg:FF, each of which gives up epsilon / 3.
//
// It solves fewer than 2^(|Q| + 1) linear programs, with |Q| = O(log(n) /
// epsilon^3). Their bounds rule out nearly all of them, so that in practice it
// reaches a million vertices where epsilon / 3 exceeds the relaxation's gap.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_
#define FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_

#include "src/tree/save/heavy_paths.h"
#include "src/tree/save/task.h"
#include "src/tree/search/relaxation.h"

namespace firefighter::save {

// Step 3 of alg:FF as a pruned search from any `prices`.
// Afterwards the incumbent is closed, or within L * eta of its bound, for the
// eta of `paths`.
void EnumerateZ(const Forest& forest, const QPaths& paths, const Prices& prices,
                Incumbent& incumbent, Control& control);

// The whole scheme, for `epsilon` in [0, 1). It only writes to `incumbent`,
// whose plan then saves 1 - epsilon times its bound unless the run was
// interrupted. Returns the relaxation's prices, for `forest`.
Prices RunScheme(const Forest& forest, double epsilon, Incumbent& incumbent,
                 Control& control);

// The `paper` algorithm, and the last rung of `auto`.
void SolveByPaper(Task& task, double epsilon);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_PAPER_H_
