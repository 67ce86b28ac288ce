// The `greedy`, `auto` and `exact` algorithms for RMFC.
#ifndef FIREFIGHTER_SRC_TREE_CONTAIN_LADDER_H_
#define FIREFIGHTER_SRC_TREE_CONTAIN_LADDER_H_

#include "src/tree/contain/task.h"

namespace firefighter::contain {

// Searches for the least B at which the greedy sweep, guided by the task's
// first prices, saves every target.
void SweepGreedily(Task& task);

// Tunes the prices, then bisects on B and settles each that it tries.
// With `exact` it goes on to the end. Otherwise its work is limited, and the
// 12-approximation makes up for a gap that stays too wide. `work_limit` can
// lower that limit.
void ClimbLadder(Task& task, bool exact, int64_t work_limit = kUnlimitedWork);

}  // namespace firefighter::contain

#endif  // FIREFIGHTER_SRC_TREE_CONTAIN_LADDER_H_
