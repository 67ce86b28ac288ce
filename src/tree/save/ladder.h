// The `auto` and `exact` algorithms for Firefighter: ever costlier methods,
// each used only while the plan and the bound are still too far apart.
#ifndef FIREFIGHTER_SRC_TREE_SAVE_LADDER_H_
#define FIREFIGHTER_SRC_TREE_SAVE_LADDER_H_

#include "src/tree/save/task.h"

namespace firefighter::save {

// The work after which the direct search gives way to the paper's scheme, so
// that `auto` is polynomial whenever that scheme is (see paper.h). It is
// generous, since the direct search is nearly always the faster.
int64_t DirectWorkLimit(const Forest& forest, double epsilon);

// Brings the task within `epsilon`, by the paper's scheme once `work_limit` is
// reached, and then spends a little more on closing the gap.
void ClimbLadder(Task& task, double epsilon, int64_t work_limit);

}  // namespace firefighter::save

#endif  // FIREFIGHTER_SRC_TREE_SAVE_LADDER_H_
